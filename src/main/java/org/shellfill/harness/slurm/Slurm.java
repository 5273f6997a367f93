package org.shellfill.harness.slurm;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.shellfill.harness.BadInputException;

/**
 * A cluster that answers, with the user's options for it.
 *
 * @param mostTasks the largest array that both the user and the cluster allow
 */
public record Slurm(List<String> sbatchOptions, int mostTasks) {

  /** These would change what is submitted, or keep sbatch from returning the array's id. */
  private static final Pattern OURS =
      Pattern.compile("(--(array|wrap|wait|test-only)(=.*)?|-a.*|-W)");

  /** Array indices stay below MaxArraySize, and a site may also limit their number. */
  private static final Pattern ARRAY_LIMIT =
      Pattern.compile("(?:MaxArraySize|max_array_tasks)\\s*=\\s*(\\d+)");

  /**
   * Checks the options and asks the cluster for its limits.
   *
   * @throws BadInputException if there is no Slurm to talk to
   */
  public static Slurm connect(List<String> sbatchOptions, int mostTasks) {
    List<String> words = new ArrayList<>();
    sbatchOptions.forEach(option -> words.addAll(words(option)));
    String configuration;
    try {
      configuration = Commands.output(List.of("scontrol", "show", "config"));
    } catch (IOException e) {
      throw new BadInputException(
          "--executor slurm needs a working Slurm, but " + e.getMessage(), e);
    }
    int limit =
        ARRAY_LIMIT
            .matcher(configuration)
            .results()
            .mapToInt(match -> Integer.parseInt(match.group(1)))
            .reduce(mostTasks, Math::min);
    if (limit < 1) {
      throw new BadInputException("this cluster has job arrays turned off (MaxArraySize = 0)");
    }
    return new Slurm(List.copyOf(words), limit);
  }

  /** "-p long" is two words to sbatch, and "--comment=two words" is one. */
  private static List<String> words(String option) {
    String[] parts = option.strip().split("\\s+", 2);
    if (!parts[0].startsWith("-") || OURS.matcher(parts[0]).matches()) {
      throw new BadInputException(
          "cannot pass '%s' to sbatch; give one option, other than --array, --wrap, --wait or --test-only"
              .formatted(option));
    }
    return parts[0].contains("=") ? List.of(option.strip()) : List.of(parts);
  }
}
