/** Guidefill's splines: their detection, their guide field and their SVG files (HMS, section 3). */
@NullMarked
package org.shellfill.inpaint.spline;

import org.jspecify.annotations.NullMarked;
