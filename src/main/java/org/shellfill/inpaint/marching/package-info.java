/** The parts of the fast-marching methods: Telea's, and coherence transport (BM 2007). */
@NullMarked
package org.shellfill.inpaint.marching;

import org.jspecify.annotations.NullMarked;
