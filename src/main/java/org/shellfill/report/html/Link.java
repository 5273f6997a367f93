package org.shellfill.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;

/** A file of the output folder. Its address is so encoded that it needs no further escaping. */
record Link(String file, String href) {

  static Link atTop(String file) {
    return new Link(file, encode(file));
  }

  static Link within(String folder, String file) {
    return new Link(file, encode(folder) + "/" + encode(file));
  }

  /** The id of an experiment's section. */
  static String anchor(String experiment) {
    return "experiment-" + encode(experiment);
  }

  private static String encode(String name) {
    return URLEncoder.encode(name, UTF_8).replace("+", "%20").replace("*", "%2A");
  }
}
