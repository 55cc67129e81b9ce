package org.precedent.text;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.stream.IntStream;

/** Links the protected tokens of a pair, and takes the protection from those left over. */
final class Twins {
  private Twins() {}

  static SentencePair link(Sentence source, Sentence target) {
    Map<String, Queue<Integer>> waiting = new HashMap<>();
    for (Identity identity : identities(target)) {
      waiting.computeIfAbsent(identity.key(), key -> new ArrayDeque<>()).add(identity.index());
    }
    BitSet linkedSources = new BitSet();
    BitSet linkedTargets = new BitSet();
    IntStream.Builder links = IntStream.builder();
    for (Identity identity : identities(source)) {
      Queue<Integer> candidates = waiting.get(identity.key());
      if (candidates != null && !candidates.isEmpty()) {
        int twin = candidates.remove();
        linkedSources.set(identity.index());
        linkedTargets.set(twin);
        links.add(Alignment.link(identity.index(), twin));
      }
    }
    return new SentencePair(
        demote(source, linkedSources),
        demote(target, linkedTargets),
        Alignment.of(links.build().toArray()));
  }

  /** A protected token, with what its twin must share. */
  private record Identity(int index, String key) {}

  private static List<Identity> identities(Sentence sentence) {
    List<Identity> identities = new ArrayList<>();
    int argument = 1;
    for (int index = 0; index < Math.min(sentence.size(), Alignment.MAX_INDEX + 1); index++) {
      Token token = sentence.token(index);
      if (token.kind() != Token.Kind.PROTECTED) {
        continue;
      }
      Directive directive = Directive.of(token);
      String key = token.surface();
      if (directive != null) {
        key = directive.numberedFrom(argument);
        argument += directive.arguments();
      } else if (token.word().equals(TokenClass.NUMBER.word())) {
        key = Normalizer.normalize(key, Normalizer.Form.NFKC).replace(",", "");
      }
      identities.add(new Identity(index, token.word() + key));
    }
    return identities;
  }

  private static Sentence demote(Sentence sentence, BitSet linked) {
    List<Token> tokens = new ArrayList<>(sentence.tokens());
    for (int index = 0; index < tokens.size(); index++) {
      Token token = tokens.get(index);
      TokenClass type = TokenClass.named(token.word());
      if (type != null && !linked.get(index)) {
        Token.Kind kind = type.isPlaceholder() ? Token.Kind.STRAY : Token.Kind.WORD;
        String word = Tokens.wordOf(token.surface());
        tokens.set(index, new Token(word, token.surface(), token.start(), token.end(), kind));
      }
    }
    return new Sentence(sentence.text(), tokens);
  }
}
