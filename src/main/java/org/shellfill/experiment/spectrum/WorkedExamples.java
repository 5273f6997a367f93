package org.shellfill.experiment.spectrum;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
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
import org.shellfill.stencil.Neighbour;
import org.shellfill.stencil.Neighbourhood;
import org.shellfill.stencil.Offset;
import org.shellfill.stencil.Stencil;
import org.shellfill.stencil.WeightedPoint;
import org.shellfill.strip.StripBackend;
import org.shellfill.theory.AngularSpectrum;
import org.shellfill.theory.AngularSpectrum.Pixel;
import org.shellfill.theory.KinkingCurve;

/** The paper's small examples, and two that bound Corollary 2. No parameter changes them. */
final class WorkedExamples implements Experiment {

  /** Any pixels, weighted as in coherence transport with μ → ∞, and one guide. */
  private record Example(List<Pixel> pixels, double guideDegrees) {

    Stencil stencil() {
      Offset guide = Angle.degrees(guideDegrees).unit();
      List<Neighbour> neighbours = pixels.stream().map(pixel -> seen(pixel, guide)).toList();
      double largest =
          neighbours.stream().mapToDouble(at -> Lines.SHARP.exponent(at, 1)).max().orElseThrow();
      return Stencil.of(
          neighbours.stream()
              .map(
                  at ->
                      new WeightedPoint(
                          at.offset(),
                          Lines.SHARP.factor(at, 1)
                              * StrictMath.exp(Lines.SHARP.exponent(at, 1) - largest)))
              .toList());
    }

    /** Eq. 84, whether or not the pixels allow it. */
    double staircase() {
      return KinkingCurve.staircase(AngularSpectrum.of(pixels))
          .at(Angle.degrees(guideDegrees))
          .degrees();
    }

    private static Neighbour seen(Pixel pixel, Offset guide) {
      return new Neighbour(
          new Offset(pixel.x(), pixel.y()),
          pixel.x() * guide.dx() + pixel.y() * guide.dy(),
          pixel.y() * guide.dx() - pixel.x() * guide.dy());
    }
  }

  /** A case of Example 1, with a direction that falls under it. */
  private record Case(String guide, Pixel direction, Set<Pixel> printed) {

    Set<Pixel> found() {
      return BALL.to(direction);
    }
  }

  private static final NearestPixels BALL =
      new NearestPixels(new Shape(Neighbourhood.BALL, 3).pixels());

  private static final List<Pixel> PRINTED_SPECTRUM =
      List.of(
          down(2, 1), down(1, 1), down(1, 2), down(0, 1), down(-1, 2), down(-1, 1), down(-2, 1));
  private static final List<Pixel> PRINTED_TRANSITIONS =
      List.of(down(3, 2), down(2, 3), down(1, 3));
  private static final Case LAST_TIE = new Case("θ = θ3,4", down(1, 3), Set.of(down(0, 1)));
  private static final List<Case> CASES =
      List.of(
          new Case("0 < θ < θ1,2", down(3, 1), Set.of(down(2, 1))),
          new Case("θ = θ1,2", down(3, 2), Set.of(down(2, 1), down(1, 1))),
          new Case("θ1,2 < θ < θ2", down(4, 3), Set.of(down(1, 1))),
          new Case("θ = θ2", down(1, 1), Set.of(down(1, 1), down(2, 2))),
          new Case("θ2 < θ < θ2,3", down(3, 4), Set.of(down(1, 1))),
          new Case("θ = θ2,3", down(2, 3), Set.of(down(1, 1), down(1, 2))),
          new Case("θ2,3 < θ < θ3,4", down(2, 5), Set.of(down(1, 2))),
          LAST_TIE,
          new Case("θ = θ4", down(0, 1), Set.of(down(0, 1), down(0, 2), down(0, 3))));

  /** Figure 23(b), turned half a turn so that it can fill a strip. */
  private static final Example GENERIC =
      new Example(List.of(down(1, 2), down(4, 6), down(6, 4)), 45);

  private static final Example DETACHED =
      new Example(List.of(down(0, 1), down(0, 4), down(1, 4), down(2, 4)), 69);
  private static final Example LOPSIDED =
      new Example(List.of(down(0, 1), down(1, 1), down(2, 1)), 0);

  private final ClaimSpec exampleOne;
  private final ClaimSpec exampleOneTie;
  private final ClaimSpec generic;
  private final ClaimSpec detached;
  private final ClaimSpec lopsided;
  private final Sweep<Example, Double> lines;

  WorkedExamples(ExperimentFile file, StripBackend backend) {
    exampleOne = file.claim("example-1");
    exampleOneTie = file.claim("example-1-tie");
    generic = file.claim("generic-set");
    detached = file.claim("detached-rectangle");
    lopsided = file.claim("lopsided-rectangle");
    lines =
        Sweep.of(
                "spectrum-example",
                List.of(GENERIC, DETACHED, LOPSIDED),
                Double.class,
                (Example example) -> Lines.measure(example.stencil(), backend))
            .withCost(example -> Lines.COST);
  }

  /** The pixel (−x, −y). */
  private static Pixel down(int x, int y) {
    return new Pixel(-x, -y);
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(lines);
  }

  @Override
  public Findings findings(Measurements measurements) {
    Table cases =
        Table.from(CASES)
            .named("example-1")
            .titled("The pixels nearest to the guide at r = 3 (HHS 2018, Example 1)")
            .text("guide", Case::guide)
            .text("printed", row -> show(row.printed()))
            .text("found", row -> show(row.found()))
            .displayed()
            .build();
    return new Findings(
        List.of(cases),
        List.of(),
        List.of(
            judgeExampleOne(),
            exampleOneTie.holds(
                show(LAST_TIE.printed()),
                show(LAST_TIE.found()),
                LAST_TIE.found().equals(LAST_TIE.printed())),
            generic.near(down(1, 2).angle().degrees(), measurements.of(lines, GENERIC)),
            detached.near(DETACHED.staircase(), measurements.of(lines, DETACHED)),
            lopsided.near(LOPSIDED.staircase(), measurements.of(lines, LOPSIDED))));
  }

  private Claim judgeExampleOne() {
    HalfTurn search = BALL.halfTurn();
    List<Pixel> transitions =
        search.changes().stream().map(Change::direction).limit(PRINTED_TRANSITIONS.size()).toList();
    boolean agrees =
        search.minimisers().equals(PRINTED_SPECTRUM)
            && transitions.equals(PRINTED_TRANSITIONS)
            && CASES.stream()
                .filter(row -> !row.equals(LAST_TIE))
                .allMatch(row -> row.found().equals(row.printed()));
    return exampleOne.holds("as printed", agrees ? "as printed" : "not as printed", agrees);
  }

  private static String show(Set<Pixel> pixels) {
    return pixels.stream()
        .sorted(Comparator.comparingInt(Pixel::x).thenComparingInt(Pixel::y))
        .map(pixel -> "(" + pixel.x() + ", " + pixel.y() + ")")
        .collect(Collectors.joining(" "));
  }
}
