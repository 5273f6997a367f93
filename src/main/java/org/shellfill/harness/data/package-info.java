/**
 * Tables and figures as immutable values: what an experiment shows, apart from how it is drawn.
 *
 * <p>A figure holds no numbers of its own. It names rows and columns of tables, so whatever is
 * plotted can also be read from a CSV file.
 */
@NullMarked
package org.shellfill.harness.data;

import org.jspecify.annotations.NullMarked;
