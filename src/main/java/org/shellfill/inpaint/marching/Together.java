package org.shellfill.inpaint.marching;

import java.util.concurrent.ForkJoinTask;
import java.util.function.Supplier;
import org.shellfill.inpaint.shell.ParallelFor;

/** The results of two independent jobs, so that a march need not leave the other threads idle. */
public record Together<A, B>(A first, B second) {

  /** Runs both jobs, side by side if there is more than one thread. */
  public static <A, B> Together<A, B> run(
      ParallelFor parallel, Supplier<A> first, Supplier<B> second) {
    if (parallel.threads() == 1) {
      return new Together<>(first.get(), second.get());
    }
    ForkJoinTask<B> forked = ForkJoinTask.adapt(second::get).fork();
    return new Together<>(first.get(), forked.join());
  }
}
