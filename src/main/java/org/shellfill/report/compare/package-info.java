/** What moved between two result folders. */
@NullMarked
package org.shellfill.report.compare;

import org.jspecify.annotations.NullMarked;
