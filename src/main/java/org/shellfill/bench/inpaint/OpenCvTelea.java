package org.shellfill.bench.inpaint;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.shellfill.image.Channels;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.image.SampleType;
import org.shellfill.image.Size;
import org.shellfill.inpaint.Damage;

/**
 * OpenCV's Telea on an 8-bit frame. Maven's {@code opencv} profile puts its jars in a folder beside
 * ours. They are called by reflection, so that one build of shellfill serves with and without them.
 */
final class OpenCvTelea implements Contender.Fill {

  static final double RADIUS = 3;

  private static final String FETCH = "mvn -P opencv -Djavacpp.platform=linux-x86_64 initialize";
  private static final int INPAINT_TELEA = 1;
  private static final int CV_8UC1 = 0;
  private static final int CV_8UC3 = 16;

  /** One of OpenCV's matrices, and its native memory. */
  private record Matrix(Object mat, ByteBuffer bytes) {

    static Matrix of(Class<?> type, Size size, int layout) throws ReflectiveOperationException {
      Object mat =
          type.getConstructor(int.class, int.class, int.class)
              .newInstance(size.height(), size.width(), layout);
      return new Matrix(mat, (ByteBuffer) type.getMethod("createBuffer").invoke(mat));
    }
  }

  private final Size size;
  private final Method inpaint;
  private final Matrix source;
  private final Matrix mask;
  private final Matrix filled;

  OpenCvTelea(Damage damage) {
    size = damage.image().size();
    try {
      ClassLoader loader = loader();
      Class<?> mat = loader.loadClass("org.bytedeco.opencv.opencv_core.Mat");
      inpaint =
          loader
              .loadClass("org.bytedeco.opencv.global.opencv_photo")
              .getMethod("inpaint", mat, mat, mat, double.class, int.class);
      source = Matrix.of(mat, size, CV_8UC3);
      mask = Matrix.of(mat, size, CV_8UC1);
      filled = Matrix.of(mat, size, CV_8UC3);
    } catch (ReflectiveOperationException | IOException e) {
      throw new IllegalStateException("cannot load OpenCV from " + folder(), e);
    }
    upload(damage.image(), damage.hole());
  }

  /** Why OpenCV cannot run here, if one pixel is more than it can fill. */
  static Optional<String> obstacle() {
    String remedy = "in the checkout, run '" + FETCH + "' (or your platform)";
    if (jars().isEmpty()) {
      return Optional.of("OpenCV is not installed; " + remedy);
    }
    Size tiny = new Size(8, 8);
    Image black = Image.of(tiny, Channels.RGB, SampleType.UINT8, (x, y, channel) -> 0);
    try {
      new OpenCvTelea(new Damage(black, Mask.of(tiny, (x, y) -> x == 4 && y == 4))).run();
      return Optional.empty();
    } catch (IllegalStateException | LinkageError e) {
      return Optional.of("the OpenCV in " + folder() + " does not load; " + remedy);
    }
  }

  private void upload(Image image, Mask hole) {
    for (int y = 0; y < size.height(); y++) {
      for (int x = 0; x < size.width(); x++) {
        mask.bytes().put((byte) (hole.contains(x, y) ? 1 : 0));
        for (int channel = 0; channel < 3; channel++) {
          source.bytes().put((byte) (int) image.sample(x, y, channel));
        }
      }
    }
  }

  @Override
  public void run() {
    try {
      inpaint.invoke(null, source.mat(), mask.mat(), filled.mat(), RADIUS, INPAINT_TELEA);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("OpenCV failed", e);
    }
  }

  @Override
  public Image result() {
    return Image.of(
        size,
        Channels.RGB,
        SampleType.UINT8,
        (x, y, c) -> Byte.toUnsignedInt(filled.bytes().get((y * size.width() + x) * 3 + c)));
  }

  private static ClassLoader loader() throws IOException {
    List<URL> urls = new ArrayList<>();
    for (File jar : jars()) {
      urls.add(jar.toURI().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new));
  }

  private static List<File> jars() {
    File[] found = folder().toFile().listFiles((parent, name) -> name.endsWith(".jar"));
    return List.of(Objects.requireNonNullElse(found, new File[0]));
  }

  private static Path folder() {
    try {
      URL ours = OpenCvTelea.class.getProtectionDomain().getCodeSource().getLocation();
      return Path.of(ours.toURI()).resolveSibling("opencv");
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
