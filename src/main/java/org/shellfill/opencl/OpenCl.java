package org.shellfill.opencl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.Pointer;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;
import org.jspecify.annotations.Nullable;

/** Finds the OpenCL devices of this machine. */
public final class OpenCl {

  private static final String INSTALL_A_DRIVER =
      "install your GPU's OpenCL driver, or PoCL for the CPU (on Debian: pocl-opencl-icd)";

  /** A device with the driver's handles for it. */
  record Handle(Device device, cl_platform_id platform, cl_device_id id) {}

  /** One of OpenCL's clGet…Info calls, for one property. */
  @FunctionalInterface
  interface Query {
    void ask(long size, @Nullable Pointer value, long @Nullable [] sizeNeeded);

    default String text() {
      long[] size = new long[1];
      ask(0, null, size);
      byte[] bytes = new byte[(int) size[0] + 1];
      ask(bytes.length, Pointer.to(bytes), null);
      return new String(bytes, UTF_8).trim();
    }

    /** A {@code cl_ulong}, a bit field or a {@code size_t}. */
    default long wide() {
      long[] value = new long[1];
      ask(Long.BYTES, Pointer.to(value), null);
      return value[0];
    }

    default int narrow() {
      int[] value = new int[1];
      ask(Integer.BYTES, Pointer.to(value), null);
      return value[0];
    }
  }

  private OpenCl() {}

  /**
   * Every device of every driver; never an empty list.
   *
   * @throws OpenClUnavailableException if there is none, or starting the drivers would be unsafe
   */
  public static List<Device> devices() {
    return handles().stream().map(Handle::device).toList();
  }

  /** The first GPU, or failing that the first device. */
  public static Device preferredDevice() {
    List<Device> devices = devices();
    return devices.stream()
        .filter(device -> device.type() == Device.Type.GPU)
        .findFirst()
        .orElse(devices.get(0));
  }

  static Handle handleOf(Device device) {
    return handles().stream()
        .filter(handle -> handle.device().index() == device.index())
        .findFirst()
        .orElseThrow(
            () -> new OpenClUnavailableException("there is no OpenCL device " + device.index()));
  }

  /** Synchronised, because some drivers do not start safely from two threads. */
  private static synchronized List<Handle> handles() {
    SignalChaining.requireSafeDrivers();
    List<Handle> handles = new ArrayList<>();
    for (cl_platform_id platform : platforms()) {
      Query name =
          (size, to, needed) ->
              CL.clGetPlatformInfo(platform, CL.CL_PLATFORM_NAME, size, to, needed);
      SignalChaining.requireSafePlatform(name.text());
      for (cl_device_id id : devicesOf(platform)) {
        handles.add(new Handle(describe(id, handles.size(), name.text()), platform, id));
      }
    }
    if (handles.isEmpty()) {
      throw new OpenClUnavailableException("no OpenCL driver has a device; " + INSTALL_A_DRIVER);
    }
    return handles;
  }

  private static List<cl_platform_id> platforms() {
    try {
      CL.setExceptionsEnabled(true);
      int[] count = new int[1];
      CL.clGetPlatformIDs(0, null, count);
      cl_platform_id[] platforms = new cl_platform_id[count[0]];
      CL.clGetPlatformIDs(platforms.length, platforms, null);
      return List.of(platforms);
    } catch (CLException e) {
      throw new OpenClUnavailableException("no OpenCL driver is installed; " + INSTALL_A_DRIVER, e);
    } catch (LinkageError e) {
      throw new OpenClUnavailableException(
          "the OpenCL library could not be loaded; " + INSTALL_A_DRIVER, e);
    }
  }

  /** A driver without hardware reports an error, which must not hide other drivers' devices. */
  private static List<cl_device_id> devicesOf(cl_platform_id platform) {
    try {
      int[] count = new int[1];
      CL.clGetDeviceIDs(platform, CL.CL_DEVICE_TYPE_ALL, 0, null, count);
      cl_device_id[] ids = new cl_device_id[count[0]];
      CL.clGetDeviceIDs(platform, CL.CL_DEVICE_TYPE_ALL, ids.length, ids, null);
      return List.of(ids);
    } catch (CLException noDevice) {
      return List.of();
    }
  }

  private static Device describe(cl_device_id id, int index, String platform) {
    return new Device(
        index,
        property(id, CL.CL_DEVICE_NAME).text(),
        platform,
        type(property(id, CL.CL_DEVICE_TYPE).wide()),
        property(id, CL.CL_DEVICE_MAX_COMPUTE_UNITS).narrow(),
        property(id, CL.CL_DEVICE_GLOBAL_MEM_SIZE).wide(),
        property(id, CL.CL_DEVICE_EXTENSIONS).text().contains("cl_khr_fp64"));
  }

  private static Device.Type type(long bits) {
    if ((bits & CL.CL_DEVICE_TYPE_GPU) != 0) {
      return Device.Type.GPU;
    }
    return (bits & CL.CL_DEVICE_TYPE_CPU) != 0 ? Device.Type.CPU : Device.Type.OTHER;
  }

  static Query property(cl_device_id id, int name) {
    return (size, to, needed) -> CL.clGetDeviceInfo(id, name, size, to, needed);
  }
}
