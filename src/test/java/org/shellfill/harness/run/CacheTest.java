package org.shellfill.harness.run;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheTest {
  private static final PointKey ONE = new PointKey("sweep", "Point", "{\"n\":1}", "Value");
  private static final PointKey TWO = new PointKey("sweep", "Point", "{\"n\":2}", "Value");
  private static final Reading READING = new Reading("[1.5]", 2.5);

  @TempDir Path folder;

  interface Shape {}

  record Ball(int radius) implements Shape {}

  record Box(int radius) implements Shape {}

  record Point(List<Shape> shapes, Optional<Shape> extra, Map<String, Integer> sizes) {}

  record Value(double plain, List<Double> boxed, OptionalDouble optional) {
    public boolean isLarge() {
      return plain > 1;
    }
  }

  @Property(tries = 300, seed = "1")
  void everyDoubleComesBackExactly(@ForAll long bits) {
    assertRoundTrip(Double.longBitsToDouble(bits));
  }

  @Test
  void specialDoublesComeBackToo() {
    List.of(Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, -0.0, Double.MIN_VALUE)
        .forEach(CacheTest::assertRoundTrip);
  }

  private static void assertRoundTrip(double x) {
    Value value = new Value(x, List.of(x), OptionalDouble.of(x));
    assertThat(CacheJson.read(CacheJson.measurement(value), Value.class)).isEqualTo(value);
    double[] array = {x};
    assertThat(CacheJson.read(CacheJson.measurement(array), double[].class)).isEqualTo(array);
  }

  @Test
  void pointsShareAKeyJustWhenTheyAreEqual() {
    Map<String, Integer> backwards = new LinkedHashMap<>(Map.of("b", 2));
    backwards.put("a", 1);
    List<Shape> ball = List.of(new Ball(1));
    Optional<Shape> box = Optional.of(new Box(1));
    assertThat(CacheJson.point(new Point(ball, box, Map.of("a", 1, "b", 2))))
        .isEqualTo(CacheJson.point(new Point(new ArrayList<>(ball), box, backwards)))
        .isNotEqualTo(CacheJson.point(new Point(List.of(new Box(1)), box, backwards)))
        .isNotEqualTo(CacheJson.point(new Point(ball, Optional.of(new Ball(1)), backwards)));
  }

  @Test
  void anEntryDamagedOrCutAnywhereIsAMiss() throws IOException {
    Cache cache = new Cache(folder, "cpu", "code");
    cache.write(ONE, READING);
    assertThat(cache.read(ONE)).contains(READING);
    Path entry = Folders.list(folder).get(0);
    byte[] intact = Files.readAllBytes(entry);
    for (int i = 0; i < intact.length; i++) {
      byte[] damaged = intact.clone();
      damaged[i] ^= 1;
      Files.write(entry, damaged);
      assertThat(cache.read(ONE)).isEmpty();
      Files.write(entry, Arrays.copyOf(intact, i));
      assertThat(cache.read(ONE)).isEmpty();
    }
    cache.write(ONE, READING);
    assertThat(cache.read(ONE)).contains(READING);
  }

  @Test
  void anotherPointsEntryIsAMiss() throws IOException {
    Cache cache = new Cache(folder, "cpu", "code");
    cache.write(ONE, READING);
    cache.write(TWO, READING);
    List<Path> entries = Folders.list(folder);
    Files.copy(entries.get(0), entries.get(1), REPLACE_EXISTING);
    assertThat(List.of(cache.read(ONE), cache.read(TWO))).containsOnlyOnce(Optional.empty());
  }

  @Test
  void otherCodeIsAMiss() throws IOException {
    new Cache(folder, "cpu", "code").write(ONE, READING);
    assertThat(new Cache(folder, "cpu", "new code").read(ONE)).isEmpty();
  }

  @Test
  void theFingerprintFollowsTheNumericalCodeAlone() throws IOException {
    Path jar = folder.resolve("code.jar");
    try (FileSystem zip = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
      write(zip.getPath("/"), "strip/Fill.class");
    }
    write(folder, "strip/Fill.class");
    write(folder, "cli/Main.class");
    write(folder, "report/Chart.class");
    write(folder, "harness/run/git.properties");
    String before = CodeFingerprint.of(folder);
    assertThat(CodeFingerprint.of(jar)).isEqualTo(before);
    Path kernel = write(folder, "opencl/fill.cl");
    String withKernel = CodeFingerprint.of(folder);
    Files.writeString(kernel, "changed");
    assertThat(List.of(before, withKernel, CodeFingerprint.of(folder))).doesNotHaveDuplicates();
  }

  private static Path write(Path root, String name) throws IOException {
    Path file = root.resolve("org/shellfill/" + name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, name);
  }
}
