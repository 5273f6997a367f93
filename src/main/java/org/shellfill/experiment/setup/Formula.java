package org.shellfill.experiment.setup;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.EmptyStackException;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleBiFunction;
import net.objecthunter.exp4j.Expression;
import net.objecthunter.exp4j.ExpressionBuilder;
import net.objecthunter.exp4j.ValidationResult;
import org.shellfill.stencil.Neighbour;

/** A user's formula in the position of a neighbour, the radius and μ. */
public record Formula(@JsonValue String text) {

  private static final Set<String> VARIABLES =
      Set.of("dx", "dy", "distance", "along", "across", "r", "mu");

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public Formula {
    parse(text);
  }

  boolean uses(String variable) {
    return parse(text).getVariableNames().contains(variable);
  }

  /** The formula as a function of neighbour and radius, for use by one thread. */
  ToDoubleBiFunction<Neighbour, Integer> at(double mu) {
    Expression expression = parse(text).setVariable("mu", mu);
    return (neighbour, radius) -> {
      expression
          .setVariable("dx", neighbour.offset().dx())
          .setVariable("dy", neighbour.offset().dy())
          .setVariable("distance", neighbour.distance())
          .setVariable("along", neighbour.along())
          .setVariable("across", neighbour.across())
          .setVariable("r", radius);
      try {
        return expression.evaluate();
      } catch (ArithmeticException divisionByZero) {
        return Double.NaN;
      }
    };
  }

  private static Expression parse(String text) {
    String problem;
    try {
      Expression expression =
          new ExpressionBuilder(text).variables(VARIABLES).implicitMultiplication(false).build();
      ValidationResult validation = expression.validate(false);
      if (validation.isValid()) {
        return expression;
      }
      problem = validation.getErrors().get(0);
    } catch (IllegalArgumentException e) {
      problem = e.getMessage();
    } catch (EmptyStackException e) {
      problem = "Mismatched parentheses";
    }
    throw new IllegalArgumentException(
        "cannot read the formula '%s': %s (the variables are %s)"
            .formatted(text, problem, String.join(", ", new TreeSet<>(VARIABLES))));
  }
}
