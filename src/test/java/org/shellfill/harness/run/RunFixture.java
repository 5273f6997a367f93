package org.shellfill.harness.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** An output folder, and runs into it on one thread. */
abstract class RunFixture {
  static final BackendInfo BACKEND = BackendInfo.of("cpu", "abacus", "double");

  final StringWriter err = new StringWriter();
  @TempDir Path temp;
  Path out;
  RunOptions options;
  ResultWriter writer = new PlainWriter();

  @BeforeEach
  void chooseFolder() {
    out = temp.resolve("out");
    options = RunOptions.of(out, BACKEND).withThreads(1);
  }

  RunSummary run(PlannedExperiment... plans) {
    return Harness.run(List.of(plans), options, writer, new PrintWriter(err));
  }

  List<String> files(String folder) throws IOException {
    return Folders.list(out.resolve(folder)).stream().map(Folders::name).toList();
  }

  List<String> ledger() throws IOException {
    return Files.readAllLines(out.resolve("claims.csv")).stream().skip(1).toList();
  }

  Manifest manifest(String name) throws IOException {
    return Manifest.read(out.resolve(name).resolve(Manifest.FILE_NAME)).orElseThrow();
  }
}
