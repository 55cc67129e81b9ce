package org.precedent.decoding;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.precedent.io.Lazy;
import org.precedent.io.PrecedentException;
import org.precedent.snapshot.Snapshot;
import org.precedent.text.Lists;
import org.precedent.text.OutputWord;
import org.precedent.text.Sentence;
import org.precedent.text.Token;
import org.precedent.text.message.Message;
import org.precedent.text.message.MessageParts;
import org.precedent.text.message.MessageSyntax;
import org.precedent.text.message.MessageSyntaxes;
import org.precedent.text.message.Outline;
import org.precedent.text.message.Placeholder;
import org.precedent.text.message.Respelling;
import org.precedent.text.message.Validation;

/**
 * Translates one message: from the store if it can, and else by search, branch by branch. Whatever
 * it returns has passed the {@link Validation}.
 */
public final class MessageDecoder {
  /** How many translations to try when the best one is not valid. */
  private static final int RETRIES = 10;

  private final Decoder decoder;
  private final Message message;
  private final MessageSyntax syntax;
  private final MessageParts parts;
  private final ApprovedTranslations approved;

  /** Russian's "few" and "many" both translate the branch "other", which is searched once. */
  private final Map<Integer, List<Result>> searchedByStart = new HashMap<>();

  private @Nullable Sentence tokens;
  private @Nullable Analysis whole;
  private final Lazy<Optional<Result>> approvedWhole = new Lazy<>(this::findApproved);

  public MessageDecoder(Decoder decoder, Message message, MessageSyntax syntax) {
    Optional<String> excess = MessageSyntaxes.excess(message.text());
    if (excess.isPresent()) {
      throw new PrecedentException(excess.get());
    }
    this.decoder = decoder;
    this.message = message;
    this.syntax = syntax;
    parts = syntax.readAll(message.text());
    Snapshot snapshot = decoder.snapshot();
    approved =
        new ApprovedTranslations(
            snapshot.examples(),
            example ->
                snapshot
                    .conventions()
                    .isInAnotherVoice(snapshot.target(), example.source(), example.target()));
  }

  /** Looks the message up and parses it now, unless it has branches. */
  public void prepare() {
    if (approved().isEmpty() && outline().isEmpty()) {
      whole();
    }
  }

  private List<Outline.Item> outline() {
    return Outline.of(parts, decoder.snapshot().target(), message.plural());
  }

  private Analysis whole() {
    if (whole == null) {
      whole = decoder.analyze(tokens(0, message.text().length()));
    }
    return whole;
  }

  /** Up to {@code count} different translations, at least one, the best first. */
  public List<Result> translate(int count) {
    if (approved().isPresent()) {
      return List.of(approved().get());
    }
    List<Result> valid = valid(built(count, true));
    if (valid.isEmpty()) {
      searchedByStart.clear();
      valid = valid(built(count + RETRIES, false));
    }
    return valid.isEmpty()
        ? List.of(new Result.Joined(message.text(), List.of(), noFeatures()))
        : valid.subList(0, Math.min(count, valid.size()));
  }

  /** The stored translation of the whole message, if there is a valid one. */
  public Optional<Result> approved() {
    return approvedWhole.get();
  }

  private Optional<Result> findApproved() {
    return stored(0, message.text().length(), message.plural(), this::isValid);
  }

  private boolean isValid(String translation) {
    return Validation.passes(message, syntax, translation, decoder.snapshot().target());
  }

  private List<Result> valid(List<Result> results) {
    return Lists.filter(results, result -> isValid(result.text()));
  }

  private Optional<Result> stored(int from, int to, String plural, Predicate<String> usable) {
    Message wanted = message.withText(message.text().substring(from, to)).withPlural(plural);
    Respelling respelling = new Respelling(syntax, parts, from, to);
    Optional<ApprovedTranslations.Found> found = approved.exact(wanted, respelling, usable);
    if (respelling.isPossible() && found.filter(this::isTheTeams).isEmpty()) {
      Optional<ApprovedTranslations.Found> respelt =
          approved.respelt(wanted, tokens(from, to), respelling, usable);
      found = found.isEmpty() || respelt.filter(this::isTheTeams).isPresent() ? respelt : found;
    }
    return found.map(one -> new Result.Stored(one.example(), one.text(), from, to, noFeatures()));
  }

