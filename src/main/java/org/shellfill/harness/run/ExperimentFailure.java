package org.shellfill.harness.run;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.shellfill.harness.Claim;
import org.shellfill.harness.Verdict;
import org.shellfill.harness.file.ExperimentFile;

/** Why an experiment could not finish. It enters the ledger as a failed claim. */
final class ExperimentFailure extends Exception {
  private final String note;

  ExperimentFailure(String what, Throwable cause) {
    super(what, cause);
    note = Provenance.withoutMachinePaths(what + ": " + describe(cause));
  }

  static String describe(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "out of memory; give Java a larger heap, or use fewer threads";
    }
    String kind = failure.getClass().getSimpleName();
    String message = failure.getMessage();
    return message == null ? kind : message.lines().findFirst().orElse("") + " (" + kind + ")";
  }

  Claim toClaim(ExperimentFile file) {
    String statement = "The experiment runs to its end.";
    return new Claim(
        "run", file.name(), file.source(), statement, "", "", "", "", Verdict.FAILED, note);
  }

  List<String> trace() {
    StringWriter text = new StringWriter();
    printStackTrace(new PrintWriter(text));
    return text.toString().lines().map(String::strip).map(Provenance::withoutMachinePaths).toList();
  }
}
