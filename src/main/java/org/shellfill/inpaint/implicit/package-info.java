/** The fully implicit method: one sparse system for a whole hole, and its multigrid solver. */
@NullMarked
package org.shellfill.inpaint.implicit;

import org.jspecify.annotations.NullMarked;
