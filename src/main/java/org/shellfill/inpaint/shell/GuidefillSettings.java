package org.shellfill.inpaint.shell;

import org.shellfill.inpaint.ShellSolver;
import org.shellfill.stencil.Scheme;

/**
 * All that a {@link GuidefillBackend} needs beside the canvas and the guide.
 *
 * @param solver used only by the semi-implicit scheme
 */
public record GuidefillSettings(
    Weighting weighting, Scheme scheme, Ordering ordering, ShellSolver solver) {}
