/** The machinery of the methods that copy from known patches (SB 2022). */
@NullMarked
package org.shellfill.inpaint.exemplar;

import org.jspecify.annotations.NullMarked;
