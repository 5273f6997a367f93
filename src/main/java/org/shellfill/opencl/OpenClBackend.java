package org.shellfill.opencl;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.shellfill.inpaint.Execution;
import org.shellfill.inpaint.ShellSolver;
import org.shellfill.inpaint.exemplar.ExemplarSearch;
import org.shellfill.inpaint.exemplar.Exemplars;
import org.shellfill.inpaint.shell.Canvas;
import org.shellfill.inpaint.shell.Guide;
import org.shellfill.inpaint.shell.GuidefillBackend;
import org.shellfill.inpaint.shell.GuidefillSettings;
import org.shellfill.strip.ErrorNorms;
import org.shellfill.strip.ModelProblem;
import org.shellfill.strip.Precision;
import org.shellfill.strip.Strip;
import org.shellfill.strip.StripBackend;
import org.shellfill.strip.solver.RowSolver;

/**
 * Fills strips and measures their errors on an OpenCL device, a band of rows at a time. The known
 * rows go to the device before the first band, and the results come back after the last.
 *
 * <p>A direct method spreads a wide strip over many work groups. A semi-implicit one keeps to one
 * group a strip, so it fills a GPU only when several threads call at once.
 *
 * <p>It also runs Guidefill on real images, given to {@code Guidefill.withBackend}. The guide field
 * is then read once, before the first shell, and the semi-implicit form's solver is Jacobi.
 *
 * <p>Given to {@code withSearch} of an exemplar method, it finds the CPU's matches exactly, in
 * either precision.
 */
public final class OpenClBackend implements StripBackend, GuidefillBackend, ExemplarSearch.Backend {

  static final Session.Program KERNELS =
      new Session.Program(List.of("rows.cl", "uniform.cl", "field.cl", "errors.cl"));

  /** Waiting for the device now and then keeps the queue short and the progress true. */
  private static final int BANDS_BETWEEN_WAITS = 8;

  private final Session session;
  private final Description description;

  /** In double precision where the device has it, and in single otherwise. */
  public OpenClBackend(Device device) {
    this(device, device.bestPrecision());
  }

  /**
   * In the given precision.
   *
   * @throws OpenClUnavailableException if the device lacks it, or cannot be opened
   */
  public OpenClBackend(Device device, Precision precision) {
    this(device, precision, new Session(device, precision));
  }

  OpenClBackend(Device device, Precision precision, Session session) {
    this.session = session;
    String where = device.name() + " on " + device.platform();
    description = new Description("opencl", where, precision);
  }

  @Override
  public Description description() {
    return description;
  }

  @Override
  public List<double[]> fill(Strip strip, int... rows) {
    StripBackend.requireIncreasing(rows);
    if (rows.length == 0) {
      return List.of();
    }
    int width = strip.width();
    try (Job job = session.start(KERNELS)) {
      Ring ring = Ring.of(job, strip);
      BandFill fill = BandFill.of(job, ring, strip.rule());
      Job.Buffer kept = job.allocate((long) rows.length * width);
      Kernel keep = ring.bindTo(job.kernel("keep_rows")).bind(job.upload(rows)).bind(kept);
      Consumer<Ring.Band> work =
          band -> {
            fill.fill(band);
            int first = countUpTo(rows, band.firstRow() - 1);
            int count = countUpTo(rows, band.lastRow()) - first;
            if (count > 0) {
              keep.launch(count, first);
            }
          };
      forEachBand(job, ring, rows[rows.length - 1], work, fraction -> {});
      double[] values = job.download(kept);
      return IntStream.range(0, rows.length)
          .mapToObj(index -> Arrays.copyOfRange(values, index * width, (index + 1) * width))
          .toList();
    }
  }

  @Override
  public Report fill(Canvas canvas, Guide guide, GuidefillSettings settings, Execution execution) {
    return DeviceGuidefill.fill(session, canvas, guide, settings, execution.progress());
  }

  @Override
  public ShellSolver defaultSolver() {
    return ShellSolver.jacobi();
  }

  @Override
  public void check(GuidefillSettings settings) {
    DeviceGuidefill.check(settings);
  }

  @Override
  public ExemplarSearch open(Exemplars exemplars, int threads) {
    return DeviceSearch.open(session, exemplars);
  }

  @Override
  public ErrorNorms errors(ModelProblem problem, DoubleConsumer progress) {
    try (Job job = session.start(KERNELS)) {
      Ring ring = Ring.of(job, problem.strip());
      BandFill fill = BandFill.of(job, ring, problem.rule());
      ErrorMeter meter = new ErrorMeter(job, ring, problem);
      Consumer<Ring.Band> work =
          band -> {
            fill.fill(band);
            meter.measure(band);
          };
      forEachBand(job, ring, problem.size(), work, progress);
      return meter.norms();
    }
  }

  @Override
  public RowSolver jacobi(double omega) {
    return DeviceJacobi.on(session, omega);
  }

  @Override
  public RowSolver scan() {
    return DeviceScan.on(session);
  }

  @Override
  public void close() {
    session.close();
  }

  private static void forEachBand(
      Job job, Ring ring, int rows, Consumer<Ring.Band> work, DoubleConsumer progress) {
    for (int done = 0, bands = 1; done < rows; bands++) {
      Ring.Band band = new Ring.Band(done + 1, Math.min(ring.bandRows(), rows - done));
      work.accept(band);
      done = band.lastRow();
      if (done == rows || bands % BANDS_BETWEEN_WAITS == 0) {
        job.finish();
        progress.accept((double) done / rows);
      }
    }
  }

  private static int countUpTo(int[] increasing, int limit) {
    int index = Arrays.binarySearch(increasing, limit);
    return index >= 0 ? index + 1 : -index - 1;
  }
}