  private boolean isTheTeams(ApprovedTranslations.Found found) {
    return !approved.isBackground(found.example());
  }

  private List<Result> built(int count, boolean withStored) {
    List<Outline.Item> outline = outline();
    if (outline.isEmpty()) {
      List<Result> results = decoder.search(whole(), syntax, parts, count);
      if (!withStored || !exchangesArguments(results.get(0))) {
        return results;
      }
      outline = Outline.inArgumentOrder(parts, decoder.snapshot().target(), message.plural());
    }
    List<List<Result>> choices = new ArrayList<>();
    for (Outline.Item item : outline) {
      if (item instanceof Outline.Passage passage) {
        Optional<Result> stored = withStored ? stored(passage) : Optional.empty();
        choices.add(stored.map(List::of).orElseGet(() -> searched(passage, count)));
      }
    }
    if (choices.isEmpty()) {
      return List.of(new Result.Blank(message.text(), noFeatures()));
    }
    int ranks = choices.stream().mapToInt(List::size).max().orElse(1);
    List<Result> results = new ArrayList<>();
    for (int rank = 0; rank < ranks; rank++) {
      results.add(joined(outline, choices, rank));
    }
    return results;
  }

  /**
   * Whether the words were chosen for another order of arguments that cannot move. Putting those
   * back makes a valid message that says the wrong thing: "found /home files in 3".
   */
  private boolean exchangesArguments(Result result) {
    return result instanceof Result.Built built
        && Lists.any(built.wordings, this::exchangesArguments);
  }

  private boolean exchangesArguments(Wording wording) {
    IntArrayList starts = new IntArrayList();
    for (OutputWord word : wording.searchedWords()) {
      Token token =
          word.copiedFrom() < 0 ? null : wording.part().sentence().token(word.copiedFrom());
      if (token != null
          && parts.movable(token.start(), token.end()).isEmpty()
          && !starts.contains(token.start())) {
        if (!starts.isEmpty() && token.start() < starts.topInt()) {
          return true;
        }
        starts.add(token.start());
      }
    }
    return false;
  }

  /** A branch cannot be validated alone, but it must keep its arguments and gain no syntax. */
  private Optional<Result> stored(Outline.Passage passage) {
    List<String> kept = Lists.map(parts.within(passage.start(), passage.end()), Placeholder::text);
    String before = message.text().substring(0, passage.start());
    String after = message.text().substring(passage.end());
    return stored(
        passage.start(),
        passage.end(),
        passage.plural(),
        text -> kept.stream().allMatch(text::contains) && isValid(before + text + after));
  }

  private List<Result> searched(Outline.Passage passage, int count) {
    return searchedByStart.computeIfAbsent(
        passage.start(),
        start ->
            decoder.search(decoder.analyze(tokens(start, passage.end())), syntax, parts, count));
  }

  /** The outline filled with each passage's translation of a rank, or its last if it has fewer. */
  private Result joined(List<Outline.Item> outline, List<List<Result>> choices, int rank) {
    StringBuilder text = new StringBuilder();
    List<Result.Section> sections = new ArrayList<>();
    float[] features = noFeatures();
    for (Outline.Item item : outline) {
      if (item instanceof Outline.Verbatim verbatim) {
        text.append(verbatim.text());
        continue;
      }
      List<Result> ranked = choices.get(sections.size());
      Result result = ranked.get(Math.min(rank, ranked.size() - 1));
      // The outline has the white space at the message's edges already.
      int indent = result.text().length() - result.text().stripLeading().length();
      sections.add(new Result.Section(result, text.length() - indent));
      text.append(result.text().strip());
      for (int index = 0; index < features.length; index++) {
        features[index] += result.features()[index];
      }
    }
    return new Result.Joined(text.toString(), sections, features);
  }

  /** The tokens between two offsets. A stored translation is mostly found without any. */
  private Sentence tokens(int from, int to) {
    if (tokens == null) {
      tokens = decoder.tokenize(parts);
    }
    return new Sentence(
        message.text(), Lists.filter(tokens.tokens(), one -> one.end() > from && one.start() < to));
  }

  private float[] noFeatures() {
    return new float[decoder.weights().size()];
  }
}
