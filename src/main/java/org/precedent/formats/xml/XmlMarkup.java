package org.precedent.formats.xml;

import java.nio.charset.CharsetEncoder;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.precedent.formats.bytes.SourceText;

/** Writes the pieces of XML that are spliced into one file, in that file's style. */
public final class XmlMarkup {
  private static final Pattern ATTRIBUTE =
      Pattern.compile("(?<!\\s)\\s++([^\\s=]++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+')");

  private final SourceText source;
  private final String lineEnd;
  private final CharsetEncoder encoder;

  public XmlMarkup(SourceText source) {
    this.source = source;
    this.lineEnd = source.lineEnd();
    this.encoder = source.charset().newEncoder();
  }

  /** A new element around content that is already markup. */
  public static String element(String name, Map<String, String> attributes, String content) {
    StringBuilder element = new StringBuilder("<").append(name);
    attributes.forEach(
        (key, value) -> element.append(' ').append(key).append("=\"").append(value).append('"'));
    return element + ">" + content + "</" + name + ">";
  }

  /** The file's own text between two offsets. */
  public String raw(long start, long end) {
    return source.text().substring((int) start, (int) end);
  }

  /** The line break and indentation before an element, if it starts a line. */
  public String indentation(XmlNode.Element element) {
    int end = (int) element.tag().start();
    int start = end;
    while (start > 0 && " \t".indexOf(source.text().charAt(start - 1)) >= 0) {
      start--;
    }
    boolean startsLine = start > 0 && "\r\n".indexOf(source.text().charAt(start - 1)) >= 0;
    return startsLine ? lineEnd + raw(start, end) : "";
  }

  /** An element as it was written, with the line break and indentation before it. */
  public String withIndentation(XmlNode.Element element) {
    return indentation(element) + raw(element.tag().start(), element.end());
  }

  /** Inserts an element after a sibling, on a line of its own if that has one. */
  public SourceText.Edit after(XmlNode.Element sibling, String element) {
    return SourceText.Edit.insert((int) sibling.end(), indentation(sibling) + element);
  }

  /** Removes an element, with its line if it starts one. */
  public SourceText.Edit removal(XmlNode.Element element) {
    int start = (int) element.tag().start();
    String indentation = indentation(element);
    boolean exact = source.text().startsWith(indentation, start - indentation.length());
    return new SourceText.Edit(start - (exact ? indentation.length() : 0), (int) element.end(), "");
  }

  /** Sets attributes of a tag where it stands. An empty value removes its attribute. */
  public SourceText.Edit retag(XmlNode.Tag tag, Map<String, String> attributes) {
    String written = raw(tag.start(), tag.end());
    int end = endOfAttributes(written);
    return new SourceText.Edit(
        (int) tag.start(), (int) tag.start() + end, set(written.substring(0, end), attributes));
  }

  /** A start tag as it was written, never empty, and with attributes set as by {@link #retag}. */
  public String startTag(XmlNode.Tag tag, Map<String, String> attributes) {
    return retag(tag, attributes).text() + ">";
  }

  private static int endOfAttributes(String tag) {
    return tag.substring(0, tag.length() - (tag.endsWith("/>") ? 2 : 1)).stripTrailing().length();
  }

  private static String set(String start, Map<String, String> attributes) {
    StringBuilder written = new StringBuilder(start);
    for (Map.Entry<String, String> attribute : new TreeMap<>(attributes).entrySet()) {
      String value = attribute.getValue();
      Optional<MatchResult> old =
          ATTRIBUTE
              .matcher(written.toString())
              .results()
              .filter(found -> found.group(1).equalsIgnoreCase(attribute.getKey()))
              .findFirst();
      if (old.isPresent() && value.isEmpty()) {
        written.delete(old.get().start(), old.get().end());
      } else if (old.isPresent()) {
        written.replace(old.get().start(2) + 1, old.get().end(2) - 1, value);
      } else if (!value.isEmpty()) {
        written.append(' ').append(attribute.getKey()).append("=\"").append(value).append('"');
      }
    }
    return written.toString();
  }

  /** Text as character data. What the file's encoding lacks becomes a character reference. */
  public String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints()
        .filter(XmlChars::isLegal)
        .forEach(
            c ->
                escaped.append(
                    switch (c) {
                      case '&' -> "&amp;";
                      case '<' -> "&lt;";
                      case '>' -> "&gt;";
                      case '\n' -> lineEnd;
                      default ->
                          c != '\r' && encoder.canEncode(Character.toString(c))
                              ? Character.toString(c)
                              : "&#" + c + ";";
                    }));
    return escaped.toString();
  }
}
