package org.shellfill.inpaint.spline;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * Looks up the style properties that editors hide things with: in an attribute, an inline style, or
 * a style sheet's rule for one element name, class or id.
 */
final class SvgStyles {

  private static final Pattern COMMENT = Pattern.compile("/\\*.*?(\\*/|\\z)", Pattern.DOTALL);
  private static final Pattern DECLARATION =
      Pattern.compile("(?<![\\w-])([\\w-]++)\\s*+:([^;!]*+)");

  private final Map<String, Map<String, String>> rules = new HashMap<>();

  SvgStyles(Element root) {
    NodeList sheets = root.getElementsByTagNameNS("*", "style");
    for (int sheet = 0; sheet < sheets.getLength(); sheet++) {
      String text = COMMENT.matcher(sheets.item(sheet).getTextContent()).replaceAll("");
      for (String rule : text.split("}", -1)) {
        String[] parts = rule.split("\\{", 2);
        if (parts.length == 2) {
          add(parts[0], declarations(parts[1]));
        }
      }
    }
  }

  private void add(String selectors, Map<String, String> declarations) {
    for (String selector : selectors.split(",", -1)) {
      rules.computeIfAbsent(selector.strip(), any -> new HashMap<>()).putAll(declarations);
    }
  }

  /** The value set on the element itself, in lower case; empty if there is none. */
  String value(Element element, String property) {
    String value = ruled(element.getLocalName(), property, element.getAttribute(property));
    for (String name : element.getAttribute("class").split("\\s+", -1)) {
      value = ruled("." + name, property, value);
    }
    value = ruled("#" + element.getAttribute("id"), property, value);
    value = declarations(element.getAttribute("style")).getOrDefault(property, value);
    return value.strip().toLowerCase(Locale.ROOT);
  }

  private String ruled(String selector, String property, String otherwise) {
    return rules.getOrDefault(selector, Map.of()).getOrDefault(property, otherwise);
  }

  private static Map<String, String> declarations(String text) {
    Map<String, String> values = new HashMap<>();
    for (Matcher found = DECLARATION.matcher(text); found.find(); ) {
      values.put(found.group(1).toLowerCase(Locale.ROOT), found.group(2));
    }
    return values;
  }
}
