package org.shellfill.experiment.quality;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.shellfill.experiment.setup.ImageMethod;
import org.shellfill.harness.Claim;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.harness.file.ExperimentFile;

/** Judges the outcomes. Time is never judged. */
final class QualityClaims {

  /** The methods whose every pixel is a mean of others, with weights that are not negative. */
  private static final Set<ImageMethod> AVERAGING =
      Set.of(
          ImageMethod.COHERENCE_TRANSPORT,
          ImageMethod.GUIDEFILL,
          ImageMethod.IMPLICIT,
          ImageMethod.LEAST_BLUR,
          ImageMethod.SEMI_IMPLICIT_GUIDEFILL);

  private static final Set<MaskKind> MARKS =
      Set.of(MaskKind.SCRATCHES, MaskKind.TEXT, MaskKind.DISCS);

  /** Half the squared error, in decibels. */
  private static final double HALVED = 10 * Math.log10(2);

  private static final String SCENES_ONLY =
      "it depends on what the pictures show, so it is claimed only of the drawn scenes";

  private final Parameters parameters;
  private final ClaimSpec onlyTheHole;
  private final ClaimSpec knownRange;
  private final ClaimSpec beatsFlatFill;
  private final ClaimSpec beatsTelea;

  QualityClaims(ExperimentFile file, Parameters parameters) {
    this.parameters = parameters;
    onlyTheHole = file.claim("only-the-hole");
    knownRange = file.claim("known-range");
    beatsFlatFill = file.claim("beats-flat-fill");
    beatsTelea = file.claim("coherence-beats-telea");
  }

  List<Claim> judge(List<Outcome> outcomes) {
    List<Group> byMask = Group.by(Outcome::mask, outcomes);
    List<Outcome> fills = outcomes.stream().filter(outcome -> outcome.score().ran()).toList();
    List<Claim> claims = new ArrayList<>(List.of(onlyTheHole(fills), knownRange(fills)));
    parameters.methods().forEach(method -> claims.add(beatsFlatFill(method, byMask)));
    claims.add(beatsTelea(outcomes));
    return claims;
  }

  private Claim onlyTheHole(List<Outcome> outcomes) {
    if (outcomes.isEmpty()) {
      return onlyTheHole.skipped("no method could fill any of the masks");
    }
    long changed = outcomes.stream().mapToLong(each -> each.score().knownChanged()).sum();
    long unfilled = outcomes.stream().mapToLong(each -> each.score().unfilledPixels()).sum();
    return onlyTheHole
        .near(0, (double) (changed + unfilled))
        .withNote(
            "%s known samples changed and %s pixels left unfilled, in %s fills"
                .formatted(changed, unfilled, outcomes.size()));
  }

  private Claim knownRange(List<Outcome> outcomes) {
    return outcomes.stream()
        .filter(outcome -> AVERAGING.contains(outcome.method()))
        .map(outcome -> outcome.score().overshoot())
        .max(Comparator.naturalOrder())
        .map(
            worst ->
                knownRange.atMost(0, worst).withNote("largest overshoot, as a share of the peak"))
        .orElseGet(() -> knownRange.skipped("no method that only averages was run"));
  }

  private Claim beatsFlatFill(ImageMethod method, List<Group> byMask) {
    ClaimSpec spec = beatsFlatFill.forCase(method.toString());
    if (!parameters.drawsScenes()) {
      return spec.skipped(SCENES_ONLY);
    }
    List<Group> own = byMask.stream().filter(group -> group.method() == method).toList();
    List<String> refused = own.stream().filter(g -> !g.isComplete()).map(Group::mask).toList();
    String gaps =
        refused.isEmpty() ? "" : "no whole patch is known in " + String.join(", ", refused);
    return own.stream()
        .filter(Group::isComplete)
        .min(Comparator.comparingDouble(Group::gainOverFlatFill))
        .map(
            worst ->
                spec.atLeast(HALVED, worst.gainOverFlatFill())
                    .withNote("least mean gain in dB, on " + worst.mask())
                    .withNote(gaps))
        .orElseGet(() -> spec.skipped(gaps));
  }

  private Claim beatsTelea(List<Outcome> outcomes) {
    if (!parameters.drawsScenes()) {
      return beatsTelea.skipped(SCENES_ONLY);
    }
    if (!parameters.masks().containsAll(MARKS)
        || !parameters
            .methods()
            .containsAll(Set.of(ImageMethod.TELEA, ImageMethod.COHERENCE_TRANSPORT))) {
      return beatsTelea.skipped("it needs both methods, on scratches, text and discs");
    }
    double lead =
        psnrOnMarks(ImageMethod.COHERENCE_TRANSPORT, outcomes)
            - psnrOnMarks(ImageMethod.TELEA, outcomes);
    return beatsTelea.atLeast(0, lead).withNote("lead in mean PSNR, in dB");
  }

  private static double psnrOnMarks(ImageMethod method, List<Outcome> outcomes) {
    return outcomes.stream()
        .filter(outcome -> outcome.method() == method && MARKS.contains(outcome.kind()))
        .mapToDouble(outcome -> outcome.score().psnr())
        .average()
        .orElseThrow();
  }
}
