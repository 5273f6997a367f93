package org.shellfill.opencl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.cl_command_queue;
import org.jocl.cl_context;
import org.jocl.cl_context_properties;
import org.jocl.cl_device_id;
import org.jocl.cl_program;
import org.shellfill.strip.Precision;

/**
 * A device in one precision, with the programs built for it. Threads share a session, and each
 * starts its own {@link Job}.
 */
final class Session implements AutoCloseable {

  /** Enough work items to hide a GPU's latency. A CPU runs them in turn, and gains nothing. */
  static final int GPU_GROUP = 256;

  private static final int CPU_GROUP = 16;

  private final cl_device_id device;
  private final Precision precision;
  private final int groupSize;
  private final cl_context context;
  private final Map<Program, cl_program> programs = new HashMap<>();
  private boolean closed;

  /** Source files beside this class, which are compiled as one, after {@code real.cl}. */
  record Program(List<String> files) {

    String source() {
      StringBuilder source = new StringBuilder(read("real.cl"));
      files.forEach(file -> source.append("#line 1 \"" + file + "\"\n").append(read(file)));
      return source.toString();
    }

    private static String read(String file) {
      try (InputStream stream = Session.class.getResourceAsStream(file)) {
        return new String(Objects.requireNonNull(stream, file).readAllBytes(), UTF_8);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  Session(Device device, Precision precision) {
    this(device, precision, device.type() == Device.Type.CPU ? CPU_GROUP : GPU_GROUP);
  }

  Session(Device device, Precision precision, int preferredGroupSize) {
    if (precision == Precision.DOUBLE && !device.hasDoubles()) {
      throw new OpenClUnavailableException(
          device.name() + " has no double precision; use single precision or another device");
    }
    OpenCl.Handle handle = OpenCl.handleOf(device);
    this.device = handle.id();
    this.precision = precision;
    long largest = OpenCl.property(handle.id(), CL.CL_DEVICE_MAX_WORK_GROUP_SIZE).wide();
    groupSize = (int) Long.highestOneBit(Math.min(preferredGroupSize, largest));
    context = contextOn(handle);
  }

  private static cl_context contextOn(OpenCl.Handle handle) {
    cl_context_properties properties = new cl_context_properties();
    properties.addProperty(CL.CL_CONTEXT_PLATFORM, handle.platform());
    try {
      return CL.clCreateContext(properties, 1, new cl_device_id[] {handle.id()}, null, null, null);
    } catch (CLException e) {
      throw new OpenClUnavailableException(
          "%s could not be opened (%s); close other programs that use it, or use another device"
              .formatted(handle.device().name(), e.getMessage()),
          e);
    }
  }

  /** Starts a job on the kernels of a program, which is built on first use. */
  synchronized Job start(Program program) {
    if (closed) {
      throw new IllegalStateException("the OpenCL session is closed");
    }
    cl_program built = programs.computeIfAbsent(program, this::build);
    return new Job(context, built, newQueue(), precision, groupSize);
  }

  @SuppressWarnings("deprecation") // Its successor needs OpenCL 2.0, which macOS lacks.
  private cl_command_queue newQueue() {
    return CL.clCreateCommandQueue(context, device, 0, null);
  }

  private cl_program build(Program program) {
    cl_program built =
        CL.clCreateProgramWithSource(context, 1, new String[] {program.source()}, null, null);
    // Without -w, PoCL prints a count of warnings about its own headers to standard error.
    String options =
        "-w -DGROUP=" + groupSize + (precision == Precision.DOUBLE ? " -DDOUBLE_PRECISION" : "");
    try {
      CL.clBuildProgram(built, 1, new cl_device_id[] {device}, options, null, null);
      return built;
    } catch (CLException e) {
      CL.clReleaseProgram(built);
      // JOCL's message holds the compiler's log.
      throw new IllegalStateException(
          "the OpenCL driver could not build the kernels: " + e.getMessage(), e);
    }
  }

  /** Jobs that are under way may finish: the driver keeps what their queues and kernels use. */
  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      programs.values().forEach(CL::clReleaseProgram);
      CL.clReleaseContext(context);
    }
  }
}
