package org.shellfill.strip.cpu;

/**
 * Makes the Vector API available to a JVM that was started without it.
 *
 * <p>{@code --add-modules} would print a warning at every start, which no option silences. So the
 * module is loaded the way the JDK loads its own management agent. That method is internal, and the
 * jar's manifest exports it; where it is out of reach, the option still works.
 */
final class VectorModule {

  static final String NAME = "jdk.incubator.vector";

  private VectorModule() {}

  /** Whether the module is now available. */
  static boolean load() {
    if (ModuleLayer.boot().findModule(NAME).isPresent()) {
      return true;
    }
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, NAME);
      return true;
    } catch (ReflectiveOperationException absentOrOutOfReach) {
      return false;
    }
  }
}
