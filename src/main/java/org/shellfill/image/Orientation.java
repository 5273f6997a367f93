package org.shellfill.image;

import com.drew.lang.ByteArrayReader;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifReader;
import java.util.List;

/**
 * How stored pixels are turned for display: first transposed, then mirrored.
 *
 * @param mirrorsX whether the stored x runs backwards
 * @param mirrorsY whether the stored y runs backwards
 */
record Orientation(boolean transposes, boolean mirrorsX, boolean mirrorsY) {

  static final Orientation UPRIGHT = new Orientation(false, false, false);

  private static final List<Orientation> BY_TAG =
      List.of(
          UPRIGHT,
          new Orientation(false, true, false),
          new Orientation(false, true, true),
          new Orientation(false, false, true),
          new Orientation(true, false, false),
          new Orientation(true, false, true),
          new Orientation(true, true, true),
          new Orientation(true, true, false));

  /** From the TIFF and EXIF tag. Viewers ignore values other than 1 to 8, and so do we. */
  static Orientation ofTag(long value) {
    return value >= 1 && value <= BY_TAG.size() ? BY_TAG.get((int) value - 1) : UPRIGHT;
  }

  /** From an EXIF block that starts with its TIFF header. */
  static Orientation ofExif(byte[] exif) {
    var found = new com.drew.metadata.Metadata();
    new ExifReader().extract(new ByteArrayReader(exif), found);
    ExifIFD0Directory directory = found.getFirstDirectoryOfType(ExifIFD0Directory.class);
    Integer tag =
        directory == null ? null : directory.getInteger(ExifIFD0Directory.TAG_ORIENTATION);
    return tag == null ? UPRIGHT : ofTag(tag);
  }

  Layout displayed(Layout stored) {
    Size turned =
        new Size(/* width= */ stored.size().height(), /* height= */ stored.size().width());
    return transposes ? new Layout(turned, stored.channels(), stored.type()) : stored;
  }

  Image displayed(Image stored) {
    if (equals(UPRIGHT)) {
      return stored;
    }
    Image shown = displayed(stored.layout()).blank();
    Object from = stored.samples().array();
    Object to = shown.samples().array();
    int count = stored.channels().count();
    int width = stored.size().width();
    int height = stored.size().height();
    for (int row = 0; row < height; row++) {
      int y = mirrorsY ? height - 1 - row : row;
      for (int column = 0; column < width; column++) {
        int x = mirrorsX ? width - 1 - column : column;
        int target = transposes ? x * height + y : y * width + x;
        System.arraycopy(from, (row * width + column) * count, to, target * count, count);
      }
    }
    return shown;
  }
}
