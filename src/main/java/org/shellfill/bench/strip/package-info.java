/** The suite {@code strip}: what a pixel of the model problem costs (HHS 2018, 6.1). */
@NullMarked
package org.shellfill.bench.strip;

import org.jspecify.annotations.NullMarked;
