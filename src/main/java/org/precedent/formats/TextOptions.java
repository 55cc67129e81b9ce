package org.precedent.formats;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.precedent.text.Language;

/**
 * How to turn bytes into text.
 *
 * @param encoding the encoding that the user named, or null to detect it; a byte-order mark
 *     overrules it
 * @param languages the languages that the text should be in, which tell legacy encodings apart
 */
public record TextOptions(@Nullable Charset encoding, List<Language> languages) {
  public TextOptions {
    languages = List.copyOf(languages);
  }

  /** Detects the encoding of text in these languages. */
  public static TextOptions of(Language... languages) {
    return new TextOptions(null, List.of(languages));
  }

  /** Uses the value of {@code --encoding}, where null means that none was given. */
  public TextOptions withEncoding(@Nullable String name) {
    return new TextOptions(name == null ? null : Encodings.named(name), languages);
  }
}
