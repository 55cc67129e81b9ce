package org.precedent.text.tokenize;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.precedent.text.Language;
import org.precedent.text.SentencePair;
import org.precedent.text.Tokens;
import org.precedent.text.message.Message;
import org.precedent.text.message.MessageParts;
import org.precedent.text.message.MessageSyntax;
import org.precedent.text.message.MessageSyntaxes;

/**
 * Tokenises a source with its translation. In every result, each protected token has exactly one
 * twin of its class on the other side. A number, path, URL or option without a twin is an ordinary
 * word; a placeholder or tag without one is {@link Token.Kind#STRAY}. Safe for any number of
 * threads.
 */
public final class PairTokenizer {
  private final Tokenizer sourceTokenizer;
  private final Tokenizer targetTokenizer;

  public PairTokenizer(Language source, Language target) {
    sourceTokenizer = Tokenizer.of(source);
    targetTokenizer = Tokenizer.of(target);
  }

  public SentencePair tokenize(String source, String target) {
    return tokenize(Message.of(source), target);
  }

  /** Tokenises a message and its translation under the message's syntax. */
  public SentencePair tokenize(Message source, String target) {
    MessageSyntax syntax = MessageSyntaxes.of(source);
    MessageParts from = syntax.readAll(source.text());
    MessageParts to = syntax.readAll(target).withoutPercentagesOf(from);
    return Twins.link(
        sourceTokenizer.tokenize(from, accelerator(source.text(), target)),
        from,
        targetTokenizer.tokenize(to, accelerator(target, source.text())),
        to);
  }

  /**
   * Takes the source's tokens as given, such as the leaves of a user's tree, and tokenises the
   * target. Treebank spellings such as {@code -LRB-} are understood.
   *
   * @throws org.precedent.io.PrecedentException if the tokens do not spell the source
   */
  public SentencePair tokenize(String source, List<String> sourceTokens, String target) {
    return Twins.link(GivenTokens.locate(source, sourceTokens), targetTokenizer.tokenize(target));
  }

  /**
   * Takes the tokens of either side as given, and tokenises a side whose tokens are null.
   *
   * @throws org.precedent.io.PrecedentException if the tokens do not spell their text
   */
  public SentencePair tokenize(
      String source, @Nullable List<String> from, String target, @Nullable List<String> to) {
    return Twins.link(
        from == null ? sourceTokenizer.tokenize(source) : GivenTokens.locate(source, from),
        to == null ? targetTokenizer.tokenize(target) : GivenTokens.locate(target, to));
  }

  /** Cuts both sides at white space only, so that a user's own links keep their meaning. */
  public SentencePair splitOnSpaces(String source, String target) {
    return Twins.link(GivenTokens.onSpaces(source), GivenTokens.onSpaces(target));
  }

  /**
   * Takes the source's tokens as given, and cuts the target at white space only.
   *
   * @throws org.precedent.io.PrecedentException if the tokens do not spell the source
   */
  public SentencePair splitOnSpaces(String source, List<String> sourceTokens, String target) {
    return Twins.link(GivenTokens.locate(source, sourceTokens), GivenTokens.onSpaces(target));
  }

  /**
   * A marked word that the other side repeats, such as _Bool, is an identifier. One whose key the
   * other side appends is an accelerator, and so is one that answers a clear accelerator there.
   */
  private static @Nullable Accelerator accelerator(String text, String other) {
    return Accelerator.find(
        text,
        (word, likely) ->
            !other.contains(word)
                && (likely || appendsKeyOf(other, word) || marksLetterAs(other, word)));
  }

  private static boolean marksLetterAs(String text, String word) {
    Accelerator accelerator = Accelerator.find(text);
    return accelerator != null
        && !accelerator.isAppended()
        && word.indexOf(accelerator.mark()) >= 0;
  }

  private static boolean appendsKeyOf(String text, String word) {
    Accelerator appended = Accelerator.appended(text);
    return appended != null
        && Tokens.wordOf(word).contains(Tokens.wordOf("" + appended.mark() + appended.key()));
  }
}
