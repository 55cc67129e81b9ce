package org.precedent.text.render;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.precedent.io.ModelReader;
import org.precedent.io.ModelWriter;
import org.precedent.text.Brackets;
import org.precedent.text.Language;
import org.precedent.text.OutputWord;
import org.precedent.text.Sentence;
import org.precedent.text.SentencePair;
import org.precedent.text.Token;
import org.precedent.text.habits.Habits;
import org.precedent.text.habits.KeptSpan;
import org.precedent.text.habits.KeptText;
import org.precedent.text.habits.Poll;
import org.precedent.text.habits.SourceWords;

/**
 * How the translations of a memory are written, and what they leave untranslated. Each matter of
 * style has a class that both observes it in examples and applies it to drafts. Immutable.
 */
public final class Conventions {
  private static final String FORMAT = "conventions/3";

  private final Habits habits;

  private Conventions(Habits habits) {
    this.habits = habits;
  }

  /** Learns from {@code pairs}. With none, the language's usual ways hold. */
  public static Conventions learn(Language target, List<SentencePair> pairs) {
    return learn(target, pairs, null);
  }

  /** Learns from a team's pairs. A background's conventions hold where these show nothing. */
  public static Conventions learn(
      Language target, List<SentencePair> pairs, @Nullable Conventions background) {
    Habits below = background == null ? null : background.habits;
    Poll poll = new Poll();
    // Names and acronyms are told from other words by how all the sources write them.
    pairs.forEach(pair -> SourceWords.observe(pair.source(), poll));
    SourceWords sourceWords = new SourceWords(Habits.of(poll, below));
    boolean noBreaks = pairs.stream().anyMatch(pair -> Spacing.hasSpecialSpace(pair.target()));
    Neighbours neighbours = new Neighbours();
    Voice voice = new Voice(target);

    for (SentencePair pair : pairs) {
      Sentence source = pair.source();
      Sentence written = DirectionMarks.without(pair.target());
      Brackets brackets = new Brackets(written.surfaces());
      AcceleratorStyle.observe(pair.target(), poll);
      DirectionMarks.observe(pair.target(), poll);
      Spacing.observe(written, brackets, noBreaks, poll);
      Quotes.observe(source, written, brackets, poll);
      MarkForms.observe(written, brackets, target, poll);
      Stops.observe(source, written, poll);
      NumberMarks.observe(source, written, poll);
      OpeningMarks.observe(written, poll);
      Affixes.observe(pair, poll);
      voice.observe(source, written, poll);
      neighbours.add(written);
      Plurals.observe(source, written, poll);
      KeptText.observe(source, written, sourceWords, poll);
      if (!target.isUnspaced()) {
        Casing.observe(source, written, poll);

        AllCapitals.observe(source, written, sourceWords, poll);
      }
    }
    Seams.learn(neighbours, target, below == null ? Habits.NONE : below, poll);
    new Spellings(target).learn(neighbours, poll);
    voice.learnGenders(neighbours, poll);
    return new Conventions(Habits.of(poll, below));
  }

  /** Writes the conventions atomically, naming the revision of the store that they come from. */
  public void write(Path file, long revision) {
    ModelWriter.write(file, FORMAT, revision, habits::write);
  }

  /**
   * Reads what {@link #write} wrote.
   *
   * @throws org.precedent.io.DamagedFileException if the file is missing or damaged
   */
  public static Conventions open(Path file) {
    return open(file, null);
  }

  /** The same for conventions that were learned over a background's. */
  public static Conventions open(Path file, @Nullable Conventions background) {
    Habits below = background == null ? null : background.habits;
    return new Conventions(Habits.read(ModelReader.open(file, FORMAT), below));
  }

  /** The stretches of an input that a translation must repeat as they stand, in order. */
  public List<KeptSpan> kept(Sentence input) {
    return KeptText.find(input, habits);
  }

  /** Whether a translation addresses the user politely, though the team does not. */
  public boolean isInAnotherVoice(Language target, Sentence source, Sentence translation) {
    if (!Voice.isFamiliar(habits)) {
      return false;
    }
    List<OutputWord> words = new ArrayList<>();
    for (Token token : translation.tokens()) {
      words.add(
          new OutputWord(token.word(), token.surface(), -1, OutputWord.Gap.SPACE, words.isEmpty()));
    }
    TargetText draft = new TargetText(source, words);
    new Voice(target).apply(draft, habits);
    return !draft.words().equals(translation.words());
  }

  Habits habits() {
    return habits;
  }
}
