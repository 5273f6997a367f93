package org.shellfill.harness.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shellfill.harness.Claim;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.harness.run.Manifest.Item;

/** What was run, on what and when: all of a manifest that is known before the results. */
record Provenance(PlannedExperiment plan, BackendInfo backend, Instant started) {
  private static final String UNKNOWN = "unknown";

  /** In quotes, where it may have spaces, or bare. */
  private static final Pattern ABSOLUTE_PATH =
      Pattern.compile("(?<=['\"])/[^'\"\\n]+|(?<![^\\s=(])/[^\\s'\"]+");

  Manifest finished(
      List<Claim> claims, List<Item> tables, List<Item> figures, double pointSeconds) {
    return manifest(claims, tables, figures, pointSeconds, null);
  }

  Manifest failed(ExperimentFailure failure) {
    List<Claim> claims = List.of(failure.toClaim(plan.file()));
    return manifest(claims, List.of(), List.of(), 0, failure.trace());
  }

  private Manifest manifest(
      List<Claim> claims,
      List<Item> tables,
      List<Item> figures,
      double pointSeconds,
      @Nullable List<String> failure) {
    ExperimentFile file = plan.file();
    OptionalLong seed = plan.experiment().seed();
    return new Manifest(
        Manifest.FORMAT,
        file.name(),
        file.kind(),
        file.title(),
        file.source(),
        file.question(),
        file.profile(),
        commit(),
        withoutMachinePaths(file.resolvedParameters()),
        seed.isPresent() ? seed.getAsLong() : null,
        backend.name(),
        backend.device(),
        backend.precision(),
        System.getProperty("java.vm.name") + " " + Runtime.version(),
        started.truncatedTo(ChronoUnit.SECONDS).toString(),
        Duration.between(started, Instant.now()).toMillis() / 1000.0,
        Math.round(pointSeconds * 1000) / 1000.0,
        withoutMachinePaths(plan.command()),
        claims,
        tables,
        figures,
        failure);
  }

  /** Results get published: a path becomes relative to the working folder, or else a bare name. */
  static String withoutMachinePaths(String text) {
    return ABSOLUTE_PATH
        .matcher(relative(text))
        .replaceAll(path -> Matcher.quoteReplacement(shorten(path.group())));
  }

  /** The same for each parameter that is a path. */
  static JsonNode withoutMachinePaths(JsonNode parameters) {
    ObjectNode portable = parameters.deepCopy();
    for (Map.Entry<String, JsonNode> parameter : parameters.properties()) {
      String text = parameter.getValue().asText();
      if (text.startsWith("/")) {
        portable.put(parameter.getKey(), shorten(relative(text)));
      }
    }
    return portable;
  }

  private static String relative(String text) {
    String here = new File("").getAbsolutePath() + File.separator;
    return text.replaceAll("(?<![^\\s'\"=(])" + Pattern.quote(here), "");
  }

  /** Its first folder tells a path from the end of a formula such as {@code 1 /x/y}. */
  private static String shorten(String path) {
    int end = path.indexOf('/', 1);
    File top = new File(end < 0 ? path : path.substring(0, end));
    return top.isAbsolute() && top.isDirectory() ? new File(path).getName() : path;
  }

  private static String commit() {
    Properties git = new Properties();
    try (InputStream in = Provenance.class.getResourceAsStream("git.properties")) {
      if (in != null) {
        git.load(in);
      }
    } catch (IOException e) {
      return UNKNOWN;
    }
    boolean dirty = Boolean.parseBoolean(git.getProperty("git.dirty"));
    return git.getProperty("git.commit.id", UNKNOWN) + (dirty ? "-dirty" : "");
  }
}
