package org.shellfill.inpaint.marching;

import java.util.Arrays;

/** A growing list of slots, without boxing. */
final class SlotList {

  private int[] slots = new int[64];
  private int size;

  void add(int slot) {
    if (size == slots.length) {
      slots = Arrays.copyOf(slots, 2 * size);
    }
    slots[size++] = slot;
  }

  int get(int index) {
    return slots[index];
  }

  int size() {
    return size;
  }

  void clear() {
    size = 0;
  }

  int[] toArray() {
    return Arrays.copyOf(slots, size);
  }
}
