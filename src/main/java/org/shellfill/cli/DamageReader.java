package org.shellfill.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.shellfill.harness.BadInputException;
import org.shellfill.image.ImageFile;
import org.shellfill.image.Mask;
import org.shellfill.inpaint.Damage;

/** Decodes frames. A mask that serves many frames in a row is decoded once. */
final class DamageReader {

  /** Remembers the last mask read. */
  private static final class Slot {
    private @Nullable ImageFile file;
    private @Nullable Mask mask;
    private final List<String> notes = new ArrayList<>();

    Mask read(ImageFile wanted, Consumer<String> warnings) {
      if (mask == null || !wanted.equals(file)) {
        notes.clear();
        mask = wanted.readMask(notes::add);
        file = wanted;
      }
      notes.forEach(note -> warnings.accept(wanted.path() + ": " + note));
      return mask;
    }
  }

  private final boolean invert;
  private final double dilation;
  private final Slot holes = new Slot();
  private final Slot bystanders = new Slot();

  DamageReader(boolean invert, double dilation) {
    this.invert = invert;
    this.dilation = dilation;
  }

  /** Refuses a damaged file, or a mask that leaves nothing known, in any frame. */
  void check(List<Frame> frames) {
    for (Frame frame : frames) {
      Mask hole = hole(frame, warning -> {});
      if (hole.inverted().isEmpty()) {
        throw new BadInputException(
            "the mask %s covers the whole image%s, so nothing is known; to invert the mask, %s --invert-mask"
                .formatted(
                    frame.mask().path(),
                    dilation > 0 ? " once dilated" : "",
                    invert ? "leave out" : "add"));
      }
      if (!hole.isEmpty() && hole.union(bystanders(frame, warning -> {})).inverted().isEmpty()) {
        throw new BadInputException(
            "the mask and the bystanders cover all of "
                + frame.image().path()
                + ", so nothing is known");
      }
      if (frames.size() > 1) { // A lone frame is about to be decoded anyway.
        frame.image().checkIntact();
      }
    }
  }

  Damage read(Frame frame, Consumer<String> warnings) {
    Mask hole = hole(frame, warnings);
    Mask ignored = bystanders(frame, warnings);
    Damage damage = new Damage(frame.image().read(), hole, ignored);
    frame.image().notes().forEach(note -> warnings.accept(frame.image().path() + ": " + note));
    if (hole.isEmpty()) {
      warnings.accept(frame.mask().path() + ": the mask is empty, so there is nothing to fill");
    }
    return damage;
  }

  private Mask hole(Frame frame, Consumer<String> warnings) {
    Mask drawn = holes.read(frame.mask(), warnings);
    Mask hole = invert ? drawn.inverted() : drawn;
    return dilation > 0 ? hole.dilated(dilation) : hole;
  }

  private Mask bystanders(Frame frame, Consumer<String> warnings) {
    return frame
        .bystanders()
        .map(file -> bystanders.read(file, warnings))
        .orElseGet(() -> Mask.empty(frame.image().size()));
  }
}
