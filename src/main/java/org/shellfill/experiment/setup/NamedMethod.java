package org.shellfill.experiment.setup;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shellfill.harness.data.Colour;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Stencil;

/**
 * A method as a file names it: built in, or one of the file's own stencils. It carries the whole
 * definition, so that editing a stencil changes the cache key.
 */
public record NamedMethod(String name, @Nullable OwnStencil own) {

  public static NamedMethod of(MethodName builtIn) {
    return new NamedMethod(builtIn.toString(), null);
  }

  /** Looks a name up among a file's own stencils, which come first, and the built-in methods. */
  public static NamedMethod find(String name, @Nullable Map<String, OwnStencil> stencils) {
    Map<String, OwnStencil> own = stencils == null ? Map.of() : stencils;
    if (own.containsKey(name) || MethodName.parse(name).isPresent()) {
      return new NamedMethod(name, own.get(name));
    }
    throw new IllegalArgumentException(
        Stream.concat(
                own.keySet().stream(), Arrays.stream(MethodName.values()).map(String::valueOf))
            .collect(Collectors.joining(", ", "unknown method '" + name + "'; choose from ", "")));
  }

  public Stencil stencil(int radius, double mu, Angle guide) {
    return own != null ? own.stencil(radius, mu, guide) : builtIn().stencil(radius, mu, guide);
  }

  /** The method, unless it is only a choice of points. */
  public Optional<Method> method(int radius, double mu) {
    return own != null
        ? own.method(radius, mu)
        : Optional.of(builtIn())
            .filter(MethodName::hasWeightFunction)
            .map(known -> known.method(radius, mu));
  }

  public boolean needsMu() {
    return own != null ? own.needsMu() : builtIn().hasMu();
  }

  public boolean needsGuide() {
    return own != null ? own.needsGuide() : builtIn().isGuided();
  }

  public String label() {
    return own != null ? name : builtIn().label();
  }

  public Colour colour() {
    return own != null ? Colour.SKY_BLUE : builtIn().colour();
  }

  private MethodName builtIn() {
    return MethodName.parse(name).orElseThrow();
  }
}
