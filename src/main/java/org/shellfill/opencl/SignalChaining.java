package org.shellfill.opencl;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Keeps PoCL from taking over the JVM's signal handlers.
 *
 * <p>Once PoCL starts, integer division by zero in Java returns a value instead of throwing, and
 * the JVM may crash. The JDK's {@code libjsig} prevents that, but only if it was preloaded when the
 * process began.
 */
public final class SignalChaining {

  private static final Path LIBJSIG = Path.of(System.getProperty("java.home"), "lib", "libjsig.so");
  private static final Path LOADED_LIBRARIES = Path.of("/proc/self/maps");

  private SignalChaining() {}

  /** Whether OpenCL is refused in this JVM, yet would be safe in one given {@link #preload}. */
  public static boolean needsRelaunch() {
    return isMissing()
        && poclIsRegistered()
        && Files.exists(LIBJSIG)
        // If preloading has been tried and did not work, trying again would never end.
        && !variable("LD_PRELOAD").orElse("").contains("libjsig");
  }

  /** Changes the environment of a JVM yet to be started so that it preloads {@code libjsig}. */
  public static void preload(Map<String, String> environment) {
    String library = LIBJSIG.toString();
    if (library.contains(" ")) {
      // LD_PRELOAD splits at spaces; the search path does not.
      environment.merge(
          "LD_LIBRARY_PATH", String.valueOf(LIBJSIG.getParent()), SignalChaining::join);
      library = LIBJSIG.getFileName().toString();
    }
    environment.merge("LD_PRELOAD", library, (others, ours) -> join(ours, others));
  }

  /** Must precede every OpenCL call, since the loader starts all drivers at the first one. */
  static void requireSafeDrivers() {
    if (isMissing() && poclIsRegistered()) {
      throw refusal();
    }
  }

  /** Catches a PoCL that was installed in place of the loader, before its devices start. */
  static void requireSafePlatform(String name) {
    if (name.contains("Portable Computing Language") && isMissing()) {
      throw refusal();
    }
  }

  private static OpenClUnavailableException refusal() {
    return new OpenClUnavailableException(
        "OpenCL is unsafe in this JVM, because the PoCL driver would take over its signal handlers;"
            + " use the shellfill launcher, or start Java with LD_PRELOAD="
            + LIBJSIG);
  }

  private static boolean isMissing() {
    return Files.exists(LOADED_LIBRARIES) && !read(LOADED_LIBRARIES).contains("/libjsig.so");
  }

  /** Looks where the ocl-icd and Khronos loaders do. */
  private static boolean poclIsRegistered() {
    Path standard = Path.of(variable("OPENCL_VENDOR_PATH").orElse("/etc/OpenCL/vendors"));
    Path vendors = variable("OCL_ICD_VENDORS").map(Path::of).orElse(standard);
    if (namesPocl(variable("OCL_ICD_FILENAMES").orElse(""))) {
      return true;
    }
    if (!Files.isDirectory(vendors)) {
      return namesPocl(vendors.toString())
          || registersPocl(vendors)
          || registersPocl(standard.resolve(vendors));
    }
    try (Stream<Path> files = Files.list(vendors)) {
      return files.anyMatch(SignalChaining::registersPocl);
    } catch (IOException unreadableToTheLoaderToo) {
      return false;
    }
  }

  private static boolean registersPocl(Path file) {
    return file.toString().endsWith(".icd") && namesPocl(read(file));
  }

  private static boolean namesPocl(String text) {
    return text.toLowerCase(Locale.ROOT).contains("libpocl");
  }

  private static String read(Path file) {
    try {
      return Files.readString(file, StandardCharsets.ISO_8859_1);
    } catch (IOException unreadable) {
      return "";
    }
  }

  private static Optional<String> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty());
  }

  private static String join(String first, String second) {
    return first.isEmpty() || second.isEmpty() ? first + second : first + ":" + second;
  }
}
