package org.shellfill.harness.run;

/**
 * A measurement and the time that it took. Fresh ones are held as JSON too, so that a first run and
 * a cached one cannot differ.
 */
record Reading(String json, double seconds) {}
