package org.precedent.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.precedent.Piece;
import org.precedent.Translation;
import org.precedent.Translator;
import org.precedent.formats.record.DraftOrigin;
import org.precedent.formats.record.FormerPair;
import org.precedent.text.Language;
import org.precedent.text.message.Message;

/**
 * Drafts a changed source from a person's translation of the former one, by fuzzy-match repair: it
 * finds the words that changed, looks for their translation in the old text, and puts that of the
 * new words in its place. The rest of the person's sentence stays as it is. Where the old words
 * cannot be found, the examples' draft stands.
 */
record RevisionGenerator(Translator translator, Language target) implements Generator {
  /** How many translations of the old words are looked for in the old text. */
  private static final int CANDIDATES = 10;

  /** A longer text is no small revision, and is left to the examples. */
  private static final int LONGEST = 2000;

  /** A word, or a placeholder with what clings to it. Commas and quotation marks are no change. */
  private static final Pattern WORD =
      Pattern.compile("[^\\s\\p{Z},.;:!?…\"“”]+(?:[.,:][^\\s\\p{Z},.;:!?…\"“”]+)*");

  private static final String CLOSING_MARKS = ".!?:…。！？：؟।";

  /** The words from one index to another. */
  private record Span(List<MatchResult> words, String text, int from, int to) {
    boolean isEmpty() {
      return from == to;
    }

    Optional<Span> widened(int left, int right) {
      return from < left || to + right > words.size()
          ? Optional.empty()
          : Optional.of(new Span(words, text, from - left, to + right));
    }

    @Override
    public String toString() {
      return isEmpty() ? "" : text.substring(words.get(from).start(), words.get(to - 1).end());
    }
  }

  @Override
  public void generate(List<Draft> drafts, Consumer<Draft> done) {
    for (Draft draft : drafts) {
      done.accept(
          draft
              .request()
              .former()
              .filter(former -> !draft.isApproved() && draft.origin() != DraftOrigin.COPY)
              .filter(former -> former.source().length() + draft.text().length() < LONGEST)
              .flatMap(former -> revise(former, draft))
              .map(text -> Draft.of(draft.request(), text, DraftOrigin.FORMER, target))
              .filter(Draft::isValid)
              .orElse(draft));
    }
  }

  private Optional<String> revise(FormerPair former, Draft draft) {
    String source = draft.message().text();
    List<MatchResult> before = WORD.matcher(former.source()).results().toList();
    List<MatchResult> after = WORD.matcher(source).results().toList();
    int most = Math.min(before.size(), after.size());
    int start = 0;
    while (start < most && areSame(before.get(start), after.get(start))) {
      start++;
    }
    int end = 0;
    while (start + end < most
        && areSame(before.get(before.size() - 1 - end), after.get(after.size() - 1 - end))) {
      end++;
    }
    Span old = new Span(before, former.source(), start, before.size() - end);
    Span now = new Span(after, source, start, after.size() - end);
    if (2 * (start + end) < before.size()) {
      return Optional.empty();
    }
    Optional<String> repaired =
        old.isEmpty() && now.isEmpty()
            ? Optional.of(former.translation())
            : repair(former.translation(), old, now, draft);
    return ending(former.source()).equals(ending(source))
        ? repaired
        : repaired.map(text -> withNewEnding(text, draft));
  }

  /**
   * The examples' draft ends as the team ends such a sentence, with its own marks and spaces. But
   * it may have taken the old mark along with the old sentence, and then the source's is used.
   */
  private String withNewEnding(String text, Draft draft) {
    String old = ending(text);
    String drafted = ending(draft.text());
    String wanted = ending(draft.message().text());
    String stem = text.substring(0, text.length() - old.length());
    if (old.isBlank() || !drafted.equals(old)) {
      return stem + drafted;
    }
    return stem + (wanted.isBlank() ? wanted : translate(wanted, draft.message(), 1).get(0));
  }

