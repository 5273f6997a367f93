package org.shellfill.inpaint.exemplar;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/** The pixels that wait to be filled: by priority, then by trust, then in raster order. */
final class Front {

  private record Entry(int pixel, double priority, double trust) {}

  private final Map<Integer, Entry> entries = new HashMap<>();
  private final NavigableSet<Entry> queue =
      new TreeSet<>(
          Comparator.comparingDouble(Entry::priority)
              .thenComparingDouble(Entry::trust)
              .reversed()
              .thenComparingInt(Entry::pixel));

  boolean isEmpty() {
    return queue.isEmpty();
  }

  int first() {
    return queue.first().pixel;
  }

  void put(int pixel, double priority, double trust) {
    remove(pixel);
    Entry entry = new Entry(pixel, priority, trust);
    entries.put(pixel, entry);
    queue.add(entry);
  }

  void remove(int pixel) {
    Entry old = entries.remove(pixel);
    if (old != null) {
      queue.remove(old);
    }
  }
}
