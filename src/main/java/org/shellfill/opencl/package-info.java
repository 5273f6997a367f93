/** The OpenCL twins of the kernels, and the only code that touches JOCL. */
@NullMarked
package org.shellfill.opencl;

import org.jspecify.annotations.NullMarked;
