package org.shellfill.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.shellfill.harness.BadInputException;
import org.shellfill.image.ImageFile;
import org.shellfill.image.Metadata;
import org.shellfill.inpaint.spline.Spline;
import org.shellfill.inpaint.spline.SplineDetector;
import org.shellfill.inpaint.spline.SplineSvg;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "splines",
    description = "Writes Guidefill's splines as an SVG over the image, to be edited.",
    footer = {
      "  shellfill splines photo.png mask.png -o guide.svg",
      "  inkscape guide.svg",
      "  shellfill inpaint photo.png mask.png -o filled.png --splines guide.svg"
    })
final class SplinesCommand extends Subcommand {

  @Mixin private FrameOptions files = new FrameOptions();

  @Option(names = "--force", description = "Replace an SVG even if it has been edited.")
  private boolean force;

  @Override
  public Integer call() {
    FrameRun run = new FrameRun(files, frame -> Path.of(FrameFiles.stem(frame) + ".svg"), err());
    for (Frame frame : run.frames()) {
      if (!FrameFiles.isSvg(frame.output())) {
        throw new BadInputException("cannot write " + frame.output() + ": end its name in .svg");
      }
      if (!force) {
        protectEdits(frame.output());
      }
    }
    run.each("splines", List.of(), SplinesCommand::draw).forEach(out()::println);
    return 0;
  }

  private static void protectEdits(Path output) {
    Path svg = StagedOutput.placeOf(output);
    try {
      if (Files.isRegularFile(svg) && Files.size(svg) > 0 && !SvgSeal.isIntact(svg)) {
        throw new BadInputException(
            output
                + " has been edited, or was not written by this command;"
                + " choose another name, or add --force to replace it");
      }
    } catch (IOException e) {
      throw new BadInputException(
          "cannot read " + output + " to look for edits; add --force to replace it", e);
    }
  }

  private static String draw(FrameRun.Job job) throws IOException {
    List<Spline> splines = SplineDetector.defaults().detect(job.damage());
    Path backdrop = job.draft().resolveSibling("backdrop.png");
    ImageFile.write(Backdrop.of(job.damage()), Metadata.NONE, backdrop);
    try (OutputStream svg = Files.newOutputStream(job.draft())) {
      SplineSvg.write(
          svg, splines, job.frame().image().size(), Files.readAllBytes(backdrop), "image/png");
    }
    SvgSeal.append(job.draft());
    return job.frame().output()
        + ": "
        + splines.size()
        + (splines.size() == 1 ? " spline" : " splines");
  }
}
