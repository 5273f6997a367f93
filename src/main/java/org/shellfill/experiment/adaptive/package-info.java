/** A growing radius against the semi-implicit step (HHS 2018, section 10, question 3). */
@NullMarked
package org.shellfill.experiment.adaptive;

import org.jspecify.annotations.NullMarked;
