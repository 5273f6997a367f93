package org.shellfill.inpaint;

/**
 * The cost of a Guidefill run as a parallel algorithm (HMS, section 4). Each shell asks for a
 * thread for every boundary pixel or, without tracking, for every pixel of the image.
 *
 * @param shells K in HMS, Theorem 3
 * @param mostThreads the most threads that one shell asked for
 * @param work the threads asked for, summed over the shells
 * @param lastDelayedShell the last shell, counted from 1, in which smart order made a pixel wait; 0
 *     if there was none. It is K<sub>smart</sub> in HMS, Proposition 5.
 * @param relaxedShells shells in which no pixel was ready, so that the whole boundary was filled
 */
public record FillCounts(
    int shells, int mostThreads, long work, int lastDelayedShell, int relaxedShells) {}
