package org.shellfill.opencl;

import java.util.stream.IntStream;
import org.shellfill.strip.ErrorNorms;
import org.shellfill.strip.ModelProblem;
import org.shellfill.strip.RoughData;

/**
 * Runs the kernels of {@code errors.cl}. The device reduces each row in a fixed order, and the host
 * adds the rows up in double precision.
 */
final class ErrorMeter {

  /** The kernels take columns eight at a time. */
  private static final int LANE_BITS = 3;

  private static final int NORMS = 3;

  private final Job job;
  private final int size;
  private final Job.Buffer rowNorms;
  private final Kernel tabulate;
  private final Kernel measure;

  ErrorMeter(Job job, Ring ring, ModelProblem problem) {
    this.job = job;
    size = problem.size();
    rowNorms = job.allocate((long) NORMS * size);
    tabulate = job.kernel("tabulate");
    measure = ring.bindTo(job.kernel("measure"));

    RoughData data = problem.data();
    Feet feet = Feet.of(problem, job.precision());
    bindTables(feet, problem.level(), ring.bandRows());
    tabulate.bind(job.upload(amplitudes(data, feet.terms())));
    measure
        .bind(job.upload(feet.tails()))
        .bindReal(data.stepHeight())
        .bindReal(data.sPrime())
        .bindReal(RoughData.STEEPNESS)
        .bindLong(Feet.phase(RoughData.SNAP))
        .bind(rowNorms);
  }

  private void bindTables(Feet feet, int level, int bandRows) {
    int fineBits = Math.max(LANE_BITS, (level + 1) / 2);
    int entries = (1 << fineBits) + (1 << Math.max(LANE_BITS, level - fineBits));
    Job.Buffer phases = job.upload(feet.originsAndLags());
    Job.Buffer tables = job.allocate(2L * bandRows * feet.terms() * entries);
    for (Kernel kernel : new Kernel[] {tabulate, measure}) {
      kernel.bind(phases).bind(tables).bind(level).bind(feet.terms()).bind(fineBits).bind(entries);
    }
  }

  private static double[] amplitudes(RoughData data, int terms) {
    return IntStream.rangeClosed(1, terms).mapToDouble(n -> Math.pow(2, -data.s() * n)).toArray();
  }

  /** Queues the measurement of a band that has just been filled. */
  void measure(Ring.Band band) {
    tabulate.launch(band.rows(), band.firstRow());
    measure.launch(band.rows(), band.firstRow());
  }

  /** The norms over the square, once every band has been measured. */
  ErrorNorms norms() {
    double[] rows = job.download(rowNorms);
    double absolute = 0;
    double squared = 0;
    double largest = 0;
    for (int index = 0; index < rows.length; index += NORMS) {
      absolute += rows[index];
      squared += rows[index + 1];
      largest = Math.max(largest, rows[index + 2]);
    }
    // OpenCL's fmax passes over NaN.
    return ErrorNorms.ofSums(absolute, squared, Double.isNaN(absolute) ? absolute : largest, size);
  }
}
