package org.precedent.text.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.precedent.text.Brackets;
import org.precedent.text.Characters;
import org.precedent.text.Language;
import org.precedent.text.OutputWord;
import org.precedent.text.Sentence;
import org.precedent.text.Token;
import org.precedent.text.TokenClass;
import org.precedent.text.habits.Habit;
import org.precedent.text.habits.Habits;
import org.precedent.text.habits.Poll;
import org.precedent.text.habits.Topic;
import org.precedent.text.tokenize.EnglishSegmenter;
import org.precedent.text.tokenize.TextScanner;

/** Decides which words of a translation have a space between them, and of what kind. */
final class Spacing {
  /** Every protected token but a number holds one of these. */
  private static final String TELLTALES = "%${<&[`\\/@-#.";

  /**
   * Words no longer than this, such as Czech prepositions and units, may ask for a no-break space.
   */
  private static final int SHORT_WORD = 3;

  private static final Set<String> OPERATORS = Set.of("=", "|", "<=", ">=", "->", "→", "&gt;", "&");

  private final Language source;
  private final Language target;
  private final Habits habits;

  Spacing(Language source, Language target, Habits habits) {
    this.source = source;
    this.target = target;
    this.habits = habits;
  }

  /** Whether a text has a no-break or thin space. */
  static boolean hasSpecialSpace(Sentence text) {
    return Characters.any(text.text(), Spacing::isSpecialSpace);
  }

  private static boolean isSpecialSpace(int character) {
    return character == 0xA0 || character == 0x202F || character == 0x2009;
  }

  /**
   * Counts the gaps of a translation.
   *
   * @param special whether any text of its memory {@linkplain #hasSpecialSpace has a special space}
   */
  static void observe(Sentence target, Brackets brackets, boolean special, Poll poll) {
    List<String> words = target.words();
    List<String> surfaces = target.surfaces();
    for (int index = 1; index < target.size(); index++) {
      int start = target.token(index - 1).end();
      while (DirectionMarks.isMark(target.text().charAt(start))
          && start < target.token(index).start()) {
        start++;
      }
      boolean spaced = start < target.token(index).start();
      Junction junction = Junction.before(index, words, surfaces, brackets);
      for (String subject : junction.subjects()) {
        poll.vote(Topic.SPACE, subject, spaced);
      }
      char first = target.text().charAt(start);
      if (spaced && (special || junction.belongsToMark())) {
        String space = isSpecialSpace(first) ? String.valueOf(first) : " ";
        for (String subject : kindSubjects(junction, words, index)) {
          poll.vote(Topic.SPACE_CHARACTER, subject, space);
        }
      }
    }
  }

  private static String[] kindSubjects(Junction junction, List<String> words, int index) {
    String left = words.get(index - 1);
    String right = words.get(index);
    List<String> subjects = new ArrayList<>(List.of(junction.subjects()));
    if (junction.joinsLetterAndValue() && right.length() <= SHORT_WORD) {
      subjects.add(0, "before " + right);
    } else if (left.length() <= SHORT_WORD
        && Character.isLetter(left.charAt(0))
        && !junction.belongsToMark()) {
      subjects.add(0, "after " + left);
    }
    return subjects.toArray(String[]::new);
  }

  void apply(TargetText draft, Brackets brackets) {
    List<String> words = draft.words();
    List<String> surfaces = draft.surfaces();
    Junction[] junctions = new Junction[draft.size()];
    int spaceLead = 0;
    for (int index = 1; index < draft.size(); index++) {
      junctions[index] = Junction.before(index, words, surfaces, brackets);
      OutputWord.Gap gap = draft.word(index).gap();
      if (gap != OutputWord.Gap.UNKNOWN && junctions[index].changesScript()) {
        spaceLead += gap == OutputWord.Gap.SPACE ? 1 : -1;
      }
    }
    for (int index = 1; index < draft.size(); index++) {
      String settled = draft.settledGap(index);
      if (settled != null) {
        draft.setGap(index, settled);
      } else if (draft.isKept(index) && draft.isKept(index - 1) && draft.followsAsInInput(index)) {
        draft.setGap(index, inputSpace(draft, index));
      } else if (!(target.isChinese()
              && Junction.seenBefore(index, words, surfaces, brackets).isWide())
          && isSpaced(draft, index, junctions[index], spaceLead)) {
        Habit kind =
            habits.find(Topic.SPACE_CHARACTER, kindSubjects(junctions[index], words, index));
        String copied = draft.followsAsInInput(index) ? inputSpace(draft, index) : "";
        String usual = kind == null ? " " : kind.answer();
        draft.setGap(index, copied.isBlank() ? usual : copied);
      }
    }
  }

  /** The input's space before a repeated word. Line breaks and columns are put back later. */
  private static String inputSpace(TargetText draft, int index) {
    String gap = draft.source().gapBefore(draft.origin(index));
    return gap.isEmpty() || (gap.length() == 1 && isSpecialSpace(gap.charAt(0))) ? gap : " ";
  }

