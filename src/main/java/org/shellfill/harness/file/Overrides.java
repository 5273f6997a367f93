package org.shellfill.harness.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tomlj.Toml;

/**
 * The {@code --set KEY=VALUE} options of a run.
 *
 * <p>A key is dotted. A value is TOML or else a bare text such as {@code 8..10}, and {@code 3,5} is
 * a list. {@code NAME.KEY} sets a key of one experiment; among several experiments, a plain key
 * goes to those whose files have it. Of two options for one key, the later wins.
 */
public final class Overrides {
  private Overrides() {}

  /** The same files, in the same order, with the options applied. */
  public static List<ExperimentFile> apply(List<String> options, List<ExperimentFile> files) {
    List<ExperimentFile> result = List.copyOf(files);
    for (String option : options) {
      result = apply(Assignment.parse(option), result);
    }
    return result;
  }

  private static List<ExperimentFile> apply(Assignment assignment, List<ExperimentFile> files) {
    List<String> path = assignment.path();
    if (files.stream().anyMatch(file -> file.has(path))) {
      return files.stream().map(file -> file.has(path) ? file.with(assignment) : file).toList();
    }
    for (int i = 0; i < files.size(); i++) {
      Optional<Assignment> targeted = assignment.within(files.get(i).name());
      if (targeted.isPresent()) {
        List<ExperimentFile> changed = new ArrayList<>(files);
        changed.set(i, files.get(i).with(targeted.get()));
        return List.copyOf(changed);
      }
    }
    if (files.size() == 1) {
      // The key may be an optional one, which only binding can tell.
      return List.of(files.get(0).with(assignment));
    }
    throw assignment.place().fault("no experiment has this key" + advice(assignment, files));
  }

  private static String advice(Assignment assignment, List<ExperimentFile> files) {
    List<String> keys = new ArrayList<>();
    for (ExperimentFile file : files) {
      file.keys()
          .map(Toml::joinKeyPath)
          .forEach(key -> keys.addAll(List.of(key, file.name() + "." + key)));
    }
    return Spelling.nearest(assignment.key(), keys)
            .map(key -> "; did you mean '" + key + "'?")
            .orElse(".")
        + " To set a key that a file leaves out, write NAME.KEY=VALUE";
  }
}
