/** The direction in which a method really extends a line (HHS 2018, section 9.1). */
@NullMarked
package org.shellfill.experiment.kinking;

import org.jspecify.annotations.NullMarked;
