package org.shellfill.harness;

/**
 * A judged claim: one row of the ledger. Experiments get these from a {@link ClaimSpec}. Values are
 * text for people to read, and empty where there is none; full precision is in the tables.
 *
 * @param reason why the tolerance is what it is
 */
public record Claim(
    String id,
    String experiment,
    String source,
    String statement,
    String predicted,
    String measured,
    String tolerance,
    String reason,
    Verdict verdict,
    String note) {

  /** Adds to the note, after whatever the judging put there. */
  public Claim withNote(String text) {
    String joined = note.isEmpty() || text.isEmpty() ? note + text : note + "; " + text;
    return new Claim(
        id, experiment, source, statement, predicted, measured, tolerance, reason, verdict, joined);
  }
}
