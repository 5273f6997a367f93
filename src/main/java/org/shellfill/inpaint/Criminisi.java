package org.shellfill.inpaint;

import org.shellfill.inpaint.exemplar.CriminisiFill;
import org.shellfill.inpaint.exemplar.CriminisiFill.Settings;
import org.shellfill.inpaint.exemplar.ExemplarSearch;
import org.shellfill.inpaint.exemplar.Patch;

/**
 * The method of Criminisi, Pérez and Toyama 2004, as SB 2022, section 5, gives it: the patch of
 * highest priority is completed from the one with the least sum of squared differences.
 *
 * <p>Among equally good patches, the one that matches best further out is taken.
 */
public final class Criminisi implements Inpainter {

  private final Settings settings;

  private Criminisi(Patch patch, TrainingSet training, ExemplarSearch.Backend backend) {
    settings = new Settings(patch, training, backend);
  }

  /** Patches of 9×9 pixels, from {@link TrainingSet#nearest()}. */
  public static Criminisi defaults() {
    return new Criminisi(new Patch(9, 0, true), TrainingSet.nearest(), ExemplarSearch.cpu());
  }

  /** The side of a patch: odd, from 3 to 51. */
  public Criminisi withPatch(int side) {
    return new Criminisi(new Patch(side, 0, true), settings.training(), settings.backend());
  }

  public Criminisi withTrainingSet(TrainingSet training) {
    return new Criminisi(settings.patch(), training, settings.backend());
  }

  /** Where the search runs. The result does not depend on it. */
  public Criminisi withSearch(ExemplarSearch.Backend backend) {
    return new Criminisi(settings.patch(), settings.training(), backend);
  }

  public int patch() {
    return settings.patch().side();
  }

  @Override
  public Inpainted inpaint(Damage damage, Execution execution) {
    return CriminisiFill.run(damage, settings, execution);
  }
}
