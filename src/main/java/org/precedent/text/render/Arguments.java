package org.precedent.text.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.precedent.text.OutputWord;
import org.precedent.text.Sentence;
import org.precedent.text.Token;
import org.precedent.text.message.MessageParts;

/**
 * The placeholders of a source that are filled in the order written. If a translation moves them,
 * they must be given positions or be moved back, or the program would print the wrong values.
 */
final class Arguments {
  private final Sentence source;

  /** The text that each such token has once it is numbered, by the token's index. */
  private final Map<Integer, String> numbered = new TreeMap<>();

  private final boolean takesPositions;

  /** Finds the arguments of {@code source}, which is the text of {@code parts} or a slice of it. */
  Arguments(Sentence source, MessageParts parts) {
    this.source = source;
    boolean movable = true;
    for (int index = 0; index < source.size(); index++) {
      Token token = source.token(index);
      int end = token.start() + token.surface().length();
      if (token.kind() == Token.Kind.PROTECTED && parts.isSequential(token.start(), end)) {
        Optional<String> spelling = parts.movable(token.start(), end);
        numbered.put(index, spelling.orElse(token.surface()));
        movable &= spelling.isPresent();
      }
    }
    takesPositions = numbered.isEmpty() || (movable && holdsEveryArgument(source, parts));
  }

  /** Positions are all or nothing, so a slice cannot give them while others lie outside it. */
  private static boolean holdsEveryArgument(Sentence source, MessageParts parts) {
    return !parts.isSequential(0, source.token(0).start())
        && !parts.isSequential(source.token(source.size() - 1).end(), parts.text().length());
  }

  /** Whether each argument will reach its own placeholder without any being moved back. */
  boolean accepts(List<OutputWord> words) {
    return takesPositions || isInOrder(words);
  }

  private boolean isInOrder(List<OutputWord> words) {
    int previous = -1;
    for (OutputWord word : words) {
      if (numbered.containsKey(word.copiedFrom())) {
        if (word.copiedFrom() < previous) {
          return false;
        }
        previous = word.copiedFrom();
      }
    }
    return true;
  }

  /** The words, with the arguments moved back into the source's order if they have to be. */
  List<OutputWord> arrange(List<OutputWord> words) {
    if (accepts(words)) {
      return words;
    }
    List<OutputWord> arranged = new ArrayList<>(words);
    int[] tokens =
        words.stream()
            .mapToInt(OutputWord::copiedFrom)
            .filter(numbered::containsKey)
            .sorted()
            .toArray();
    for (int index = 0, next = 0; index < words.size(); index++) {
      if (numbered.containsKey(words.get(index).copiedFrom())) {
        arranged.set(index, OutputWord.copyOf(source, tokens[next++]));
      }
    }
    return arranged;
  }

  /** Writes the positions into a draft of {@code words}, if these are out of order. */
  void number(List<OutputWord> words, TargetText draft) {
    if (isInOrder(words)) {
      return;
    }
    for (int index = 0; index < words.size(); index++) {
      String surface = numbered.get(words.get(index).copiedFrom());
      if (surface != null) {
        draft.setSurface(index, surface);
      }
    }
  }
}
