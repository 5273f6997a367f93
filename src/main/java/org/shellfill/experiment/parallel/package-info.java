/** The experiment {@code parallel-solvers}: our answer to HHS 2018, section 10, question 2. */
@NullMarked
package org.shellfill.experiment.parallel;

import org.jspecify.annotations.NullMarked;
