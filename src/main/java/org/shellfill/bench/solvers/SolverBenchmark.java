package org.shellfill.bench.solvers;

import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.shellfill.bench.WrongAnswerException;
import org.shellfill.strip.solver.RowSolver;
import org.shellfill.strip.solver.Solution;
import org.shellfill.strip.solver.Stop;

/**
 * The timed calls, public only because JMH needs that. Each takes a right-hand side in Java's
 * memory and leaves the answer there.
 */
@State(Scope.Thread)
public class SolverBenchmark {

  @Param("sor")
  public String solver = "";

  @Param("0")
  public int device;

  @Param("2")
  public double angle;

  @Param("1024")
  public int size;

  /** 0 for a fixed number of sweeps. */
  @Param("0")
  public double accuracy;

  private record Stage(
      Task task, Problem problem, LazyDevice openCl, RowSolver.Prepared prepared, Stop stop) {}

  private @Nullable Stage stage;
  private @Nullable Solution answer;

  /** For JMH. */
  public SolverBenchmark() {}

  @Setup
  public void prepare() {
    Task task =
        new Task(angle, size, accuracy > 0 ? OptionalDouble.of(accuracy) : OptionalDouble.empty());
    Problem problem = new Problem(angle, size);
    LazyDevice openCl = new LazyDevice(device);
    RowSolver.Prepared prepared = Contender.named(solver).prepare(problem.system(), openCl);
    stage = new Stage(task, problem, openCl, prepared, task.stop(problem));
  }

  @Benchmark
  @OperationsPerInvocation(Problem.TIMED_SWEEPS)
  public Solution sweep() {
    return solve();
  }

  @Benchmark
  public Solution solve() {
    answer = stage().problem().solve(stage().prepared(), stage().stop());
    return answer;
  }

  /** The suite has seen the same call succeed, so here even failing to converge is wrong. */
  @TearDown(Level.Iteration)
  public void checkAnswer() {
    double epsilon = Contender.named(solver).precision(stage().openCl()).epsilon();
    var fault = stage().task().check(stage().problem(), Objects.requireNonNull(answer), epsilon);
    if (fault.isPresent()) {
      throw new WrongAnswerException(fault.get().reason());
    }
  }

  @TearDown
  public void release() {
    stage().prepared().close();
    stage().openCl().close();
  }

  private Stage stage() {
    return Objects.requireNonNull(stage);
  }
}
