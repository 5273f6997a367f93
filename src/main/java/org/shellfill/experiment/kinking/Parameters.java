package org.shellfill.experiment.kinking;

import static org.shellfill.experiment.setup.Keys.check;
import static org.shellfill.experiment.setup.Keys.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shellfill.experiment.setup.NamedMethod;
import org.shellfill.experiment.setup.Numbers;
import org.shellfill.experiment.setup.OwnStencil;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Stencil;
import org.shellfill.stencil.Weight;

/**
 * The parameters of a kinking experiment.
 *
 * @param pictureAngles guides at which to show the inpainted line, at the first radius and μ
 */
record Parameters(
    List<String> methods,
    Numbers radius,
    Numbers mu,
    Numbers angles,
    @Nullable List<Double> pictureAngles,
    @Nullable Map<String, OwnStencil> stencils) {

  Parameters {
    require(!methods.isEmpty(), "methods", "at least one method is needed");
    check("radius", () -> radius.wholes().stream().map(Method::requireRadius).toList());
    check("mu", () -> mu.values().stream().map(Weight.Guided::new).toList());
  }

  /** One curve for each method, radius and μ, each checked at every guide. */
  List<Curve> curves() {
    List<Curve> curves = new ArrayList<>();
    for (double sharpness : mu.values()) {
      for (int r : radius.wholes()) {
        for (String name : methods.stream().distinct().toList()) {
          NamedMethod method = check("methods", () -> NamedMethod.find(name, stencils));
          String key = method.own() == null ? "methods" : "stencils." + name;
          curves.add(check(key, () -> usable(new Curve(method, r, sharpness))));
        }
      }
    }
    return curves;
  }

  List<Double> pictures() {
    return pictureAngles == null ? List.of() : pictureAngles.stream().distinct().toList();
  }

  /** A singular row system at some guides is a finding; at all of them, there is nothing to do. */
  private Curve usable(Curve curve) {
    pictures().forEach(curve::stencil);
    List<Stencil> swept = angles.values().stream().map(curve::stencil).toList();
    if (curve.method().own() != null && swept.stream().noneMatch(Stencil::driftsDownward)) {
      swept.get(0).requireDownwardDrift();
    }
    return curve;
  }
}
