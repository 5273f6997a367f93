/** The catalogue of experiments. Each lives in a package of its own below this one. */
@NullMarked
package org.shellfill.experiment;

import org.jspecify.annotations.NullMarked;
