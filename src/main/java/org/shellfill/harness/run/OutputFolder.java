package org.shellfill.harness.run;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.shellfill.harness.BadInputException;
import org.shellfill.harness.Findings;
import org.shellfill.harness.run.Manifest.Item;

/** The output folder: a folder for each experiment, and the ledger over all of them. */
final class OutputFolder {
  private static final String FAILED = ".failed.json";

  private final Path out;
  private final ResultWriter writer;
  private final FolderSwap swap;

  OutputFolder(Path out, ResultWriter writer) {
    this.out = out;
    this.writer = writer;
    this.swap = new FolderSwap(out);
  }

  /** Refuses to replace anything that shellfill did not write. Writes nothing. */
  void check(List<String> names) {
    try {
      if (Files.exists(out) && !Files.isDirectory(out)) {
        throw new BadInputException("cannot write to " + out + ": it is not a folder");
      }
      if (!Ledger.isReplaceable(out.resolve(Ledger.FILE_NAME))) {
        throw inTheWay(out.resolve(Ledger.FILE_NAME), "is not a ledger of shellfill's");
      }
      for (String name : names) {
        requireOurs(out.resolve(name));
      }
    } catch (IOException e) {
      throw new BadInputException("cannot read " + out + ": " + Folders.reason(e), e);
    } catch (InvalidPathException e) {
      throw new BadInputException("this system cannot name a folder " + e.getInput(), e);
    }
  }

  /** Creates the folder, tidies up after any killed run, and checks that results can be written. */
  void prepare(List<String> names) {
    Folders.requireWritable(out);
    try {
      change(
          () -> {
            check(names);
            names.stream()
                .map(out::resolve)
                .filter(Files::exists)
                .forEach(Folders::requireWritable);
            return names;
          });
    } catch (IOException e) {
      throw Folders.unwritable(out, e);
    }
  }

  /** Describes the folder as it is, so that even a run killed at its start leaves an overview. */
  void refreshOverview(Consumer<String> warn) {
    try {
      change(
          () -> {
            writeOverview(warn);
            return out;
          });
    } catch (IOException e) {
      throw Folders.unwritable(out, e);
    }
  }

  /** Replaces the experiment's folder, or on any exception leaves it as it was. */
  Manifest publish(Provenance run, Findings findings, double pointSeconds, Consumer<String> warn)
      throws IOException {
    String name = run.plan().name();
    return change(
        () -> {
          requireOurs(out.resolve(name));
          Staging staging = new Staging(swap.scratch("new"), swap, writer);
          List<Item> tables = staging.tables(findings);
          List<Item> figures = staging.figures(findings, warn);
          Manifest manifest = run.finished(findings.claims(), tables, figures, pointSeconds);
          Files.writeString(staging.folder().resolve(Manifest.FILE_NAME), manifest.toJson());
          // Written before the swap, so that a full disk cannot leave old verdicts on new data.
          Path ledger = stageLedger(manifest);
          swap.swapIn(staging.folder(), name);
          Files.deleteIfExists(out.resolve(name + FAILED));
          moveToTop(ledger);
          writeOverview(warn);
          return manifest;
        });
  }

  /** Records a failure beside the experiment's folder, which keeps its earlier results. */
  void publishFailure(Manifest manifest, Consumer<String> warn) throws IOException {
    change(
        () -> {
          Path aside = swap.scratch("failure");
          Files.writeString(aside.resolve(manifest.name() + FAILED), manifest.toJson());
          Path ledger = stageLedger(manifest);
          moveToTop(aside);
          moveToTop(ledger);
          writeOverview(warn);
          return manifest;
        });
  }

  private <T> T change(FolderLock.Action<T> action) throws IOException {
    Files.createDirectories(out);
    return FolderLock.holding(
        out,
        () -> {
          swap.recover();
          try {
            return action.run();
          } finally {
            swap.recover();
          }
        });
  }

  private Path stageLedger(Manifest latest) throws IOException {
    Map<String, Manifest> manifests = manifests();
    manifests.put(latest.name(), latest);
    Path aside = swap.scratch("ledger");
    writer.table(Ledger.of(List.copyOf(manifests.values())), aside);
    return aside;
  }

  private void writeOverview(Consumer<String> warn) {
    try {
      Path aside = swap.scratch("overview");
      writer.overview(List.copyOf(manifests().values()), out, aside);
      moveToTop(aside);
    } catch (IOException | RuntimeException e) {
      warn.accept("could not write the overview: " + ExperimentFailure.describe(e));
    }
  }

  private void moveToTop(Path aside) throws IOException {
    for (Path file : Folders.list(aside)) {
      Files.move(file, out.resolve(Folders.name(file)), ATOMIC_MOVE);
    }
  }

  /** The latest run of each experiment. A copy of a folder under another name does not count. */
  private Map<String, Manifest> manifests() throws IOException {
    Map<String, Manifest> manifests = new TreeMap<>();
    for (Path entry : Folders.list(out)) {
      String name = Folders.name(entry);
      if (name.endsWith(FAILED)) {
        Manifest.read(entry)
            .filter(failed -> name.equals(failed.name() + FAILED))
            .ifPresent(failed -> manifests.put(failed.name(), failed));
      } else {
        Manifest.read(entry.resolve(Manifest.FILE_NAME))
            .filter(finished -> name.equals(finished.name()))
            .ifPresent(finished -> manifests.putIfAbsent(name, finished));
      }
    }
    return manifests;
  }

  private static void requireOurs(Path folder) throws IOException {
    if (Files.isSymbolicLink(folder)) {
      throw inTheWay(folder, "is a link");
    }
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw inTheWay(folder, "is not a folder");
    }
    if (!Folders.list(folder).isEmpty()
        && Manifest.read(folder.resolve(Manifest.FILE_NAME)).isEmpty()) {
      throw inTheWay(folder, "has no manifest.json that this shellfill can read");
    }
  }

  private static BadInputException inTheWay(Path path, String why) {
    return new BadInputException(
        path + " " + why + ", so it will not be replaced; move it, or choose another --out");
  }
}
