/** Neighbourhoods, weights, ghost pixels and equivalent weights, as small immutable values. */
@NullMarked
package org.shellfill.stencil;

import org.jspecify.annotations.NullMarked;
