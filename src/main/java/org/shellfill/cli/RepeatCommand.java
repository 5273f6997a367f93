package org.shellfill.cli;

import java.util.ArrayList;
import java.util.List;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.harness.run.ShellWords;
import org.shellfill.strip.Precision;
import org.shellfill.strip.StripBackend;

/** The command line that repeats one experiment of a run. */
final class RepeatCommand {

  private RepeatCommand() {}

  static String of(String requested, ExperimentFile file, StripBackend.Description backend) {
    List<String> words = new ArrayList<>(List.of("shellfill", "run", requested));
    words.addAll(List.of("--profile", file.profile().toString(), "--backend", backend.name()));
    if (backend.precision() == Precision.SINGLE) {
      words.addAll(List.of("--precision", "single"));
    }
    file.overrides().forEach(override -> words.addAll(List.of("--set", override)));
    return ShellWords.join(words);
  }
}
