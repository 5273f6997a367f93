package org.shellfill.experiment.spectrum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shellfill.experiment.spectrum.NearestPixels.Change;
import org.shellfill.experiment.spectrum.NearestPixels.HalfTurn;
import org.shellfill.harness.Claim;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Neighbourhood;
import org.shellfill.strip.StripBackend;
import org.shellfill.theory.AngularSpectrum;
import org.shellfill.theory.AngularSpectrum.Pixel;
import org.shellfill.theory.KinkingCurve;

/** The spectra of the ball and the square: closed form, exhaustive search and inpainted lines. */
final class Spectra implements Experiment {

  /** How far to either side of a transition a guide is put, in degrees. */
  private static final double BESIDE = 1e-3;

  /** A line inpainted with the guide below, on or above a tie. */
  private record Probe(String side, double guide, double line) {}

  /** The search, and the lines inpainted round the ties that it found and round the horizontal. */
  private record Survey(HalfTurn search, List<Probe> probes) {}

  private record Line(Shape shape, Probe probe, double predicted) {

    double miss() {
      return Math.abs(probe.line() - predicted);
    }
  }

  private record Direction(Shape shape, Pixel pixel) {}

  private final ClaimSpec minimisers;
  private final ClaimSpec transitions;
  private final ClaimSpec staircase;
  private final Sweep<Shape, Survey> surveys;

  Spectra(ExperimentFile file, List<Integer> radii, StripBackend backend) {
    minimisers = file.claim("minimisers");
    transitions = file.claim("transitions");
    staircase = file.claim("staircase");
    List<Shape> shapes =
        Stream.of(Neighbourhood.BALL, Neighbourhood.SQUARE)
            .flatMap(kind -> radii.stream().map(radius -> new Shape(kind, radius)))
            .toList();
    surveys =
        Sweep.of("spectrum-survey", shapes, Survey.class, (Shape shape) -> survey(shape, backend))
            .withCost(shape -> 4 * shape.radius() * shape.radius() * Lines.COST);
  }

  private static Survey survey(Shape shape, StripBackend backend) {
    HalfTurn search = new NearestPixels(shape.pixels()).halfTurn();
    BiFunction<String, Double, Probe> probe =
        (side, guide) ->
            new Probe(
                side, guide, Lines.measure(shape.method().stencil(Angle.degrees(guide)), backend));
    List<Probe> probes =
        new ArrayList<>(List.of(probe.apply("on", 0.0), probe.apply("above", BESIDE)));
    for (Change change : search.changes()) {
      double tie = change.direction().angle().degrees();
      probes.add(probe.apply("below", tie - BESIDE));
      probes.add(probe.apply("on", tie));
      probes.add(probe.apply("above", tie + BESIDE));
    }
    probes.add(probe.apply("below", 180 - BESIDE));
    return new Survey(search, probes);
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(surveys);
  }

  @Override
  public Findings findings(Measurements measurements) {
    Function<Shape, HalfTurn> search = shape -> measurements.of(surveys, shape).search();
    List<Line> lines =
        surveys.points().stream()
            .flatMap(shape -> lines(shape, measurements.of(surveys, shape)))
            .toList();
    List<Claim> claims =
        List.of(
            forEveryShape(
                minimisers,
                shape -> search.apply(shape).minimisers().equals(shape.spectrum().minimisers())),
            forEveryShape(
                transitions, shape -> changesAsPredicted(shape.spectrum(), search.apply(shape))),
            largestMiss("ball", lines),
            largestMiss("square", lines));
    Table measured = lineTable(lines);
    SpectrumFigure drawn = new SpectrumFigure(surveys.points(), measured);
    return new Findings(
        List.of(spectrumTable(), measured, sizeTable(search), drawn.ticks()),
        List.of(drawn.figure()),
        claims);
  }

  private static Stream<Line> lines(Shape shape, Survey survey) {
    KinkingCurve curve = KinkingCurve.staircase(shape.spectrum());
    return survey.probes().stream()
        .map(probe -> new Line(shape, probe, curve.at(Angle.degrees(probe.guide())).degrees()));
  }

  /** Whether each change lies along y(i) + y(i + 1), and just those two pixels tie there. */
  static boolean changesAsPredicted(AngularSpectrum spectrum, HalfTurn search) {
    List<Pixel> predicted = spectrum.transitionDirections();
    List<Change> found = search.changes();
    return found.size() == predicted.size()
        && IntStream.range(0, found.size())
            .allMatch(
                i ->
                    found.get(i).direction().cross(predicted.get(i)) == 0
                        && found
                            .get(i)
                            .tied()
                            .equals(Set.copyOf(spectrum.minimisers().subList(i, i + 2))));
  }

  private Claim forEveryShape(ClaimSpec spec, Predicate<Shape> agrees) {
    int all = surveys.points().size();
    long agreeing = surveys.points().stream().filter(agrees).count();
    return spec.holds(all + " neighbourhoods", agreeing + " neighbourhoods", agreeing == all);
  }

  private Claim largestMiss(String name, List<Line> all) {
    List<Line> lines = all.stream().filter(line -> line.shape().name().equals(name)).toList();
    Line worst = Collections.max(lines, Comparator.comparingDouble(Line::miss));
    return staircase
        .forCase(name)
        .near(0, worst.miss())
        .withNote(
            "largest miss in degrees among %s lines, at r = %s"
                .formatted(lines.size(), worst.shape().radius()));
  }

  private Table spectrumTable() {
    List<Direction> directions =
        surveys.points().stream()
            .flatMap(at -> at.spectrum().minimisers().stream().map(p -> new Direction(at, p)))
            .toList();
    return byShape(directions, Direction::shape)
        .named("spectrum")
        .titled("The directions of each spectrum, with the shortest pixel in each")
        .integer("dx", direction -> direction.pixel().x())
        .integer("dy", direction -> direction.pixel().y())
        .real("angle_deg", direction -> direction.pixel().angle().degrees())
        .build();
  }

  private static Table lineTable(List<Line> lines) {
    return byShape(lines, Line::shape)
        .named("lines")
        .titled("Lines inpainted on and beside each transition")
        .text("side", line -> line.probe().side())
        .real("angle_deg", line -> line.probe().guide())
        .real("measured_deg", line -> line.probe().line())
        .real("predicted_deg", Line::predicted)
        .build();
  }

  private Table sizeTable(Function<Shape, HalfTurn> search) {
    return byShape(surveys.points(), shape -> shape)
        .named("spectrum-sizes")
        .titled("The number of directions, by Remark 19 and by exhaustive search")
        .integer("directions", shape -> shape.spectrum().minimisers().size())
        .integer("found", shape -> search.apply(shape).minimisers().size())
        .displayed()
        .groupedBy(1)
        .build();
  }

  private static <R> Table.Builder<R> byShape(List<R> rows, Function<R, Shape> shape) {
    return Table.from(rows)
        .text("neighbourhood", row -> shape.apply(row).name())
        .integer("radius", row -> shape.apply(row).radius());
  }
}
