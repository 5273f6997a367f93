package org.shellfill.bench.inpaint;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.shellfill.bench.Effort;
import org.shellfill.bench.Outcome;
import org.shellfill.bench.Outcome.Cause;
import org.shellfill.bench.Outcome.Untimed;
import org.shellfill.bench.Request;
import org.shellfill.bench.Stopwatch;
import org.shellfill.bench.Stopwatch.Case;
import org.shellfill.bench.Suite;
import org.shellfill.harness.BadInputException;

/** Times the shell methods on whole frames, and holds each to its target against OpenCV. */
public final class InpaintSuite implements Suite {

  private static final List<Contender> USUAL =
      List.of(
          Contender.GUIDEFILL, Contender.TELEA, Contender.COHERENCE_TRANSPORT, Contender.OPENCV);

  private final List<Frame> frames;
  private final List<Contender> contenders;
  private final Optional<String> whyNoOpenCv;

  public InpaintSuite(Request request) {
    this(request, OpenCvTelea.obstacle());
  }

  InpaintSuite(Request request, Optional<String> whyNoOpenCv) {
    if (!(request.sizes().isEmpty()
        && request.angles().isEmpty()
        && request.accuracies().isEmpty()
        && request.device().isEmpty())) {
      throw new BadInputException(
          "the inpaint suite has no --sizes, --angles, --accuracy or --device");
    }
    List<Contender> named = request.contenders().stream().map(Contender::named).toList();
    if (named.contains(Contender.OPENCV) && whyNoOpenCv.isPresent()) {
      throw new BadInputException(whyNoOpenCv.get());
    }
    this.whyNoOpenCv = whyNoOpenCv;
    contenders = named.isEmpty() ? USUAL : named;
    frames =
        request.effort() == Effort.QUICK ? List.of(Frame.SMALL_CRACKS) : List.of(Frame.values());
  }

  @Override
  public Report run(Stopwatch stopwatch) {
    List<Case> cases = new ArrayList<>();
    for (Frame frame : frames) {
      contenders.stream().filter(this::canRun).forEach(each -> cases.add(caseOf(frame, each)));
    }
    Map<Case, Outcome> times = stopwatch.time(cases);
    List<InpaintReport.Row> rows = new ArrayList<>();
    for (Frame frame : frames) {
      for (Contender contender : contenders) {
        Outcome outcome =
            canRun(contender)
                ? Objects.requireNonNull(times.get(caseOf(frame, contender)))
                : new Untimed(Cause.SKIPPED, whyNoOpenCv.orElseThrow());
        rows.add(new InpaintReport.Row(frame, contender, outcome));
      }
    }
    return new InpaintReport(rows).report();
  }

  private boolean canRun(Contender contender) {
    return contender != Contender.OPENCV || whyNoOpenCv.isEmpty();
  }

  private static Case caseOf(Frame frame, Contender contender) {
    Map<String, String> parameters = Map.of("frame", frame.name(), "method", contender.name());
    return Case.of(InpaintBenchmark.class, "fill", parameters).at(Stopwatch.Pace.SLOW);
  }
}
