/** Experiment files: TOML bound to typed records, with every fault traced to its line. */
@NullMarked
package org.shellfill.harness.file;

import org.jspecify.annotations.NullMarked;
