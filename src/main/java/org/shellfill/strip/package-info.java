/**
 * The papers' model problem (HHS 2018, section 6.1): a periodic strip, filled upwards row by row.
 */
@NullMarked
package org.shellfill.strip;

import org.jspecify.annotations.NullMarked;
