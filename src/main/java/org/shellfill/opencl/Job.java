package org.shellfill.opencl;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.IntStream;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.cl_command_queue;
import org.jocl.cl_context;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;
import org.jocl.cl_program;
import org.jspecify.annotations.Nullable;
import org.shellfill.strip.Precision;

/**
 * One thread's work on a device: a queue that runs in order, and buffers and kernels that last
 * until the job is closed. A <em>real</em> is a float or a double, as the session has it.
 */
final class Job implements AutoCloseable {

  private final cl_context context;
  private final cl_program program;
  private final cl_command_queue queue;
  private final Precision precision;
  private final int groupSize;
  private final Deque<Runnable> releases = new ArrayDeque<>();

  /** Memory on the device, holding {@code length} numbers. */
  record Buffer(cl_mem memory, long length) {}

  Job(
      cl_context context,
      cl_program program,
      cl_command_queue queue,
      Precision precision,
      int groupSize) {
    this.context = context;
    this.program = program;
    this.queue = queue;
    this.precision = precision;
    this.groupSize = groupSize;
    releases.push(() -> CL.clReleaseCommandQueue(queue));
    CL.clRetainProgram(program);
    releases.push(() -> CL.clReleaseProgram(program));
  }

  Precision precision() {
    return precision;
  }

  /** The work items in every work group. */
  int groupSize() {
    return groupSize;
  }

  Kernel kernel(String name) {
    cl_kernel kernel = CL.clCreateKernel(program, name, null);
    releases.push(() -> CL.clReleaseKernel(kernel));
    return new Kernel(kernel, queue, groupSize, precision);
  }

  /** Room for reals, with undefined contents. */
  Buffer allocate(long length) {
    return buffer(length, realBytes(), null);
  }

  /** Room for ints, with undefined contents. */
  Buffer allocateInts(long length) {
    return buffer(length, Integer.BYTES, null);
  }

  /** Uploads the values as reals. */
  Buffer upload(double[] values) {
    return buffer(values.length, realBytes(), reals(values, precision));
  }

  Buffer upload(int[] values) {
    return buffer(values.length, Integer.BYTES, Pointer.to(values));
  }

  Buffer upload(long[] values) {
    return buffer(values.length, Long.BYTES, Pointer.to(values));
  }

  /** Uploads the values as floats, whatever a real is. */
  Buffer uploadFloats(float[] values) {
    return buffer(values.length, Float.BYTES, Pointer.to(values));
  }

  /** Overwrites the start of a buffer of ints. */
  void writeInts(Buffer buffer, int[] values) {
    long bytes = (long) values.length * Integer.BYTES;
    Pointer source = Pointer.to(values);
    CL.clEnqueueWriteBuffer(queue, buffer.memory(), true, 0, bytes, source, 0, null, null);
  }

  /** Overwrites part of a buffer of reals. */
  void write(Buffer buffer, long offset, double[] values) {
    long size = realBytes();
    Pointer source = reals(values, precision);
    CL.clEnqueueWriteBuffer(
        queue, buffer.memory(), true, offset * size, values.length * size, source, 0, null, null);
  }

  /** Waits for the work so far, and returns a buffer of reals. */
  double[] download(Buffer buffer) {
    int length = Math.toIntExact(buffer.length());
    if (precision == Precision.DOUBLE) {
      double[] doubles = new double[length];
      read(buffer, Pointer.to(doubles));
      return doubles;
    }
    float[] floats = new float[length];
    read(buffer, Pointer.to(floats));
    return IntStream.range(0, length).mapToDouble(index -> floats[index]).toArray();
  }

  /** Waits for the work so far, and returns a buffer of ints. */
  int[] downloadInts(Buffer buffer) {
    return readInts(buffer, 0, Math.toIntExact(buffer.length()));
  }

  /** Waits for the work so far, and returns part of a buffer of ints. */
  int[] readInts(Buffer buffer, long offset, int length) {
    int[] ints = new int[length];
    long size = Integer.BYTES;
    CL.clEnqueueReadBuffer(
        queue,
        buffer.memory(),
        true,
        offset * size,
        length * size,
        Pointer.to(ints),
        0,
        null,
        null);
    return ints;
  }

  /** Queues the zeroing of part of a buffer of ints. */
  void clearInts(Buffer buffer, long offset, long length) {
    long size = Integer.BYTES;
    Pointer zero = Pointer.to(new int[1]);
    CL.clEnqueueFillBuffer(
        queue, buffer.memory(), zero, size, offset * size, length * size, 0, null, null);
  }

  /** Waits for the work so far. */
  void finish() {
    CL.clFinish(queue);
  }

  @Override
  public void close() {
    try {
      finish();
    } finally {
      while (!releases.isEmpty()) {
        releases.pop().run();
      }
    }
  }

  static Pointer reals(double[] values, Precision precision) {
    if (precision == Precision.DOUBLE) {
      return Pointer.to(values);
    }
    float[] floats = new float[values.length];
    for (int index = 0; index < values.length; index++) {
      floats[index] = (float) values[index];
    }
    return Pointer.to(floats);
  }

  static int bytesOf(Precision precision) {
    return precision == Precision.DOUBLE ? Double.BYTES : Float.BYTES;
  }

  private int realBytes() {
    return bytesOf(precision);
  }

  private void read(Buffer buffer, Pointer target) {
    long bytes = buffer.length() * realBytes();
    CL.clEnqueueReadBuffer(queue, buffer.memory(), true, 0, bytes, target, 0, null, null);
  }

  private Buffer buffer(long length, int elementBytes, @Nullable Pointer contents) {
    long flags = CL.CL_MEM_READ_WRITE | (contents == null ? 0 : CL.CL_MEM_COPY_HOST_PTR);
    cl_mem memory = CL.clCreateBuffer(context, flags, length * elementBytes, contents, null);
    releases.push(() -> CL.clReleaseMemObject(memory));
    return new Buffer(memory, length);
  }
}
