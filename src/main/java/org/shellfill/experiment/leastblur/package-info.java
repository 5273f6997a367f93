/** Whether a method can avoid both kinking and blur (HHS 2018, section 10, question 1). */
@NullMarked
package org.shellfill.experiment.leastblur;

import org.jspecify.annotations.NullMarked;
