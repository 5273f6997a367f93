/** Times the exact search of the Sobolev method. */
@NullMarked
package org.shellfill.bench.exemplar;

import org.jspecify.annotations.NullMarked;
