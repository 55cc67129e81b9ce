package org.precedent.formats;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.precedent.io.PrecedentException;
import org.precedent.text.Language;

/**
 * How to read files of pairs. A table's layout is detected where it is null.
 *
 * @param encoding that of files with no byte-order mark and no declaration, or null for UTF-8
 * @param delimiter what separates a table's cells
 * @param columns which of a table's columns hold the pair
 * @param header whether a table's first row names its columns
 * @param dialect the syntax that the project's build declares for a keyed file, or an empty string
 */
public record ReadOptions(
    Language source,
    Language target,
    @Nullable Charset encoding,
    @Nullable Character delimiter,
    @Nullable Columns columns,
    @Nullable Boolean header,
    String dialect) {

  /** Two columns, each given by its number (from 1), its heading or its JSON key. */
  public record Columns(String source, String target) {}

  /** The default options for two languages. */
  public static ReadOptions of(Language source, Language target) {
    return new ReadOptions(source, target, null, null, null, null, "");
  }

  /** Uses the value of {@code --encoding}, such as {@code gb18030}. */
  public ReadOptions withEncoding(@Nullable String name) {
    Charset charset = name == null ? null : Encodings.named(name);
    return new ReadOptions(source, target, charset, delimiter, columns, header, dialect);
  }

  /** Uses the value of {@code --delimiter}: tab, comma, semicolon or any one character. */
  public ReadOptions withDelimiter(@Nullable String name) {
    Character character = name == null ? null : delimiter(name);
    return new ReadOptions(source, target, encoding, character, columns, header, dialect);
  }

  /** Uses the value of {@code --columns}, such as {@code 2,3} or {@code English,Chinese}. */
  public ReadOptions withColumns(@Nullable String names) {
    Columns chosen = names == null ? null : columns(names);
    return new ReadOptions(source, target, encoding, delimiter, chosen, header, dialect);
  }

  public ReadOptions withDialect(String syntax) {
    return new ReadOptions(source, target, encoding, delimiter, columns, header, syntax);
  }

  /** Uses {@code --header} (true) or {@code --no-header} (false). */
  public ReadOptions withHeader(@Nullable Boolean present) {
    return new ReadOptions(source, target, encoding, delimiter, columns, present, dialect);
  }

  /** The part of these options that turns bytes into text. */
  public TextOptions text() {
    return new TextOptions(encoding);
  }

  private static char delimiter(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "tab", "\\t" -> '\t';
      case "comma" -> ',';
      case "semicolon" -> ';';
      default -> {
        if (name.length() != 1 || "\"\r\n".contains(name)) {
          throw new PrecedentException(
              "'" + name + "' is not a delimiter; use tab, comma, semicolon or one character");
        }
        yield name.charAt(0);
      }
    };
  }

  private static Columns columns(String names) {
    List<String> parts = Arrays.stream(names.split(",", -1)).map(String::strip).toList();
    if (parts.size() != 2 || parts.contains("") || parts.get(0).equals(parts.get(1))) {
      throw new PrecedentException(
          "--columns takes the source's column and the target's, such as 2,3 or English,Chinese");
    }
    return new Columns(parts.get(0), parts.get(1));
  }
}
