package org.precedent.text.render;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.precedent.text.Brackets;
import org.precedent.text.Language;
import org.precedent.text.Token;
import org.precedent.text.habits.Habits;
import org.precedent.text.habits.KeptSpan;
import org.precedent.text.habits.KeptText;
import org.precedent.text.habits.LetterCase;
import org.precedent.text.tokenize.Accelerator;

/** Writes a draft as the team would. Safe for any number of threads. */
final class Typesetter {
  private final Language source;
  private final Language target;
  private final Habits habits;
  private final Voice voice;
  private final Seams seams;
  private final Spellings spellings;

  Typesetter(Language source, Language target, Conventions conventions) {
    this.source = source;
    this.target = target;
    habits = conventions.habits();
    voice = new Voice(target);
    spellings = new Spellings(target);
    seams = new Seams(source, target, habits);
  }

  /**
   * Settles which marks a draft has, then the form of each word, then what stands between them.
   *
   * @param cuts for each word that starts a separately translated part, the part's first token
   */
  void apply(TargetText draft, Map<Integer, Integer> cuts) {
    draft.setCuts(cuts);
    DirectionMarks.lift(draft);
    markKept(draft);
    Quotes.dropAccidents(draft);
    voice.apply(draft, habits);
    Contractions.apply(draft, source, target);

    Hyphens.apply(draft, habits);
    seams.chooseWords(draft);
    Stops.apply(draft, habits);
    OpeningMarks.apply(draft, habits);
    Affixes.apply(draft, habits);
    Brackets brackets = new Brackets(draft.surfaces());
    MarkForms.apply(draft, brackets, target, habits);
    Quotes.apply(draft, brackets, habits);
    NumberMarks.apply(draft, source, target, habits);
    new Casing(source, target, habits, voice).apply(draft, brackets);
    spellings.apply(draft, habits);
    Plurals.apply(draft, target, habits);
    AllCapitals.apply(draft, target, habits);
    new Spacing(source, target, habits).apply(draft, brackets);
    seams.joinWords(draft);
    WhiteSpace.apply(draft, draft.cuts());
    DirectionMarks.apply(draft, habits);
    Accelerator accelerator = Accelerator.of(draft.source());
    if (accelerator != null && draft.size() > 0) {
      AcceleratorStyle.of(habits, target).restore(accelerator, draft);
    }
  }

  /**
   * Finds the kept text in a draft, whichever piece supplied it, and spells it as the input does.
   */
  private void markKept(TargetText draft) {
    List<String> free = new ArrayList<>(draft.words());
    for (KeptSpan span : KeptText.find(draft.source(), habits)) {
      List<String> wanted = draft.source().slice(span.from(), span.to()).words();
      int start = 0;
      while (start < draft.size() && draft.word(start).copiedFrom() != span.from()) {
        start++;
      }
      int end = start + wanted.size();
      if (end > draft.size() || !free.subList(start, end).equals(wanted)) {
        start = Collections.indexOfSubList(free, wanted);
      }
      for (int offset = 0; start >= 0 && offset < wanted.size(); offset++) {
        free.set(start + offset, "");
        Token token = draft.source().token(span.from() + offset);
        // The capital of "Rare loot" is the sentence's, and has no place in "butin rare".
        boolean firstCapital =
            span.to() == 1
                && LetterCase.of(token) == LetterCase.CAPITAL
                && draft.origin(start) < 0
                && LetterCase.of(draft.surface(start)) == LetterCase.LOWER;
        if (!firstCapital
            && (token.kind() == Token.Kind.WORD
                || draft.origin(start + offset) == span.from() + offset)) {
          draft.keep(start + offset, span.from() + offset);
        }
      }
    }
  }
}
