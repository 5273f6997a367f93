/** Ghost pixels, and the weights on real pixels that do the same (HHS 2018, section 4). */
@NullMarked
package org.shellfill.experiment.weights;

import org.jspecify.annotations.NullMarked;
