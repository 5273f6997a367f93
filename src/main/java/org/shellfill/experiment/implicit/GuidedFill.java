package org.shellfill.experiment.implicit;

import java.util.List;
import org.shellfill.experiment.setup.ImageMethod;
import org.shellfill.harness.data.Series;
import org.shellfill.harness.data.Table;
import org.shellfill.inpaint.FullyImplicit;
import org.shellfill.inpaint.Guidefill;
import org.shellfill.inpaint.Inpainter;
import org.shellfill.stencil.Angle;

/** Guidefill's ball with one guide everywhere, in its direct, semi-implicit or implicit form. */
record GuidedFill(ImageMethod method, int radius, double mu, double degrees) {

  static final List<ImageMethod> FORMS =
      List.of(ImageMethod.GUIDEFILL, ImageMethod.SEMI_IMPLICIT_GUIDEFILL, ImageMethod.IMPLICIT);

  /** The shells are the onion's, as in the analysis of HHS 2018. */
  Inpainter inpainter() {
    Angle guide = Angle.degrees(degrees);
    if (isImplicit()) {
      return FullyImplicit.defaults().withRadius(radius).withConstantGuide(guide, mu);
    }
    return (method == ImageMethod.GUIDEFILL ? Guidefill.direct() : Guidefill.semiImplicit())
        .withRadius(radius)
        .withMu(mu)
        .withConstantGuide(guide)
        .withSmartOrder(false);
  }

  boolean isImplicit() {
    return method == ImageMethod.IMPLICIT;
  }

  /** A series for each form, from a table with the column {@code method}. */
  static List<Series> series(Table table, String x, String y) {
    return FORMS.stream()
        .map(
            form ->
                Series.joinedMarks(form.label(), table.where("method", form.toString()), x, y)
                    .coloured(form.colour()))
        .toList();
  }
}
