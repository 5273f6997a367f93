package org.shellfill.experiment.limits;

import static org.shellfill.experiment.setup.Keys.check;

import java.util.List;
import org.shellfill.experiment.setup.MethodName;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Stencil;
import org.shellfill.strip.ErrorNorms;
import org.shellfill.strip.RoughData;
import org.shellfill.theory.ConvergenceRate;
import org.shellfill.theory.Norm;
import org.shellfill.theory.Transport;
import org.shellfill.theory.VanishingViscosity;

/** A method, its data and a norm: one column of HHS 2018, Figure 30. */
record Example(int number, MethodName method, double mu, double guideDegrees, Data data) {

  /** The boundary data of HHS 2018, eq. 85, and the norm in which distances are taken. */
  record Data(double s, double sPrime, Norm norm) {
    Data {
      check("s", () -> new RoughData(s, 0, 1));
      check("s_prime", () -> new RoughData(s, sPrime, 1));
    }

    RoughData values() {
      return new RoughData(s, sPrime, 1);
    }

    /** Moving the data by δ changes it by δ to this power (HHS 2018, eq. 58). */
    double shiftOrder() {
      return ConvergenceRate.WITHOUT_BLUR.alpha(s, sPrime, norm);
    }

    double distance(ErrorNorms norms) {
      return switch (norm) {
        case L1 -> norms.l1();
        case L2 -> norms.l2();
        case LINF -> norms.linf();
      };
    }
  }

  private static final List<Example> IN_THE_PAPER =
      List.of(
          new Example(1, MethodName.COHERENCE_TRANSPORT, 10, 20, new Data(2, 0, Norm.L1)),
          second(new Data(0.5, 0.5, Norm.L2)));

  /** Example 2, whose weight has neither μ nor guide. */
  static Example second(Data data) {
    return new Example(2, MethodName.OFFSET_GAUSSIAN, 0, 90, data);
  }

  boolean matchesThePaper() {
    return IN_THE_PAPER.contains(this);
  }

  Stencil stencil(int radius) {
    return method.method(radius, mu).stencil(Angle.degrees(guideDegrees));
  }

  /** cot θ* of the fixed-ratio limit. */
  double fixedRatioCotangent(int radius) {
    return Transport.cotangent(stencil(radius));
  }

  /** cot θ* of Bornemann and März's limit, which no radius enters. */
  double maerzCotangent() {
    Method any = method.method(1, mu);
    return new VanishingViscosity(any.neighbourhood(), any.weight())
        .cotangent(Angle.degrees(guideDegrees));
  }

  String id() {
    return "example-" + number;
  }

  String title() {
    return "Example " + number;
  }
}
