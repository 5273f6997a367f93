/** An inpainted pixel as an average over a stopped random walk (HHS 2018, eq. 45 and Lemma 1). */
@NullMarked
package org.shellfill.experiment.randomwalk;

import org.jspecify.annotations.NullMarked;
