package org.shellfill.experiment.quality;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;
import org.shellfill.experiment.setup.ImageMethod;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.image.Size;

/** One picture with one mask. Their names are for the tables, and stay out of the cache key. */
public record Case(Original original, Hole hole) {

  /** A picture before it is damaged. */
  sealed interface Original {
    String name();

    Size size();

    Image image();
  }

  record Drawing(Scene scene, Size size) implements Original {
    @Override
    public String name() {
      return scene.toString();
    }

    @Override
    public Image image() {
      return scene.draw(size.width());
    }
  }

  record Photograph(UserFile file, Size size) implements Original {
    @Override
    public String name() {
      return String.valueOf(file.path().getFileName());
    }

    @Override
    public Image image() {
      return file.image();
    }
  }

  /** The pixels to take away. */
  sealed interface Hole {
    String name();

    MaskKind kind();

    Mask mask(Size size);
  }

  record Seeded(MaskKind kind, long seed) implements Hole {
    @Override
    public String name() {
      return kind.toString();
    }

    @Override
    public Mask mask(Size size) {
      return kind.draw(size, seed);
    }
  }

  record Given(@JsonIgnore String name, UserFile file) implements Hole {
    @Override
    public MaskKind kind() {
      return MaskKind.GIVEN;
    }

    @Override
    public Mask mask(Size size) {
      return file.mask();
    }
  }

  /**
   * The drawn scenes with scratches, text and discs; or else a folder's photographs, with those and
   * the masks beside them.
   *
   * @param photos the folder; none if empty
   */
  public static List<Case> withMarks(int size, long seed, String photos) {
    List<MaskKind> marks =
        List.of(MaskKind.GIVEN, MaskKind.SCRATCHES, MaskKind.TEXT, MaskKind.DISCS);
    return new Parameters(List.of(ImageMethod.values()), marks, size, seed, photos).cases();
  }

  public String pictureName() {
    return original.name();
  }

  public String maskName() {
    return hole.name();
  }

  public int pixels() {
    return original.size().pixels();
  }

  public Truth truth() {
    return new Truth(original.image(), hole.mask(original.size()));
  }
}
