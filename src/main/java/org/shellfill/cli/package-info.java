/** The command line. */
@NullMarked
package org.shellfill.cli;

import org.jspecify.annotations.NullMarked;
