package org.shellfill.inpaint.shell;

/** Gives the pixels of a shell their values: FillBoundary in HHS 2018, Algorithm 1. */
@FunctionalInterface
public interface ShellFiller {

  /** Writes the shell's values into the canvas. The shell is not readable yet. */
  void fill(int[] shell, Guide guide);
}
