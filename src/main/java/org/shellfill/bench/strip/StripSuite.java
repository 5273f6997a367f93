package org.shellfill.bench.strip;

import java.util.ArrayList;
import java.util.HashMap;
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
import org.shellfill.bench.strip.StripReport.Row;
import org.shellfill.harness.BadInputException;
import org.shellfill.opencl.Device;
import org.shellfill.opencl.OpenClUnavailableException;
import org.shellfill.strip.ErrorNorms;
import org.shellfill.strip.ModelProblem;
import org.shellfill.strip.cpu.CpuBackend;
import org.shellfill.strip.cpu.VectorSupport;

/** Time a pixel for each back end, and the share of the processor's peak that this is. */
public final class StripSuite implements Suite {

  private static final int MIN_SIZE = Backend.REFERENCE_SIZE;
  private static final int MAX_SIZE = 1 << 17;

  /** From here on a call takes seconds. */
  private static final int SINGLE_SHOT_SIZE = 1 << 15;

  private static final Case PEAK = Case.of(PeakBenchmark.class, "multiplyAdd", Map.of());

  record Task(Workload workload, Backend backend, int size) {}

  private final List<Backend> backends;
  private final List<Integer> sizes;
  private final Optional<Device> device;
  private String deviceNote = "";

  public StripSuite(Request request) {
    if (!request.angles().isEmpty() || !request.accuracies().isEmpty()) {
      throw new BadInputException("the strip suite takes neither --angles nor --accuracy");
    }
    backends =
        request.contenders().isEmpty()
            ? List.of(Backend.values())
            : request.contenders().stream().map(Backend::named).toList();
    sizes = request.orDefault(request.sizes(), List.of(2048), List.of(8192));
    sizes.forEach(StripSuite::requireSize);
    device = findDevice(request);
  }

  @Override
  public Report run(Stopwatch stopwatch) {
    List<Task> tasks = tasks();
    Map<Task, Case> cases = cases(tasks);
    Optional<String> noPeak = VectorSupport.obstacle();
    List<Case> all = new ArrayList<>(cases.values());
    if (noPeak.isEmpty()) {
      all.add(PEAK);
    }
    Map<Case, Outcome> times = stopwatch.time(all);
    List<Row> rows = new ArrayList<>();
    for (Task task : tasks) {
      Outcome outcome =
          cases.containsKey(task)
              ? Objects.requireNonNull(times.get(cases.get(task)))
              : new Untimed(Cause.SKIPPED, deviceNote);
      rows.add(new Row(task, outcome, runsOnProcessor(task.backend())));
    }
    Outcome peak =
        noPeak.isPresent()
            ? new Untimed(Cause.SKIPPED, noPeak.get())
            : Objects.requireNonNull(times.get(PEAK));
    return new StripReport(rows, peak, deviceNote).report();
  }

  private List<Task> tasks() {
    List<Task> tasks = new ArrayList<>();
    for (Workload workload : Workload.values()) {
      for (Backend backend : backends) {
        for (int size : backend == Backend.REFERENCE ? List.of(Backend.REFERENCE_SIZE) : sizes) {
          tasks.add(new Task(workload, backend, size));
        }
      }
    }
    return tasks;
  }

  /** The tasks that can run here, each with the answer of the cpu back end on one thread. */
  private Map<Task, Case> cases(List<Task> tasks) {
    Map<Task, Case> cases = new LinkedHashMap<>();
    Map<ModelProblem, ErrorNorms> answers = new HashMap<>();
    try (CpuBackend alone = new CpuBackend(1)) {
      for (Task task : tasks) {
        if (task.backend() != Backend.OPENCL || device.isPresent()) {
          ModelProblem problem = task.workload().problem(task.size());
          cases.put(task, caseOf(task, answers.computeIfAbsent(problem, alone::errors)));
        }
      }
    }
    return cases;
  }

  private Case caseOf(Task task, ErrorNorms expected) {
    Map<String, String> parameters =
        Map.of(
            "backend", task.backend().label(),
            "device", device.map(Device::index).orElse(0).toString(),
            "workload", task.workload().name(),
            "size", Integer.toString(task.size()),
            "l1", Double.toString(expected.l1()),
            "l2", Double.toString(expected.l2()),
            "linf", Double.toString(expected.linf()));
    Case timed = Case.of(StripBenchmark.class, "errors", parameters);
    return task.size() >= SINGLE_SHOT_SIZE ? timed.asSingleShot() : timed;
  }

  private boolean runsOnProcessor(Backend backend) {
    return backend != Backend.OPENCL || device.filter(d -> d.type() == Device.Type.CPU).isPresent();
  }

  private Optional<Device> findDevice(Request request) {
    if (!backends.contains(Backend.OPENCL)) {
      if (request.device().isPresent()) {
        throw new BadInputException("--device needs the opencl back end");
      }
      return Optional.empty();
    }
    try {
      Device found = request.openClDevice();
      deviceNote = "OpenCL: %s on %s.".formatted(found.name(), found.platform());
      return Optional.of(found);
    } catch (OpenClUnavailableException e) {
      if (request.device().isPresent() || !request.contenders().isEmpty()) {
        throw e;
      }
      deviceNote = String.valueOf(e.getMessage());
      return Optional.empty();
    }
  }

  private static void requireSize(int size) {
    if (size < MIN_SIZE || size > MAX_SIZE || Integer.bitCount(size) != 1) {
      throw new BadInputException(
          "a square's side must be a power of two from %s to %s, not %s"
              .formatted(MIN_SIZE, MAX_SIZE, size));
    }
  }
}
