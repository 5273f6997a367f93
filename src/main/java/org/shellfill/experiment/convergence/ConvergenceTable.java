package org.shellfill.experiment.convergence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shellfill.experiment.convergence.Parameters.Entry;
import org.shellfill.experiment.setup.Keys;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.strip.ErrorNorms;
import org.shellfill.strip.Precision;
import org.shellfill.strip.StripBackend;

/** Inpaints the unit square on finer and finer grids, and measures how fast the error falls. */
public final class ConvergenceTable implements Experiment {

  private record Point(Study study, int level) {}

  private final List<Integer> levels;
  private final List<Convention> conventions;
  private final List<Entry> entries;
  private final ConvergenceClaims claims;
  private final Precision precision;
  private final Sweep<Point, ErrorNorms> errors;

  public ConvergenceTable(ExperimentFile file, StripBackend backend) {
    Parameters parameters = file.parameters(Parameters.class);
    levels = parameters.levels().wholes().stream().sorted().toList();
    conventions = parameters.chosenConventions();
    entries =
        Keys.locate(
            file,
            () -> conventions.stream().flatMap(each -> parameters.entries(each).stream()).toList());
    claims = new ConvergenceClaims(file, parameters.coarsestJudgedLevel());
    precision = backend.description().precision();
    List<Point> points =
        entries.stream()
            .flatMap(entry -> levels.stream().map(level -> new Point(entry.study(), level)))
            .toList();
    errors =
        Sweep.of(
                "strip-errors",
                points,
                ErrorNorms.class,
                (point, progress) ->
                    backend.errors(point.study().problem(point.level()), progress::reached))
            .withCost(point -> point.study().cost(point.level()));
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(errors);
  }

  @Override
  public Findings findings(Measurements measurements) {
    List<Outcome> outcomes =
        entries.stream()
            .flatMap(entry -> Outcome.inEachNorm(entry, refine(entry, measurements)).stream())
            .toList();
    Table slopes = RateTables.slopes(outcomes);
    BoundaryData boundaryData = new BoundaryData(entries.stream().map(Entry::study).toList());
    List<Table> tables = new ArrayList<>();
    List<Figure> figures = new ArrayList<>();
    for (Convention convention : conventions) {
      List<Outcome> rows =
          outcomes.stream().filter(row -> row.study().convention() == convention).toList();
      tables.add(RateTables.likeThePaper(rows, convention));
      ErrorFigure.of(rows, slopes).ifPresent(figures::add);
    }
    tables.addAll(List.of(RateTables.rates(outcomes), slopes, boundaryData.table()));
    figures.add(boundaryData.figure());
    return new Findings(tables, figures, claims.judge(outcomes));
  }

  private Refinement refine(Entry entry, Measurements measurements) {
    Map<Integer, ErrorNorms> byLevel = new HashMap<>();
    for (int level : levels) {
      byLevel.put(level, measurements.of(errors, new Point(entry.study(), level)));
    }
    return new Refinement(entry.study(), byLevel, precision);
  }
}
