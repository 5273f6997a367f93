/** The directions along which a method can extend a line at all (HHS 2018, section 8.1). */
@NullMarked
package org.shellfill.experiment.spectrum;

import org.jspecify.annotations.NullMarked;
