package org.precedent.draft;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.precedent.Audit;
import org.precedent.ExampleBase;
import org.precedent.audit.WordEvidence;
import org.precedent.chat.Completion;
import org.precedent.draft.Rejection.Kind;
import org.precedent.formats.Excerpt;
import org.precedent.text.Stems;
import org.precedent.text.message.Fault;
import org.precedent.text.message.Message;
import org.precedent.text.message.MessageSyntaxes;
import org.precedent.text.message.Placeholder;

/** Decides whether a language model's answer may be a draft. */
final class AnswerCheck {
  /** No language is so terse that a translation has less than this share of its source's size. */
  private static final double SHORTEST_RATIO = 0.2;

  private final ExampleBase base;
  private final Chatter chatter;
  private final LanguageCheck language;

  AnswerCheck(ExampleBase base) {
    this.base = base;
    chatter = new Chatter(base.source(), base.target());
    language = new LanguageCheck(base.source(), base.target());
  }

  /**
   * The first fault, if there is one. Those that explain the others come first.
   *
   * @param shown the examples in the request
   */
  Optional<Rejection> fault(
      Completion.Ending ending, Draft draft, Audit audit, List<Draft.Cited> shown) {
    if (ending != Completion.Ending.FINISHED) {
      return Optional.of(
          ending == Completion.Ending.CUT_OFF
              ? new Rejection(Kind.CUT_OFF, "it was cut off")
              : new Rejection(Kind.REFUSED, "it is a refusal"));
    }
    return Stream.<Supplier<Optional<Rejection>>>of(
            () -> as(Kind.CHATTER, chatter.find(draft.message(), draft.text())),
            () ->
                as(
                    Kind.WRONG_LANGUAGE,
                    language.fault(draft.message(), draft.text(), audit.words())),
            () -> as(Kind.TERM, missedTerm(draft.message(), draft.text())),
            () -> as(Kind.INVALID, invalidity(draft).or(() -> lostMarkup(draft))),
            () -> as(Kind.UNRELATED, unrelated(draft, audit.words(), shown)))
        .flatMap(check -> check.get().stream())
        .findFirst();
  }

  private static Optional<Rejection> as(Kind kind, Optional<String> reason) {
    return reason.map(words -> new Rejection(kind, words));
  }

  /** Why a text from outside may not be written, whoever wrote it. */
  static Optional<String> invalidity(Draft answer) {
    boolean garbled =
        answer
            .text()
            .codePoints()
            .filter(c -> answer.message().text().indexOf(c) < 0)
            .anyMatch(
                c ->
                    c == '\uFFFD'
                        || Character.getType(c) == Character.SURROGATE
                        || (Character.isISOControl(c) && c != '\n' && c != '\t'));
    if (garbled) {
      return Optional.of("it has a control character, or is not UTF-8");
    }
    return answer.isEmpty() ? Optional.of("it is empty") : answer.error().map(Fault::message);
  }

  /** A person may have a reason to lose a tag or a plural's branch, so it is only a warning. */
  private static Optional<String> lostMarkup(Draft answer) {
    return answer.faults().stream().map(Fault::message).findFirst();
  }

  private Optional<String> missedTerm(Message message, String text) {
    Stream<String> names =
        MessageSyntaxes.read(message).placeholders().stream()
            .map(Placeholder::text)
            .filter(name -> message.kept().contains(name) && !text.contains(name))
            .map("the name \"%s\" must stay as it is"::formatted);
    Stream<String> terms =
        base.glossaryTerms(message.text()).entrySet().stream()
            .filter(term -> !Stems.holds(text, term.getValue()))
            .map(
                term ->
                    "the glossary translates \"%s\" as \"%s\""
                        .formatted(term.getKey(), term.getValue()));
    return Stream.concat(names, terms).findFirst();
  }

  /**
   * A weak model answers with pieces of the examples that it was shown, whatever they mean. A good
   * translator also uses new words for known ones, so no single lost or unfounded word condemns an
   * answer. The shares reject about one in a hundred of translators' own texts.
   */
  private static Optional<String> unrelated(
      Draft draft, WordEvidence words, List<Draft.Cited> shown) {
    int lost = words.lost().size();
    if (lost > 0 && shown.stream().anyMatch(it -> it.target().equals(draft.text()))) {
      return Optional.of("it is the translation of an earlier text");
    }
    List<String> borrowed =
        words.unfounded().stream()
            .filter(
                word ->
                    shown.stream()
                        .anyMatch(it -> it.target().toLowerCase(Locale.ROOT).contains(word)))
            .toList();
    int excess = borrowed.size() - 2 * words.unfamiliar();
    if ((excess > 0 && 2 * (excess + lost) > words.content())
        || (excess >= 2 && 3 * excess >= words.written())) {
      return Optional.of("nothing in the text means " + Excerpt.of(String.join(", ", borrowed)));
    }
    boolean saysOther =
        lost > 0
            && words.founded() == 0
            && (lost >= 2 || (lost == words.expected() && words.written() >= 2));
    return saysOther
            || Chatter.size(draft.text())
                < SHORTEST_RATIO
                    * Chatter.size(MessageSyntaxes.read(draft.message()).words().strip())
        ? Optional.of("it does not say what the text says")
        : Optional.empty();
  }
}
