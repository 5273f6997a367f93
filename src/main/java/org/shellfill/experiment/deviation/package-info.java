/** How far transport strays from the guide in the continuum (BM 2007, sections 3 and 4). */
@NullMarked
package org.shellfill.experiment.deviation;

import org.jspecify.annotations.NullMarked;
