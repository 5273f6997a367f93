package org.shellfill.experiment.scene;

import java.util.List;
import java.util.function.UnaryOperator;
import org.shellfill.harness.Sweep;
import org.shellfill.image.Image;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.Execution;
import org.shellfill.inpaint.Inpainter;

/**
 * Runs takes. The hole is wiped first, so no inpainter can pass by leaving the scene as it was.
 *
 * @param substitute gives the inpainter to run in place of a take's own
 */
public record Stage(UnaryOperator<Inpainter> substitute) {

  /** Runs each take's own inpainter. */
  public static final Stage FAITHFUL = new Stage(UnaryOperator.identity());

  private static final double COST_OF_A_SMALL_SCENE = 5e7;

  /** Fills the hole on one thread, since a sweep's points run side by side. */
  public Image fill(Take take) {
    Damage damage = take.damage();
    Damage wiped = new Damage(wipe(damage), damage.hole(), damage.bystanders());
    return substitute.apply(take.inpainter()).inpaint(wiped, Execution.on(1)).image();
  }

  /** A sweep over small scenes that keeps each result whole. */
  public <T extends Take> Sweep<T, Snapshot> sweep(String name, List<T> takes) {
    return Sweep.of(name, takes, Snapshot.class, (T take) -> Snapshot.of(fill(take)))
        .withCost(take -> COST_OF_A_SMALL_SCENE);
  }

  private static Image wipe(Damage damage) {
    int channels = damage.image().channels().count();
    return damage
        .image()
        .edited(
            editor ->
                damage
                    .hole()
                    .forEachRun(
                        (y, from, to) -> {
                          for (int x = from; x < to; x++) {
                            for (int channel = 0; channel < channels; channel++) {
                              editor.set(x, y, channel, 0);
                            }
                          }
                        }));
  }
}
