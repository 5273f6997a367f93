package org.shellfill.experiment.kinking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.shellfill.experiment.setup.Keys;
import org.shellfill.experiment.setup.Numbers;
import org.shellfill.harness.Claim;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.stencil.Angle;
import org.shellfill.strip.StretchedDot;
import org.shellfill.strip.StripBackend;
import org.shellfill.theory.KinkingCurve;

/** Stretches a dot into a line along each guide, and measures where the line really goes. */
public final class Kinking implements Experiment {

  private record Point(Curve curve, double guideDegrees) {}

  /** The measured angle; absent if the pixels show no line. */
  private record Line(@Nullable Angle angle) {}

  private static final double PIXELS_A_POINT = 1e5;

  private final List<Curve> curves;
  private final List<Double> guides;
  private final int methodCount;
  private final ClaimSpec centreOfMass;
  private final ClaimSpec limitCurve;
  private final Sweep<Point, Line> lines;
  private final DotPictures pictures;

  public Kinking(ExperimentFile file, StripBackend backend) {
    Parameters parameters = file.parameters(Parameters.class);
    curves = Keys.locate(file, parameters::curves);
    guides = parameters.angles().values().stream().sorted().toList();
    methodCount = (int) parameters.methods().stream().distinct().count();
    centreOfMass = file.claim("centre-of-mass");
    limitCurve = file.claim("limit-curve");
    List<Point> points =
        curves.stream()
            .flatMap(curve -> guides.stream().map(guide -> new Point(curve, guide)))
            .filter(point -> point.curve().stencil(point.guideDegrees()).driftsDownward())
            .toList();
    lines =
        Sweep.of("stretched-dot", points, Line.class, (Point point) -> measure(point, backend))
            .withCost(point -> PIXELS_A_POINT);
    pictures = new DotPictures(curves.subList(0, methodCount), parameters.pictures(), backend);
  }

  private static Line measure(Point point, StripBackend backend) {
    return new Line(
        StretchedDot.measure(point.curve().stencil(point.guideDegrees()), backend).orElse(null));
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(lines, pictures.sweep());
  }

  @Override
  public Findings findings(Measurements measurements) {
    List<Reading> readings = new ArrayList<>();
    List<Claim> claims = new ArrayList<>();
    for (Curve curve : curves) {
      List<Reading> along = read(curve, measurements);
      readings.addAll(along);
      claims.addAll(judge(curve, along));
    }
    KinkingFigures drawn = new KinkingFigures(curves, readings, methodCount);
    List<Table> tables = new ArrayList<>(drawn.tables());
    List<Figure> figures = new ArrayList<>(drawn.figures());
    pictures
        .figure(measurements)
        .ifPresent(
            figure -> {
              figures.add(figure);
              tables.addAll(figure.tables());
            });
    return new Findings(tables, figures, claims);
  }

  private List<Reading> read(Curve curve, Measurements measurements) {
    Optional<KinkingCurve> limit = curve.limit();
    List<Reading> readings = new ArrayList<>();
    for (double guide : guides) {
      Optional<Angle> predicted = Reading.predict(curve, guide);
      Optional<Angle> measured =
          predicted.map(exists -> measurements.of(lines, new Point(curve, guide)).angle());
      readings.add(
          new Reading(
              curve, guide, measured, predicted, limit.map(to -> to.at(Angle.degrees(guide)))));
    }
    return readings;
  }

  private List<Claim> judge(Curve curve, List<Reading> readings) {
    List<Claim> claims = new ArrayList<>();
    List<Reading> solvable = readings.stream().filter(at -> at.predicted().isPresent()).toList();
    claims.add(
        largestMiss(centreOfMass.forCase(curve.id()), solvable, at -> at.miss(at.predicted()))
            .withNote(singularNote(readings)));
    if (curve.limit().isPresent()) {
      List<Reading> settled = readings.stream().filter(Reading::isSettled).toList();
      claims.add(
          largestMiss(limitCurve.forCase(curve.id()), settled, at -> at.miss(at.limit()))
              .withNote(
                  "μ is large enough at %s of the %s guides"
                      .formatted(settled.size(), guides.size())));
    }
    return claims;
  }

  private static Claim largestMiss(
      ClaimSpec spec, List<Reading> readings, ToDoubleFunction<Reading> miss) {
    return readings.stream()
        .max(Comparator.comparingDouble(miss))
        .map(
            worst ->
                spec.near(0, miss.applyAsDouble(worst))
                    .withNote(
                        "largest miss in degrees, at a guide of "
                            + Numbers.show(worst.guideDegrees())
                            + "°"))
        .orElseGet(() -> spec.skipped("there is no guide at which it applies"));
  }

  private static String singularNote(List<Reading> readings) {
    List<String> singular =
        readings.stream()
            .filter(at -> at.predicted().isEmpty())
            .map(at -> Numbers.show(at.guideDegrees()) + "°")
            .toList();
    return singular.isEmpty()
        ? ""
        : "no line at " + String.join(", ", singular) + ", where the row's system is singular";
  }
}
