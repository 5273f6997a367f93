package org.shellfill.inpaint.marching;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.shellfill.inpaint.shell.ParallelFor;

/** The results of two independent jobs, so that a march need not leave the other threads idle. */
public record Together<A, B>(A first, B second) {

  /** Runs both jobs, side by side if there is more than one thread. */
  public static <A, B> Together<A, B> run(
      ParallelFor parallel, Supplier<A> first, Supplier<B> second) {
    AtomicReference<A> one = new AtomicReference<>();
    AtomicReference<B> other = new AtomicReference<>();
    List<Runnable> jobs = List.of(() -> one.set(first.get()), () -> other.set(second.get()));
    parallel.run(
        jobs.size(), 1, (worker, from, to) -> jobs.subList(from, to).forEach(Runnable::run));
    return new Together<>(requireNonNull(one.get()), requireNonNull(other.get()));
  }
}
