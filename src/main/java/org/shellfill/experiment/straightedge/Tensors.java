package org.shellfill.experiment.straightedge;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.shellfill.experiment.scene.Pictures;
import org.shellfill.experiment.scene.Shape;
import org.shellfill.experiment.scene.Snapshot;
import org.shellfill.experiment.scene.Stage;
import org.shellfill.experiment.scene.Take;
import org.shellfill.harness.Claim;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Colour;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Picture;
import org.shellfill.harness.data.Plot;
import org.shellfill.harness.data.Series;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.image.Size;
import org.shellfill.inpaint.CoherenceTransport;
import org.shellfill.inpaint.CoherenceTransport.Tensor;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.marching.CoherenceField;
import org.shellfill.inpaint.shell.Canvas;
import org.shellfill.inpaint.shell.Direction;
import org.shellfill.inpaint.shell.ParallelFor;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Offset;

/** The structure tensor at a hole's boundary, plain and modified (BM 2007, Figure 10). */
final class Tensors implements Experiment {

  private static final Size SIZE = new Size(180, 72);

  /** The paper's default parameters are for holes about this high. */
  private static final int NARROW = 10;

  private static final int DEEP = 40;
  private static final Angle SLOPE = Angle.degrees(45);
  private static final Shape LIGHT = Shape.below(Shape.centreOf(SIZE), SLOPE);
  private static final int TOP_ROW = (SIZE.height() - DEEP) / 2;

  /** Where the edge meets the deep hole's top row. */
  private static final int ENTRY = 109;

  /** Further than the smoothing reaches from the edge and the corners. */
  private static final int CLEAR = 70;

  private static final int FIRST_COLUMN = CLEAR;
  private static final int LAST_COLUMN = 148;
  private static final int COLUMN_STEP = 3;

  /** The coherence direction, from −45° to 135°, and strength at a pixel of the hole's top row. */
  record Coherence(int x, double degrees, double mu) {}

  record Fill(Tensor tensor, int height) implements Take {
    Frame frame() {
      return new Frame(SIZE, new Size(150, height));
    }

    @Override
    public Damage damage() {
      return frame().damage(LIGHT);
    }

    @Override
    public CoherenceTransport inpainter() {
      return CoherenceTransport.defaults().withTensor(tensor);
    }

    Coherence[] field() {
      Canvas canvas = new Canvas(damage(), CoherenceField.margin(inpainter()));
      CoherenceField field = new CoherenceField(canvas, inpainter(), new ParallelFor(1));
      List<Coherence> row = new ArrayList<>();
      for (int x = FIRST_COLUMN; x <= LAST_COLUMN; x++) {
        Direction direction = field.at(canvas.band().slot(x, TOP_ROW));
        double degrees = Angle.ofLine(new Offset(direction.x(), -direction.y())).degrees();
        row.add(new Coherence(x, degrees > 135 ? degrees - 180 : degrees, direction.mu()));
      }
      return row.toArray(Coherence[]::new);
    }

    String label() {
      return tensor == Tensor.MODIFIED ? "Modified tensor" : "Plain tensor";
    }
  }

  private record Reading(Fill fill, Image filled) {

    /** The edge follows a course if it is less than half as far from it as the two are apart. */
    String course() {
      Frame frame = fill.frame();
      Mask found = Frame.lightIn(filled);
      Mask drawn = LIGHT.mask(SIZE);
      Mask normal = frame.lightInLimit(LIGHT, frame.normalLimit());
      double near = frame.displacement(drawn, normal) / 2;
      if (frame.displacement(found, drawn) < near) {
        return "the edge";
      }
      return frame.displacement(found, normal) < near ? "the normal" : "neither";
    }
  }

  private record Sample(Fill fill, Coherence coherence) {}

  private final ExperimentFile file;
  private final Sweep<Fill, Snapshot> fills;
  private final Sweep<Fill, Coherence[]> fields;

  Tensors(ExperimentFile file, Stage stage) {
    this.file = file;
    fills = stage.sweep("straight-edge-tensor", Stream.concat(both(NARROW), both(DEEP)).toList());
    fields =
        Sweep.of(
            "straight-edge-field",
            both(DEEP).toList(),
            Coherence[].class,
            (Fill fill) -> fill.field());
  }

