package org.precedent.formats.xml;

import com.ctc.wstx.stax.WstxInputFactory;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLInputFactory2;
import org.codehaus.stax2.XMLStreamReader2;
import org.precedent.formats.Excerpt;
import org.precedent.formats.Limits;
import org.precedent.formats.Position;
import org.precedent.formats.bytes.Bytes;

/**
 * Streams the translation units of an XML file, one small tree at a time. A DOCTYPE is accepted,
 * but no DTD or entity is ever loaded or expanded.
 */
public final class XmlUnits {
  /** Receives each unit and the start tags around it, outermost first. */
  public interface Visitor {
    void visit(XmlNode.Element unit, List<XmlNode.Tag> ancestors);
  }

  private final String file;
  private final XMLStreamReader2 xml;

  private XmlUnits(String file, XMLStreamReader2 xml) {
    this.file = file;
    this.xml = xml;
  }

  /**
   * Visits the elements named in {@code units}, in a document whose root is {@code root}. Closes
   * the reader.
   */
  public static void read(String file, Reader in, String root, Set<String> units, Visitor visitor) {
    try (in) {
      new XmlUnits(file, (XMLStreamReader2) factory().createXMLStreamReader(in))
          .visit(root, units, visitor);
    } catch (IOException e) {
      throw Bytes.unreadable(file, e);
    } catch (XMLStreamException e) {
      if (e.getCause() instanceof IOException cause) {
        throw Bytes.unreadable(file, cause);
      }
      String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
      throw new Position(file, line)
          .error("the XML is broken (" + reason + "); mend it, or export the file again");
    }
  }

  private static XMLInputFactory factory() {
    XMLInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    return factory;
  }

  private void visit(String root, Set<String> units, Visitor visitor) throws XMLStreamException {
    List<XmlNode.Tag> ancestors = new ArrayList<>();
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.END_ELEMENT) {
        ancestors.remove(ancestors.size() - 1);
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        XmlNode.Tag tag = tag();
        if (ancestors.isEmpty() && !tag.name().equals(root)) {
          throw new Position(file, tag.line())
              .error(
                  "the document starts with %s instead of '%s'; give the file the extension of its real format"
                      .formatted(Excerpt.of(tag.written()), root));
        } else if (units.contains(tag.name())) {
          visitor.visit(element(tag), ancestors);
        } else {
          ancestors.add(tag);
        }
      }
    }
  }

  private XmlNode.Tag tag() throws XMLStreamException {
    int line = xml.getLocation().getLineNumber();
    if (xml.getDepth() > Limits.NESTING) {
      throw new Position(file, line)
          .error(
              "elements are nested deeper than the limit of " + Limits.NESTING + "; flatten them");
    }
    Map<String, String> attributes = new HashMap<>();
    for (int index = 0; index < xml.getAttributeCount(); index++) {
      attributes.put(
          xml.getAttributeLocalName(index).toLowerCase(Locale.ROOT), xml.getAttributeValue(index));
    }
    return new XmlNode.Tag(xml.getLocalName(), attributes, line, start(), end());
  }

  private XmlNode.Element element(XmlNode.Tag tag) throws XMLStreamException {
    boolean emptyTag = xml.isEmptyElement();
    List<XmlNode> content = new ArrayList<>();
    long length = 0;
    for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        content.add(element(tag()));
      } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
        content.add(new XmlNode.Text(String.valueOf(XmlChars.ENTITY)));
      } else if (event != XMLStreamConstants.COMMENT && xml.hasText()) {
        length += xml.getTextLength();
        Limits.checkLength(length, file, tag.line());
        content.add(new XmlNode.Text(xml.getText()));
      }
    }
    return new XmlNode.Element(
        tag, content, emptyTag ? tag.end() : start(), emptyTag ? tag.end() : end());
  }

  private long start() {
    return xml.getLocationInfo().getStartingCharOffset();
  }

  private long end() throws XMLStreamException {
    return xml.getLocationInfo().getEndingCharOffset();
  }
}
