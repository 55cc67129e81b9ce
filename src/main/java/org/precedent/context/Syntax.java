package org.precedent.context;

import static org.precedent.context.Tagged.join;

/**
 * Describes what a source word does in its sentence, as far as that decides the form of its
 * translation: its number and tense, the verb or preposition that governs its phrase, its subject.
 */
public final class Syntax {
  /** So many of the first contexts are of tags alone, and are therefore seen often. */
  static final int BROAD = 2;

  private Syntax() {}

  /** The hashes of a token's contexts. */
  public static int[] of(Tagged s, int token) {
    int tag = s.tag(token);
    int governor = s.governors[token];
    // The words of a noun phrase take their case from what governs its last noun.
    int head = token;
    while (s.governors[head] > head && s.wordClass(s.governors[head]) == 0) {
      head = s.governors[head];
    }
    int above = s.governors[head];
    int place = join(tag, head == token ? 0 : s.tag(head), above < head ? 0 : 1);
    int first = firstDependent(s, head);
    int[] contexts = {
      tag,
      join(place, s.tag(above)),
      join(place, s.word(above)),
      join(head == token ? 0 : 1, s.word(above), above < head ? 0 : 1),
      join(place, s.word(above), above < 0 ? 0 : s.word(s.governors[above])),
      join(place, s.tag(first), s.tag(above)),
      join(place, s.word(first)),
      join(tag, s.word(token - 1)),
      join(tag, s.tag(token - 1), s.tag(token + 1)),
      join(tag, s.word(token + 1)),
      join(tag, s.tag(governor), governor < 0 ? 0 : s.tag(firstDependent(s, governor))),
      join(tag, token == 0 ? 0 : 1, s.wordClass(s.size() - 1)),
      join(s.word(token), s.word(head), s.tag(above))
    };
    for (int index = 0; index < contexts.length; index++) {
      contexts[index] = join(index, contexts[index]);
    }
    return contexts;
  }

  /** The leftmost word before a token that depends on it, such as its article or subject, or -1. */
  private static int firstDependent(Tagged s, int token) {
    for (int other = 0; other < token; other++) {
      if (s.governors[other] == token) {
        return other;
      }
    }
    return -1;
  }
}
