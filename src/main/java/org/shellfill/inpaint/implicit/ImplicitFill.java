package org.shellfill.inpaint.implicit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.shellfill.inpaint.Execution;
import org.shellfill.inpaint.Inpainted;
import org.shellfill.inpaint.implicit.Multigrid.Outcome;
import org.shellfill.inpaint.shell.Canvas;
import org.shellfill.inpaint.shell.Direction;
import org.shellfill.inpaint.shell.Guide;
import org.shellfill.inpaint.shell.ParallelFor;

/** One run of the fully implicit method on one canvas. Threads share the channels between them. */
public final class ImplicitFill {

  /** A fill that serves only to find the next guide may be this many grey levels off. */
  private static final double DRAFT_ERROR = 0.5;

  private final Canvas canvas;
  private final Stopping stopping;
  private final Execution execution;
  private final Unknowns unknowns;
  private final List<Plane> planes;
  private final WholeBall ball;
  private final List<Outcome> outcomes = new ArrayList<>();
  private final List<Outcome> unconverged = new ArrayList<>();
  private long setUpWork;

  public ImplicitFill(Canvas canvas, int radius, Stopping stopping, Execution execution) {
    this.canvas = canvas;
    this.stopping = stopping;
    this.execution = execution;
    unknowns = new Unknowns(canvas);
    planes =
        IntStream.range(0, canvas.channels().count())
            .mapToObj(channel -> new Plane(canvas, unknowns, channel))
            .toList();
    ball = new WholeBall(canvas.band(), unknowns, planes, radius);
  }

  /** Solves once, with a guide that is given. */
  public Inpainted along(Guide guide) {
    solve(guide, stopping, execution.progress());
    return finish();
  }

  /** Solves with no guide, and then once a round with the guide of the fill before. */
  public Inpainted alongEdges(TensorScales scales, int rounds) {
    List<Plane> colours = planes.subList(0, canvas.channels().colours());
    var tensor = new TensorGuide(canvas.band(), unknowns, colours, scales, execution.threads());
    for (int round = 0; round <= rounds; round++) {
      solve(
          round == 0 ? slot -> Direction.NONE : tensor.measure(),
          round == rounds ? stopping : stopping.accepting(DRAFT_ERROR),
          part(execution.progress(), round, rounds + 1));
    }
    return finish();
  }

  /** The most iterations that any one solve took. */
  public int mostIterations() {
    return outcomes.stream().mapToInt(Outcome::iterations).max().orElse(0);
  }

  /** The solver's multiply-adds, with the making of its coarse levels. */
  public long work() {
    return setUpWork + outcomes.stream().mapToLong(Outcome::work).sum();
  }

  private void solve(Guide guide, Stopping until, DoubleConsumer progress) {
    WholeBall.Equations equations = ball.equations(guide);
    Level level = Level.of(equations.matrix());
    setUpWork += level.setUpWork();
    Outcome[] solved = new Outcome[planes.size()];
    new ParallelFor(execution.threads())
        .run(
            planes.size(),
            1,
            (worker, from, to) -> {
              for (int channel = from; channel < to; channel++) {
                // Only the calling thread reports.
                DoubleConsumer heard =
                    worker == 0 ? part(progress, channel, planes.size()) : share -> {};
                double[] rhs = equations.rightHandSides().get(channel);
                double[] fill = planes.get(channel).fill();
                solved[channel] = Multigrid.solve(level, rhs, fill, until, heard);
                planes.get(channel).setFill(fill);
              }
            });
    for (Outcome outcome : solved) {
      outcomes.add(outcome);
      if (!(outcome.correction() <= until.tolerance())) {
        unconverged.add(outcome);
      }
    }
  }

  private Inpainted finish() {
    planes.forEach(Plane::writeToCanvas);
    for (int number = 0; number < unknowns.count(); number++) {
      canvas.markFilled(unknowns.slot(number));
    }
    execution.progress().accept(1);
    return canvas.finishWithinRange(unconverged.isEmpty() ? List.of() : List.of(warning()));
  }

  private String warning() {
    return String.format(
        Locale.ROOT,
        "%d of %d solves had not converged after %d iterations; the last corrections were up to %.2g grey levels",
        unconverged.size(),
        outcomes.size(),
        stopping.maxIterations(),
        unconverged.stream().mapToDouble(Outcome::correction).max().orElseThrow());
  }

  private static DoubleConsumer part(DoubleConsumer whole, int index, int parts) {
    return share -> whole.accept((index + share) / parts);
  }
}
