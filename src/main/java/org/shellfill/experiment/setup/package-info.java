/** What experiment files say in common: methods, users' own stencils, levels and ranges. */
@NullMarked
package org.shellfill.experiment.setup;

import org.jspecify.annotations.NullMarked;
