/** What Guidefill costs as a parallel algorithm (HMS, section 4). */
@NullMarked
package org.shellfill.experiment.complexity;

import org.jspecify.annotations.NullMarked;
