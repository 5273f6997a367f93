package org.shellfill.inpaint.spline;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.shellfill.image.Size;
import org.w3c.dom.Element;

/** Splines over their image as an SVG file, to be edited by hand (HMS, section 3.1). */
public final class SplineSvg {

  static final String IMAGE_ID = "shellfill-image";

  private static final String NAMESPACE = "urn:shellfill:splines";
  private static final int VERSION = 1;
  private static final Pattern MEDIA_TYPE = Pattern.compile("image/[a-z0-9.+-]+");

  private static final String TAIL =
      """
      "/>
        </g>
        <g id="splines" inkscape:groupmode="layer" inkscape:label="Splines"
           style="fill:none;stroke:#00e0ff;stroke-width:1;stroke-linecap:round">
      %s  </g>
      </svg>
      """;

  /** Some XML parsers are slow on, or refuse, a line of many megabytes. */
  private static final Base64.Encoder BASE64 = Base64.getMimeEncoder(76, new byte[] {'\n'});

  private SplineSvg() {}

  /**
   * Writes the splines in one layer and the image, locked, in another. The stream stays open.
   *
   * @param picture the image as a file's bytes, of a media type such as {@code image/png}
   */
  public static void write(
      OutputStream out, List<Spline> splines, Size size, byte[] picture, String mediaType)
      throws IOException {
    if (!MEDIA_TYPE.matcher(mediaType).matches()) {
      throw new IllegalArgumentException("'" + mediaType + "' is not an image's media type");
    }
    String paths = splines.stream().map(SplineSvg::path).collect(Collectors.joining());
    out.write(head(size, mediaType).getBytes(StandardCharsets.UTF_8));
    out.write(BASE64.encode(picture));
    out.write(TAIL.formatted(paths).getBytes(StandardCharsets.UTF_8));
  }

  /**
   * Reads every visible path and shape, in the pixels of an image of the given size. Nothing that
   * the file refers to is opened.
   *
   * @throws IllegalArgumentException if the file is not SVG, is damaged, is of a newer format or
   *     does not fit the image; the message is meant to follow the file's name
   */
  public static List<Spline> read(InputStream in, Size size) throws IOException {
    Element root = SvgXml.parse(in);
    String version = root.getAttributeNS(NAMESPACE, "version").strip();
    if (!version.isEmpty() && !version.equals(String.valueOf(VERSION))) {
      throw new IllegalArgumentException(
          "its splines are in format %s, and this shellfill reads format %s; use a newer one"
              .formatted(version, VERSION));
    }
    String madeFor = root.getAttributeNS(NAMESPACE, "size").strip();
    if (!madeFor.isEmpty() && !madeFor.equals(size.toString())) {
      throw new IllegalArgumentException(
          "its splines were drawn on an image of " + madeFor + ", but this one is " + size);
    }
    return new SvgDrawing(root, size).splines();
  }

  private static String head(Size size, String mediaType) {
    return String.format(
        Locale.ROOT,
        """
      <?xml version="1.0" encoding="UTF-8"?>
      <svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"
           xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"
           xmlns:sodipodi="http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd"
           xmlns:shellfill="%1$s" shellfill:version="%2$d" shellfill:size="%3$dx%4$d"
           width="%3$d" height="%4$d" viewBox="0 0 %3$d %4$d">
        <sodipodi:namedview inkscape:current-layer="splines" inkscape:document-units="px"/>
        <g id="image" inkscape:groupmode="layer" inkscape:label="Image" sodipodi:insensitive="true">
          <image id="%5$s" width="%3$d" height="%4$d" preserveAspectRatio="none"
                 style="image-rendering:optimizeSpeed" xlink:href="data:%6$s;base64,\
      """,
        NAMESPACE,
        VERSION,
        size.width(),
        size.height(),
        IMAGE_ID,
        mediaType);
  }

  private static String path(Spline spline) {
    List<Point> points = spline.points();
    String rest =
        spline.equals(Spline.line(spline.start(), spline.end()))
            ? "L " + pair(spline.end())
            : points.stream()
                .skip(1)
                .map(SplineSvg::pair)
                .collect(Collectors.joining(" ", "C ", ""));
    return "    <path d=\"M " + pair(spline.start()) + " " + rest + "\"/>\n";
  }

  private static String pair(Point point) {
    return coordinate(point.x()) + "," + coordinate(point.y());
  }

  /** SVG counts from the first pixel's corner, not its centre. */
  private static String coordinate(double pixels) {
    BigDecimal rounded = BigDecimal.valueOf(pixels + 0.5).setScale(2, RoundingMode.HALF_UP);
    return rounded.stripTrailingZeros().toPlainString();
  }
}
