/** Vector API twins of the plain loops. Compiled apart, and loaded only by reflection. */
@NullMarked
package org.shellfill.simd;

import org.jspecify.annotations.NullMarked;
