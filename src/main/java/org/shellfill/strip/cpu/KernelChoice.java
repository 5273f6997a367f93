package org.shellfill.strip.cpu;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/**
 * The kernels that suit this JVM. Where HotSpot cannot compile the Vector API to vector
 * instructions it emulates them, hundreds of times slower than plain loops.
 *
 * @param description the kernels' name, with the reason if they are the plain ones
 */
record KernelChoice(Kernels kernels, String description) {

  private static final String VECTOR_KERNELS = "org.shellfill.simd.VectorKernels";
  private static final int C2_TIER = 4;
  private static final int MIN_VECTOR_BYTES = 16;

  static KernelChoice best() {
    return obstacle().map(KernelChoice::plain).orElseGet(KernelChoice::vector);
  }

  static KernelChoice plain(String reason) {
    Kernels kernels = new PlainKernels();
    return new KernelChoice(kernels, kernels.name() + " (" + reason + ")");
  }

  private static KernelChoice vector() {
    try {
      Kernels kernels =
          Class.forName(VECTOR_KERNELS)
              .asSubclass(Kernels.class)
              .getConstructor(Kernels.class)
              .newInstance(new PlainKernels());
      return new KernelChoice(kernels, kernels.name());
    } catch (ReflectiveOperationException | LinkageError e) {
      return plain("the vector kernels do not load on this JVM: " + e);
    }
  }

  private static Optional<String> obstacle() {
    if (!VectorModule.load()) {
      return Optional.of("Java was started without --add-modules " + VectorModule.NAME);
    }
    if (!hasC2()) {
      return Optional.of("HotSpot's C2 compiler is not in use");
    }
    if (!isOn("UseFMA")) {
      return Optional.of("the processor has no fused multiply-add");
    }
    if (number("MaxVectorSize") < MIN_VECTOR_BYTES) {
      return Optional.of("the processor's vectors are narrower than 128 bits");
    }
    return Optional.empty();
  }

  private static boolean hasC2() {
    return isOn("UseCompiler")
        && !isOn("NeverActAsServerClassMachine")
        && (!isOn("TieredCompilation") || number("TieredStopAtLevel") >= C2_TIER);
  }

  private static boolean isOn(String name) {
    return option(name).map(Boolean::parseBoolean).orElse(false);
  }

  private static int number(String name) {
    return option(name).map(Integer::parseInt).orElse(0);
  }

  /** Empty if this is not HotSpot, or it has no such option. */
  private static Optional<String> option(String name) {
    try {
      return Optional.ofNullable(ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class))
          .map(hotSpot -> hotSpot.getVMOption(name).getValue());
    } catch (IllegalArgumentException | LinkageError e) {
      return Optional.empty();
    }
  }
}
