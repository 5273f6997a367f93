/** The stopped random walk whose steps are a stencil's taps (HHS 2018, eq. 43 and 44). */
@NullMarked
package org.shellfill.walk;

import org.jspecify.annotations.NullMarked;
