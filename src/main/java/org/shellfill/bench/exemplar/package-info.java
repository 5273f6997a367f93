/** The suite {@code exemplar}: the exact search for patches, on the CPU and on OpenCL. */
@NullMarked
package org.shellfill.bench.exemplar;

import org.jspecify.annotations.NullMarked;
