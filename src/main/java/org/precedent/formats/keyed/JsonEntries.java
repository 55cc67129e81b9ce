package org.precedent.formats.keyed;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.precedent.formats.Limits;
import org.precedent.formats.bytes.Bytes;
import org.precedent.formats.bytes.SourceText;
import org.precedent.formats.join.Entry;
import org.precedent.formats.join.Entry.Role;
import org.precedent.formats.join.Extent;
import org.precedent.formats.join.FileStyle;
import org.precedent.formats.join.TextLines;

/** Parses JSON into entries. Comments and final commas, which some loaders allow, are accepted. */
final class JsonEntries {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .build();

  private static final String NO_MESSAGES =
      "the file is not a JSON object of messages; check that it is the right file";

  private final SourceText file;
  private final JsonParser json;

  private JsonEntries(SourceText file, JsonParser json) {
    this.file = file;
    this.json = json;
  }

  /** The object that is the whole file. */
  static Entry parse(SourceText file) {
    return requireObject(file, read(file));
  }

  /** The same, or a list of messages with ids as if it were an object. */
  static Entry parseMessages(SourceText file) {
    Entry root = read(file);
    return GoMessages.isList(root) ? GoMessages.byId(root, file.text()) : requireObject(file, root);
  }

  private static Entry requireObject(SourceText file, Entry root) {
    if (root.role() != Role.GROUP) {
      throw TextLines.error(file, root.extent().start(), NO_MESSAGES);
    }
    return root;
  }

  private static Entry read(SourceText file) {
    try (JsonParser json = FACTORY.createParser(file.text().toCharArray())) {
      return new JsonEntries(file, json).document();
    } catch (IOException e) {
      throw Bytes.unreadable(file.file(), e);
    }
  }

  static String quote(String text, FileStyle style) {
    return '"' + Backslashes.escape(text, "\"", style::escapes) + '"';
  }

  /** The string under a key of an object, or an empty string. */
  static String string(Entry object, String key) {
    return object.child(key).map(Entry::value).orElse("");
  }

  private Entry document() throws IOException {
    try {
      if (json.nextToken() == null) {
        throw TextLines.error(file, 0, NO_MESSAGES);
      }
      Entry root = value("", offset(), 1);
      if (json.nextToken() != null) {
        throw TextLines.error(
            file,
            offset(),
            "text follows the JSON object; remove it, or name a file of JSON lines .jsonl");
      }
      return root;
    } catch (JsonProcessingException e) {
      String reason =
          String.valueOf(e.getOriginalMessage())
              .replaceFirst("(?s) \\((start marker|for \\w+ start).*", "");
      throw TextLines.error(
          file,
          (int) json.currentLocation().getCharOffset(),
          "the JSON is broken (" + reason.replaceAll("\\p{Cc}", " ") + "); mend it");
    }
  }

  private Entry value(String key, int start, int depth) throws IOException {
    JsonToken token = json.currentToken();
    int valueStart = offset();
    if (token.isStructStart()) {
      return container(key, start, depth);
    }
    String text = json.getText();
    boolean string = token == JsonToken.VALUE_STRING;
    int end = string ? (int) json.currentLocation().getCharOffset() : valueStart + text.length();
    Entry entry = Entry.text(key, file.text(), new Extent(start, valueStart, end, end), text);
    return string ? entry : entry.as(token == JsonToken.VALUE_NULL ? Role.HOLLOW : Role.SKIPPED);
  }

  private Entry container(String key, int start, int depth) throws IOException {
    int opening = offset();
    if (depth > Limits.NESTING) {
      throw TextLines.error(
          file,
          opening,
          "values are nested deeper than the limit of " + Limits.NESTING + "; flatten them");
    }
    boolean list = json.currentToken() == JsonToken.START_ARRAY;
    List<Entry> children = new ArrayList<>();
    while (!json.nextToken().isStructEnd()) {
      int childStart = offset();
      String name = list ? Integer.toString(children.size()) : json.currentName();
      if (!list) {
        json.nextToken();
      }
      children.add(value(name, childStart, depth + 1));
    }
    Extent at = new Extent(start, opening + 1, offset(), offset() + 1);
    return Entry.group(key, file.text(), at, children).as(list ? Role.LIST : Role.GROUP);
  }

  private int offset() {
    return (int) Math.max(0, json.currentTokenLocation().getCharOffset());
  }
}
