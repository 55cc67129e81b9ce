package org.precedent.formats;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * How to turn bytes into text.
 *
 * @param encoding that of files with no byte-order mark and no declaration, or null for UTF-8
 */
public record TextOptions(@Nullable Charset encoding) {
  /** The options when the user names no encoding. */
  public static final TextOptions DEFAULT = new TextOptions(null);

  /** Takes the value of {@code --encoding}, where null means that none was given. */
  public static TextOptions of(@Nullable String encoding) {
    return new TextOptions(encoding == null ? null : Encodings.named(encoding));
  }
}
