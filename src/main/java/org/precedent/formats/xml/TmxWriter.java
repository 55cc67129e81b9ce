package org.precedent.formats.xml;

import com.ctc.wstx.stax.WstxOutputFactory;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.precedent.formats.ExportedPair;
import org.precedent.formats.LanguageTags;
import org.precedent.formats.ReadOptions;
import org.precedent.text.Language;

/** Writes TMX 1.4. */
public final class TmxWriter {
  private final StringWriter text = new StringWriter();
  private final XMLStreamWriter xml;

  private TmxWriter() throws XMLStreamException {
    this.xml = new WstxOutputFactory().createXMLStreamWriter(text);
  }

  public static String write(List<ExportedPair> pairs, ReadOptions languages) throws IOException {
    try {
      return new TmxWriter().document(pairs, tag(languages.source()), tag(languages.target()));
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  /** Translation tools know Chinese by its regions. */
  private static String tag(Language language) {
    return language.isChinese() ? LanguageTags.locale(language).replace('_', '-') : language.tag();
  }

  private String document(List<ExportedPair> pairs, String source, String target)
      throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    start("\n", "tmx");
    xml.writeAttribute("version", "1.4");
    start("\n  ", "header");
    xml.writeAttribute("creationtool", "Precedent");
    xml.writeAttribute(
        "creationtoolversion",
        Objects.requireNonNullElse(getClass().getPackage().getImplementationVersion(), "unknown"));
    xml.writeAttribute("segtype", "sentence");
    xml.writeAttribute("o-tmf", "Precedent");
    xml.writeAttribute("adminlang", "en");
    xml.writeAttribute("srclang", source);
    xml.writeAttribute("datatype", "plaintext");
    xml.writeEndElement();
    start("\n  ", "body");
    for (ExportedPair pair : pairs) {
      start("\n    ", "tu");
      property(TmxReader.SYNTAX, pair.message().syntax());
      property(TmxReader.CONTEXT, pair.message().context());
      property(TmxReader.PLURAL, pair.message().plural());
      TmxCodes codes = new TmxCodes(pair.message(), pair.target());
      variant(source, pair.source(), codes);
      variant(target, pair.target(), codes);
      end("\n    ");
    }
    end("\n  ");
    end("\n");
    xml.close();
    return text + "\n";
  }

  private void property(String type, String value) throws XMLStreamException {
    if (!value.isEmpty()) {
      start("\n      ", "prop");
      xml.writeAttribute("type", type);
      int[] legal = value.codePoints().filter(XmlChars::isLegal).toArray();
      xml.writeCharacters(new String(legal, 0, legal.length));
      xml.writeEndElement();
    }
  }

  private void variant(String language, String segment, TmxCodes codes) throws XMLStreamException {
    start("\n      ", "tuv");
    xml.writeAttribute("xml:lang", language);
    xml.writeStartElement("seg");
    int copied = 0;
    for (TmxCodes.Code code : codes.in(segment)) {
      characters(segment.substring(copied, code.start()));
      xml.writeStartElement(code.element());
      if (!code.element().equals("ph")) {
        xml.writeAttribute("i", Integer.toString(code.number()));
      }
      if (!code.element().equals("ept")) {
        xml.writeAttribute("x", Integer.toString(code.number()));
      }
      xml.writeCharacters(code.content());
      xml.writeEndElement();
      copied = code.end();
    }
    characters(segment.substring(copied));
    xml.writeEndElement();
    xml.writeEndElement();
  }

  private void characters(String plain) throws XMLStreamException {
    StringBuilder run = new StringBuilder();
    for (int c : plain.codePoints().toArray()) {
      if (XmlChars.isLegal(c)) {
        run.appendCodePoint(c);
      } else {
        xml.writeCharacters(run.toString());
        run.setLength(0);
        xml.writeEmptyElement("ph");
        xml.writeAttribute("type", InlineText.CHARACTER_TYPE + "%04X".formatted(c));
      }
    }
    xml.writeCharacters(run.toString());
  }

  private void start(String indentation, String name) throws XMLStreamException {
    xml.writeCharacters(indentation);
    xml.writeStartElement(name);
  }

  private void end(String indentation) throws XMLStreamException {
    xml.writeCharacters(indentation);
    xml.writeEndElement();
  }
}
