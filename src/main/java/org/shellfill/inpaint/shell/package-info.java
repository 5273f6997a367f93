/** The shell engine (HHS 2018, Algorithm 1), with its exchangeable order, guide and weighting. */
@NullMarked
package org.shellfill.inpaint.shell;

import org.jspecify.annotations.NullMarked;
