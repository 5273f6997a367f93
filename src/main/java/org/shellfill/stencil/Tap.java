package org.shellfill.stencil;

/** A real pixel, relative to the one being filled, with its equivalent weight. */
public record Tap(int dx, int dy, double weight) {}
