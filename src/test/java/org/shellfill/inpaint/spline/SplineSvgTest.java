package org.shellfill.inpaint.spline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shellfill.image.Size;

class SplineSvgTest {

  private static final Size SIZE = new Size(200, 100);

  /** From (10, 20) to (50, 40) in SVG's coordinates. */
  private static final Spline LINE = Spline.line(new Point(9.5, 19.5), new Point(49.5, 39.5));

  private static List<Spline> read(String svg) throws IOException {
    return SplineSvg.read(new ByteArrayInputStream(svg.getBytes(UTF_8)), SIZE);
  }

  private static String page(String body) {
    return "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 200 100'>" + body + "</svg>";
  }

  private static String written(List<Spline> splines, byte[] picture) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    SplineSvg.write(out, splines, SIZE, picture, "image/png");
    return out.toString(UTF_8);
  }

  @Test
  void readsBackWhatItWrote() throws IOException {
    Spline curve =
        new Spline(
            List.of(
                new Point(1.23, -4), new Point(9, 7.77), new Point(30, 2), new Point(19999.01, 8)));

    assertThat(read(written(List.of(LINE, curve), new byte[9]))).containsExactly(LINE, curve);
  }

  @Test
  void readsPastALargeImageAsInkscapeSavesIt() throws IOException {
    String svg = written(List.of(LINE), new byte[12_000_000]).replace("A\nA", "A&#10;A");

    assertThat(read(svg)).containsExactly(LINE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<path d='m10,20 40,20'/>",
        "<path d='M1e1 20l4e1+20M3 3'/><path d=''/>",
        "<line x1='5%' y1='15pt' x2='50px' y2='40'/>",
        "<polyline points='10,20 50,40'/>",
        "<g transform='translate(10 20)'><a transform='scale(2)'><path d='M0 0 20 10'/></a></g>",
        "<path transform='translate(10,20) rotate(90)' d='M0 0 20-40'/>",
        "<svg x='10' y='20' width='40' height='20' viewBox='0 0 2 1'><path d='M0 0 2 1'/></svg>",
        "<image x='7' y='9' width='100' height='50'/><path d='M12 19 32 29'/>",
        "<g display='none' transform='rotate(90)'><image width='200' height='100'/></g><path d='M-20 10-40 50'/>",
        "<defs><path d='M0 0h9'/></defs><clipPath><path d='M0 0h9'/></clipPath><path d='M10 20 50 40'/>",
        "<g style='fill:red; display : none'><path d='M0 0h9'/></g><path d='M10 20 50 40'/>",
        "<g visibility='hidden'><path d='M0 0h9'/><path visibility='visible' d='M10 20 50 40'/></g>",
        "<style>.a,.b{display:none;}</style><path class='c b' d='M0 0h9'/><path d='M10 20 50 40'/>"
      })
  void oneLineHasManySpellings(String body) throws IOException {
    assertThat(read(page(body))).containsExactly(LINE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<svg width='20mm' height='10mm' viewBox='0 0 20 10'><path d='M1 2 5 4'/></svg>",
        "<svg width='2in' height='1in'><path d='M9.6 19.2 48 38.4'/></svg>",
        "<svg viewBox='-5,-5,200,100'><path d='M5 15 45 35'/></svg>",
        "\n<?xml version='1.0'?><svg><path d='M10 20 50 40'/></svg>",
        "<!DOCTYPE svg [<!ENTITY ns 'http://www.w3.org/2000/svg'>]><svg xmlns='&ns;'><path d='M10 20 50 40'/></svg>"
      })
  void withoutAnImageThePageStandsForIt(String svg) throws IOException {
    assertThat(read(svg)).containsExactly(LINE);
  }

  @Test
  void splinesStayWithTheImageWhenThePageChanges() throws IOException {
    String svg =
        written(List.of(LINE), new byte[9])
            .replace("viewBox=\"0 0 200 100\"", "viewBox=\"0 0 210 297\"")
            .replace("<g ", "<g transform='matrix(0.26458,0,0,0.26458,31,77)' ");

    assertThat(read(svg)).containsExactly(LINE);
  }

  @Test
  void shorthandCommandsMeanTheirCubics() throws IOException {
    assertThat(read(page("<path d='m0 0h30v30q0 30 30 30t30 30s5 5 9 9z'/>")))
        .hasSize(1)
        .isEqualTo(
            read(
                page(
                    "<path d='M0 0L30 0 30 30C30 50 40 60 60 60 80 60 90 70 90 90 90 90 95 95 99 99L0 0'/>")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"<path d='M20 50a30 30 0 1130 30'/>", "<circle cx='50' cy='50' r='30'/>"})
  void arcsLieOnTheirCircle(String body) throws IOException {
    assertThat(Segment.along(read(page(body))))
        .hasSizeGreaterThan(20)
        .allSatisfy(
            piece ->
                assertThat(piece.end().distanceTo(new Point(49.5, 49.5)))
                    .isCloseTo(30, within(0.03)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          hello                                                   | not a readable SVG file
          ``                                                      | not a readable SVG file
          <html/>                                                 | <html>
          <svg><path id='p' d='M0 0 L5'/></svg>                   | <path id="p"> has d=
          <svg><path d='L5 5'/></svg>                             | <path> has d=
          <svg><path d='M0 0 X 5 5'/></svg>                       | <path> has d=
          <svg><path d='M0 0h1e30'/></svg>                        | out of range
          <svg><g transform='spin(3)'/></svg>                     | transform=
          <svg><line x2='3em'/></svg>                             | x2=
          <svg><use href='#p'/></svg>                             | unlink
          <svg width='210mm' height='297mm'/>                     | does not fit an image of 200x100
          <svg><image width='50' height='50'/></svg>              | does not fit an image of 200x100
          <svg viewBox='0 0 0 0'/>                                | viewBox
          <svg xmlns:s='urn:shellfill:splines' s:version='2'/>    | format 2
          <svg xmlns:s='urn:shellfill:splines' s:size='400x200'/> | 400x200
          """)
  void namesWhatIsWrong(String svg, String message) {
    assertThatIllegalArgumentException().isThrownBy(() -> read(svg)).withMessageContaining(message);
  }

  @Test
  void opensNoOtherFile(@TempDir Path folder) throws IOException {
    Path entity = Files.writeString(folder.resolve("more.xml"), "<path d='M0 0h9'/>");
    Path dtd = Files.writeString(folder.resolve("svg.dtd"), "<!ATTLIST path display CDATA 'none'>");
    String doctype =
        "<!DOCTYPE svg SYSTEM '%s' [<!ENTITY more SYSTEM '%s'>]>"
            .formatted(dtd.toUri(), entity.toUri());

    assertThat(read(doctype + page("&more;<path d='M10 20 50 40'/>"))).containsExactly(LINE);
  }

  @Test
  void refusesRunawayEntitiesAndNesting() {
    StringBuilder entities = new StringBuilder("<!ENTITY e0 'ha'>");
    for (int level = 1; level < 12; level++) {
      entities.append("<!ENTITY e" + level + " '" + ("&e" + (level - 1) + ";").repeat(10) + "'>");
    }

    assertThatIllegalArgumentException()
        .isThrownBy(() -> read("<!DOCTYPE svg [" + entities + "]>" + page("&e11;")));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(page("<g>".repeat(9999) + "</g>".repeat(9999))));
  }
}
