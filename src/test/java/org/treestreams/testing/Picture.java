package org.treestreams.testing;

import java.awt.geom.Point2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** An SVG document as an XML parser sees it. */
public record Picture(Element root) {
  public static Picture parse(String svg) {
    try {
      return new Picture(
          DocumentBuilderFactory.newDefaultNSInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)))
              .getDocumentElement());
    } catch (IOException | ParserConfigurationException | SAXException e) {
      throw new AssertionError(e);
    }
  }

  public static double number(Element element, String attribute) {
    return Double.parseDouble(element.getAttribute(attribute));
  }

  public static Point2D point(Element element, String x, String y) {
    return new Point2D.Double(number(element, x), number(element, y));
  }

  public List<Element> all(String tag) {
    NodeList found = root.getElementsByTagNameNS("http://www.w3.org/2000/svg", tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }

  public List<Point2D> nodes() {
    return all("circle").stream().map(circle -> point(circle, "cx", "cy")).toList();
  }

  public List<String> texts() {
    return all("text").stream().map(Element::getTextContent).toList();
  }
}
