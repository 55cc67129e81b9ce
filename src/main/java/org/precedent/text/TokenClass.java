package org.precedent.text;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The kinds of protected token. The models see all tokens of one class as one word. */
public enum TokenClass {
  /** A printf directive for text: {@code %s}, {@code %2$s}, {@code %(name)s}, {@code %qD}. */
  STRING_ARGUMENT("%s"),
  /** A printf directive for a number: {@code %d}, {@code %5.2f}. */
  NUMBER_ARGUMENT("%d"),
  /** The system's error message, {@code %m}, which takes no argument. */
  ERROR_MESSAGE("%m"),
  /** A per cent sign in a format, {@code %%}. */
  PERCENT("%%"),
  /** A named or numbered placeholder: {@code {name}}, {@code $NAME}, {@code %1}. */
  VARIABLE("variable"),
  /** A tag that a later one closes. */
  OPEN("open"),
  /** A tag that closes an earlier one. */
  CLOSE("close"),
  /** A tag that stands alone. */
  TAG("tag"),
  /** A character entity or a backslash escape. */
  ENTITY("entity"),
  /** The syntax around the branches of an ICU plural or select argument. */
  CHOICE("choice"),
  /** Code in GCC's or reStructuredText's quotes. */
  CODE("code"),
  /** A URL or an e-mail address. */
  URL("url"),
  PATH("path"),
  OPTION("option"),
  NUMBER("number");

  private static final Map<String, TokenClass> BY_WORD =
      Arrays.stream(values())
          .collect(Collectors.toUnmodifiableMap(TokenClass::word, Function.identity()));

  private final String word;

  TokenClass(String name) {
    word = "⟨" + name + "⟩";
  }

  /** The class that {@code word} names, or null for an ordinary word. No text gives such a word. */
  public static @Nullable TokenClass named(String word) {
    return word.startsWith("⟨") ? BY_WORD.get(word) : null;
  }

  public String word() {
    return word;
  }

  /** Whether a program interprets it, so that a translation must never gain one. */
  public boolean isPlaceholder() {
    return this != URL && this != PATH && this != OPTION && this != NUMBER;
  }
}
