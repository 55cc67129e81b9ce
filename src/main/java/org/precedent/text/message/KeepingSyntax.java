package org.precedent.text.message;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.precedent.text.TokenClass;

/** Another syntax, under which some words are copied as if they were placeholders. */
record KeepingSyntax(MessageSyntax syntax, List<String> kept) implements MessageSyntax {
  @Override
  public String name() {
    return syntax.name();
  }

  @Override
  public MessageParts read(String text) {
    return syntax.read(text);
  }

  @Override
  public MessageParts readAll(String text) {
    MessageParts parts = syntax.readAll(text);
    List<Placeholder> all = new ArrayList<>(parts.placeholders());
    BitSet taken = new BitSet();
    all.forEach(found -> taken.set(found.start(), found.end()));
    parts.escapes().forEach(taken::set);
    for (String words :
        kept.stream().sorted(Comparator.comparingInt(it -> -it.length())).toList()) {
      for (int at = text.indexOf(words); at >= 0; at = text.indexOf(words, at + words.length())) {
        int end = at + words.length();
        if (taken.get(at, end).isEmpty() && !splitsWord(text, at) && !splitsWord(text, end)) {
          all.add(Placeholder.markup(TokenClass.VARIABLE, at, words));
          taken.set(at, end);
        }
      }
    }
    return parts.withPlaceholders(all);
  }

  private static boolean splitsWord(String text, int at) {
    return at > 0 && at < text.length() && isCased(text.charAt(at - 1)) && isCased(text.charAt(at));
  }

  /** Scripts without capitals may have no spaces either, so a word of theirs can end anywhere. */
  private static boolean isCased(char letter) {
    return Character.isLowerCase(letter) || Character.isUpperCase(letter);
  }

  @Override
  public String escape(String words, char next, MessageParts source) {
    return syntax.escape(words, next, source);
  }

  @Override
  public boolean needsEveryArgument(MessageParts source) {
    return syntax.needsEveryArgument(source);
  }

  @Override
  public boolean isGuess() {
    return syntax.isGuess();
  }

  @Override
  public boolean needsEveryTag() {
    return syntax.needsEveryTag();
  }
}
