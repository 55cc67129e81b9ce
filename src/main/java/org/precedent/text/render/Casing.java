package org.precedent.text.render;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.precedent.text.Brackets;
import org.precedent.text.Characters;
import org.precedent.text.Language;
import org.precedent.text.OutputWord;
import org.precedent.text.Sentence;
import org.precedent.text.Token;
import org.precedent.text.TokenClass;
import org.precedent.text.WordLists;
import org.precedent.text.habits.Habit;
import org.precedent.text.habits.Habits;
import org.precedent.text.habits.LetterCase;
import org.precedent.text.habits.Poll;
import org.precedent.text.habits.SourceWords;
import org.precedent.text.habits.Topic;

/** Gives capitals to the words that start a translation's sentences, and takes them from others. */
final class Casing {

  private final Language source;
  private final Language language;
  private final Habits habits;
  private final Voice voice;

  /** The words after which a verb is used as a noun, in a language whose nouns have capitals. */
  private final List<String> beforeNouns;

  private final boolean hasCapitalNouns;

  Casing(Language source, Language language, Habits habits, Voice voice) {
    this.voice = voice;
    this.source = source;
    this.language = language;
    this.habits = habits;
    beforeNouns = WordLists.of(language).list("before-capitals");
    hasCapitalNouns = WordLists.of(language).has("capital-nouns");
  }

  static void observe(Sentence source, Sentence target, Poll poll) {
    // One word alone may be a noun, which German would give a capital anywhere.
    if (source.size() > 2
        && target.size() > 2
        && LetterCase.of(source.token(0)) == LetterCase.LOWER
        && LetterCase.of(target.token(0)).isPlain()) {
      poll.vote(
          Topic.FIRST_CAPITAL, Topic.ANY, LetterCase.of(target.token(0)) == LetterCase.CAPITAL);
    }
    boolean shouted = !LetterCase.hasLowerCase(target) && target.size() > 2;
    for (int index = 1; index < target.size() && !shouted; index++) {
      Token token = target.token(index);
      if (!showsOwnCase(target, index)) {
        continue;
      }
      // Each word votes once for its ending, since an unseen word behaves like the rare ones.
      LetterCase written = LetterCase.of(token);
      if (written.isPlain() && !poll.hasVotes(Topic.CASE, token.word())) {
        for (String ending : endings(token.word())) {
          poll.vote(Topic.CASE_OF_ENDING, ending, written == LetterCase.CAPITAL);
        }
      }
      poll.vote(Topic.CASE, token.word(), token.surface());
    }
  }

  /** After a stop or a quotation mark, a capital may be the sentence's and not the word's. */
  private static boolean showsOwnCase(Sentence sentence, int index) {
    Token token = sentence.token(index);
    String previous = sentence.token(index - 1).surface();
    return LetterCase.of(token) != LetterCase.NONE
        && token.surface().length() == token.word().length()
        && (previous.equals(",")
            || Character.isLetterOrDigit(previous.charAt(previous.length() - 1)));
  }

  /** The last letters tell a German noun from a verb, and a Russian word from a Latin name. */
  private static String[] endings(String word) {
    return IntStream.of(4, 3, 2, 1)
        .mapToObj(length -> word.substring(Math.max(0, word.length() - length)))
        .distinct()
        .toArray(String[]::new);
  }

  void apply(TargetText draft, Brackets brackets) {
    if (!language.isUnspaced()) {
      caseSentences(draft, brackets, draft.cuts());
    }
    if (language.isUnspaced() || source.isUnspaced()) {
      followInput(draft);
    }
  }

  /**
   * Between scripts, a Latin word on both sides is a copy even if an example supplied it, and takes
   * the input's case. The article "a" is no copy of the A in 维生素A.
   */
  private void followInput(TargetText draft) {
    for (int index = 0; index < draft.size(); index++) {
      OutputWord word = draft.word(index);
      if (word.copiedFrom() >= 0
          || draft.isKept(index)
          || !Characters.isWordPart(word.word().charAt(0))
          || (word.word().length() == 1 && !language.isUnspaced())) {
        continue;
      }
      List<String> written =
          draft.source().tokens().stream()
              .filter(token -> token.word().equals(word.word()))
              .map(Token::surface)
              .toList();
      if (!written.isEmpty() && !written.contains(word.surface())) {
        draft.setSurface(index, written.get(0));
      }
    }
  }

