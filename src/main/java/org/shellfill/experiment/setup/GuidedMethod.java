package org.shellfill.experiment.setup;

import java.util.List;
import java.util.function.Function;
import org.shellfill.harness.data.Selection;
import org.shellfill.harness.data.Table;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Stencil;

/** A method with its radius, μ and guide, which together fix one stencil. */
public record GuidedMethod(NamedMethod method, int radius, double mu, double degrees) {

  public Stencil stencil() {
    return method.stencil(radius, mu, Angle.degrees(degrees));
  }

  public String label() {
    return method.label() + (method.needsGuide() ? ", θ = " + Numbers.show(degrees) + "°" : "");
  }

  /** Starts a table whose first columns say which method each row is about. */
  public static <R> Table.Builder<R> table(List<R> rows, Function<R, GuidedMethod> guided) {
    return Table.from(rows)
        .text("method", row -> guided.apply(row).method().name())
        .real("angle_deg", row -> guided.apply(row).degrees());
  }

  /** This method's rows of such a table. */
  public Selection rowsOf(Table table) {
    return table.where("method", method.name()).where("angle_deg", degrees);
  }
}
