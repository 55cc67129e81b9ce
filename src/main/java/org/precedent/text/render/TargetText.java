package org.precedent.text.render;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.precedent.text.Characters;
import org.precedent.text.Lists;
import org.precedent.text.OutputWord;
import org.precedent.text.Sentence;
import org.precedent.text.Token;
import org.precedent.text.Tokens;

/**
 * A translation on its way from words to text. Gap number {@code i} precedes word number {@code i},
 * and one more gap follows the last word. Marks may be added and removed on the way; the text that
 * results still tells where each of the given words stands.
 */
final class TargetText {
  /** Words {@code from} to {@code to - 1}, which translate {@code source} by themselves. */
  record Passage(int from, int to, Sentence source) {}

  private static final class Slot {
    /** The word's number among those given, or -1 for one that was added. */
    final int given;

    OutputWord word;
    String surface;
    int origin;
    String gap = "";
    String before = "";
    String after = "";

    /** The first input token of the part that this word starts, or -1. */
    int cut = -1;

    boolean kept;
    boolean replaced;

    /** Whether it is a sign or an ending that belongs to the value beside it. */
    boolean affix;

    /** The gap before it, where an affix has settled that. */
    @Nullable String settledGap;

    Slot(int given, OutputWord word, String surface) {
      this.given = given;
      this.word = word;
      this.surface = surface;
      origin = word.copiedFrom();
    }
  }

  private final Sentence source;
  private final int givenWords;
  private final List<Slot> slots = new ArrayList<>();
  private String lastGap = "";

  TargetText(Sentence source, List<OutputWord> words) {
    this.source = source;
    givenWords = words.size();
    List<String> surfaces = surfaces(source, words);
    for (int index = 0; index < givenWords; index++) {
      slots.add(new Slot(index, words.get(index), surfaces.get(index)));
    }
    for (int index = 1; index < givenWords; index++) {
      inheritOrigin(index, -1);
    }
    for (int index = givenWords - 2; index >= 0; index--) {
      inheritOrigin(index, 1);
    }
  }

  /** The surfaces of words: a copy has that of the input, whatever its example had. */
  static List<String> surfaces(Sentence source, List<OutputWord> words) {
    return Lists.map(
        words,
        word -> word.copiedFrom() < 0 ? word.surface() : source.token(word.copiedFrom()).surface());
  }

  /** The slash in %s/%s is translated as itself, not copied, yet it should sit as in the input. */
  private void inheritOrigin(int index, int side) {
    int origin = origin(index + side) - side;
    if (origin(index) < 0
        && origin(index + side) >= 0
        && origin >= 0
        && origin < source.size()
        && source.token(origin).surface().equals(surface(index))) {
      slots.get(index).origin = origin;
    }
  }

  Sentence source() {
    return source;
  }

  int size() {
    return slots.size();
  }

  OutputWord word(int index) {
    return slots.get(index).word;
  }

  boolean isProtected(int index) {
    int copiedFrom = word(index).copiedFrom();
    return copiedFrom >= 0 && source.token(copiedFrom).kind() == Token.Kind.PROTECTED;
  }

  /** Makes a word the exact repetition of an input token, which no matter of style may change. */
  void keep(int index, int token) {
    Slot slot = slots.get(index);
    slot.kept = true;
    slot.origin = token;
    slot.surface = isProtected(index) ? slot.surface : source.token(token).surface();
  }

  boolean isKept(int index) {
    return slots.get(index).kept;
  }

  /** Whether a word is protected, kept or an affix. */
  boolean isFixed(int index) {
    return isKept(index) || isProtected(index) || isAffix(index);
  }

  /** The input token that a word copies, or repeats next to a copy; or -1. */
  int origin(int index) {
    return slots.get(index).origin;
  }

  /** Whether a word and the one before it repeat two neighbours of the input. */
  boolean followsAsInInput(int index) {
    return index > 0
        && index < size()
        && origin(index) > 0
        && origin(index - 1) == origin(index) - 1
        && !slots.get(index).replaced
        && !slots.get(index - 1).replaced;
  }

  List<String> words() {
    return Lists.map(slots, slot -> slot.word.word());
  }

  List<String> words(Passage passage) {
    return Lists.map(slots.subList(passage.from(), passage.to()), slot -> slot.word.word());
  }

  List<String> surfaces() {
    return Lists.map(slots, slot -> slot.surface);
  }

  String surface(int index) {
    return slots.get(index).surface;
  }

  void setSurface(int index, String surface) {
    slots.get(index).surface = surface;
  }

  /** Puts another mark in place of one. What was known of the gaps beside it no longer holds. */
  void replace(int index, String mark) {
    Slot slot = slots.get(index);
    if (!slot.surface.equals(mark)) {
      slot.word = mark(mark);
      slot.surface = mark;
      slot.replaced = true;
      setKnownGap(index + 1, OutputWord.Gap.UNKNOWN);
    }
  }

  /** Adds a mark at the end of the part that word number {@code index - 1} belongs to. */
  void insert(int index, String mark) {
    slots.add(index, new Slot(-1, mark(mark), mark));
  }

  /** Adds a mark at the start of the part that word number {@code index} belongs to. */
  void insertBefore(int index, String mark) {
    insert(index, mark);
    slots.get(index).cut = slots.get(index + 1).cut;
    slots.get(index + 1).cut = -1;
    setKnownGap(index + 1, OutputWord.Gap.UNKNOWN);
  }

  /** Whether a word came from an example together with the word before it. */
  boolean followsAsInExample(int index) {
    return word(index).gap() != OutputWord.Gap.UNKNOWN;
  }

