package org.shellfill.strip.cpu;

/**
 * The kernels that suit this JVM.
 *
 * @param description the kernels' name, with the reason if they are the plain ones
 */
record KernelChoice(Kernels kernels, String description) {

  private static final String VECTOR_KERNELS = "org.shellfill.simd.VectorKernels";

  static KernelChoice best() {
    return VectorSupport.obstacle().map(KernelChoice::plain).orElseGet(KernelChoice::vector);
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
}
