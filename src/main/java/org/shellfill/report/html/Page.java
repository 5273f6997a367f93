package org.shellfill.report.html;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.shellfill.harness.Verdict;
import org.shellfill.harness.run.Manifest;

/** What both templates show. They call the methods of these records by name. */
record Page(List<Section> experiments, boolean hasClaimsFile) {
  /** A longer ledger starts folded, so that it does not bury the experiments. */
  private static final int MOST_UNFOLDED_CLAIMS = 25;

  private static final List<Reference> REFERENCES =
      List.of(
          new Reference(
              "HHS 2018",
              "L. R. Hocking, T. Holding and C.-B. Schönlieb",
              "Numerical analysis of shell-based geometric image inpainting algorithms and their"
                  + " semi-implicit extension",
              "Preprint, July 2018"),
          new Reference(
              "BM 2007",
              "F. Bornemann and T. März",
              "Fast image inpainting based on coherence transport",
              "Journal of Mathematical Imaging and Vision 28, 2007"),
          new Reference(
              "HMS",
              "L. R. Hocking, R. MacKenzie and C.-B. Schönlieb",
              "Guidefill: GPU accelerated, artist guided geometric inpainting for 3D conversion",
              "arXiv:1611.05319"),
          new Reference(
              "SB 2022",
              "M. Seracini and S. R. Brown",
              "Inpainting in discrete Sobolev spaces: structural information for uncertainty"
                  + " reduction",
              "Preprint, November 2022"));

  record Reference(String key, String authors, String title, String published) {}

  /** The claims of all experiments that have one verdict. */
  record Exceptions(Verdict verdict, String heading, Claims ledger) {}

  static Page of(List<Manifest> manifests, Path out) throws IOException {
    List<Section> experiments = new ArrayList<>();
    for (Manifest manifest : manifests) {
      experiments.add(Section.of(manifest, out));
    }
    return new Page(experiments, Files.isRegularFile(out.resolve("claims.csv")));
  }

  Claims ledger() {
    return new Claims(experiments.stream().flatMap(one -> one.run().claims().stream()).toList());
  }

  boolean hasResults() {
    return !experiments.isEmpty();
  }

  boolean unfolded() {
    return ledger().size() <= MOST_UNFOLDED_CLAIMS;
  }

  List<Exceptions> exceptions() {
    return Stream.of(
            exceptions(Verdict.FAILED, "What failed"),
            exceptions(Verdict.DIFFERS, "Where the results differ from the papers"))
        .filter(some -> some.ledger().size() > 0)
        .toList();
  }

  private Exceptions exceptions(Verdict verdict, String heading) {
    return new Exceptions(verdict, heading, ledger().only(verdict));
  }

  List<Reference> references() {
    return REFERENCES;
  }
}
