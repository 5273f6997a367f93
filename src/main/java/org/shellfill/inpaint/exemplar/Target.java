package org.shellfill.inpaint.exemplar;

/**
 * The known surroundings of a pixel to be filled. A candidate's energy is the sum over i of
 * weights[i]·|response of terms[i] − expected[i]|^p, which is exact in a long; see {@link
 * Exemplars}. The arrays must not be changed.
 *
 * @param contentTerms how many of the first terms are single pixels; they share one weight
 * @param window only the candidates in it count; there is at least one
 * @param hint a candidate in the window that is likely to match well, or −1
 * @param allTies whether every best candidate is wanted, or any one
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the innermost loop.
public record Target(
    int[] terms,
    int[] expected,
    long[] weights,
    int contentTerms,
    Box window,
    int hint,
    boolean allTies) {}
