/** The report at the top of an output folder, made from its manifests and files alone. */
@NullMarked
package org.shellfill.report.html;

import org.jspecify.annotations.NullMarked;
