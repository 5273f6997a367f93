/** Damped Jacobi against SOR on the shells of semi-implicit Guidefill (HHS 2018, 5 and 6.2). */
@NullMarked
package org.shellfill.experiment.solvers;

import org.jspecify.annotations.NullMarked;
