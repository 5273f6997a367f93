package org.shellfill.inpaint;

import java.util.List;
import org.shellfill.inpaint.exemplar.ExemplarSearch;
import org.shellfill.inpaint.exemplar.Patch;
import org.shellfill.inpaint.exemplar.SobolevRun;
import org.shellfill.inpaint.exemplar.SobolevSettings;
import org.shellfill.inpaint.exemplar.SobolevSettings.Rules;
import org.shellfill.inpaint.exemplar.SobolevSettings.Scans;

/**
 * Exemplar inpainting in discrete Sobolev spaces (SB 2022). Each pixel is copied from the known one
 * whose surroundings match best, in value and in finite differences. The search is exact, on
 * samples taken to 16 bits of the known range.
 */
public final class Sobolev implements Inpainter {

  /** The distance d of SB 2022, eq. 1. */
  public enum Norm {
    /** Absolute differences, as in Algorithm 1. */
    L1,
    /** Squared differences, as in section 5. */
    L2
  }

  /** How the least energy E_T enters the priority P*. */
  public enum Priority {
    /** As a factor, as printed: of two pixels otherwise alike, the worse matched goes first. */
    ENERGY,
    /** As the probability 1 − E_T of section 3: the better matched goes first. */
    MATCH
  }

  /** How an image of several channels is filled. */
  public enum Colour {
    /** One search serves all channels, so that whole pixels are copied. */
    JOINT,
    /** Each channel is filled as an image of its own, as in section 6. */
    BY_CHANNEL
  }

  /** What becomes of candidates of equal energy. */
  public enum Ties {
    /** Their mean, as in section 6. */
    MEAN,
    /** The mean of those that also match best further out, up to 32 pixels away. */
    WIDEN
  }

  /**
   * A pixel as the first scan filled it.
   *
   * @param ties how many candidates had the least energy, before any widening
   * @param energy that energy E_T, to which each order adds between 0 and 1
   * @param trust the pixel's trustability C
   */
  public record Step(int x, int y, int ties, double energy, double trust) {}

  /**
   * The course of one fill.
   *
   * @param steps the pixels in the order of filling
   * @param energies the sum of E_T over the hole after each scan
   * @param settled whether the energy settled within the scans allowed
   */
  public record Trace(List<Step> steps, List<Double> energies, boolean settled) {
    public Trace {
      steps = List.copyOf(steps);
      energies = List.copyOf(energies);
    }
  }

  /** A result with its traces: one, or one for each channel, or none for an empty hole. */
  public record Traced(Inpainted result, List<Trace> traces) {
    public Traced {
      traces = List.copyOf(traces);
    }
  }

  private final Patch patch;
  private final TrainingSet training;
  private final Rules rules;
  private final Scans scans;
  private final ExemplarSearch.Backend backend;

  private Sobolev(
      Patch patch, TrainingSet training, Rules rules, Scans scans, ExemplarSearch.Backend backend) {
    this.patch = patch;
    this.training = training;
    this.rules = rules;
    this.scans = scans;
    this.backend = backend;
  }

  /** Patches of 5×5 pixels with first differences, from {@link TrainingSet#nearest()}. */
  public static Sobolev defaults() {
    return new Sobolev(
        new Patch(5, 1, true),
        TrainingSet.nearest(),
        new Rules(Priority.MATCH, Colour.JOINT, Ties.WIDEN, true),
        new Scans(10, 0.01),
        ExemplarSearch.cpu());
  }

  /** The side 2L + 1 of a patch: odd, from 3 to 51. */
  public Sobolev withPatch(int side) {
    return with(new Patch(side, patch.order(), patch.squared()));
  }

  /** The highest order l of differences, up to 3. With 0 only the content counts. */
  public Sobolev withOrder(int order) {
    return with(new Patch(patch.side(), order, patch.squared()));
  }

  public Sobolev withNorm(Norm norm) {
    return with(new Patch(patch.side(), patch.order(), norm == Norm.L2));
  }

  public Sobolev withPriority(Priority priority) {
    return with(new Rules(priority, rules.colour(), rules.ties(), rules.propagation()));
  }

  public Sobolev withColour(Colour colour) {
    return with(new Rules(rules.priority(), colour, rules.ties(), rules.propagation()));
  }

  public Sobolev withTies(Ties ties) {
    return with(new Rules(rules.priority(), rules.colour(), ties, rules.propagation()));
  }

  /** Whether filling a pixel lowers the trust in its known neighbours (SB 2022, Figure 10). */
  public Sobolev withTrustPropagation(boolean propagation) {
    return with(new Rules(rules.priority(), rules.colour(), rules.ties(), propagation));
  }

  /** The most scans of the hole, the first included. */
  public Sobolev withMaxScans(int most) {
    return new Sobolev(patch, training, rules, new Scans(most, scans.tolerance()), backend);
  }

  /** The energy has settled once a scan lowers it by no more than this share. */
  public Sobolev withScanTolerance(double share) {
    return new Sobolev(patch, training, rules, new Scans(scans.most(), share), backend);
  }

  public Sobolev withTrainingSet(TrainingSet training) {
    return new Sobolev(patch, training, rules, scans, backend);
  }

  /** Where the search runs. The result does not depend on it. */
  public Sobolev withSearch(ExemplarSearch.Backend backend) {
    return new Sobolev(patch, training, rules, scans, backend);
  }

  public int patch() {
    return patch.side();
  }

  public int order() {
    return patch.order();
  }

  public Norm norm() {
    return patch.squared() ? Norm.L2 : Norm.L1;
  }

  public Priority priority() {
    return rules.priority();
  }

  @Override
  public Inpainted inpaint(Damage damage, Execution execution) {
    return trace(damage, execution).result();
  }

  /** Fills the hole, and tells how. */
  public Traced trace(Damage damage, Execution execution) {
    return SobolevRun.run(
        damage, new SobolevSettings(patch, training, rules, scans, backend), execution);
  }

  private Sobolev with(Patch changed) {
    return new Sobolev(changed, training, rules, scans, backend);
  }

  private Sobolev with(Rules changed) {
    return new Sobolev(patch, training, changed, scans, backend);
  }
}
