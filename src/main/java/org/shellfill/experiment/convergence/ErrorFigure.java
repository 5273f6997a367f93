package org.shellfill.experiment.convergence;

import static org.shellfill.experiment.setup.Numbers.show;

import java.util.List;
import java.util.Optional;
import org.shellfill.experiment.convergence.Parameters.Entry;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Colour;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Plot;
import org.shellfill.harness.data.Selection;
import org.shellfill.harness.data.Series;
import org.shellfill.harness.data.Table;
import org.shellfill.theory.Norm;

/** Log-log plots of the errors under one convention, over lines of the predicted slope. */
final class ErrorFigure {

  private ErrorFigure() {}

  /** Empty if every error is rounding noise. */
  static Optional<Figure> of(List<Outcome> rows, Table slopes) {
    List<Plot> plots =
        rows.stream()
            .filter(row -> !row.refinement().isExact())
            .map(Outcome::entry)
            .distinct()
            .map(entry -> plot(entry, slopes))
            .toList();
    if (plots.isEmpty()) {
      return Optional.empty();
    }
    Convention convention = rows.get(0).study().convention();
    return Optional.of(
        Figure.named("errors-" + convention)
            .titled("Distance from the continuum limit, " + convention + " convention")
            .captioned(
                "Marks are measured. Each line has the predicted slope α and passes through the"
                    + " finest grid's error. Cases that are transported exactly are left out.")
            .columns(plots.size() > 9 ? 4 : 3)
            .with(plots));
  }

  private static Plot plot(Entry entry, Table slopes) {
    Study study = entry.study();
    Selection rows =
        slopes
            .where("example", entry.example())
            .where("mu", entry.mu())
            .where("s", study.s())
            .where("s_prime", study.sPrime())
            .where("convention", study.convention().toString());
    Plot plot = Plot.of(title(entry), Axis.log("pixel width h"), Axis.log("error"));
    for (Norm norm : Norm.values()) {
      Selection errors = rows.where("p", Outcome.p(norm));
      Colour colour =
          switch (norm) {
            case L1 -> Colour.BLACK;
            case L2 -> Colour.ORANGE;
            case LINF -> Colour.SKY_BLUE;
          };
      String p = "p = " + Outcome.shownP(norm);
      plot =
          plot.with(
              Series.marks(p + ", measured", errors, "h", "error").coloured(colour),
              Series.line(p + ", slope α", errors, "h", "drawn_slope").coloured(colour));
    }
    return plot;
  }

  private static String title(Entry entry) {
    Study study = entry.study();
    return (entry.example().matches("\\d+") ? "Example " : "")
        + entry.example()
        + (study.mu() == null ? "" : ", μ = " + show(study.mu()))
        + (", s = " + show(study.s()) + ", s′ = " + show(study.sPrime()));
  }
}
