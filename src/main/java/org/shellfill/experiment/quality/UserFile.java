package org.shellfill.experiment.quality;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.Function;
import org.shellfill.image.Image;
import org.shellfill.image.ImageFile;
import org.shellfill.image.Mask;

/** A file of the user's. The cache knows it by its content alone, so it may move or be renamed. */
record UserFile(@JsonIgnore Path path, String sha256) {

  static UserFile at(Path path) {
    try (DigestInputStream in =
        new DigestInputStream(Files.newInputStream(path), MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(OutputStream.nullOutputStream());
      return new UserFile(path, HexFormat.of().formatHex(in.getMessageDigest().digest()));
    } catch (IOException e) {
      throw new IllegalArgumentException("cannot read " + path.getFileName(), e);
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every JDK has SHA-256", e);
    }
  }

  Image image() {
    return read(ImageFile::read);
  }

  Mask mask() {
    return read(file -> file.readMask(softEdges -> {}));
  }

  /** Scores of new content must not be cached under the old hash. */
  private <T> T read(Function<ImageFile, T> decoder) {
    T content = decoder.apply(ImageFile.open(path));
    if (!equals(at(path))) {
      throw new IllegalStateException(path.getFileName() + " changed during the run");
    }
    return content;
  }
}
