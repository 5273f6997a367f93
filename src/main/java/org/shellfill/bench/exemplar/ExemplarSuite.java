package org.shellfill.bench.exemplar;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.shellfill.bench.Outcome;
import org.shellfill.bench.Outcome.Cause;
import org.shellfill.bench.Outcome.Untimed;
import org.shellfill.bench.Request;
import org.shellfill.bench.Stopwatch;
import org.shellfill.bench.Stopwatch.Case;
import org.shellfill.bench.Suite;
import org.shellfill.harness.BadInputException;
import org.shellfill.harness.run.ProgressDisplay;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.exemplar.ExemplarSearch;
import org.shellfill.opencl.Device;
import org.shellfill.opencl.OpenClUnavailableException;

/** Times one hole for each exemplar method and back end. All must give the CPU's pixels. */
public final class ExemplarSuite implements Suite {

  private static final String CPU = "cpu";
  private static final String OPENCL = "opencl";

  private final List<Scene> scenes;
  private final List<String> backends;
  private final PrintWriter err;

  /** The back ends that can run, each with its value of the benchmark's {@code device}. */
  private final Map<String, Integer> devices = new LinkedHashMap<>();

  /** A sentence on the OpenCL device, or why there is none. */
  private final String deviceNote;

  /** A fill to be timed, with the checksum of what the CPU makes of it. */
  private record Task(Scene scene, Method method, long checksum) {}

  /**
   * Reports progress to {@code err}.
   *
   * @param image the texture, in place of generated ones
   */
  public ExemplarSuite(Request request, Optional<Path> image, PrintWriter err) {
    this.err = err;
    backends = backends(request);
    scenes = scenes(request, image);
    if (backends.contains(CPU)) {
      devices.put(CPU, ExemplarBenchmark.CPU);
    }
    deviceNote = backends.contains(OPENCL) ? addDevice(request) : "";
  }

  private static List<Scene> scenes(Request request, Optional<Path> image) {
    if (image.isEmpty()) {
      return request.orDefault(request.sizes(), List.of(128), List.of(512)).stream()
          .map(Scene::woven)
          .toList();
    }
    if (!request.sizes().isEmpty()) {
      throw new BadInputException("--sizes has no effect with --image; leave one out");
    }
    return List.of(Scene.of(image.get()));
  }

  private static List<String> backends(Request request) {
    if (!(request.angles().isEmpty() && request.accuracies().isEmpty())) {
      throw new BadInputException("the exemplar suite has no --angles or --accuracy");
    }
    List<String> all = List.of(CPU, OPENCL);
    List<String> chosen = request.orDefault(request.contenders(), all, all);
    for (String name : chosen) {
      if (!all.contains(name)) {
        throw new BadInputException("the exemplar suite compares cpu and opencl, not " + name);
      }
    }
    if (request.device().isPresent() && !chosen.contains(OPENCL)) {
      throw new BadInputException("--device needs opencl among --only");
    }
    return chosen;
  }

  private String addDevice(Request request) {
    try {
      Device device = request.openClDevice();
      devices.put(OPENCL, device.index());
      return "OpenCL: %s on %s, a %s device."
          .formatted(device.name(), device.platform(), device.type());
    } catch (OpenClUnavailableException e) {
      if (request.device().isPresent() || !request.contenders().isEmpty()) {
        throw e;
      }
      return String.valueOf(e.getMessage());
    }
  }

  @Override
  public Report run(Stopwatch stopwatch) {
    List<Task> tasks = rehearse();
    List<Case> cases = new ArrayList<>();
    tasks.forEach(task -> devices.values().forEach(device -> cases.add(caseOf(task, device))));
    Map<Case, Outcome> times = stopwatch.time(cases);
    List<ExemplarReport.Row> rows = new ArrayList<>();
    for (Task task : tasks) {
      for (String backend : backends) {
        Integer device = devices.get(backend);
        Outcome outcome =
            device == null
                ? new Untimed(Cause.SKIPPED, deviceNote)
                : Objects.requireNonNull(times.get(caseOf(task, device)));
        rows.add(new ExemplarReport.Row(task.scene(), task.method(), backend, outcome));
      }
    }
    return new ExemplarReport(rows, heading()).report();
  }

  private List<Task> rehearse() {
    List<Task> tasks = new ArrayList<>();
    int fills = scenes.size() * Method.values().length;
    try (var display = ProgressDisplay.start("finding answers", fills, err)) {
      for (Scene scene : scenes) {
        for (Method method : Method.values()) {
          tasks.add(new Task(scene, method, checksumOnCpu(scene, method)));
          display.part(1).reached(1);
        }
      }
    }
    return tasks;
  }

  private static long checksumOnCpu(Scene scene, Method method) {
    Damage damage = scene.damage();
    try {
      return Method.checksum(method.fill(damage, ExemplarSearch.cpu()));
    } catch (IllegalArgumentException e) {
      throw new BadInputException(scene.label() + " has no room for a patch beside the hole", e);
    }
  }

  private static Case caseOf(Task task, int device) {
    Map<String, String> parameters =
        Map.of(
            "method", task.method().name(),
            "device", Integer.toString(device),
            "image", task.scene().file(),
            "size", Integer.toString(task.scene().side()),
            "checksum", Long.toString(task.checksum()));
    return Case.of(ExemplarBenchmark.class, "fill", parameters).asSingleShot();
  }

  private String heading() {
    return "A %sx%<s hole, %sx%<s patches from the whole image, %s threads."
            .formatted(Weave.HOLE_SIDE, Method.PATCH, Method.threads())
        + (devices.containsKey(OPENCL) ? "\n" + deviceNote : "");
  }
}
