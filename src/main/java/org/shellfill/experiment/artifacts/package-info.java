/** What goes wrong in shell-based inpainting, shown and measured on drawn scenes. */
@NullMarked
package org.shellfill.experiment.artifacts;

import org.jspecify.annotations.NullMarked;
