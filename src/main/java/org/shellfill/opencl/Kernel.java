package org.shellfill.opencl;

import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_command_queue;
import org.jocl.cl_kernel;
import org.shellfill.strip.Precision;

/**
 * A kernel of a {@link Job}. Its leading arguments are bound once, in order; the integers that
 * follow them are given at each launch.
 */
final class Kernel {

  private final cl_kernel kernel;
  private final cl_command_queue queue;
  private final int groupSize;
  private final Precision precision;
  private int bound;

  Kernel(cl_kernel kernel, cl_command_queue queue, int groupSize, Precision precision) {
    this.kernel = kernel;
    this.queue = queue;
    this.groupSize = groupSize;
    this.precision = precision;
  }

  Kernel bind(Job.Buffer buffer) {
    return bind(Sizeof.cl_mem, Pointer.to(buffer.memory()));
  }

  Kernel bind(int value) {
    return bind(Integer.BYTES, Pointer.to(new int[] {value}));
  }

  private Kernel bind(int bytes, Pointer value) {
    CL.clSetKernelArg(kernel, bound++, bytes, value);
    return this;
  }

  Kernel bindLong(long value) {
    return bind(Long.BYTES, Pointer.to(new long[] {value}));
  }

  Kernel bindReal(double value) {
    return bind(Job.bytesOf(precision), Job.reals(new double[] {value}, precision));
  }

  /** Queues at least this many work items, in whole groups. */
  void launchItems(int items, int... lastArguments) {
    launch((items - 1) / groupSize + 1, lastArguments);
  }

  /** Queues this many work groups, and returns at once. */
  void launch(int groups, int... lastArguments) {
    for (int index = 0; index < lastArguments.length; index++) {
      Pointer value = Pointer.to(new int[] {lastArguments[index]});
      CL.clSetKernelArg(kernel, bound + index, Integer.BYTES, value);
    }
    long[] items = {(long) groups * groupSize};
    CL.clEnqueueNDRangeKernel(queue, kernel, 1, null, items, new long[] {groupSize}, 0, null, null);
  }
}
