package org.shellfill.strip;

import static org.shellfill.strip.ScanTree.BLOCK;
import static org.shellfill.strip.ScanTree.FAN;

import java.util.Arrays;
import java.util.List;
import org.shellfill.strip.BlockScan.Cost;
import org.shellfill.strip.ScanTree.Level;

/** One recurrence of a {@link BlockScan} in Java's memory. Its twin is {@code scan.cl}. */
final class HostScan {

  private final Stages stages;
  private final int width;
  private final int order;
  private final int step;
  private final double gain;
  private final double[] feedback;
  private final List<Level> levels;
  private final double[] transfers;
  private final double[] closure;
  private final double[] responses;
  private final double[] states;

  HostScan(ScanTree tree, Stages stages) {
    this.stages = stages;
    width = tree.width();
    order = tree.recurrence().order();
    step = tree.recurrence().step();
    gain = tree.recurrence().gain();
    feedback = tree.recurrence().feedback();
    levels = tree.levels();
    transfers = tree.transfers();
    closure = tree.closure();
    responses = tree.responses();
    states = new double[tree.nodes() * order];
  }

  /** Replaces the recurrence's input by its output. */
  void run(double[] row) {
    int blocks = levels.get(0).count();
    stages.run(blocks, block -> sweepFromZero(row, block));
    for (int height = 1; height < levels.size(); height++) {
      int parents = height;
      stages.run(levels.get(parents).count(), node -> gather(parents, node));
    }
    stages.run(1, root -> turnRound());
    for (int height = levels.size() - 1; height > 0; height--) {
      int parents = height;
      stages.run(levels.get(parents).count(), node -> scatter(parents, node));
    }
    stages.run(blocks, block -> correct(row, block));
  }

  private Cost sweepFromZero(double[] row, int block) {
    int start = startOf(block);
    int length = lengthOf(block);
    double nearest = feedback[0];
    double latest = 0;
    for (int p = 0, i = start; p < length; p++, i += step) {
      double sum = gain * row[i];
      for (int k = Math.min(p, order) - 1; k > 0; k--) {
        sum += feedback[k] * row[i - (k + 1) * step];
      }
      latest = sum + nearest * latest;
      row[i] = latest;
    }
    for (int k = 0; k < order; k++) {
      states[block * order + k] = k < length ? row[start + (length - 1 - k) * step] : 0;
    }
    return new Cost(length, length);
  }

  private Cost gather(int height, int node) {
    double[] state = new double[order];
    int end = Math.min((node + 1) * FAN, levels.get(height - 1).count());
    for (int child = node * FAN; child < end; child++) {
      state = across(height - 1, child, state);
    }
    System.arraycopy(state, 0, states, indexOf(height, node), order);
    return carrying(end - node * FAN);
  }

  private Cost turnRound() {
    int root = states.length - order;
    double[] start = new double[order];
    addProduct(closure, 0, stateAt(root), start);
    System.arraycopy(start, 0, states, root, order);
    return carrying(1);
  }

  private Cost scatter(int height, int node) {
    double[] state = stateAt(indexOf(height, node));
    int end = Math.min((node + 1) * FAN, levels.get(height - 1).count());
    for (int child = node * FAN; child < end; child++) {
      double[] after = across(height - 1, child, state);
      System.arraycopy(state, 0, states, indexOf(height - 1, child), order);
      state = after;
    }
    return carrying(end - node * FAN);
  }

  /** No pixel waits for another here. */
  private Cost correct(double[] row, int block) {
    int start = startOf(block);
    int length = lengthOf(block);
    for (int k = 0; k < order; k++) {
      double entry = states[block * order + k];
      for (int p = 0; p < length; p++) {
        row[start + p * step] += entry * responses[k * BLOCK + p];
      }
    }
    return new Cost(length, 1);
  }

  /** The state after a node that starts in {@code state}, and still holds its state from zero. */
  private double[] across(int height, int node, double[] state) {
    int matrix = 2 * height + (node == levels.get(height).count() - 1 ? 1 : 0);
    double[] after = stateAt(indexOf(height, node));
    addProduct(transfers, matrix * order * order, state, after);
    return after;
  }

  private void addProduct(double[] matrices, int first, double[] vector, double[] sum) {
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        sum[i] += matrices[first + i * order + j] * vector[j];
      }
    }
  }

  private Cost carrying(int times) {
    return new Cost((long) times * order, times);
  }

  private double[] stateAt(int index) {
    return Arrays.copyOfRange(states, index, index + order);
  }

  private int indexOf(int height, int node) {
    return (levels.get(height).first() + node) * order;
  }

  private int startOf(int block) {
    return step > 0 ? block * BLOCK : width - 1 - block * BLOCK;
  }

  private int lengthOf(int block) {
    return Math.min(BLOCK, width - block * BLOCK);
  }
}