  private void caseSentences(TargetText draft, Brackets brackets, Map<Integer, Integer> cuts) {
    boolean starts = true;
    boolean mayStart = false;
    int model = firstLetter(draft.source(), 0);
    for (int index = 0; index < draft.size(); index++) {
      Integer cut = cuts.get(index);
      if (cut != null && cut > 0 && (starts || draft.source().hasBreakBefore(cut))) {
        starts = true;
        model = firstLetter(draft.source(), cut);
      }
      String surface = draft.surface(index);
      if (Characters.endsSentence(surface) && !draft.isAffix(index)) {
        // A quoted question may stand in the middle of a sentence.
        boolean quoted =
            index + 1 < draft.size() && brackets.closes(index + 1) && !cuts.containsKey(index + 2);
        // An example goes on in lower case after an abbreviation.
        boolean abbreviates =
            index + 1 < draft.size()
                && draft.followsAsInExample(index + 1)
                && LetterCase.of(draft.surface(index + 1)) == LetterCase.LOWER;
        starts =
            !quoted
                && !abbreviates
                && (draft.origin(index) < 0
                    || endsSourceSentence(draft.source(), draft.origin(index)));
        model = ' ';
      } else if (isTransparent(draft, index)) {
        mayStart |= surface.equals(":") || (brackets.opens(index) && !"([".contains(surface));
      } else {
        if (!draft.isFixed(index)) {
          draft.setSurface(
              index, starts ? first(draft, index, model) : inner(draft, index, mayStart));
        }
        starts = false;
        mayStart = false;
      }
    }
  }

  private static boolean endsSourceSentence(Sentence source, int stop) {
    return stop + 1 == source.size() || !source.gapBefore(stop + 1).isEmpty();
  }

  /** Punctuation and tags leave a sentence's capital to the word after them. */
  private static boolean isTransparent(TargetText draft, int index) {
    TokenClass type = TokenClass.named(draft.word(index).word());
    return type == null
        ? !Character.isLetterOrDigit(draft.surface(index).codePointAt(0))
        : type == TokenClass.OPEN || type == TokenClass.CLOSE || type == TokenClass.TAG;
  }

  /** The letter that shows whether a part of the source starts with a capital. */
  private static int firstLetter(Sentence source, int from) {
    for (int index = from; index < source.size(); index++) {
      Token token = source.token(index);
      int first = token.surface().codePointAt(0);
      if (token.kind() == Token.Kind.WORD && Character.isLetter(first)) {
        return first;
      }
    }
    return ' ';
  }

  private String first(TargetText draft, int index, int model) {
    OutputWord word = draft.word(index);
    boolean copy = word.copiedFrom() >= 0;
    boolean raised =
        index == 0
            && !draft.source().words().contains(word.word())
            && habits.holds(Topic.FIRST_CAPITAL, Topic.ANY, false);
    if (Character.isLowerCase(model) && !raised) {
      return copy ? draft.surface(index) : inner(draft, index, false);
    }
    String surface = copy ? draft.surface(index) : unshouted(draft, index);
    // With no capital to follow in the source, an example that began in lower case is followed.
    boolean keep = (word.initial() || copy) && !raised && !Character.isUpperCase(model);
    // A copy that the team never wrote may be the name of a command.
    boolean foreign =
        copy
            && habits.find(Topic.CASE, word.word()) == null
            && !new SourceWords(habits).isCommon(draft.source().token(word.copiedFrom()));
    boolean plain =
        surface
            .codePoints()
            .allMatch(letter -> Character.isLowerCase(letter) || "-'’()".indexOf(letter) >= 0);
    if (keep || foreign || !plain) {
      return surface;
    }
    return capitalised(surface);
  }

  private String capitalised(String surface) {
    int split = surface.offsetByCodePoints(0, 1);
    return surface.substring(0, split).toUpperCase(Locale.forLanguageTag(language.tag()))
        + surface.substring(split);
  }

