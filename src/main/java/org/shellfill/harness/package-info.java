/**
 * What an experiment is: sweeps of points to measure, and the tables, figures and claims made from
 * the measurements. The harness knows nothing of the mathematics.
 */
@NullMarked
package org.shellfill.harness;

import org.jspecify.annotations.NullMarked;
