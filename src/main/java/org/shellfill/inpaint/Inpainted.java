package org.shellfill.inpaint;

import java.util.List;
import org.shellfill.image.Image;

/**
 * The result of inpainting. Pixels that were not filled keep their bits.
 *
 * @param unfilledPixels hole pixels that bystanders cut off, or that an early stop left
 * @param warnings what the user should hear of, such as a solve that did not converge
 */
public record Inpainted(Image image, int filledPixels, int unfilledPixels, List<String> warnings) {

  public Inpainted {
    warnings = List.copyOf(warnings);
  }
}
