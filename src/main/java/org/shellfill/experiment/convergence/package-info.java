/** Rates of convergence to the continuum limit (HHS 2018, Appendix H). */
@NullMarked
package org.shellfill.experiment.convergence;

import org.jspecify.annotations.NullMarked;
