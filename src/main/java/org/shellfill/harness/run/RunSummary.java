package org.shellfill.harness.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.shellfill.harness.Claim;
import org.shellfill.harness.Verdict;

/**
 * What a run did, experiment by experiment.
 *
 * @param ledger the output folder's {@code claims.csv}
 */
public record RunSummary(List<Outcome> outcomes, Path ledger) {
  /**
   * What became of one experiment.
   *
   * @param folder where its results are; empty in a dry run, or if it failed and wrote none
   * @param points how many distinct points it has
   * @param cached how many came from the cache, or from an earlier experiment of this run
   * @param measured how many it measured; none in a dry run
   */
  public record Outcome(
      String name,
      Optional<Path> folder,
      List<Claim> claims,
      int points,
      int cached,
      int measured,
      double seconds) {}

  public RunSummary {
    outcomes = List.copyOf(outcomes);
  }

  /** The claims of this run; the ledger also has those of earlier runs. */
  public List<Claim> claims() {
    return outcomes.stream().flatMap(outcome -> outcome.claims().stream()).toList();
  }

  /** Whether a claim failed, or an experiment could not finish. */
  public boolean failed() {
    return claims().stream().anyMatch(claim -> claim.verdict() == Verdict.FAILED);
  }

  public int measured() {
    return outcomes.stream().mapToInt(Outcome::measured).sum();
  }

  public int cached() {
    return outcomes.stream().mapToInt(Outcome::cached).sum();
  }
}
