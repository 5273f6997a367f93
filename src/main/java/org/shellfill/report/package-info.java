/**
 * Writes tables as CSV, Markdown, LaTeX and plain text, and figures as PNG and SVG. Text from a
 * table or figure is never read as markup, and no output depends on the locale.
 */
@NullMarked
package org.shellfill.report;

import org.jspecify.annotations.NullMarked;
