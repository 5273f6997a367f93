/** Bornemann and März's broken edge: the skeleton, its shocks, and the structure tensor. */
@NullMarked
package org.shellfill.experiment.straightedge;

import org.jspecify.annotations.NullMarked;
