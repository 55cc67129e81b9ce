package org.precedent.project.lint;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.Comparator;
import java.util.Map;

/**
 * One finding as the baseline's file has it. The key and the message are there for people.
 *
 * @param file its path from the folder that holds the record
 */
record BaselineLine(
    String file, String key, String language, String check, String id, String message) {
  static final Comparator<BaselineLine> ORDER =
      Comparator.comparing(BaselineLine::file)
          .thenComparing(BaselineLine::key)
          .thenComparing(BaselineLine::id);

  /** From the fields of a JSON object, of which only the file and the id must be there. */
  static BaselineLine of(Map<String, String> fields) {
    BaselineLine line =
        new BaselineLine(
            fields.getOrDefault("file", ""),
            fields.getOrDefault("key", ""),
            fields.getOrDefault("language", ""),
            fields.getOrDefault("check", ""),
            fields.getOrDefault("id", ""),
            fields.getOrDefault("message", ""));
    if (line.file.isEmpty() || !Baseline.isId(line.id)) {
      throw new IllegalArgumentException("a finding needs its file and its id");
    }
    return line;
  }

  String json() {
    return JsonNodeFactory.instance
        .objectNode()
        .put("file", file)
        .put("key", key)
        .put("language", language)
        .put("check", check)
        .put("id", id)
        .put("message", message)
        .toString();
  }
}
