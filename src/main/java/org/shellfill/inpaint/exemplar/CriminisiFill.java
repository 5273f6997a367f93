package org.shellfill.inpaint.exemplar;

import java.util.Arrays;
import java.util.List;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.Execution;
import org.shellfill.inpaint.Inpainted;
import org.shellfill.inpaint.TrainingSet;

/** Copies whole patches in order of the priority C·D (SB 2022, eq. 5). */
public final class CriminisiFill {

  /** The method's parameters. */
  public record Settings(Patch patch, TrainingSet training, ExemplarSearch.Backend backend) {}

  private final Source source;
  private final Sheet sheet;
  private final Trust trust;
  private final Edges edges;
  private final Front front = new Front();
  private final int radius;

  private CriminisiFill(Source source) {
    this.source = source;
    sheet = new Sheet(source, Sheet.allChannels(source.image));
    trust = new Trust(sheet, source.patch);
    edges = new Edges(sheet);
    radius = source.patch.radius();
  }

  public static Inpainted run(Damage damage, Settings settings, Execution execution) {
    if (damage.hole().isEmpty()) {
      return new Inpainted(damage.image(), 0, 0, List.of());
    }
    return new CriminisiFill(new Source(damage, settings.training, settings.patch))
        .fill(settings.backend, execution);
  }

  private Inpainted fill(ExemplarSearch.Backend backend, Execution execution) {
    try (ExemplarSearch search = backend.open(sheet.exemplars(), execution.threads())) {
      rank(source.hole);
      while (!front.isEmpty()) {
        int pixel = front.first();
        copy(pixel, search.find(List.of(sheet.target(pixel, -1, true))).get(0));
        rank(sheet.around(pixel, radius + Math.max(radius, 2)));
        execution.progress().accept((double) sheet.filled().count() / source.hole.length);
      }
    }
    execution.progress().accept(1);
    return source.finish(List.of(sheet.filled()), List.of());
  }

  private void copy(int pixel, Match match) {
    int[] missing = Arrays.stream(sheet.around(pixel, radius)).filter(sheet::isUnfilled).toArray();
    int donor = new TieBreak(sheet, pixel, missing).narrow(match.candidates(), radius)[0];
    double confidence = trust.ofPatch(pixel);
    for (int destination : missing) {
      sheet.fill(destination, donor + destination - pixel);
      trust.set(destination, confidence);
      front.remove(destination);
    }
  }

  private void rank(int[] pixels) {
    for (int pixel : pixels) {
      if (sheet.isOnFront(pixel)) {
        double confidence = trust.ofPatch(pixel);
        front.put(pixel, confidence * edges.isophoteFlux(pixel), confidence);
      }
    }
  }
}
