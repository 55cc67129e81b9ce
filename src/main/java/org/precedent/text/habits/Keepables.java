package org.precedent.text.habits;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.precedent.text.Brackets;
import org.precedent.text.Characters;
import org.precedent.text.Lists;
import org.precedent.text.Sentence;
import org.precedent.text.Token;
import org.precedent.text.TokenClass;
import org.precedent.text.habits.Keepable.Shape;
import org.precedent.text.tokenize.OptionalEnding;

/** Finds the quoted texts, names and pieces of code in a source. Its cue words are English. */
final class Keepables {
  private static final int MAX_TOKENS = 12;

  /** How far before a quotation its verb may stand, as in: type the word "yes". */
  private static final int VERB_REACH = 3;

  private static final Set<String> TYPING_VERBS =
      Set.of("type", "enter", "run", "execute", "input", "answer", "reply", "pass", "specify");
  private static final Set<String> TYPING_FORMS =
      Set.of("typing", "entering", "running", "passing", "specifying");

  /** After these, "type" is a verb and not the noun of "account type". */
  private static final Set<String> BEFORE_VERBS =
      Set.of("to", "please", "or", "and", "then", "just", "must", "can", "should", "may", "you");

  private static final Set<String> VALUE_CUES =
      Set.of(
          ("value values option options argument arguments parameter parameters keyword keywords"
                  + " command commands set possible valid allowed supported accepted expected"
                  + " either default defaults must use")
              .split(" "));

  private static final Set<String> KEYS =
      Set.of("Ctrl Control Alt Shift Cmd Meta Enter Return Esc Escape Tab Backspace".split(" "));
  private static final String PRESSING = "(press|hit|hold)(t?ing)?";

  /** A name that starts a sentence shows itself by the verb after it. */
  private static final Set<String> AFTER_SUBJECTS =
      Set.of("is", "was", "has", "does", "did", "can", "could", "will", "must", "failed");

  private static final Pattern ORDINAL = Pattern.compile("\\d+(?i:st|nd|rd|th|s)");
  private static final Pattern IDENTIFIER =
      Pattern.compile(".*(?:[\\d_]|\\w\\w\\.\\w|::|\\(\\)).*");
  private static final String JOINERS = "-._=+@#/:";

  private final Sentence source;
  private final SourceWords words;
  private final List<Keepable> found = new ArrayList<>();

  private Keepables(Sentence source, SourceWords words) {
    this.source = source;
    this.words = words;
  }

  /** All of them. They may overlap, and the one that should then decide comes first. */
  static List<Keepable> in(Sentence source, SourceWords words) {
    Keepables finder = new Keepables(source, words);
    finder.findAddresses();
    finder.findQuoted();
    finder.findKeysAndSettings();
    finder.findGlued();
    finder.found.addAll(ListItems.in(source));
    if (!words.isShouted(source)) {
      finder.findTitles();
      finder.findWords();
    }
    return finder.found;
  }

  /** Placeholders cut an address into several tokens, as in {host}/find?q=%s&amp;page=2. */
  private void findAddresses() {
    for (int from = 0, to; from < source.size(); from = to) {
      to = from + 1;
      while (to < source.size()
          && isAddressPart(to - 1)
          && isAddressPart(to)
          && !source.hasSpaceBefore(to)) {
        to++;
      }
      if (to - from > 1 && source.words().subList(from, to).contains(TokenClass.URL.word())) {
        add(from, to, Shape.GLUED);
      }
    }
  }

  private boolean isAddressPart(int index) {
    TokenClass type = TokenClass.named(source.token(index).word());
    return isArgument(source.token(index))
        || type == TokenClass.URL
        || type == TokenClass.PATH
        || type == TokenClass.OPTION
        || surface(index).equals("&amp;")
        || surface(index).equals("/");
  }

  private void findQuoted() {
    Brackets brackets = new Brackets(source.surfaces());
    boolean typed = false;
    int previous = -1;
    for (int open = 0; open < source.size(); open++) {
      int close = brackets.partner(open);
      if (!brackets.isQuote(open) || close < open) {
        continue;
      }
      // One verb serves a whole list: type 'y', 'n' or 'q'.
      typed = followsTypingVerb(open) || (typed && open - previous <= 3);
      previous = close;
      List<Token> inside = source.tokens().subList(open + 1, close);
      if (inside.size() <= MAX_TOKENS && Lists.any(inside, Keepables::isWord)) {
        add(open + 1, close, quotedShape(inside, open, typed));
      }
    }
  }

  private Shape quotedShape(List<Token> inside, int open, boolean typed) {
    boolean solid = true;
    for (int index = 1; index < inside.size(); index++) {
      solid &= !source.hasSpaceBefore(open + 1 + index);
    }
    boolean lower = !Lists.any(Lists.map(inside, LetterCase::of), LetterCase.CAPITAL::equals);
    boolean backticks = (surface(open) + surface(open + inside.size() + 1)).equals("``");
    boolean name = solid && lower && inside.size() > 2 && Lists.any(inside, this::isRare);
    if (backticks || name || ((solid || lower) && Lists.any(inside, Keepables::isCode))) {
      return Shape.QUOTED_CODE;
    }
    boolean letter = inside.size() == 1 && inside.get(0).surface().length() == 1;
    if (letter || (typed && (solid || lower))) {
      return Shape.TYPED;
    }
    if (!solid || !lower) {
      return Shape.QUOTED_LABEL;
    }
    return Lists.any(source.words(), VALUE_CUES::contains) ? Shape.VALUE : Shape.QUOTED_WORD;
  }

