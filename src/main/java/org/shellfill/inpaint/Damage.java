package org.shellfill.inpaint;

import org.shellfill.image.Image;
import org.shellfill.image.Mask;

/**
 * An image with a hole to fill.
 *
 * @param bystanders pixels that are neither filled nor read (HMS, section 2.1). A pixel in both
 *     masks is filled. Outside the hole, a pixel that is NaN or infinite is a bystander too.
 */
public record Damage(Image image, Mask hole, Mask bystanders) {

  public Damage {
    if (!hole.size().equals(image.size()) || !bystanders.size().equals(image.size())) {
      throw new IllegalArgumentException("a mask must have its image's size, " + image.size());
    }
  }

  public Damage(Image image, Mask hole) {
    this(image, hole, Mask.empty(image.size()));
  }
}
