package org.precedent.formats.record;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.precedent.formats.Position;
import org.precedent.text.Language;

/** The text of a record's file: one JSON object a line, sorted, without its empty fields. */
final class RecordFormat {
  private static final JsonFactory JSON = new JsonFactory();

  /** Keeping the lines of both sides is always right, so a conflict needs nobody to resolve it. */
  private static final Pattern CONFLICT_MARKER = Pattern.compile("([<=>|])\\1{6}.*");

  private RecordFormat() {}

  /** The lines of a file, in which those that name no language have {@code usual}. */
  static List<RecordLine> parse(String file, List<String> texts, Language usual) {
    return objects(file, texts, fields -> line(fields, usual));
  }

  /** What a reader makes of the fields of each line. */
  static <T> List<T> objects(
      String file, List<String> texts, Function<Map<String, String>, T> reader) {
    List<T> lines = new ArrayList<>();
    for (int index = 0; index < texts.size(); index++) {
      String text = texts.get(index);
      if (text.isBlank() || CONFLICT_MARKER.matcher(text).matches()) {
        continue;
      }
      try {
        lines.add(reader.apply(fields(text)));
      } catch (IOException | IllegalArgumentException e) {
        throw new Position(file, index + 1)
            .error("this is not a line of Precedent's record; restore it from version control");
      }
    }
    return lines;
  }

  private static Map<String, String> fields(String text) throws IOException {
    Map<String, String> fields = new HashMap<>();
    try (JsonParser parser = JSON.createParser(text)) {
      parser.nextToken();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        parser.nextToken();
        fields.put(parser.currentName(), parser.getValueAsString(""));
      }
      if (parser.nextToken() != null) {
        throw new IOException("there is more after the object");
      }
    }
    return fields;
  }

  private static RecordLine line(Map<String, String> fields, Language usual) {
    RecordLine.Mark mark =
        RecordLine.Mark.valueOf(fields.getOrDefault("mark", "").toUpperCase(Locale.ROOT));
    String text = fields.getOrDefault("text", "");
    String by = fields.get("by");
    String confidence = fields.get("confidence");
    String over = fields.get("over");
    return new RecordLine(
        mark,
        new RecordLine.Place(
            new Language(fields.getOrDefault("language", usual.tag())),
            fields.getOrDefault("file", ""),
            fields.getOrDefault("key", ""),
            fields.getOrDefault("form", "")),
        fields.getOrDefault("source", ""),
        fields.containsKey("hash") ? fields.getOrDefault("hash", "") : Fingerprints.of(text),
        by == null
            ? null
            : new SavedDraft(
                text,
                DraftOrigin.valueOf(by.toUpperCase(Locale.ROOT)),
                confidence == null ? null : Double.valueOf(confidence),
                fields.getOrDefault("citation", "")),
        mark == RecordLine.Mark.CORRECTION
            ? new RecordLine.Correction(
                text, over == null ? List.of() : List.of(over.split(" ", -1)))
            : null);
  }

  static void write(Collection<RecordLine> lines, Language usual, OutputStream out)
      throws IOException {
    try (JsonGenerator json = JSON.createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).setRootValueSeparator(null);
      for (RecordLine line : lines.stream().distinct().sorted(RecordLine.ORDER).toList()) {
        json.writeStartObject();
        write(line, usual, json);
        json.writeEndObject();
        json.writeRaw('\n');
      }
    }
  }

  private static void write(RecordLine line, Language usual, JsonGenerator json)
      throws IOException {
    RecordLine.Place place = line.place();
    field(json, "file", place.file());
    field(json, "key", place.key());
    field(json, "form", place.form());
    field(json, "language", place.language().equals(usual) ? "" : place.language().tag());
    field(json, "mark", line.mark().name().toLowerCase(Locale.ROOT));
    field(json, "source", line.source());
    SavedDraft draft = line.draft();
    RecordLine.Correction correction = line.correction();
    if (draft != null) {
      field(json, "text", draft.text());
      field(json, "by", draft.origin().label());
      if (draft.confidence() != null) {
        json.writeNumberField("confidence", draft.confidence());
      }
      field(json, "citation", draft.citation());
    } else if (correction != null) {
      field(json, "text", correction.text());
      field(json, "over", String.join(" ", correction.over()));
    } else {
      field(json, "hash", line.hash());
    }
  }

  private static void field(JsonGenerator json, String name, String value) throws IOException {
    if (!value.isEmpty()) {
      json.writeStringField(name, value);
    }
  }
}
