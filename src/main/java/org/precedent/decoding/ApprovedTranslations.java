package org.precedent.decoding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.precedent.corpus.Corpus;
import org.precedent.corpus.Example;
import org.precedent.corpus.Neighbour;
import org.precedent.corpus.StoredExample;
import org.precedent.snapshot.ExampleView;
import org.precedent.text.Lists;
import org.precedent.text.Sentence;
import org.precedent.text.message.Message;
import org.precedent.text.message.Respelling;

/**
 * Finds the stored translation of a message, or of one of its branches.
 *
 * @param inAnotherVoice whether an example addresses the user otherwise than the team does. Such an
 *     example of a background is left to the search, whose draft is then put into the team's voice
 */
record ApprovedTranslations(ExampleView examples, Predicate<Example> inAnotherVoice) {
  /** A source that differs only in its placeholders is among this many nearest ones. */
  private static final int NEIGHBOURS = 20;

  /** A stored pair, and its translation as the message needs it. */
  record Found(Example example, String text) {}

  /**
   * The translation to follow among those of this very text. One that is not usable as it stands
   * may be so once it has the message's escapes. White space around the text need not be stored.
   */
  Optional<Found> exact(Message message, Respelling respelling, Predicate<String> usable) {
    for (Example example : candidates(message)) {
      String stored = example.target().text();
      String text =
          example.source().text().equals(message.text()) ? stored : edged(stored, message.text());
      Optional<String> usableText =
          usable.test(text)
              ? Optional.of(text)
              : respelling.translation(message.text(), text).filter(usable);
      if (usableText.isPresent() && keepsNames(message, example, usableText.get())) {
        return Optional.of(new Found(example, usableText.get()));
      }
    }
    return Optional.empty();
  }

  /** The team may have its reasons to translate its own names, but no other team may. */
  private boolean keepsNames(Message message, Example example, String text) {
    List<String> names = isBackground(example) ? message.kept() : message.locked();
    return !Lists.any(names, name -> message.text().contains(name) && !text.contains(name));
  }

  /** Those of the text without its outer white space come second, unless they correct the first. */
  private List<Example> candidates(Message message) {
    List<Example> found = new ArrayList<>(examples.exact(message));
    String stripped = message.text().strip();
    if (!stripped.equals(message.text())) {
      List<Example> others = examples.exact(message.withText(stripped));
      boolean newer =
          !found.isEmpty()
              && !others.isEmpty()
              && others.get(0).correctedAt() > found.get(0).correctedAt();
      found.addAll(newer ? 0 : found.size(), others);
    }
    return Lists.filter(found, this::suitsTheTeam);
  }

  private boolean suitsTheTeam(Example example) {
    return !isBackground(example) || !inAnotherVoice.test(example);
  }

  private static String edged(String translation, String source) {
    return source.substring(0, source.length() - source.stripLeading().length())
        + translation.strip()
        + source.substring(source.stripTrailing().length());
  }

  /**
   * The translation of a source that has the same words as {@code tokens}, and other placeholders.
   */
  Optional<Found> respelt(
      Message message, Sentence tokens, Respelling respelling, Predicate<String> usable) {
    Corpus corpus = examples.corpus();
    List<Neighbour> near =
        corpus.nearest(new PlaceholderClasses(corpus).adaptAll(tokens), NEIGHBOURS);
    List<String> sources =
        Lists.filter(
            Lists.map(near, neighbour -> neighbour.example().sourceText()), respelling::mayMatch);
    if (sources.isEmpty()) {
      return Optional.empty();
    }
    return sources.stream()
        .distinct()
        .filter(respelling::matches)
        .flatMap(source -> examples.exact(message.withText(source)).stream())
        .filter(this::suitsTheTeam)
        .sorted(Comparator.comparing(this::isBackground).thenComparingLong(e -> -e.correctedAt()))
        .flatMap(example -> respelt(example, respelling))
        .filter(found -> usable.test(found.text()))
        .filter(found -> keepsNames(message, found.example(), found.text()))
        .findFirst();
  }

  boolean isBackground(Example example) {
    return examples.corpus().stored(example.id()).filter(StoredExample::isBackground).isPresent();
  }

  private static Stream<Found> respelt(Example example, Respelling respelling) {
    return respelling.translation(example.source().text(), example.target().text()).stream()
        .map(text -> new Found(example, text));
  }
}
