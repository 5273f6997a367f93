package org.shellfill.experiment.weights;

import static org.shellfill.stencil.Neighbourhood.BALL;
import static org.shellfill.stencil.Neighbourhood.ROTATED_BALL;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shellfill.experiment.setup.MethodName;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Colour;
import org.shellfill.harness.data.Column;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.HeatMap;
import org.shellfill.harness.data.Series;
import org.shellfill.harness.data.Table;
import org.shellfill.stencil.Neighbour;
import org.shellfill.stencil.Neighbourhood;
import org.shellfill.stencil.Tap;
import org.shellfill.stencil.WeightedPoint;
import org.shellfill.strip.StripBackend;
import org.shellfill.theory.AngularSpectrum.Pixel;
import org.shellfill.theory.DilatedBall;

/** Heat maps of weights on ghost pixels and on real pixels (HHS 2018, Figures 10 and 11). */
final class WeightMaps {

  /** A whole neighbourhood whose response is drawn. */
  record Subject(Ball ball, Neighbourhood neighbourhood) {}

  private record Ghost(Neighbour place, double weight) {}

  private final Ball equivalent;
  private final Ball compared;
  private final Sweep<Subject, ImpulseResponse> responses;

  WeightMaps(Parameters parameters, StripBackend backend) {
    equivalent = parameters.equivalentMap();
    compared = parameters.neighbourhoodMap();
    List<Subject> subjects =
        Stream.of(
                new Subject(equivalent, ROTATED_BALL),
                new Subject(compared, BALL),
                new Subject(compared, ROTATED_BALL))
            .distinct()
            .toList();
    responses =
        Sweep.of(
            "impulse-response",
            subjects,
            ImpulseResponse.class,
            (Subject at) -> ImpulseResponse.ofWhole(at.ball(), at.neighbourhood(), backend));
  }

  Sweep<?, ?> sweep() {
    return responses;
  }

  List<Figure> figures(Measurements measurements) {
    return List.of(equivalentWeights(measurements), neighbourhoods(measurements));
  }

  private Figure equivalentWeights(Measurements measurements) {
    Table ghosts = ghosts("ghost-weights", equivalent);
    Table pixels = pixels("pixel-weights", new Subject(equivalent, ROTATED_BALL), measurements);
    Series guide = guide("pixel-weights-guide", equivalent);
    Axis scale = scale(ghosts, pixels);
    return Figure.named("equivalent-weights")
        .titled("Guidefill's weights on ghost pixels and on real pixels, " + equivalent.label())
        .captioned(
            "The weights on real pixels are an inpainter's measured response (HHS 2018, Figure 11)."
                + " The centre is no ghost pixel, yet it gets weight unless the guide is an axis.")
        .with(
            HeatMap.of(
                    "Ghost pixels, in the guide's frame", ghosts.all(), "along", "across", "weight")
                .colourScale(scale),
            map("Their support", pixels, "in_support", scale).with(guide, marks(ghosts)),
            map("The dilated ball", pixels, "in_dilated_ball", scale).with(guide));
  }

  private Figure neighbourhoods(Measurements measurements) {
    Table lattice = pixels("ball-weights", new Subject(compared, BALL), measurements);
    Table rotated =
        pixels("rotated-ball-weights", new Subject(compared, ROTATED_BALL), measurements);
    Table ghosts = ghosts("rotated-ball-ghosts", compared);
    Series guide = guide("ball-weights-guide", compared);
    Axis scale = scale(lattice, rotated);
    return Figure.named("neighbourhoods")
        .titled("The ball and the rotated ball, " + compared.label())
        .captioned(
            "Both use the weights of HHS 2018, eq. 6 (Figure 10), shown as an inpainter's measured"
                + " response. Only the rotated ball has points on the guide whatever its angle.")
        .columns(2)
        .with(
            map("Coherence transport", lattice, "in_support", scale).with(guide),
            map("Guidefill", rotated, "in_support", scale).with(guide, marks(ghosts)));
  }

  private static HeatMap map(String title, Table pixels, String column, Axis scale) {
    return HeatMap.of(title, pixels.all(), "dx", "dy", "weight_" + column).colourScale(scale);
  }

  private static Series marks(Table ghosts) {
    return Series.marks("ghost pixel", ghosts.all(), "dx", "dy")
        .coloured(MethodName.GUIDEFILL.colour());
  }

  /** One scale for a figure's panels, so that their colours compare. */
  private static Axis scale(Table... tables) {
    double heaviest =
        Stream.of(tables)
            .flatMapToDouble(table -> Arrays.stream(table.all().numbers("weight")))
            .filter(weight -> weight > 0 && Double.isFinite(weight))
            .max()
            .orElse(1);
    return Axis.linear("share of the weight").range(0, heaviest);
  }

  private static Table ghosts(String name, Ball ball) {
    List<Neighbour> places = ROTATED_BALL.points(ball.radius(), ball.guide());
    List<WeightedPoint> points = ball.points(ROTATED_BALL);
    return Table.from(
            IntStream.range(0, places.size())
                .mapToObj(index -> new Ghost(places.get(index), points.get(index).weight()))
                .toList())
        .named(name)
        .titled("The ghost pixels at " + ball.label())
        .real(Column.named("along").headed("along the guide (pixels)"), at -> at.place().along())
        .real(Column.named("across").headed("across the guide (pixels)"), at -> at.place().across())
        .real("dx", at -> at.place().offset().dx())
        .real("dy", at -> at.place().offset().dy())
        .real("weight", Ghost::weight)
        .build();
  }

  private Table pixels(String name, Subject subject, Measurements measurements) {
    Ball ball = subject.ball();
    Set<Pixel> support =
        SupportCensus.support(subject.neighbourhood().points(ball.radius(), ball.guide()));
    return Table.from(measurements.of(responses, subject).taps())
        .named(name)
        .titled("The measured weights of real pixels at " + ball.label())
        .integer(Column.named("dx").headed("x (pixels)"), Tap::dx)
        .integer(Column.named("dy").headed("y (pixels)"), Tap::dy)
        .real("weight", Tap::weight)
        .real("weight_in_support", within(support))
        .real("weight_in_dilated_ball", within(DilatedBall.whole(ball.radius())))
        .build();
  }

  private static ToDoubleFunction<Tap> within(Set<Pixel> pixels) {
    return tap -> pixels.contains(new Pixel(tap.dx(), tap.dy())) ? tap.weight() : Double.NaN;
  }

  private static Series guide(String name, Ball ball) {
    Table ends =
        Table.from(List.of(-ball.window(), ball.window()))
            .named(name)
            .titled("The ends of the guide's line")
            .real("dx", length -> length * ball.guide().dx())
            .real("dy", length -> length * ball.guide().dy())
            .build();
    return Series.line("guide", ends.all(), "dx", "dy").coloured(Colour.GREY);
  }
}
