/** The {@code cpu} back end: bands of rows on several threads, over a few interchangeable loops. */
@NullMarked
package org.shellfill.strip.cpu;

import org.jspecify.annotations.NullMarked;
