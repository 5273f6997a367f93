/** The linear system of one shell of a semi-implicit method, and its solvers (HHS 2018, 5.1). */
@NullMarked
package org.shellfill.strip.solver;

import org.jspecify.annotations.NullMarked;
