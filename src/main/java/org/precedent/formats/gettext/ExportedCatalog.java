package org.precedent.formats.gettext;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.precedent.formats.ExportedPair;
import org.precedent.formats.LanguageTags;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.TextPair;
import org.precedent.text.message.Message;

/**
 * Writes pairs as a catalog that gettext accepts. What gettext cannot hold goes into comments such
 * as {@code #. Precedent plural: "few"}, from which the same pairs are read back.
 */
public final class ExportedCatalog {
  private static final String CONTEXT = "Precedent context: \"";
  private static final String PLURAL = "Precedent plural: \"";
  private static final String SYNTAX = "Precedent syntax: \"";
  private static final String TRANSLATION = "Precedent translation: \"";

  private static final String GENERATOR_FIELD = "X-Generator";
  private static final String GENERATOR = "precedent export";

  private ExportedCatalog() {}

  /** Whether a catalog was written by this class, and no editor has saved it since. */
  static boolean wrote(Catalog catalog) {
    return catalog.field(GENERATOR_FIELD).equals(GENERATOR);
  }

  public static String write(List<ExportedPair> pairs, ReadOptions languages) {
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("Language", LanguageTags.locale(languages.target()));
    fields.put("X-Source-Language", LanguageTags.locale(languages.source()));
    fields.put("MIME-Version", "1.0");
    fields.put("Content-Type", "text/plain; charset=UTF-8");
    fields.put("Content-Transfer-Encoding", "8bit");
    fields.put(GENERATOR_FIELD, GENERATOR);
    StringBuilder text = new StringBuilder(PoHeader.entry(fields, "\n"));
    PoLayout layout = new PoLayout("\n", true);
    Set<List<String>> written = new HashSet<>();
    for (ExportedPair pair : pairs) {
      Message message = pair.message();
      // A catalog may hold an id only once in each context.
      String context = message.context();
      for (int variant = 2; !written.add(List.of(context, message.text())); variant++) {
        context = (message.context() + " variant " + variant).strip();
      }
      String translation = PoStrings.withEdgesOf(message.text(), pair.target());
      text.append(comment(CONTEXT, message.context(), context))
          .append(comment(PLURAL, message.plural(), ""))
          .append(comment(SYNTAX, message.syntax(), ""))
          .append(comment(TRANSLATION, pair.target(), translation));
      if (!context.isEmpty()) {
        text.append(layout.field("msgctxt", context)).append('\n');
      }
      text.append(layout.field("msgid", message.text())).append('\n');
      text.append(layout.field("msgstr", translation)).append("\n\n");
    }
    return text.toString();
  }

  /** The pair of an entry without plural forms, from this catalog or any other. */
  static TextPair pair(PoEntry entry, @Nullable Instant date) {
    Message stated = entry.message();
    String written = entry.translation(0);
    if (entry.notes().isEmpty()) {
      return new TextPair(stated, written, entry.origin(), date);
    }
    Message message =
        new Message(
            stated.text(),
            value(entry, SYNTAX).orElse(stated.syntax()),
            value(entry, CONTEXT).orElse(stated.context()),
            value(entry, PLURAL).orElse(""));
    // Once somebody has edited the msgstr, the comment is out of date.
    String translation =
        value(entry, TRANSLATION)
            .filter(exact -> PoStrings.withEdgesOf(message.text(), exact).equals(written))
            .orElse(written);
    return new TextPair(message, translation, entry.origin(), date);
  }

  private static String comment(String start, String value, String readOtherwise) {
    return value.equals(readOtherwise) ? "" : "#. " + start + PoStrings.escape(value) + "\"\n";
  }

  private static Optional<String> value(PoEntry entry, String start) {
    return entry.notes().stream()
        .filter(note -> note.startsWith(start) && note.length() > start.length())
        .map(note -> note.substring(start.length(), note.length() - 1))
        .map(escaped -> PoStrings.unescape(escaped, UTF_8, entry.origin()))
        .findFirst();
  }
}
