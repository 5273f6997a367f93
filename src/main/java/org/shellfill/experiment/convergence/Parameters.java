package org.shellfill.experiment.convergence;

import static org.shellfill.experiment.setup.Keys.check;
import static org.shellfill.experiment.setup.Keys.require;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.shellfill.experiment.setup.NamedMethod;
import org.shellfill.experiment.setup.Numbers;
import org.shellfill.experiment.setup.OwnStencil;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Weight;
import org.shellfill.strip.ModelProblem;
import org.shellfill.strip.RoughData;

/**
 * The parameters of a convergence experiment.
 *
 * @param judgedFrom rates get no verdict unless this level is reached; 12 if absent
 * @param radius for the cases that give none; 3 if absent
 * @param conventions the stated one if absent
 */
record Parameters(
    Numbers levels,
    @Nullable Integer judgedFrom,
    @Nullable Numbers radius,
    @Nullable List<Convention> conventions,
    @Nullable Map<String, OwnStencil> stencils,
    List<Case> cases) {

  private static final int DEFAULT_RADIUS = 3;
  private static final double DEFAULT_ANGLE = 90;
  private static final int DEFAULT_JUDGED_FROM = 12;

  /** A method, its sweeps over radius, μ and guide, and the data sets to try it on. */
  record Case(
      @Nullable String example,
      String method,
      @Nullable Numbers radius,
      @Nullable Numbers mu,
      @Nullable Numbers angle,
      @Nullable Boolean smoothField,
      List<Data> data) {

    Case {
      if (radius != null) {
        check("radius", () -> radius.wholes().stream().map(Method::requireRadius).toList());
      }
      if (mu != null) {
        check("mu", () -> mu.values().stream().map(Weight.Guided::new).toList());
      }
      require(!data.isEmpty(), "data", "at least one data set is needed");
    }
  }

  record Data(double s, double sPrime) {

    Data {
      check("s", () -> new RoughData(s, 0, 1));
      check("s_prime", () -> new RoughData(s, sPrime, 1));
    }
  }

  /** A study, with the name that its case has in tables. */
  record Entry(String example, Study study) {

    /** Tells the entry from the others of its convention, in claim ids. */
    String id() {
      String mu = study.mu() == null ? "" : "-mu" + Numbers.show(study.mu());
      return "%s%s-s%s-sp%s"
          .formatted(example, mu, Numbers.show(study.s()), Numbers.show(study.sPrime()));
    }

    /** NaN, which is an empty cell, if the method has no μ. */
    double mu() {
      return Objects.requireNonNullElse(study.mu(), Double.NaN);
    }
  }

  Parameters {
    check("levels", () -> levels.wholes().stream().map(ModelProblem::requireLevel).toList());
    if (radius != null) {
      check("radius", () -> radius.wholes().stream().map(Method::requireRadius).toList());
    }
    require(conventions == null || !conventions.isEmpty(), "conventions", "name at least one");
    require(!cases.isEmpty(), "cases", "at least one case is needed");
  }

  int coarsestJudgedLevel() {
    return Objects.requireNonNullElse(judgedFrom, DEFAULT_JUDGED_FROM);
  }

  List<Convention> chosenConventions() {
    return conventions == null
        ? List.of(Convention.STATED)
        : conventions.stream().distinct().toList();
  }

  /** Every study under one convention, each checked by setting it up. */
  List<Entry> entries(Convention convention) {
    List<Entry> entries = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    for (int index = 0; index < cases.size(); index++) {
      Case current = cases.get(index);
      for (Entry entry : check("cases." + index, () -> entriesOf(current, convention))) {
        require(
            ids.add(entry.id()),
            "cases." + index,
            "another case has the same example, mu, s and s_prime; give each its own 'example'");
        entries.add(entry);
      }
    }
    return entries;
  }

  private List<Entry> entriesOf(Case given, Convention convention) {
    NamedMethod method = check("method", () -> NamedMethod.find(given.method(), stencils));
    require(given.mu() != null || !method.needsMu(), "mu", "missing; this method needs it");
    Numbers sweptRadius = given.radius() != null ? given.radius() : radius;
    List<Integer> radii = sweptRadius == null ? List.of(DEFAULT_RADIUS) : sweptRadius.wholes();
    List<@Nullable Double> guides = guides(given, method);
    List<Entry> entries = new ArrayList<>();
    for (int r : radii) {
      for (Double angle : guides) {
        // Tables have a column for μ, but tell radii and guides apart by name alone.
        String example =
            Objects.requireNonNullElse(given.example(), method.name())
                + (radii.size() > 1 ? "-r" + r : "")
                + (guides.size() > 1 && angle != null ? "-angle" + Numbers.show(angle) : "");
        for (Double mu : valuesOrAbsent(given.mu())) {
          for (Data data : given.data()) {
            Study study = new Study(method, r, mu, angle, data.s(), data.sPrime(), convention);
            check("method", () -> study.problem(ModelProblem.MIN_LEVEL));
            entries.add(new Entry(example, study));
          }
        }
      }
    }
    return entries;
  }

  /** The constant guides in degrees, or a single null for the smooth field. */
  private static List<@Nullable Double> guides(Case given, NamedMethod method) {
    if (Objects.requireNonNullElse(given.smoothField(), false)) {
      require(given.angle() == null, "angle", "the smooth field takes no angle");
    } else if (given.angle() == null) {
      require(
          !method.needsGuide(),
          "angle",
          "missing; this method needs a guide: an angle, or smooth_field = true");
      return Collections.singletonList(DEFAULT_ANGLE);
    }
    return valuesOrAbsent(given.angle());
  }

  private static List<@Nullable Double> valuesOrAbsent(@Nullable Numbers sweep) {
    return sweep == null ? Collections.singletonList(null) : new ArrayList<>(sweep.values());
  }
}
