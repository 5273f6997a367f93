/**
 * What the fully implicit method gives and costs: our answer to HHS 2018, section 10, question 4.
 */
@NullMarked
package org.shellfill.experiment.implicit;

import org.jspecify.annotations.NullMarked;
