package org.shellfill.experiment.quality;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.shellfill.experiment.scene.Pictures;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Column;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Picture;
import org.shellfill.harness.data.Plot;
import org.shellfill.harness.data.Selection;
import org.shellfill.harness.data.Series;
import org.shellfill.harness.data.Table;

/** The scores as tables, a plot and a sheet of pictures. */
final class QualityFigures {

  private static final int MOST_PANELS = 12;
  private static final int MOST_SHEET_ROWS = 8;

  private final List<Outcome> outcomes;
  private final List<Group> groups;
  private final Table summary;

  QualityFigures(List<Outcome> outcomes) {
    this.outcomes = outcomes;
    groups =
        Stream.concat(
                Group.by(QualityFigures::origin, outcomes).stream(),
                Group.by(Outcome::mask, outcomes).stream())
            .toList();
    summary =
        Table.from(groups)
            .named("summary")
            .titled("Mean scores by mask and method")
            .captioned(
                "Scores are over the hole. Texture kept is the fill's gradient energy over the"
                    + " original's. PSNR is blank where a fill was exact.")
            .displayed()
            .groupedBy(1)
            .text(Column.named("mask").headed("Mask"), Group::mask)
            .text(Column.named("method").headed("Method"), group -> group.method().toString())
            .integer(Column.named("cases").headed("Cases"), group -> group.outcomes().size())
            .real(Column.named("psnr_db").headed("PSNR (dB)").fixed(2), g -> g.mean(Score::psnr))
            .real(Column.named("ssim").headed("SSIM").fixed(3), g -> g.mean(Score::ssim))
            .real(Column.named("texture_kept").headed("Texture kept").fixed(2), Group::textureKept)
            .real(Column.named("seconds").headed("Seconds").fixed(4), g -> g.mean(Score::seconds))
            .text(Column.named("note").headed("Note"), Group::note)
            .build();
  }

  private static String origin(Outcome outcome) {
    return outcome.kind() == MaskKind.GIVEN ? "all-given" : "all-drawn";
  }

  List<Table> tables() {
    return List.of(
        summary,
        Table.from(outcomes)
            .named("scores")
            .titled("Every method on every picture and mask")
            .text("image", row -> row.problem().original().name())
            .text("mask", Outcome::mask)
            .text("method", row -> row.method().toString())
            .integer("masked_pixels", row -> row.baseline().maskedPixels())
            .real("psnr_db", row -> row.score().psnr())
            .real("flat_psnr_db", row -> row.baseline().flatPsnr())
            .real("ssim", row -> row.score().ssim())
            .real("texture_kept", row -> row.score().textureKept())
            .real("overshoot", row -> row.score().overshoot())
            .real("seconds", row -> row.score().seconds())
            .text("note", row -> row.score().refusal())
            .build());
  }

  List<Figure> figures() {
    return List.of(
        Figure.named("quality")
            .titled("Accuracy and texture, by mask and method")
            .captioned(
                "Means over the pictures. PSNR rewards blur, so it is set against the share of the"
                    + " hole's gradient energy that the fill keeps: the best fill is high, and near"
                    + " 1; beyond 1 it has added false edges. Each panel has its own PSNR scale.")
            .with(
                groups.stream()
                    .filter(Group::isComplete)
                    .map(Group::mask)
                    .distinct()
                    .limit(MOST_PANELS)
                    .map(this::plot)
                    .toList()),
        sheet());
  }

  private Plot plot(String mask) {
    List<Group> shown =
        groups.stream().filter(group -> group.mask().equals(mask) && group.isComplete()).toList();
    double mostTexture =
        groups.stream()
            .mapToDouble(Group::textureKept)
            .filter(Double::isFinite)
            .reduce(1, Math::max);
    DoubleSummaryStatistics psnr =
        shown.stream()
            .mapToDouble(g -> g.mean(Score::psnr))
            .filter(Double::isFinite)
            .summaryStatistics();
    Axis decibels = Axis.linear("PSNR over the hole (dB)");
    return Plot.of(
            mask,
            Axis.linear("texture kept").range(0, 1.05 * mostTexture),
            psnr.getCount() == 0
                ? decibels
                : decibels.range(Math.floor(psnr.getMin() - 0.5), Math.ceil(psnr.getMax() + 0.5)))
        .with(shown.stream().map(this::mark).toList());
  }

  private Series mark(Group group) {
    Selection row = summary.where("mask", group.mask()).where("method", group.method().toString());
    return Series.marks(group.method().label(), row, "texture_kept", "psnr_db")
        .coloured(group.method().colour());
  }

  /** A row for each mask, taking the pictures in turn. */
  private Figure sheet() {
    List<String> masks =
        outcomes.stream().map(Outcome::mask).distinct().limit(MOST_SHEET_ROWS).toList();
    List<Picture> pictures = new ArrayList<>();
    for (int row = 0; row < masks.size(); row++) {
      String mask = masks.get(row);
      List<Case> cases =
          outcomes.stream()
              .filter(each -> each.mask().equals(mask))
              .map(Outcome::problem)
              .distinct()
              .toList();
      pictures.addAll(sheetRow(cases.get(row % cases.size())));
    }
    return Figure.named("pictures")
        .titled("Details of the fills")
        .captioned(
            "Each row shows the part of one picture where the hole, in yellow, hides the most"
                + " gradient energy. A method that found no whole patch to copy leaves it black.")
        .columns(pictures.size() / masks.size())
        .with(pictures);
  }

  private List<Picture> sheetRow(Case problem) {
    List<Outcome> fills = outcomes.stream().filter(each -> each.problem().equals(problem)).toList();
    Baseline baseline = fills.get(0).baseline();
    List<Picture> row = new ArrayList<>();
    row.add(baseline.originalPicture(problem.original().name()));
    row.add(baseline.damagedPicture(problem.hole().name()));
    fills.forEach(
        fill -> row.add(Pictures.of(fill.method().label(), fill.score().detail().toImage())));
    return row;
  }
}
