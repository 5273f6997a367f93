package org.shellfill.experiment.setup;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.shellfill.stencil.Stencil;
import org.shellfill.strip.Rule;
import org.shellfill.strip.Strip;
import org.shellfill.strip.StripBackend;
import org.shellfill.walk.Law;

/**
 * Reads from inpainted pixels how much each known pixel contributes to the one in column 0 of a
 * row. One known pixel is lit; by translation, the row then holds the weights in mirror image.
 */
public record ImpulseResponse(Stencil stencil, int row, Footprint footprint) {

  /** The weight of each known pixel, from one fill for each known row. */
  public Law byPixel(StripBackend backend) {
    return normalised(
        IntStream.range(0, stencil.pruned().depth())
            .mapToObj(depth -> respond(backend, -depth, known -> known == -depth))
            .flatMap(List::stream)
            .toList());
  }

  /** The weight of each known column, from one fill. It is all put in row 0. */
  public Law byColumn(StripBackend backend) {
    return normalised(respond(backend, 0, known -> true));
  }

  private List<Law.Atom> respond(StripBackend backend, int knownRow, IntPredicate lit) {
    int width = footprint.width();
    Strip strip =
        new Strip(width, new Rule.Uniform(stencil), (x, y) -> x == 0 && lit.test(y) ? 1 : 0);
    double[] pixels = backend.fill(strip, row).get(0);
    return IntStream.range(footprint.firstColumn(), footprint.firstColumn() + width)
        .mapToObj(column -> new Law.Atom(column, knownRow, pixels[Math.floorMod(-column, width)]))
        .toList();
  }

  /** In single precision the ink drifts by parts in 10⁴, which would shift a distant mean. */
  private static Law normalised(List<Law.Atom> atoms) {
    double ink = new Law(atoms).expected((column, row) -> 1);
    return new Law(
        atoms.stream()
            .map(atom -> new Law.Atom(atom.column(), atom.row(), atom.probability() / ink))
            .toList());
  }
}
