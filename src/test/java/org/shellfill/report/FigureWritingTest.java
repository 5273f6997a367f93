package org.shellfill.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Colour;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.HeatMap;
import org.shellfill.harness.data.Panel;
import org.shellfill.harness.data.Picture;
import org.shellfill.harness.data.Plot;
import org.shellfill.harness.data.Selection;
import org.shellfill.harness.data.Series;
import org.shellfill.harness.data.Table;
import org.w3c.dom.NodeList;

class FigureWritingTest {
  private static final int SIDE = 200;
  private static final int WHITE = 0xffffffff;
  private static final int BLACK = 0xff000000;
  private static final int BLUE = BLACK | Colour.BLUE.rgb();
  private static final String HOSTILE = "<b>50% & $x_1$</b>";

  @TempDir Path folder;

  @Test
  void theSameFigureGivesTheSameBytes() throws IOException {
    List<String> files = ArtifactWriter.write(everyKindOfPanel(), folder.resolve("a"));
    ArtifactWriter.write(everyKindOfPanel(), folder.resolve("b"));

    assertThat(files).containsExactly("all.png", "all.svg");
    for (String file : files) {
      assertThat(folder.resolve("a").resolve(file))
          .hasSameBinaryContentAs(folder.resolve("b").resolve(file));
    }
    assertThat(ImageIO.read(folder.resolve("a/all.png").toFile()).getRGB(0, 0)).isEqualTo(WHITE);
  }

  @Test
  void svgTextIsIntactAndEachLabelIsInTheLegendOnce() throws Exception {
    ArtifactWriter.write(everyKindOfPanel(), folder);
    NodeList texts =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("all.svg").toFile())
            .getElementsByTagName("text");

    assertThat(IntStream.range(0, texts.getLength()).mapToObj(i -> texts.item(i).getTextContent()))
        .containsOnlyOnce(HOSTILE, "measured");
  }

  @Test
  void aMarkLiesWhereItsValuesSay() {
    Series mark = Series.marks("", points(Double.NaN, 1000), "x", "y").coloured(Colour.BLUE);
    BufferedImage image =
        draw(Plot.of("", Axis.linear("").range(0, 4), Axis.log("").range(1, 1e4)).with(mark));

    // A quarter of the way across and three quarters up, on axes padded by 2% at either end.
    assertThat(image.getRGB(52, 52)).isEqualTo(BLUE);
    assertThat(image.getRGB(60, 60)).isEqualTo(WHITE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, 0, -1})
  void aValueThatCannotBeShownBreaksTheLine(double value) {
    Series line = Series.line("", points(7, 7, value, 7, 7), "x", "y").coloured(Colour.BLUE);
    BufferedImage image = draw(Plot.of("", Axis.linear(""), Axis.log("")).with(line));

    assertThat(column(image, 30)).contains(BLUE);
    assertThat(column(image, 110)).doesNotContain(BLUE);
    assertThat(column(image, 170)).contains(BLUE);
  }

  @Test
  void dashesSurviveDensePoints() {
    double[] wave = IntStream.range(0, 2000).mapToDouble(i -> Math.sin(i / 300.0)).toArray();
    Series dashed = Series.dashed("", points(wave), "x", "y").coloured(Colour.BLUE);
    BufferedImage image =
        draw(Plot.of("", Axis.linear(""), Axis.linear("").range(-5, 5)).with(dashed));

    assertThat(IntStream.range(20, 180).filter(x -> column(image, x).contains(BLUE)).count())
        .isBetween(70L, 135L);
  }

  @Test
  void aHeatMapHasYUpwardsAndBlankCellsWhereItHasNoRow() {
    BufferedImage image = draw(HeatMap.of("", points(0, 1), "x", "y", "y"));

    assertThat(image.getRGB(50, 150)).isEqualTo(HeatMapView.colour(0));
    assertThat(image.getRGB(150, 50)).isEqualTo(HeatMapView.colour(1));
    assertThat(image.getRGB(50, 50)).isEqualTo(WHITE);
  }

  @Test
  void aPictureHasHardEdgesAndOverlaysAtPixelCentres() {
    Series mark = Series.marks("", points(1), "x", "y").coloured(Colour.BLUE);
    BufferedImage image = draw(Picture.of("", 2, 2, (x, y) -> y == 0 ? BLACK : WHITE).with(mark));

    assertThat(column(image, 150).subList(98, 102)).containsExactly(BLACK, BLACK, WHITE, WHITE);
    assertThat(image.getRGB(50, 150)).isEqualTo(BLUE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, 0, Double.MIN_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE})
  void extremeDataStillGivesAFigure(double value) throws IOException {
    Figure figure = Figure.named("extreme");
    for (Selection data : List.of(points(), points(value), points(value, 1, value))) {
      Series marks = Series.joinedMarks("a", data, "x", "y").withErrorBars("y");
      Series dashed = Series.dashed("b", data, "y", "y");
      figure =
          figure.with(
              Plot.of("", Axis.linear(""), Axis.linear("").range(0, 1)).with(marks, dashed),
              Plot.of("", Axis.log(""), Axis.log("")).with(marks, dashed).withEqualAspect(),
              HeatMap.of("", data, "x", "x", "y"));
    }

    assertThat(SvgFigure.render(new FigureLayout(figure)))
        .doesNotContain("NaN", "Infinity")
        .hasSizeLessThan(100_000);
  }

  @Test
  void aBrokenFontSystemIsACheckedException() {
    Runnable broken =
        () -> {
          throw new UnsatisfiedLinkError("libfreetype.so.6");
        };

    assertThatThrownBy(() -> MissingFontsException.check(broken))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("Install fontconfig");
  }

  private static Figure everyKindOfPanel() {
    Selection data = points(1, 4, 2);
    Series marks = Series.marks("measured", data, "x", "y").withErrorBars("x");
    return Figure.named("all")
        .titled(HOSTILE)
        .with(
            Plot.of("plot", Axis.linear("x"), Axis.log("y")).with(marks),
            HeatMap.of("map", data, "x", "y", "y").with(marks),
            Picture.of("thin", 1, 3000, (x, y) -> BLACK | y).with(marks));
  }

  /** The values as column y, against their indices as column x. */
  private static Selection points(double... values) {
    return Table.from(IntStream.range(0, values.length).boxed().toList())
        .named("points")
        .integer("x", i -> i)
        .real("y", i -> values[i])
        .build()
        .all();
  }

  /** Just the panel's frame, as a square. */
  private static BufferedImage draw(Panel panel) {
    BufferedImage image = Rasters.of(SIDE, SIDE, (x, y) -> WHITE);
    Graphics2D g = image.createGraphics();
    PanelView.of(panel).draw(g, new Rectangle(SIDE, SIDE));
    g.dispose();
    return image;
  }

  /** Edges are smoothed, so whatever is clearly blue counts as blue. */
  private static List<Integer> column(BufferedImage image, int x) {
    return IntStream.range(0, SIDE)
        .map(y -> image.getRGB(x, y))
        .mapToObj(argb -> (argb & 0xff) - ((argb >> 16) & 0xff) > 60 ? BLUE : argb)
        .toList();
  }
}