  private static Stream<Fill> both(int height) {
    return Stream.of(new Fill(Tensor.UNMODIFIED, height), new Fill(Tensor.MODIFIED, height));
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(fills, fields);
  }

  @Override
  public Findings findings(Measurements measurements) {
    List<Reading> readings =
        fills.points().stream()
            .map(fill -> new Reading(fill, measurements.of(fills, fill).toImage()))
            .toList();
    Table courses =
        Table.from(readings)
            .named("tensor-fills")
            .text("tensor", row -> row.fill().label())
            .integer("hole_height", row -> row.fill().height())
            .text("follows", Reading::course)
            .build();
    Coherence[] plain = measurements.of(fields, fields.points().get(0));
    Coherence[] modified = measurements.of(fields, fields.points().get(1));
    Table field = table(measurements);
    return new Findings(
        List.of(field, courses),
        List.of(figure(readings, field)),
        List.of(
            spuriousEdge(plain[CLEAR - FIRST_COLUMN], modified[CLEAR - FIRST_COLUMN]),
            file.claim("tensor-direction")
                .near(SLOPE.degrees(), modified[ENTRY - FIRST_COLUMN].degrees()),
            follows("tensor-plain-fill", "the normal", readings.get(0)),
            follows("tensor-modified-fill", "the edge", readings.get(1))));
  }

  private Claim follows(String id, String predicted, Reading reading) {
    String found = reading.course();
    return file.claim(id).holds(predicted, found, found.equals(predicted));
  }

  private Claim spuriousEdge(Coherence plain, Coherence modified) {
    String predicted = "plain: along the boundary; modified: none";
    String found = "plain: " + describe(plain) + "; modified: " + describe(modified);
    return file.claim("tensor-spurious").holds(predicted, found, found.equals(predicted));
  }

  private static String describe(Coherence coherence) {
    if (coherence.mu() < 2) {
      return "none";
    }
    return Math.abs(coherence.degrees()) < 1 ? "along the boundary" : "across the boundary";
  }

  /** Where nothing is coherent there is no direction to report. */
  private Table table(Measurements measurements) {
    List<Sample> samples =
        fields.points().stream()
            .flatMap(
                fill -> Stream.of(measurements.of(fields, fill)).map(at -> new Sample(fill, at)))
            .filter(sample -> sample.coherence().x() % COLUMN_STEP == ENTRY % COLUMN_STEP)
            .toList();
    return Table.from(samples)
        .named("coherence")
        .text("tensor", sample -> sample.fill().label())
        .integer("x", sample -> sample.coherence().x())
        .real(
            "direction_deg",
            sample -> sample.coherence().mu() < 2 ? Double.NaN : sample.coherence().degrees())
        .real("mu", sample -> Math.max(1, sample.coherence().mu()))
        .build();
  }

  private static Figure figure(List<Reading> readings, Table table) {
    List<Picture> panels = new ArrayList<>();
    for (Reading reading : readings) {
      Fill fill = reading.fill();
      Damage damage = fill.damage();
      if (fill.tensor() == Tensor.UNMODIFIED) {
        panels.add(Pictures.damaged(fill.height() + " rows", damage.image(), damage.hole()));
      }
      panels.add(Pictures.outlined(fill.label(), reading.filled(), damage.hole()));
    }
    return Figure.named("tensors")
        .titled("The plain and the modified structure tensor")
        .captioned(
            "The plain tensor takes the hole's boundary for an edge. The modified one finds the true edge, at 45° and column "
                + ENTRY
                + ", but leans towards the normal, which adds up in a deep hole. Compare BM 2007, Figure 10.")
        .with(panels)
        .with(
            plot(table, "direction_deg", "coherence direction (°)"),
            plot(table, "mu", "coherence strength μ"));
  }

  private static Plot plot(Table table, String column, String label) {
    return Plot.of("", Axis.linear("column of the deep hole's top row"), Axis.linear(label))
        .with(
            both(DEEP)
                .map(
                    fill ->
                        Series.joinedMarks(
                                fill.label(), table.where("tensor", fill.label()), "x", column)
                            .coloured(
                                fill.tensor() == Tensor.MODIFIED ? Colour.BLUE : Colour.ORANGE))
                .toList());
  }
}
