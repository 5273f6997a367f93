package org.shellfill.experiment.quality;

import static org.shellfill.experiment.setup.Keys.check;
import static org.shellfill.experiment.setup.Keys.require;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.shellfill.experiment.quality.Case.Drawing;
import org.shellfill.experiment.quality.Case.Original;
import org.shellfill.experiment.quality.Case.Seeded;
import org.shellfill.experiment.setup.ImageMethod;
import org.shellfill.image.Size;

/**
 * The parameters of a quality experiment.
 *
 * @param size the side of a drawn scene, in pixels
 * @param photos a folder of photographs to use instead of the scenes; none if empty
 */
record Parameters(
    List<ImageMethod> methods, List<MaskKind> masks, int size, long seed, String photos) {

  Parameters {
    require(!methods.isEmpty(), "methods", "at least one method is needed");
    require(!masks.isEmpty(), "masks", "at least one kind of mask is needed");
    require(size >= 96 && size <= 2048, "size", "must be from 96 to 2048, not " + size);
    methods = methods.stream().distinct().toList();
    masks = masks.stream().distinct().toList();
  }

  boolean drawsScenes() {
    return photos.isEmpty();
  }

  /** Every picture with every mask, kind by kind. */
  List<Case> cases() {
    List<Case> cases = drawsScenes() ? sceneCases() : photographCases();
    require(
        !cases.isEmpty(),
        "masks",
        "no mask is given; set photos to a folder with NAME-MASK.png beside a photograph");
    return cases.stream()
        .sorted(Comparator.comparingInt(each -> masks.indexOf(each.hole().kind())))
        .toList();
  }

  /** Each scene gets masks of its own, so that a mean does not rest on one draw. */
  private List<Case> sceneCases() {
    SplittableRandom seeds = new SplittableRandom(seed);
    List<Case> cases = new ArrayList<>();
    for (Scene scene : Scene.values()) {
      cases.addAll(seeded(new Drawing(scene, new Size(size, size)), seeds.nextLong()));
    }
    return cases;
  }

  /** A photograph's masks follow from its content, so adding another leaves them as they are. */
  private List<Case> photographCases() {
    List<Case> cases = new ArrayList<>();
    check("photos", () -> PhotoFolder.read(Path.of(photos)))
        .forEach(
            (photograph, given) -> {
              cases.addAll(seeded(photograph, seed + photograph.file().sha256().hashCode()));
              if (masks.contains(MaskKind.GIVEN)) {
                given.forEach(mask -> cases.add(new Case(photograph, mask)));
              }
            });
    return cases;
  }

  private List<Case> seeded(Original original, long maskSeed) {
    return masks.stream()
        .filter(kind -> kind != MaskKind.GIVEN)
        .map(kind -> new Case(original, new Seeded(kind, maskSeed)))
        .toList();
  }
}
