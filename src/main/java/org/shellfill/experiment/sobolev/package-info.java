/** The figures of SB 2022, on shapes and textures that the program draws. */
@NullMarked
package org.shellfill.experiment.sobolev;

import org.jspecify.annotations.NullMarked;
