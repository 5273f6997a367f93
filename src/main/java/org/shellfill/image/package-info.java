/** Images and masks. Pixel (0, 0) is at the top left, and y runs downwards. */
@NullMarked
package org.shellfill.image;

import org.jspecify.annotations.NullMarked;
