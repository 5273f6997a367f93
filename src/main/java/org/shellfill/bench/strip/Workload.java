package org.shellfill.bench.strip;

import org.shellfill.harness.Names;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Method;
import org.shellfill.strip.FactoredStencil;
import org.shellfill.strip.Limit;
import org.shellfill.strip.ModelProblem;
import org.shellfill.strip.RoughData;
import org.shellfill.strip.Rule;
import org.shellfill.theory.Transport;

/** The model problems that are timed, all from the dearest data of HHS 2018, Table 1. */
enum Workload {
  CONSTANT,
  SEMI_IMPLICIT,
  FIELD;

  private static final RoughData DATA = new RoughData(0.5, 0.5, 1);

  private static final Angle GUIDE = Angle.degrees(20);

  // Operations a pixel. The manual derives them.
  private static final int STRAIGHT_LIMIT = 14;
  private static final int STRETCHED_SERIES = 53;
  private static final int TWO_GHOSTS = 25;
  private static final int STEP = 8;
  private static final int NORMS = 4;

  String label() {
    return Names.of(this);
  }

  /** The size is a power of two. */
  ModelProblem problem(int size) {
    Rule rule = rule();
    Limit limit =
        rule instanceof Rule.Uniform uniform
            ? new Limit.Straight(Transport.cotangent(uniform.stencil()), 0)
            : new Limit.AlongField();
    return new ModelProblem(Integer.numberOfTrailingZeros(size), rule, DATA, limit);
  }

  /** The arithmetic that a pixel needs, with a multiply-add as one operation. */
  int operations() {
    if (rule() instanceof Rule.Uniform uniform) {
      FactoredStencil stencil = FactoredStencil.of(uniform.stencil());
      int sweeps = stencil.sweeps().stream().mapToInt(sweep -> sweep.order() + 1).sum();
      return stencil.below().size() + sweeps + STRAIGHT_LIMIT + NORMS;
    }
    return TWO_GHOSTS + STRETCHED_SERIES + STEP + NORMS;
  }

  private Rule rule() {
    return switch (this) {
      case CONSTANT -> new Rule.Uniform(Method.coherenceTransport(3, 10).stencil(GUIDE));
      case SEMI_IMPLICIT -> new Rule.Uniform(Method.semiImplicitGuidefill(3, 100).stencil(GUIDE));
      case FIELD -> new Rule.AlongField(Method.guidefill(3, 50));
    };
  }
}
