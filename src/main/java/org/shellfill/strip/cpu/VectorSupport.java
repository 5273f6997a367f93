package org.shellfill.strip.cpu;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/**
 * Whether the Vector API pays on this JVM. Where HotSpot cannot compile it to vector instructions
 * it emulates them, hundreds of times slower than plain loops.
 */
public final class VectorSupport {

  private static final int C2_TIER = 4;
  private static final int MIN_VECTOR_BYTES = 16;

  private VectorSupport() {}

  /** Why plain loops must serve, if they must. */
  public static Optional<String> obstacle() {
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
