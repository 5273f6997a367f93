package org.shellfill.inpaint.exemplar;

/**
 * The least energy for a target.
 *
 * @param candidates the pixels that attain it, as y·width + x in ascending order; any one of them
 *     will do unless the target asks for all
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and may hold a whole image's pixels.
public record Match(long energy, int[] candidates) {}
