package org.shellfill.experiment.straightedge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shellfill.experiment.scene.Pictures;
import org.shellfill.experiment.scene.Shape;
import org.shellfill.experiment.scene.Snapshot;
import org.shellfill.experiment.scene.Stage;
import org.shellfill.experiment.scene.Take;
import org.shellfill.experiment.setup.MethodName;
import org.shellfill.experiment.setup.Numbers;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Picture;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.image.Image;
import org.shellfill.image.Size;
import org.shellfill.inpaint.CoherenceTransport;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.Inpainter;
import org.shellfill.stencil.Offset;

/** Closing a curved outline across a large hole (BM 2007, Figure 11). */
final class Circle implements Experiment {

  /** The hole has the paper's size. */
  private static final Frame FRAME = new Frame(new Size(181, 161), new Size(105, 85));

  private static final Shape DISC = Shape.disc(FRAME.point(new Offset(0, -50)), 65);

  /** The paper tunes by hand for large holes, so the default ρ is followed by wider ones. */
  private static final List<Double> RHOS = List.of(4.0, 8.0, 12.0, 16.0);

  /** Telea's method has no ρ, and is given 0. */
  record Fill(MethodName method, int radius, double rho) implements Take {
    @Override
    public Damage damage() {
      return FRAME.damage(DISC);
    }

    @Override
    public Inpainter inpainter() {
      return method == MethodName.TELEA
          ? new Filler.Normal(radius).inpainter()
          : CoherenceTransport.defaults().withRadius(radius).withRho(rho);
    }
  }

  private record Reading(Fill fill, Image filled) {
    String title() {
      return fill.method().label() + (fill.rho() > 0 ? ", ρ = " + Numbers.show(fill.rho()) : "");
    }

    double displacement() {
      return FRAME.displacement(Frame.lightIn(filled), DISC.mask(FRAME.size()));
    }

    double blur() {
      return FRAME.blur(filled);
    }
  }

  private final ExperimentFile file;
  private final Sweep<Fill, Snapshot> sweep;

  Circle(ExperimentFile file, Stage stage, int radius) {
    this.file = file;
    List<Fill> fills = new ArrayList<>(List.of(new Fill(MethodName.TELEA, radius, 0)));
    RHOS.forEach(rho -> fills.add(new Fill(MethodName.COHERENCE_TRANSPORT, radius, rho)));
    sweep = stage.sweep("straight-edge-circle", fills);
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(sweep);
  }

  @Override
  public Findings findings(Measurements measurements) {
    List<Reading> readings =
        sweep.points().stream()
            .map(fill -> new Reading(fill, measurements.of(sweep, fill).toImage()))
            .toList();
    Table table =
        Table.from(readings)
            .named("circle")
            .text("method", row -> row.fill().method().toString())
            .real("rho", row -> row.fill().rho() > 0 ? row.fill().rho() : Double.NaN)
            .real("from_unbroken", Reading::displacement)
            .real("blur", Reading::blur)
            .build();
    Skeletons skeletons = Skeletons.of("circle-skeleton", FRAME, Map.of("11", FRAME.normalLimit()));
    Reading telea = readings.get(0);
    Reading byDefault = readings.get(1);
    Reading best =
        Collections.min(
            readings.subList(1, readings.size()),
            Comparator.comparingDouble(Reading::displacement));
    return new Findings(
        List.of(table, skeletons.table()),
        List.of(figure(telea, Stream.of(byDefault, best).distinct().toList(), skeletons)),
        List.of(
            file.claim("circle-closes").atMost(0.5, best.displacement() / telea.displacement()),
            file.claim("circle-sharp").atMost(0.5, byDefault.blur() / telea.blur())));
  }

  private static Figure figure(Reading telea, List<Reading> guided, Skeletons skeletons) {
    Damage damage = FRAME.damage(DISC);
    Function<Reading, Picture> picture =
        row -> Pictures.outlined(row.title(), row.filled(), damage.hole());
    return Figure.named("circle")
        .titled("Closing a circle")
        .captioned(
            "Telea's method ends on the skeleton. Coherence transport is shown with the default ρ and with "
                + "the best of 4, 8, 12 and 16. Compare BM 2007, Figure 11.")
        .columns(4)
        .with(
            Pictures.damaged("Problem", damage.image(), damage.hole()),
            skeletons.over(picture.apply(telea), "11"))
        .with(guided.stream().map(picture).toList());
  }
}