  /** Added words have no old translation, so they are translated together with a neighbour. */
  private Optional<String> repair(String translation, Span old, Span now, Draft draft) {
    Message message = draft.message();
    Optional<String> appended = appended(translation, old, now, message);
    if (appended.isPresent()) {
      return appended;
    }
    return Stream.of(new int[] {0, 0}, new int[] {0, 1}, new int[] {1, 0}, new int[] {1, 1})
        .flatMap(
            by ->
                old
                    .widened(by[0], by[1])
                    .filter(wide -> !wide.isEmpty())
                    .flatMap(wide -> find(translation, wide, message))
                    .map(
                        found ->
                            replace(
                                translation, found, now.widened(by[0], by[1]).orElseThrow(), draft))
                    .stream())
        .findFirst();
  }

  /** A sentence that was added at the end is translated by itself. */
  private Optional<String> appended(String translation, Span old, Span now, Message message) {
    String former = old.text().strip();
    if (!old.isEmpty() || ending(former).isEmpty() || !now.text().startsWith(former + " ")) {
      return Optional.empty();
    }
    String added = translate(now.text().substring(former.length()).strip(), message, 1).get(0);
    return Optional.of(translation.strip() + (target.isUnspaced() ? "" : " ") + added);
  }

  /** Where a translation of some words stands in a text, if it stands there exactly once. */
  private Optional<MatchResult> find(String text, Span words, Message message) {
    List<String> candidates = new ArrayList<>(translate(words.toString(), message, CANDIDATES));
    candidates.add(words.toString());
    String edge = target.isUnspaced() ? "[A-Za-z0-9]" : "[\\p{L}\\p{M}\\p{N}]";
    for (String candidate : candidates) {
      Pattern pattern =
          Pattern.compile("(?iu)(?<!%s)%s(?!%1$s)".formatted(edge, Pattern.quote(candidate)));
      List<MatchResult> found = pattern.matcher(text).results().limit(2).toList();
      if (!candidate.isBlank() && found.size() == 1) {
        return Optional.of(found.get(0));
      }
    }
    return Optional.empty();
  }

  private String replace(String text, MatchResult found, Span words, Draft draft) {
    String head = text.substring(0, found.start());
    String tail = text.substring(found.end());
    String revised =
        words.isEmpty()
            ? head.isEmpty() ? tail.stripLeading() : head.stripTrailing() + tail
            : head + translateInContext(words, draft, head.isEmpty()) + tail;
    boolean capital = head.isEmpty() && Character.isUpperCase(text.codePointAt(0));
    Matcher initial = Pattern.compile("^\\p{Ll}").matcher(revised);
    return capital
        ? initial.replaceFirst(
            letter -> letter.group().toUpperCase(Locale.forLanguageTag(target.tag())))
        : revised;
  }

  /**
   * The translation that some words have in the draft of their whole sentence, which tells the noun
   * "archive" from the verb. Words that cannot be located there are translated alone.
   *
   * @param first whether they are to begin the sentence, and so may have the draft's first capital
   */
  private String translateInContext(Span words, Draft draft, boolean first) {
    return find(draft.text(), words, draft.message())
        .filter(found -> first || found.start() > 0)
        .map(MatchResult::group)
        .or(
            () ->
                pieceOf(words, draft)
                    .filter(piece -> first || piece.targetStart() > 0)
                    .map(piece -> piece.target().strip()))
        .orElseGet(() -> translate(words.toString(), draft.message(), 1).get(0));
  }

  /** The piece of a draft that translates just these words. */
  private static Optional<Piece> pieceOf(Span words, Draft draft) {
    return draft.pieces().stream()
        .filter(piece -> piece.sourceStart() == words.words().get(words.from()).start())
        .filter(piece -> piece.source().equals(words.toString()) && !piece.target().isBlank())
        .findFirst();
  }

  private List<String> translate(String words, Message message, int count) {
    return translator.translate(message.withText(words), count).stream()
        .map(Translation::text)
        .toList();
  }

  private static boolean areSame(MatchResult first, MatchResult second) {
    return first.group().replace('’', '\'').equalsIgnoreCase(second.group().replace('’', '\''));
  }

  /** The marks and spaces at the end of a text. */
  private static String ending(String text) {
    int start = text.length();
    while (start > 0
        && (CLOSING_MARKS.indexOf(text.charAt(start - 1)) >= 0
            || Character.isSpaceChar(text.charAt(start - 1))
            || Character.isWhitespace(text.charAt(start - 1)))) {
      start--;
    }
    return text.substring(start);
  }
}
