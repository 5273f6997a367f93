package org.shellfill.inpaint.implicit;

import java.util.Arrays;

/**
 * Groups of unknowns that move together on a coarser level, after Notay's pairwise aggregation
 * (2010). Pairs follow the heaviest links, so the groups lie along the guide.
 */
final class Aggregates {

  private static final int LEFT_OUT = -1;
  private static final int FREE = -2;

  /** With this share of its weight on known values, an unknown needs only the sweeps. */
  private static final double ANCHORED = 0.5;

  /** A link makes a pair only if it has this share of the weight of its row's heaviest. */
  private static final double STRONG = 0.5;

  private final int[] groupOf;
  private final int count;

  private Aggregates(int[] groupOf, int count) {
    this.groupOf = groupOf;
    this.count = count;
  }

  /** Every group has at least two members, so the unknowns at least halve. */
  static Aggregates pairs(AveragingMatrix matrix) {
    int[] groupOf = new int[matrix.size()];
    Arrays.setAll(
        groupOf, row -> matrix.anchor(row) >= ANCHORED * matrix.diagonal(row) ? LEFT_OUT : FREE);
    int count = 0;
    for (int row = 0; row < groupOf.length; row++) {
      if (groupOf[row] == FREE) {
        int partner = partner(matrix, row, groupOf);
        if (partner != LEFT_OUT && groupOf[partner] == FREE) {
          groupOf[partner] = count++;
        }
        groupOf[row] = partner == LEFT_OUT ? LEFT_OUT : groupOf[partner];
      }
    }
    return new Aggregates(groupOf, count);
  }

  /** The heaviest free neighbour if it is strong, and else the heaviest that has a group. */
  private static int partner(AveragingMatrix matrix, int row, int[] groupOf) {
    int free = LEFT_OUT;
    int grouped = LEFT_OUT;
    double freeWeight = 0;
    double groupedWeight = 0;
    for (int link = matrix.firstLink(row); link < matrix.endLink(row); link++) {
      int column = matrix.column(link);
      double weight = matrix.weight(link);
      if (groupOf[column] == FREE && weight > freeWeight) {
        free = column;
        freeWeight = weight;
      } else if (groupOf[column] >= 0 && weight > groupedWeight) {
        grouped = column;
        groupedWeight = weight;
      }
    }
    return freeWeight >= STRONG * groupedWeight ? free : grouped;
  }

  /** The groups that result when these are grouped in turn. */
  Aggregates then(Aggregates coarser) {
    int[] merged = new int[groupOf.length];
    Arrays.setAll(merged, row -> groupOf[row] < 0 ? LEFT_OUT : coarser.groupOf[groupOf[row]]);
    return new Aggregates(merged, coarser.count);
  }

  /** The Galerkin product PᵀAP, which is again a matrix of means. */
  AveragingMatrix coarsen(AveragingMatrix fine) {
    int[] firstMember = new int[count];
    int[] nextMember = new int[groupOf.length];
    Arrays.fill(firstMember, LEFT_OUT);
    for (int row = groupOf.length - 1; row >= 0; row--) {
      if (groupOf[row] >= 0) {
        nextMember[row] = firstMember[groupOf[row]];
        firstMember[groupOf[row]] = row;
      }
    }
    var coarse = new AveragingMatrix.Builder(count, fine.entries() * count / (fine.size() + 1));
    for (int first : firstMember) {
      for (int row = first; row >= 0; row = nextMember[row]) {
        addRow(fine, row, coarse);
      }
      coarse.endRow();
    }
    return coarse.build();
  }

  private void addRow(AveragingMatrix fine, int row, AveragingMatrix.Builder coarse) {
    coarse.anchor(fine.anchor(row));
    for (int link = fine.firstLink(row); link < fine.endLink(row); link++) {
      int group = groupOf[fine.column(link)];
      if (group >= 0) {
        coarse.link(group, fine.weight(link));
      } else {
        coarse.anchor(fine.weight(link));
      }
    }
  }

  /** Sums each group's members. */
  void restrict(double[] fine, double[] coarse) {
    Arrays.fill(coarse, 0);
    for (int row = 0; row < groupOf.length; row++) {
      if (groupOf[row] >= 0) {
        coarse[groupOf[row]] += fine[row];
      }
    }
  }

  /** Adds each group's value to its members. */
  void prolong(double[] coarse, double[] fine) {
    for (int row = 0; row < groupOf.length; row++) {
      if (groupOf[row] >= 0) {
        fine[row] += coarse[groupOf[row]];
      }
    }
  }
}
