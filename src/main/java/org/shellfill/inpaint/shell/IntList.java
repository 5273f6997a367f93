package org.shellfill.inpaint.shell;

import java.util.Arrays;

/** A growing list of slots or indices, without boxing. */
public final class IntList {

  private int[] items = new int[16];
  private int size;

  public void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  public int get(int index) {
    return items[index];
  }

  public void clear() {
    size = 0;
  }

  public int size() {
    return size;
  }

  int removeLast() {
    return items[--size];
  }

  /** Returns the items and empties the list. */
  int[] drain() {
    int[] drained = Arrays.copyOf(items, size);
    size = 0;
    return drained;
  }
}
