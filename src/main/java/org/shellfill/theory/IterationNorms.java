package org.shellfill.theory;

import org.shellfill.stencil.Stencil;

/**
 * The ∞-norms of the iteration matrices on a long row with Dirichlet sides, at the relaxation ω*
 * that Algorithm 1 amounts to (HHS 2018, Corollary 1).
 *
 * <p>The corollary takes μ → ∞, where a row couples one way only. These forms hold for any stencil,
 * with SOR sweeping away from the heavier side.
 */
public record IterationNorms(double jacobi, double sor) {

  public static IterationNorms of(Stencil stencil) {
    double below = stencil.weightWhere(tap -> tap.dy() < 0);
    double self = stencil.weightWhere(tap -> tap.dy() == 0 && tap.dx() == 0);
    double left = stencil.weightWhere(tap -> tap.dy() == 0 && tap.dx() < 0);
    double right = stencil.weightWhere(tap -> tap.dy() == 0 && tap.dx() > 0);
    double notYetUpdated = self + Math.min(left, right);
    return new IterationNorms(self + left + right, notYetUpdated / (notYetUpdated + below));
  }
}
