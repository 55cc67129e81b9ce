package org.precedent.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.precedent.text.message.MessageSyntax;
import org.precedent.text.message.MessageSyntaxes;
import org.precedent.text.render.Conventions;
import org.precedent.text.render.Renderer;
import org.precedent.text.tokenize.PairTokenizer;
import org.precedent.text.tokenize.Tokenizer;

/** Inputs and notation shared by the tests of this package. */
public final class Texts {
  public static final Tokenizer ENGLISH = Tokenizer.of(Language.ENGLISH);

  private Texts() {}

  /** Pieces that are apt to be mistaken for one another when they meet. */
  public static Arbitrary<String> awkward() {
    return Arbitraries.of(
            "%s",
            "%d",
            "%2$s",
            "%.*f",
            "%%",
            "%",
            "%(a)s",
            "%1",
            "%<",
            "%>",
            "{",
            "}",
            "{}",
            "{0}",
            "$",
            "$X",
            "<b>",
            "</b>",
            "<i>",
            "</i>",
            "<br/>",
            "<",
            ">",
            "&amp;",
            "&",
            "_",
            "~",
            "(",
            ")",
            "（",
            "）",
            "(_O)",
            "\"",
            "'",
            "“",
            "”",
            "-",
            "--all",
            "/",
            "/tmp",
            "http://a.b/c",
            "1",
            "2.5",
            "s",
            "Open",
            "don't",
            "file",
            "打开",
            "文件",
            "𠀀",
            "。",
            ".",
            ",",
            ":",
            " ",
            " ",
            " ",
            " ",
            "\n",
            "\t",
            "\u00A0",
            "\0",
            "\uD800",
            "\u0301",
            "\u200D",
            "😀",
            "⟨number⟩",
            "{n, plural, one {",
            "} other {",
            "}}",
            "#",
            "ภาษา",
            "İ")
        .list()
        .ofMaxSize(14)
        .map(pieces -> String.join("", pieces));
  }

  /** The surfaces of a sentence, with each protected one in ⟦ ⟧. */
  public static String show(Sentence sentence) {
    return sentence.tokens().stream()
        .map(
            token ->
                token.kind() == Token.Kind.PROTECTED
                    ? "⟦" + token.surface() + "⟧"
                    : token.surface())
        .collect(Collectors.joining(" "));
  }

  /**
   * Output words: @2 copies token 2, ^ marks the first of an example, and + and ␣ a known gap. A
   * word may end in the token that it translates with its tag, as in ←2NN, or in ← if it translates
   * none.
   */
  public static List<OutputWord> words(Sentence source, String notation) {
    List<OutputWord> words = new ArrayList<>();
    for (String item : notation.split(" ", -1)) {
      OutputWord.Gap gap =
          switch (item.charAt(0)) {
            case '+' -> OutputWord.Gap.NONE;
            case '␣' -> OutputWord.Gap.SPACE;
            default -> OutputWord.Gap.UNKNOWN;
          };
      String[] sides = item.replaceFirst("^[+␣^]", "").split("←", -1);
      String surface = sides[0];
      int copied = surface.startsWith("@") ? Integer.parseInt(surface.substring(1)) : -1;
      String word = copied < 0 ? Tokens.wordOf(surface) : source.token(copied).word();
      OutputWord plain = new OutputWord(word, surface, copied, gap, item.startsWith("^"));
      words.add(sides.length == 1 ? plain : linked(plain, sides[1]));
    }
    return words;
  }

  private static OutputWord linked(OutputWord word, String link) {
    int token = link.isEmpty() ? OutputWord.UNLINKED : Integer.parseInt(link.replaceAll("\\D", ""));
    return word.withLink(token, Collections.nCopies(token + 1, link.replaceAll("\\d", "")));
  }

  /** A renderer that has learned from some targets. */
  public static Renderer renderer(Language source, Language target, String... targets) {
    return new Renderer(source, target, conventions(target, targets));
  }

  /** A renderer of one text, whose arguments cannot be given positions. */
  public static Renderer inArgumentOrder(Renderer renderer, String text) {
    MessageSyntax syntax = MessageSyntaxes.keepingArgumentOrder(MessageSyntaxes.AUTO);
    return renderer.under(syntax, syntax.readAll(text));
  }

  public static Conventions conventions(Language target, String... targets) {
    PairTokenizer tokenizer = new PairTokenizer(Language.ENGLISH, target);
    return Conventions.learn(
        target, List.of(targets).stream().map(text -> tokenizer.tokenize("x", text)).toList());
  }
}
