package org.shellfill.experiment;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import org.shellfill.stencil.Offset;
import org.shellfill.stencil.Stencil;
import org.shellfill.stencil.Tap;
import org.shellfill.stencil.WeightedPoint;
import org.shellfill.strip.ErrorNorms;
import org.shellfill.strip.ModelProblem;
import org.shellfill.strip.Rule;
import org.shellfill.strip.Strip;
import org.shellfill.strip.StripBackend;

/** A back end with a bug: it alters each tap of a constant stencil, and then inpaints for real. */
public record WrongInpainter(UnaryOperator<WeightedPoint> bug) implements StripBackend {

  /** Reads every pixel a little to one side. */
  public static WrongInpainter shiftedBy(double columns) {
    return new WrongInpainter(
        point ->
            new WeightedPoint(
                new Offset(point.offset().dx() + columns, point.offset().dy()), point.weight()));
  }

  @Override
  public Description description() {
    return Trial.CPU.description();
  }

  @Override
  public List<double[]> fill(Strip strip, int... rows) {
    return Trial.CPU.fill(new Strip(strip.width(), spoil(strip.rule()), strip.known()), rows);
  }

  @Override
  public ErrorNorms errors(ModelProblem problem, DoubleConsumer progress) {
    return Trial.CPU.errors(
        new ModelProblem(problem.level(), spoil(problem.rule()), problem.data(), problem.limit()));
  }

  private Rule spoil(Rule rule) {
    List<Tap> taps = ((Rule.Uniform) rule).stencil().taps();
    return new Rule.Uniform(
        Stencil.of(
            taps.stream()
                .map(tap -> new WeightedPoint(new Offset(tap.dx(), tap.dy()), tap.weight()))
                .map(bug)
                .toList()));
  }
}
