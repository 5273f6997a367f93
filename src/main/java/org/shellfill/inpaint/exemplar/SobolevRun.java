package org.shellfill.inpaint.exemplar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.Execution;
import org.shellfill.inpaint.Inpainted;
import org.shellfill.inpaint.Sobolev;

/** Runs {@link SobolevFill} on all channels together, or on each in turn. */
public final class SobolevRun {

  private SobolevRun() {}

  public static Sobolev.Traced run(Damage damage, SobolevSettings settings, Execution execution) {
    if (damage.hole().isEmpty()) {
      return new Sobolev.Traced(new Inpainted(damage.image(), 0, 0, List.of()), List.of());
    }
    Source source = new Source(damage, settings.training(), settings.patch());
    int[] channels = Sheet.allChannels(damage.image());
    List<int[]> groups =
        settings.rules().colour() == Sobolev.Colour.JOINT
            ? List.of(channels)
            : Arrays.stream(channels).mapToObj(channel -> new int[] {channel}).toList();
    List<Sheet.Filled> filled = new ArrayList<>();
    List<Sobolev.Trace> traces = new ArrayList<>();
    for (int[] group : groups) {
      Sheet sheet = new Sheet(source, group);
      int done = traces.size();
      try (ExemplarSearch search =
          settings.backend().open(sheet.exemplars(), execution.threads())) {
        traces.add(
            new SobolevFill(source, sheet, search, settings)
                .run(part -> execution.progress().accept((done + part) / groups.size())));
      }
      filled.add(sheet.filled());
    }
    int most = settings.scans().most();
    List<String> warnings =
        most == 1 || traces.stream().allMatch(Sobolev.Trace::settled)
            ? List.of()
            : List.of("the energy was still falling after " + most + " scans");
    return new Sobolev.Traced(source.finish(filled, warnings), traces);
  }
}
