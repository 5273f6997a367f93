package org.shellfill.inpaint.shell;

import static org.shellfill.inpaint.shell.GuidefillBackend.LEAST_ANCHOR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Decides which equations of a shell are swept, together with which, and in what order. */
final class SweepPlan {

  private SweepPlan() {}

  /**
   * The anchored pixels, in pieces that do not read each other, so that a slow piece holds up no
   * other. Each piece is ordered along the guide.
   */
  static List<int[]> pieces(Equation[] equations) {
    boolean[] anchored = anchored(equations);
    int[] parents = connect(equations);
    Map<Integer, IntList> byRoot = new LinkedHashMap<>();
    for (int pixel : alongTheGuide(equations)) {
      if (anchored[pixel]) {
        byRoot.computeIfAbsent(root(parents, pixel), unused -> new IntList()).add(pixel);
      }
    }
    return byRoot.values().stream().map(IntList::drain).toList();
  }

  /** Which pixels a chain of weights ties to an earlier shell. */
  private static boolean[] anchored(Equation[] equations) {
    boolean[] anchored = new boolean[equations.length];
    IntList reached = new IntList();
    for (int pixel = 0; pixel < equations.length; pixel++) {
      if (equations[pixel].knownWeight() > LEAST_ANCHOR) {
        anchored[pixel] = true;
        reached.add(pixel);
      }
    }
    if (reached.size() < equations.length) {
      List<IntList> readers = readers(equations);
      while (reached.size() > 0) {
        for (int reader : readers.get(reached.removeLast()).drain()) {
          if (!anchored[reader]) {
            anchored[reader] = true;
            reached.add(reader);
          }
        }
      }
    }
    return anchored;
  }

  private static List<IntList> readers(Equation[] equations) {
    List<IntList> readers = new ArrayList<>();
    while (readers.size() < equations.length) {
      readers.add(new IntList());
    }
    for (int pixel = 0; pixel < equations.length; pixel++) {
      Equation equation = equations[pixel];
      for (int term = 0; term < equation.size(); term++) {
        if (equation.weight(term) > LEAST_ANCHOR) {
          readers.get(equation.source(term)).add(pixel);
        }
      }
    }
    return readers;
  }

  /** A union–find forest of the pixels that read each other. */
  private static int[] connect(Equation[] equations) {
    int[] parents = new int[equations.length];
    Arrays.setAll(parents, pixel -> pixel);
    for (int pixel = 0; pixel < equations.length; pixel++) {
      for (int term = 0; term < equations[pixel].size(); term++) {
        int one = root(parents, pixel);
        int other = root(parents, equations[pixel].source(term));
        parents[Math.max(one, other)] = Math.min(one, other);
      }
    }
    return parents;
  }

  private static int root(int[] parents, int pixel) {
    int root = pixel;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }

  /**
   * Puts each pixel after the one it leans on most, except where that closes a loop. On a straight
   * shell this is the order of HHS 2018, Proposition 1; on any other it turns with the guide.
   */
  private static int[] alongTheGuide(Equation[] equations) {
    boolean[] placed = new boolean[equations.length];
    IntList upstream = new IntList();
    IntList order = new IntList();
    for (int start = 0; start < equations.length; start++) {
      for (int pixel = start; !placed[pixel]; pixel = heaviestSource(equations[pixel], pixel)) {
        placed[pixel] = true;
        upstream.add(pixel);
      }
      while (upstream.size() > 0) {
        order.add(upstream.removeLast());
      }
    }
    return order.drain();
  }

  /** The other pixel with the most weight; the pixel itself if it reads no other. */
  private static int heaviestSource(Equation equation, int pixel) {
    int heaviest = pixel;
    double most = 0;
    for (int term = 0; term < equation.size(); term++) {
      if (equation.source(term) != pixel && equation.weight(term) > most) {
        heaviest = equation.source(term);
        most = equation.weight(term);
      }
    }
    return heaviest;
  }
}
