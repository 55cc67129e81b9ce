package org.precedent.text.render;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.precedent.text.Brackets;
import org.precedent.text.Characters;
import org.precedent.text.OutputWord;
import org.precedent.text.Sentence;
import org.precedent.text.TokenClass;
import org.precedent.text.Tokens;

/** Makes one translation sound. Each step leaves what the steps before it achieved. */
final class Mending {
  private record Entry(OutputWord word, int origin) {}

  private final Sentence source;
  private final Soundness soundness;
  private final List<Entry> entries = new ArrayList<>();

  private Mending(Sentence source, Soundness soundness) {
    this.source = source;
    this.soundness = soundness;
  }

  static Mended of(Sentence source, Soundness soundness, List<OutputWord> words) {
    Mending repair = new Mending(source, soundness);
    BitSet surplus = soundness.surplus(words);
    for (int index = surplus.nextClearBit(0);
        index < words.size();
        index = surplus.nextClearBit(index + 1)) {
      repair.entries.add(new Entry(words.get(index), index));
    }
    for (int token : soundness.missing(repair.words())) {
      repair.entries.add(repair.placeFor(token), new Entry(OutputWord.copyOf(source, token), -1));
    }
    repair.arrange();
    do {
      repair.balance();
      repair.fillTags();
    } while (!soundness.unbalanced(repair.words()).isEmpty());
    return repair.result();
  }

  /** Beside a copy of its neighbour in the source, or else as far along as it was there. */
  private int placeFor(int token) {
    for (int index = 0; index < entries.size(); index++) {
      int copiedFrom = entries.get(index).word().copiedFrom();
      if (copiedFrom >= 0 && Math.abs(copiedFrom - token) == 1) {
        return copiedFrom < token ? index + 1 : index;
      }
    }
    if (token == source.size() - 1) {
      return entries.size();
    }
    return Math.min(Math.round((float) token * entries.size() / (source.size() - 1)), endOfWords());
  }

  private int endOfWords() {
    int end = entries.size();
    while (end > 0 && Characters.isStop(entries.get(end - 1).word().surface())) {
      end--;
    }
    return end;
  }

  /** The source's own order always works. Numbers and paths are moved only if they have to be. */
  private void arrange() {
    if (!soundness.isArranged(words())) {
      sortCopies(token -> soundness.isProtected(token) && isPlaceholder(token));
    }
    if (!soundness.isArranged(words())) {
      sortCopies(soundness::isProtected);
    }
  }

  private boolean isPlaceholder(int token) {
    TokenClass type = TokenClass.named(source.token(token).word());
    return type != null && type.isPlaceholder();
  }

  private void sortCopies(IntPredicate chosen) {
    List<Entry> sorted =
        entries.stream()
            .filter(entry -> chosen.test(entry.word().copiedFrom()))
            .sorted(Comparator.comparingInt(entry -> entry.word().copiedFrom()))
            .toList();
    for (int index = 0, next = 0; index < entries.size(); index++) {
      if (chosen.test(entries.get(index).word().copiedFrom())) {
        entries.set(index, sorted.get(next++));
      }
    }
  }

  private void balance() {
    List<Integer> unbalanced = soundness.unbalanced(words());
    if (unbalanced.size() == 1) {
      complete(unbalanced.get(0));
    }
    do {
      unbalanced = soundness.unbalanced(words());
      for (int index = unbalanced.size() - 1; index >= 0; index--) {
        entries.remove((int) unbalanced.get(index));
      }
    } while (!unbalanced.isEmpty());
  }

  /** Supplies the other half of a lone mark that borders on a copied word, as in “%s. */
  private void complete(int index) {
    List<String> surfaces = TargetText.surfaces(source, words());
    String mark = surfaces.get(index);
    if ("{}".contains(mark)) {
      return; // A format may have no brace to spare.
    }
    String other = Brackets.counterpart(mark);
    boolean straight = other.equals(mark);
    boolean opens = new Brackets(surfaces).opens(index);
    Entry half =
        new Entry(
            new OutputWord(Tokens.wordOf(other), other, -1, OutputWord.Gap.UNKNOWN, false), -1);
    if (opens && isCopy(index + 1)) {
      entries.add(index + 2, half);
    } else if ((straight || !opens) && isCopy(index - 1)) {
      entries.add(index - 1, half);
    }
  }

  /** A link around nothing cannot be clicked, so an empty pair of tags takes in a neighbour. */
  private void fillTags() {
    Optional<Soundness.Filling> filling = soundness.filling(words());
    while (filling.isPresent()) {
      int tag = filling.get().tag();
      int word = filling.get().word();
      entries.add(word < tag ? tag : tag + 1, entries.remove(word));
      filling = soundness.filling(words());
    }
  }

  private boolean isCopy(int index) {
    return index >= 0 && index < entries.size() && entries.get(index).word().copiedFrom() >= 0;
  }

  private List<OutputWord> words() {
    return entries.stream().map(Entry::word).toList();
  }

  /** A word's known gap holds only while it follows the word that it followed before. */
  private Mended result() {
    List<OutputWord> words = new ArrayList<>();
    for (int index = 0; index < entries.size(); index++) {
      Entry entry = entries.get(index);
      boolean follows =
          index == 0
              ? entry.origin() == 0
              : entry.origin() > 0 && entries.get(index - 1).origin() == entry.origin() - 1;
      words.add(follows ? entry.word() : entry.word().detached());
    }
    return new Mended(words, entries.stream().map(Entry::origin).toList());
  }
}
