/** How well, and how fast, each method restores pictures whose lost pixels are known. */
@NullMarked
package org.shellfill.experiment.quality;

import org.jspecify.annotations.NullMarked;