  /**
   * Decides one gap.
   *
   * @param spaceLead by how many the sentence's known changes of script favour a space. The unknown
   *     ones follow them, so that a sentence keeps to one style.
   */
  private boolean isSpaced(TargetText draft, int index, Junction junction, int spaceLead) {
    Habit habit = habits.find(Topic.SPACE, junction.subjects());
    // Chinese sets no spaces around a copied word, which says nothing of how English should.
    boolean transfers =
        !source.isUnspaced() || target.isUnspaced() || !junction.hasUnspacedLetter();
    if (draft.followsAsInInput(index) && transfers) {
      boolean spaced = !inputSpace(draft, index).isEmpty();
      // French sets a space before the question mark of "%s?", but none inside "%s:%d".
      return spaced || (habit != null && habit.isYes() && endsClause(draft, index));
    }
    if (Contractions.leansBack(draft, index)
        || Alternations.isElided(draft.word(index - 1).word())) {
      return false;
    }
    // A script without stops sets its sentences apart by a space.
    if (junction.joinsLetters()
        || (junction.equals(Junction.UNSPACED_WORDS) && draft.followsSentence(index))
        || isSpacedOperator(draft, index)
        || isSpacedOperator(draft, index - 1)) {
      return true;
    }
    if (isSpacedInInput(draft, index) || isHalfOfDash(draft, index)) {
      return true;
    }
    // These are matters of style alone, in which the team overrules a background's example.
    if (habit != null && habit.firm() && (junction.changesScript() || junction.belongsToMark())) {
      return habit.isYes();
    }
    return switch (draft.word(index).gap()) {
      case NONE -> false;
      case SPACE -> true;
      case UNKNOWN ->
          (spaceLead != 0 && junction.changesScript())
              ? spaceLead > 0
              : junction.joinsLetterAndValue()
                  || (habit == null ? junction.isSpacedByRule(target) : habit.isYes());
    };
  }

  /**
   * Whether a word is a sign such as = or |, which the input sets off with a space on each side.
   */
  private static boolean isSpacedOperator(TargetText draft, int index) {
    String sign = draft.surface(index);
    return OPERATORS.contains(sign)
        && draft.source().text().contains(" " + sign + " ")
        && !draft.source().text().replace(" " + sign + " ", "  ").contains(sign);
  }

  /** Whether a word follows a colon or a comma that has a space after it throughout the input. */
  private boolean isSpacedInInput(TargetText draft, int index) {
    String mark = draft.surface(index - 1);
    String text = draft.source().text();
    return !target.isUnspaced()
        && (mark.equals(":") || mark.equals(","))
        && Characters.isWordPart(draft.surface(index).charAt(0))
        && !Character.isDigit(draft.surface(index).charAt(0))
        && text.contains(mark + " ")
        && !text.replace(mark + " ", "").contains(mark);
  }

  /** A hyphen with a space on one side is a dash, and gets one on the other side too. */
  private static boolean isHalfOfDash(TargetText draft, int index) {
    return !draft.followsAsInExample(index)
        && ((draft.surface(index).equals("-")
                && index + 1 < draft.size()
                && draft.word(index + 1).gap() == OutputWord.Gap.SPACE
                && !Character.isLetter(draft.surface(index + 1).charAt(0)))
            || (draft.surface(index - 1).equals("-")
                && draft.word(index - 1).gap() == OutputWord.Gap.SPACE));
  }

  private static boolean endsClause(TargetText draft, int index) {
    int next = draft.origin(index) + 1;
    return Characters.isStop(draft.surface(index))
        && (next == draft.source().size() || draft.source().hasSpaceBefore(next));
  }

  /**
   * Joins a draft, with a space wherever two words would otherwise be read as one protected token:
   * "%" and "d", or "$NAME" and "s", or "1" and "2".
   */
  static Rendered joinApart(TargetText draft) {
    boolean changed = mayFuse(draft);
    while (changed) {
      changed = separate(draft, draft.layOut());
    }
    return draft.join();
  }

  private static boolean mayFuse(TargetText draft) {
    for (int index = 1; index < draft.size(); index++) {
      String left = draft.surface(index - 1);
      if (draft.gap(index).isEmpty()
          && (draft.isProtected(index - 1)
              || draft.isProtected(index)
              || Characters.any(left, character -> TELLTALES.indexOf(character) >= 0))) {
        return true;
      }
    }
    return false;
  }

  private static boolean separate(TargetText draft, Rendered rendered) {
    List<Token> read = TextScanner.scan(rendered.text(), new EnglishSegmenter());
    boolean changed = false;
    int next = 0;
    for (int index = 1; index < draft.size(); index++) {
      int offset = rendered.start(index);
      while (next + 1 < read.size() && read.get(next).end() <= offset) {
        next++;
      }
      Token token = read.get(next);
      boolean besideProtected = draft.isProtected(index - 1) || draft.isProtected(index);
      boolean fused =
          token.start() < offset && (besideProtected || token.kind() == Token.Kind.PROTECTED);
      // An option or a path is one only where it does not continue a word.
      TokenClass type = TokenClass.named(draft.word(index).word());
      boolean broken = type != null && !type.isPlaceholder() && token.end() < rendered.end(index);
      // The %75 of Turkish is meant, but %%1 would lose its argument.
      boolean meant = draft.settledGap(index) != null && !draft.surface(index).startsWith("%");
      if (draft.gap(index).isEmpty() && (fused || broken) && !meant) {
        draft.setGap(index, " ");
        changed = true;
      }
    }
    return changed;
  }
}
