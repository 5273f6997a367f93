package org.shellfill.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shellfill.harness.BadInputException;
import org.shellfill.image.ImageFile;
import org.shellfill.image.ImageFormat;
import org.shellfill.inpaint.Execution;
import org.shellfill.inpaint.Inpainted;
import org.shellfill.inpaint.Inpainter;
import org.shellfill.inpaint.spline.Spline;
import org.shellfill.inpaint.spline.SplineSvg;
import org.shellfill.opencl.OpenClBackend;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "inpaint",
    description = "Fills the masked pixels of an image, or of a folder of frames.",
    footer = {
      "  shellfill inpaint photo.png mask.png -o filled.png",
      "  shellfill inpaint photo.png mask.png -o filled.png --method coherence-transport --dilate 2",
      "  shellfill inpaint photo.png mask.png -o filled.png --splines edited.svg",
      "  shellfill inpaint wall.png mask.png -o filled.png --method sobolev --training-band 40",
      "  shellfill inpaint frames masks -o filled --bystanders foreground --json"
    })
final class InpaintCommand extends Subcommand {

  private record FrameResult(
      String file, String output, int filledPixels, int unfilledPixels, double seconds) {}

  private record Result(List<FrameResult> frames) {}

  @Mixin private FrameOptions files = new FrameOptions();

  @Option(
      names = "--format",
      paramLabel = "EXT",
      description = "For a folder: png, tif, jpg, bmp or pnm. Default: each frame's own.")
  private @Nullable String extension;

  @Mixin private InpainterOptions tuning = new InpainterOptions();
  @Mixin private BackendOptions backend = new BackendOptions();

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    tuning.check();
    if (backend.asksForOpenCl() && tuning.method.runsOnOpenCl()) {
      try (OpenClBackend device = backend.openCl()) {
        return inpaintOn(InpaintBackend.on(device));
      }
    }
    backend.requireCpu(tuning.method.toString());
    return inpaintOn(InpaintBackend.cpu());
  }

  private int inpaintOn(InpaintBackend device) throws IOException {
    int threads = backend.threads();
    if (extension != null && !(files.writesFolder() && extension.matches("\\w+"))) {
      throw new BadInputException(
          "--format takes an extension such as png, and only when OUT is a folder");
    }
    FrameRun run = new FrameRun(files, this::outputName, err());
    run.frames().forEach(frame -> frame.image().checkFits(frame.output()));
    Optional<FrameFiles> drawings = Optional.ofNullable(tuning.splines).map(FrameFiles::drawings);
    run.frames().forEach(frame -> inpainter(frame, drawings, device));
    List<FrameResult> results =
        run.each(
            "inpaint",
            drawings.map(FrameFiles::files).orElseGet(tuning.exemplars::inputs),
            job ->
                fill(
                    job,
                    inpainter(job.frame(), drawings, device),
                    new Execution(threads, job.progress()::reached)));
    print(results);
    return 0;
  }

  /** A bitmap cannot hold the greys that filling makes. */
  private Path outputName(Path frame) {
    boolean bitmap = FrameFiles.name(frame).toLowerCase(Locale.ROOT).endsWith(".pbm");
    String ending = extension == null && bitmap ? "pgm" : extension;
    return ending == null ? frame : Path.of(FrameFiles.stem(frame) + "." + ending);
  }

  private Inpainter inpainter(Frame frame, Optional<FrameFiles> drawings, InpaintBackend device) {
    return tuning.inpainter(
        drawings.map(found -> splines(found.partnerOf(frame.image().path()), frame)).orElse(null),
        device);
  }

  private static List<Spline> splines(Path drawing, Frame frame) {
    if (!Files.isRegularFile(drawing)) {
      throw new BadInputException("cannot read " + drawing + ": there is no such file");
    }
    try (InputStream input = Files.newInputStream(drawing)) {
      return SplineSvg.read(input, frame.image().size());
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException("cannot read " + drawing + ": " + e.getMessage(), e);
    }
  }

  private FrameResult fill(FrameRun.Job job, Inpainter inpainter, Execution execution) {
    Frame frame = job.frame();
    long start = System.nanoTime();
    Inpainted result = inpainter.inpaint(job.damage(), execution);
    double seconds = (System.nanoTime() - start) / 1e9;
    warnings(result)
        .forEach(warning -> job.warnings().accept(frame.image().path() + ": " + warning));
    ImageFile.write(result.image(), frame.image().metadata(), job.draft());
    if (ImageFormat.named(frame.output()).orElseThrow() == ImageFormat.JPEG) {
      job.warnings().accept("JPEG is lossy, so known pixels change a little too; PNG keeps them");
    }
    return new FrameResult(
        FrameFiles.name(frame.image().path()),
        frame.output().toString(),
        result.filledPixels(),
        result.unfilledPixels(),
        seconds);
  }

  private List<String> warnings(Inpainted result) {
    List<String> warnings = new ArrayList<>(result.warnings());
    if (result.unfilledPixels() > 0) {
      String cause = tuning.maxShells == null ? "" : "beyond --max-shells, or ";
      warnings.add(
          result.unfilledPixels()
              + " pixels are left as they were: they are "
              + cause
              + "cut off from all known pixels");
    }
    return warnings;
  }

  private void print(List<FrameResult> results) throws IOException {
    if (json) {
      Json.print(new Result(results), out());
      return;
    }
    for (FrameResult frame : results) {
      out()
          .printf(
              Locale.ROOT,
              "%s: filled %d pixels in %.3f s%n",
              frame.output(),
              frame.filledPixels(),
              frame.seconds());
    }
  }
}
