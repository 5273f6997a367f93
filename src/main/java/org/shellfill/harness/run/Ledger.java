package org.shellfill.harness.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.shellfill.harness.Claim;
import org.shellfill.harness.data.Table;

/** {@code claims.csv}: the claims of every experiment in an output folder. */
final class Ledger {
  static final String FILE_NAME = "claims.csv";

  /** Loose enough for a ledger that a spreadsheet has saved again. */
  private static final Pattern HEADER =
      Pattern.compile("^\\W*id\\W+experiment\\W+source\\W+predicted");

  private Ledger() {}

  static Table of(List<Manifest> manifests) {
    return Table.from(manifests.stream().flatMap(manifest -> manifest.claims().stream()).toList())
        .named("claims")
        .text("id", Claim::id)
        .text("experiment", Claim::experiment)
        .text("source", Claim::source)
        .text("predicted", Claim::predicted)
        .text("measured", Claim::measured)
        .text("tolerance", Claim::tolerance)
        .text("verdict", claim -> claim.verdict().toString())
        .text("note", Claim::note)
        .build();
  }

  /** Whether the file is a ledger or empty, so that replacing it loses nothing. */
  static boolean isReplaceable(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return !Folders.exists(file);
    }
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(200), ISO_8859_1);
      return start.isEmpty() || HEADER.matcher(start).find();
    }
  }
}
