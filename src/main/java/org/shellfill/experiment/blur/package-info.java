/** The Gaussian blur that inpainting adds to transport (HHS 2018, section 8.2). */
@NullMarked
package org.shellfill.experiment.blur;

import org.jspecify.annotations.NullMarked;
