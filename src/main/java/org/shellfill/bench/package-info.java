/**
 * JMH benchmarks: the frame that runs a suite and files its results. Each suite is a subpackage.
 */
@NullMarked
package org.shellfill.bench;

import org.jspecify.annotations.NullMarked;
