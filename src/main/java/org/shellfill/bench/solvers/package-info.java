/** The suite {@code solvers}: Jacobi, SOR and the block scan on one shell (HHS 2018, 5.1). */
@NullMarked
package org.shellfill.bench.solvers;

import org.jspecify.annotations.NullMarked;
