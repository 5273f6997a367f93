package org.shellfill.experiment.sobolev;

import static org.shellfill.experiment.setup.Keys.require;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The parameters of a Sobolev experiment.
 *
 * @param draws how many swatches of each texture get the small hole
 * @param largeDraws how many get the large one
 */
record Parameters(int draws, int largeDraws, int largestPatch, long seed) {

  Parameters {
    require(draws >= 4 && draws <= 200, "draws", "must be from 4 to 200, not " + draws);
    require(
        largeDraws >= 1 && largeDraws <= 200,
        "large_draws",
        "must be from 1 to 200, not " + largeDraws);
    require(
        largestPatch >= 11 && largestPatch <= 17 && largestPatch % 2 == 1,
        "largest_patch",
        "must be odd and from 11 to 17, not " + largestPatch);
  }

  /** The sides 3, 5, … of the patches. */
  List<Integer> patches() {
    return IntStream.rangeClosed(1, largestPatch / 2).map(half -> 2 * half + 1).boxed().toList();
  }

  /** The textures in turn, so that more draws leave the first ones as they are. */
  List<Swatch> swatches(Swatch.Gap gap) {
    SplittableRandom seeds = new SplittableRandom(seed);
    List<Swatch> swatches = new ArrayList<>();
    for (int draw = 0; draw < (gap == Swatch.Gap.SMALL ? draws : largeDraws); draw++) {
      for (Texture texture : Texture.values()) {
        swatches.add(new Swatch(texture, seeds.nextLong(), gap, Swatch.ALL_GREYS));
      }
    }
    return swatches;
  }
}
