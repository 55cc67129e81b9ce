package org.precedent.project.lint;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.precedent.formats.Excerpt;
import org.precedent.formats.Position;

/**
 * Something wrong in a translated file.
 *
 * @param line counted from 1
 * @param isError whether the program would fail or show a wrong value; otherwise it is a warning
 * @param key that of the entry, or an empty string for the file as a whole
 * @param language the tag of the entry's language, or an empty string likewise
 * @param id what the {@link Baseline} knows it by, wherever its line moves. It is empty for a
 *     finding that cannot be dismissed
 */
public record Finding(
    String file,
    int line,
    boolean isError,
    Check check,
    String key,
    String message,
    String language,
    String id) {
  /** What was checked. */
  public enum Check {
    SYNTAX("The platform can read the file and each message in it."),
    PLACEHOLDERS("A translation has the placeholders of its source."),
    TAGS("A translation has the tags of its source."),
    PLURALS("A plural has the forms that its language needs, and shows its count."),
    CONSISTENCY("A text is translated alike wherever it stands."),
    GLOSSARY("A translation uses the glossary's terms, and keeps the project's names."),
    UNTRANSLATED("No text is left in the source's language."),
    NUMBERS("A translation has the numbers of its source."),
    UNREVIEWED("A person has reviewed each translation.");

    private final String purpose;

    Check(String purpose) {
      this.purpose = purpose;
    }

    /** What holds if the check finds nothing, as a sentence. */
    public String purpose() {
      return purpose;
    }

    /** The name in lower case, as output and options have it. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** The check that a setting names. */
    static Check named(String label, Position setting) {
      List<String> labels = Stream.of(values()).map(Check::label).toList();
      if (!labels.contains(label)) {
        throw setting.error(
            Excerpt.of(label) + " is no check of lint; they are " + String.join(", ", labels));
      }
      return values()[labels.indexOf(label)];
    }
  }

  public Finding withMessage(String other) {
    return new Finding(file, line, isError, check, key, other, language, id);
  }

  public String severity() {
    return isError ? "error" : "warning";
  }

  /** As compilers write it, so that editors and CI systems can link to the line. */
  @Override
  public String toString() {
    return "%s:%s: %s: %s [%s]".formatted(file, line, severity(), message, check.label());
  }
}