  private boolean followsTypingVerb(int open) {
    for (int verb = open - 1; verb >= Math.max(0, open - VERB_REACH); verb--) {
      String word = source.token(verb).word();
      boolean leads =
          verb == 0
              || !isWord(source.token(verb - 1))
              || BEFORE_VERBS.contains(source.token(verb - 1).word());
      if (TYPING_FORMS.contains(word) || (leads && TYPING_VERBS.contains(word))) {
        return true;
      }
    }
    return false;
  }

  private boolean isRare(Token token) {
    return isWord(token) && token.surface().length() > 2 && !words.isCommon(token);
  }

  private static boolean isCode(Token token) {
    TokenClass type = TokenClass.named(token.word());
    return type == TokenClass.OPTION || type == TokenClass.PATH || isIdentifier(token);
  }

  private static boolean isIdentifier(Token token) {
    return isWord(token)
        && !Characters.areLetters(token.surface())
        && IDENTIFIER.matcher(token.surface()).matches()
        && !ORDINAL.matcher(token.surface()).matches();
  }

  /** Looks at each run of words, placeholders and joiners that has no space in it. */
  private void findGlued() {
    for (int start = 0, end; start < source.size(); start = Math.max(end, start + 1)) {
      end = start;
      while (end < source.size()
          && isGluable(end)
          && (end == start || !source.hasSpaceBefore(end))) {
        end++;
      }
      int to = end;
      while (to > start && JOINERS.contains(surface(to - 1))) {
        to--;
      }
      if (to - start > 1 && to - start <= MAX_TOKENS && isGluedCode(start, to)) {
        add(start, to, Shape.GLUED);
      } else if (to - start > 2
          && to - start <= MAX_TOKENS
          && (isJoined(start, to) || isFolder(start, to))) {
        add(start, to, Shape.JOINED);
      }
    }
  }

  /** Prose joins words with a slash or a hyphen too, but not letters, acronyms or unknown words. */
  private boolean isJoined(int from, int to) {
    for (int index = from; index < to; index++) {
      Token token = source.token(index);
      boolean fits =
          (index - from) % 2 == 0
              ? isWord(token)
                  && (surface(from + 1).equals(":")
                      || (surface(index).length() == 1
                          && !LetterCase.of(token).equals(LetterCase.LOWER))
                      || (LetterCase.of(token) == LetterCase.UPPER && !words.isShouted(token))
                      || (LetterCase.of(token) == LetterCase.LOWER && !words.isCommon(token)))
              : surface(index).equals(surface(from + 1)) && ":/-".contains(surface(index));
      if (!fits) {
        return false;
      }
    }
    return true;
  }

  /** A path without a dot shows itself by a rare word, unlike read/write/execute. */
  private boolean isFolder(int from, int to) {
    List<Token> run = source.tokens().subList(from, to);
    return run.stream().filter(token -> token.surface().equals("/")).count() > 1
        && !Lists.any(run, token -> LetterCase.of(token) == LetterCase.CAPITAL)
        && Lists.any(run, this::isRare);
  }

  private void findKeysAndSettings() {
    for (int from = 0, to; from < source.size(); from = to) {
      to = from + 1;
      if (source.token(from).word().equals(TokenClass.OPTION.word())
          && joins(to, "=")
          && LetterCase.of(source.token(to + 1)) == LetterCase.LOWER) {
        add(from, to + 2, Shape.SETTING);
      } else if (KEYS.contains(surface(from))) {
        while (joins(to, "+") || (joins(to, "-") && surface(from).matches("Ctrl|Alt|Cmd"))) {
          to += 2;
        }
        if (to > from + 1 || (from > 0 && source.token(from - 1).word().matches(PRESSING))) {
          add(from, to, Shape.KEYS);
        }
      }
    }
  }

  /** Whether a token is this mark, with no space on either side. */
  private boolean joins(int index, String mark) {
    return index + 1 < source.size()
        && surface(index).equals(mark)
        && !source.hasSpaceBefore(index)
        && !source.hasSpaceBefore(index + 1);
  }

  private boolean isGluable(int index) {
    Token token = source.token(index);
    return (isWord(token) && !token.word().startsWith("'"))
        || isArgument(token)
        || token.word().equals(TokenClass.NUMBER.word())
        || JOINERS.contains(token.surface());
  }

