package org.shellfill.experiment.quality;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.shellfill.experiment.setup.ImageMethod;

/** One method's outcomes on some masks, to be averaged. */
record Group(String mask, ImageMethod method, List<Outcome> outcomes) {

  /** A group for each method and each name that the outcomes get, in the order that they come. */
  static List<Group> by(Function<Outcome, String> name, List<Outcome> outcomes) {
    Map<Map.Entry<String, ImageMethod>, List<Outcome>> groups = new LinkedHashMap<>();
    for (Outcome outcome : outcomes) {
      groups
          .computeIfAbsent(
              Map.entry(name.apply(outcome), outcome.method()), key -> new ArrayList<>())
          .add(outcome);
    }
    return groups.entrySet().stream()
        .map(
            group ->
                new Group(group.getKey().getKey(), group.getKey().getValue(), group.getValue()))
        .toList();
  }

  double mean(ToDoubleFunction<Score> measure) {
    return outcomes.stream().map(Outcome::score).mapToDouble(measure).average().orElseThrow();
  }

  /** Means are NaN unless the method ran on every case, so that all methods' means compare. */
  boolean isComplete() {
    return outcomes.stream().map(Outcome::score).allMatch(Score::ran);
  }

  String note() {
    List<Score> refused = outcomes.stream().map(Outcome::score).filter(s -> !s.ran()).toList();
    return refused.isEmpty()
        ? ""
        : "%s in %s of %s".formatted(refused.get(0).refusal(), refused.size(), outcomes.size());
  }

  /** The mean over the cases that had any texture to keep. */
  double textureKept() {
    if (!isComplete()) {
      return Double.NaN;
    }
    return outcomes.stream()
        .mapToDouble(outcome -> outcome.score().textureKept())
        .filter(ratio -> !Double.isNaN(ratio))
        .average()
        .orElse(Double.NaN);
  }

  double gainOverFlatFill() {
    return mean(Score::psnr)
        - outcomes.stream().mapToDouble(each -> each.baseline().flatPsnr()).average().orElseThrow();
  }
}
