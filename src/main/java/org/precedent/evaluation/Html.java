package org.precedent.evaluation;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A piece of markup. Text gets into one only through {@link #of}, which escapes it. */
final class Html {
  private final String markup;

  private Html(String markup) {
    this.markup = markup;
  }

  /** Fills a format string of markup. Every argument but a number or an {@code Html} is text. */
  @SuppressWarnings("AnnotateFormatMethod")
  static Html of(String template, Object... arguments) {
    Object[] safe =
        Arrays.stream(arguments)
            .map(a -> a instanceof Html || a instanceof Number ? a : escape(a.toString()))
            .toArray();
    return new Html(String.format(Locale.ROOT, template, safe));
  }

  static Html join(Stream<Html> pieces) {
    return new Html(pieces.map(Html::toString).collect(Collectors.joining("\n")));
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  @Override
  public String toString() {
    return markup;
  }
}
