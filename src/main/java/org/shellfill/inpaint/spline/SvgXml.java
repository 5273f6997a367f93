package org.shellfill.inpaint.spline;

import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.StringReader;
import java.io.UnsupportedEncodingException;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Parses an SVG file's XML without opening anything else. Internal entities are allowed, within
 * limits, because Illustrator writes its namespaces with them.
 */
final class SvgXml {

  private static final String SVG = "http://www.w3.org/2000/svg";

  private SvgXml() {}

  static Element parse(InputStream in) throws IOException {
    Element root;
    try {
      root = builder().parse(afterBlanks(in)).getDocumentElement();
    } catch (SAXParseException e) {
      throw notSvg("line " + Math.max(1, e.getLineNumber()) + ": " + e.getMessage(), e);
    } catch (SAXException | CharConversionException | UnsupportedEncodingException e) {
      throw notSvg("cannot decode " + e.getMessage(), e);
    }
    if (!name(root).equals("svg")) {
      throw new IllegalArgumentException(
          "not an SVG file: its outermost element is <" + root.getTagName() + ">");
    }
    return root;
  }

  /** An element's name in SVG, or nothing if it belongs to an editor's own namespace. */
  static String name(Element element) {
    String namespace = element.getNamespaceURI();
    return namespace == null || namespace.equals(SVG) ? element.getLocalName() : "";
  }

  /** Pasted text often starts with a blank line, which XML forbids before its declaration. */
  private static InputStream afterBlanks(InputStream in) throws IOException {
    PushbackInputStream rest = new PushbackInputStream(in);
    int first = rest.read();
    while (first == ' ' || first == '\t' || first == '\r' || first == '\n') {
      first = rest.read();
    }
    if (first >= 0) {
      rest.unread(first);
    }
    return rest;
  }

  private static IllegalArgumentException notSvg(String reason, Exception cause) {
    return new IllegalArgumentException("not a readable SVG file (" + reason + ")", cause);
  }

  private static DocumentBuilder builder() {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      // Stated here because the JDK's own limits differ from version to version.
      factory.setAttribute("jdk.xml.entityExpansionLimit", "20000");
      factory.setAttribute("jdk.xml.totalEntitySizeLimit", "5000000");
      factory.setAttribute("jdk.xml.maxGeneralEntitySizeLimit", "5000000");
      factory.setAttribute("jdk.xml.maxElementDepth", "200");
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
      builder.setErrorHandler(new DefaultHandler());
      return builder;
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("the JDK's XML parser lacks a standard feature", e);
    }
  }
}
