/** The fixed-ratio limit beside Bornemann and März's (HHS 2018, sections 7.1 and 9.1.1). */
@NullMarked
package org.shellfill.experiment.limits;

import org.jspecify.annotations.NullMarked;