  boolean isAdded(int index) {
    return slots.get(index).given < 0;
  }

  /** Puts another form in a word's place, with the first capital that the word had. */
  void respell(int index, String form) {
    Slot slot = slots.get(index);
    OutputWord old = slot.word;
    boolean capital = Character.isUpperCase(slot.surface.charAt(0));
    slot.surface = capital ? Character.toUpperCase(form.charAt(0)) + form.substring(1) : form;
    slot.word =
        new OutputWord(
            Tokens.wordOf(form), slot.surface, -1, old.gap(), old.initial(), old.link(), old.tag());
    slot.origin = -1;
  }

  /** Adds a word after another, as part of the same given word. */
  void extend(int index, String word) {
    slots.add(index + 1, new Slot(slots.get(index).given, mark(word), word));
  }

  /** Adds an affix before or after a value, with a gap that nothing will change. */
  void attach(int value, boolean after, OutputWord word, String gap) {
    Slot affix = new Slot(-1, word, word.surface());
    Slot host = slots.get(value);
    affix.affix = true;
    (after ? affix : host).settledGap = gap;
    setKnownGap(after ? value + 1 : value, OutputWord.Gap.UNKNOWN);
    if (!after) {
      affix.cut = host.cut;
      host.cut = -1;
    }
    slots.add(after ? value + 1 : value, affix);
  }

  boolean isAffix(int index) {
    return slots.get(index).affix;
  }

  /** The gap before a word if it lies between an affix and its value, or else null. */
  @Nullable String settledGap(int index) {
    return slots.get(index).settledGap;
  }

  /** The word that copies an input token, or -1. */
  int copyOf(int token) {
    return Lists.map(slots, slot -> slot.word.copiedFrom()).indexOf(token);
  }

  /** How many words translate an input token. */
  int translations(int token) {
    return Lists.filter(slots, slot -> slot.word.link() == token).size();
  }

  static OutputWord mark(String surface) {
    return new OutputWord(Tokens.wordOf(surface), surface, -1, OutputWord.Gap.UNKNOWN, false);
  }

  void remove(int index) {
    Slot removed = slots.remove(index);
    if (index < size() && slots.get(index).cut < 0) {
      slots.get(index).cut = removed.cut;
    }
    setKnownGap(index, OutputWord.Gap.UNKNOWN);
  }

  /** Changes what a word's example says of the gap before it, if there is such a word. */
  void setKnownGap(int index, OutputWord.Gap gap) {
    if (index < size()) {
      slots.get(index).word = word(index).withGap(gap);
    }
  }

  /** The invisible marks that directly precede a word. */
  String before(int index) {
    return slots.get(index).before;
  }

  /** Those that directly follow it. */
  String after(int index) {
    return slots.get(index).after;
  }

  void surround(int index, String before, String after) {
    slots.get(index).before = before;
    slots.get(index).after = after;
  }

  /** Notes, for each word that starts a separately translated part, the part's first token. */
  void setCuts(Map<Integer, Integer> cuts) {
    cuts.forEach(
        (word, token) -> {
          if (word < size()) {
            slots.get(word).cut = token;
          }
        });
  }

  /** Whether a word starts a part that follows a whole sentence of the input. */
  boolean followsSentence(int index) {
    int cut = slots.get(index).cut;
    return cut > 0 && Characters.endsSentence(source.token(cut - 1).surface());
  }

  /** What {@link #setCuts} noted, by the words' present numbers. */
  Map<Integer, Integer> cuts() {
    Map<Integer, Integer> cuts = new HashMap<>();
    for (int index = 0; index < size(); index++) {
      if (slots.get(index).cut >= 0) {
        cuts.put(index, slots.get(index).cut);
      }
    }
    return cuts;
  }

  /** The separately translated parts, last first, so that changing one moves none still to come. */
  List<Passage> passagesBackwards() {
    List<Passage> passages = new ArrayList<>();
    int to = size();
    int end = source.size();
    for (int from = size() - 1; from >= 0; from--) {
      int start = from == 0 ? 0 : slots.get(from).cut;
      if (start >= 0 && start < end) {
        passages.add(new Passage(from, to, source.slice(start, end)));
        to = from;
        end = start;
      }
    }
    return passages;
  }

  String gap(int index) {
    return index == size() ? lastGap : slots.get(index).gap;
  }

  void setGap(int index, String gap) {
    if (index == size()) {
      lastGap = gap;
    } else {
      slots.get(index).gap = gap;
    }
  }

  /** The text, with the place of each present word. */
  Rendered layOut() {
    StringBuilder text = new StringBuilder();
    int[] starts = new int[size()];
    int[] ends = new int[size()];
    for (int index = 0; index < size(); index++) {
      Slot slot = slots.get(index);
      starts[index] = text.append(slot.gap).append(slot.before).length();
      ends[index] = text.append(slot.surface).length();
      text.append(slot.after);
    }
    return new Rendered(text.append(lastGap).toString(), starts, ends);
  }

  /** The text, with the place of each given word. One that was removed takes no room. */
  Rendered join() {
    Rendered present = layOut();
    int[] starts = new int[givenWords];
    int[] ends = new int[givenWords];
    for (int word = 0, index = 0, offset = 0; word < givenWords; word++) {
      while (index < size() && slots.get(index).given < word) {
        index++;
      }
      boolean stands = index < size() && slots.get(index).given == word;
      starts[word] = stands ? present.start(index) : offset;
      while (stands && index + 1 < size() && slots.get(index + 1).given == word) {
        index++;
      }
      offset = stands ? present.end(index) : offset;
      ends[word] = offset;
    }
    return new Rendered(present.text(), starts, ends);
  }
}
