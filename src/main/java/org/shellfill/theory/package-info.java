/** What the papers predict. Nothing that measures may depend on this package. */
@NullMarked
package org.shellfill.theory;

import org.jspecify.annotations.NullMarked;