  /**
   * The form of a word inside a sentence.
   *
   * @param mayStart whether it follows a colon or a quotation mark, where a capital is in place
   */
  private String inner(TargetText draft, int index, boolean mayStart) {
    OutputWord word = draft.word(index);
    if (word.copiedFrom() >= 0) {
      return borrowed(draft, index, mayStart);
    }
    String surface = unshouted(draft, index);
    if (language.isEnglish()
        && surface.equalsIgnoreCase("i")
        && word.gap() != OutputWord.Gap.NONE) {
      return "I";
    }
    // A word that still follows its neighbour from the example has its case for a reason.
    boolean placed = word.gap() != OutputWord.Gap.UNKNOWN && !word.initial();
    boolean compound = index > 0 && draft.surface(index - 1).equals("-") && hasCapitalNouns;
    if (mayStart
        || voice.isPoliteCapital(draft, index)
        || placed
        || compound
        || !LetterCase.of(surface).isPlain()
        || surface.endsWith(")")) {
      return surface;
    }
    if (isVerbAsNoun(draft, index)) {
      return capitalised(surface);
    }
    Habit usual = habits.find(Topic.CASE, word.word());
    if (usual != null) {
      // Most of the time "Sie" means "you", which says nothing about a "sie" that means "they".
      boolean polite = voice.isPoliteForm(usual.answer());
      if (polite && voice.meansAnother(draft, index)) {
        return word.word();
      }
      return word.initial() || (usual.firm() && !polite) ? usual.answer() : surface;
    }
    return isLikelyLowerCase(draft, word)
        ? surface.toLowerCase(Locale.forLanguageTag(language.tag()))
        : surface;
  }

  /** The verb of "beim Laden" is a noun. In "beim nächsten Start" the noun is still to come. */
  private boolean isVerbAsNoun(TargetText draft, int index) {
    if (index == 0 || !beforeNouns.contains(draft.word(index - 1).word())) {
      return false;
    }
    return draft.word(index).tag().startsWith("V")
        && (index + 1 == draft.size()
            || LetterCase.of(draft.surface(index + 1)) != LetterCase.CAPITAL);
  }

  /** A word that the languages share, such as "option", is written as the team writes it. */
  private String borrowed(TargetText draft, int index, boolean mayStart) {
    String surface = draft.surface(index);
    LetterCase written = LetterCase.of(surface);
    Habit usual = written.isPlain() ? habits.find(Topic.CASE, draft.word(index).word()) : null;
    boolean inCode = index > 0 && "<[=".contains(draft.surface(index - 1));
    if (usual == null
        || !LetterCase.of(usual.answer()).isPlain()
        || inCode
        || source.isUnspaced()
        || surface.length() == 1
        || surface.endsWith(")")) {
      return surface;
    }
    return written == LetterCase.LOWER || (usual.firm() && !mayStart) ? usual.answer() : surface;
  }

  /**
   * Whether a word has no capital inside a sentence, or else most words with its ending have none.
   */
  static boolean isUsuallyLowerCase(String word, Habits habits) {
    Habit usual = habits.find(Topic.CASE, word);
    Habit capital = habits.find(Topic.CASE_OF_ENDING, endings(word));
    return usual != null
        ? LetterCase.of(usual.answer()) == LetterCase.LOWER
        : capital != null && capital.firm() && !capital.isYes();
  }

  /** For a word seen only at the start of sentences. A source without capitals hides its names. */
  private boolean isLikelyLowerCase(TargetText draft, OutputWord word) {
    Habit capital = habits.find(Topic.CASE_OF_ENDING, endings(word.word()));
    return capital != null
        && !capital.isYes()
        && (!hasCapitalNouns || (word.initial() && capital.firm()))
        && !source.isUnspaced()
        && !draft.source().words().contains(word.word());
  }

  /**
   * A word from an example in capitals loses them, unless it may stand for such a word of the
   * input.
   */
  private String unshouted(TargetText draft, int index) {
    String surface = draft.surface(index);
    boolean abbreviation = surface.length() == 2 && draft.word(index).tag().startsWith("NN");
    if (LetterCase.of(surface) != LetterCase.UPPER
        || abbreviation
        || source.isUnspaced()
        || draft.source().tokens().stream()
            .anyMatch(
                token ->
                    LetterCase.of(token) == LetterCase.UPPER
                        && (token.word().equals(draft.word(index).word())
                            || !draft.words().contains(token.word())))) {
      return surface;
    }
    Habit usual = habits.find(Topic.CASE, draft.word(index).word());
    return usual != null && usual.firm() ? usual.answer() : surface;
  }
}
