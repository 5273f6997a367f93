/** Jupyter notebooks, made from a result folder alone. */
@NullMarked
package org.shellfill.report.notebook;

import org.jspecify.annotations.NullMarked;