  /** A common word beside a placeholder is prose, as in %d-bit and file%s, unless code joins it. */
  private boolean isGluedCode(int from, int to) {
    List<Token> run = source.tokens().subList(from, to);
    if (!Lists.any(run, Keepables::isArgument) || !Lists.any(run, Keepables::isWord)) {
      return false;
    }
    boolean prose = false;
    for (int index = from; index < to; index++) {
      Token token = source.token(index);
      String next = index + 1 < to ? surface(index + 1) : " ";
      if (isIdentifier(token)
          || surface(index).equals("=")
          || surface(index).equals("_")
          || (surface(index).equals(".") && LetterCase.of(next) == LetterCase.LOWER)) {
        return true;
      }
      // A hyphen after the placeholder makes an adjective, as in %s-based.
      boolean adjective = index > from && surface(index - 1).equals("-") && index + 1 == to;
      boolean numbered = next.equals("-") || isNumberArgument(index + 1, to);
      prose |=
          LetterCase.of(token).isPlain()
              && token.surface().length() > 2
              && !(numbered && LetterCase.of(token) == LetterCase.LOWER)
              && (adjective || next.equals(":") || words.isCommon(token));
    }
    return !prose;
  }

  private boolean isNumberArgument(int index, int end) {
    return index < end && source.token(index).word().equals(TokenClass.NUMBER_ARGUMENT.word());
  }

  private static boolean isArgument(Token token) {
    TokenClass type = TokenClass.named(token.word());
    return type == TokenClass.STRING_ARGUMENT
        || type == TokenClass.NUMBER_ARGUMENT
        || type == TokenClass.VARIABLE;
  }

  /** In a heading every word has a capital, so only a sentence shows which words are a name. */
  private void findTitles() {
    if (!Lists.any(
        source.tokens(),
        token -> LetterCase.of(token) == LetterCase.LOWER && token.word().length() > 3)) {
      return;
    }
    for (int from = 0, to; from < source.size(); from = Math.max(to, from + 1)) {
      to = from;
      while (to < source.size() && isCapitalised(to) && (to == from || source.hasSpaceBefore(to))) {
        to++;
      }
      boolean ordinaryStart =
          to > from && startsSentence(from) && words.isCommon(source.token(from));
      int first = ordinaryStart ? from + 1 : from;
      if (to - first > 1 && to - first <= MAX_TOKENS && !isQuotedWhole(first, to)) {
        Token head = source.token(first);
        boolean product =
            LetterCase.of(head) != LetterCase.UPPER
                && !words.isCommon(head)
                && (!startsSentence(first)
                    || LetterCase.of(head) == LetterCase.MIXED
                    || (to < source.size() && AFTER_SUBJECTS.contains(surface(to))));
        add(first, to, product ? Shape.PRODUCT : Shape.TITLE);
      }
    }
  }

  private boolean isQuotedWhole(int from, int to) {
    return Lists.any(found, quoted -> quoted.from() == from && quoted.to() == to);
  }

  private boolean isCapitalised(int index) {
    LetterCase written = LetterCase.of(source.token(index));
    return written != LetterCase.NONE && written != LetterCase.LOWER && surface(index).length() > 1;
  }

  private boolean startsSentence(int index) {
    return index == 0 || Characters.endsSentence(surface(index - 1));
  }

  private void findWords() {
    for (int index = 0; index < source.size(); index++) {
      Shape shape = wordShape(index);
      if (shape != null && !OptionalEnding.isIn(surface(index))) {
        add(index, index + 1, shape);
      }
    }
  }

  private @Nullable Shape wordShape(int index) {
    Token token = source.token(index);
    if (isIdentifier(token)) {
      return surface(index).matches("\\d.*-\\p{Ll}+") ? Shape.NAME : Shape.IDENTIFIER;
    }
    return switch (LetterCase.of(token)) {
      case NONE -> null;
      case LOWER ->
          isAloneInBrackets(index) && !(words.isCommon(token) && SourceWords.hasVowel(token))
              ? Shape.ASIDE
              : null;
      case CAPITAL -> {
        if (surface(index).length() == 1) {
          yield isLetter(index) ? Shape.LETTER : null;
        }
        yield words.isCommon(token) ? null : Shape.NAME;
      }
      case UPPER -> words.isShouted(token) ? Shape.NAME : Shape.ACRONYM;
      case MIXED ->
          LetterCase.isPluralAcronym(surface(index)) || surface(index).contains("-")
              ? Shape.NAME
              : Shape.CAMEL_CASE;
    };
  }

  private boolean isAloneInBrackets(int index) {
    return index > 0
        && index + 1 < source.size()
        && (surface(index - 1) + surface(index + 1)).equals("()");
  }

  /** "A" and "I" are words where another word follows them. */
  private boolean isLetter(int index) {
    return !"AI".contains(surface(index))
        || (index > 0
            && (index + 1 == source.size() || !isWord(source.token(index + 1)))
            && surface(index).equals("A"));
  }

  static boolean isWord(Token token) {
    return LetterCase.of(token) != LetterCase.NONE;
  }

  private void add(int from, int to, Shape shape) {
    found.add(Keepable.of(source, from, to, shape));
  }

  private String surface(int index) {
    return source.token(index).surface();
  }
}
