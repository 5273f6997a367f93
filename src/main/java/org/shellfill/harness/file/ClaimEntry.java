package org.shellfill.harness.file;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.harness.ClaimSpec.Correction;

/** One {@code [claims.ID]} table. */
record ClaimEntry(
    String source,
    String statement,
    @Nullable Double tolerance,
    @Nullable String reason,
    @Nullable String paperIsOff,
    @Nullable Expected expect) {

  /** A number or a text. */
  record Expected(@Nullable Double number, @Nullable String text) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Expected ofNumber(double number) {
      return new Expected(number, null);
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Expected ofText(String text) {
      return new Expected(null, text);
    }
  }

  ClaimEntry {
    if (tolerance != null && tolerance < 0) {
      throw new BadParameterException("tolerance", "must not be negative");
    }
    if (tolerance != null && (reason == null || reason.isBlank())) {
      throw new BadParameterException("tolerance", "needs a reason; add reason = \"...\"");
    }
    if (paperIsOff != null && paperIsOff.isBlank()) {
      throw new BadParameterException("paper_is_off", "must say why the paper is off");
    }
    if (expect != null && paperIsOff == null) {
      throw new BadParameterException("expect", "needs paper_is_off = \"why\" beside it");
    }
  }

  ClaimSpec toSpec(String id, String experiment) {
    Expected instead = Objects.requireNonNullElse(expect, new Expected(null, null));
    return new ClaimSpec(
        id,
        experiment,
        source,
        statement,
        Objects.requireNonNullElse(tolerance, 0.0),
        Objects.requireNonNullElse(reason, ""),
        paperIsOff == null ? null : new Correction(paperIsOff, instead.number(), instead.text()));
  }
}
