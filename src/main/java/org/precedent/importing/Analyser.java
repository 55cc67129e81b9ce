package org.precedent.importing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.precedent.corpus.Example;
import org.precedent.formats.Position;
import org.precedent.formats.TextPair;
import org.precedent.formats.TextPair.Annotations;
import org.precedent.formats.TextPair.Located;
import org.precedent.io.Parallel;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.snapshot.Origin;
import org.precedent.snapshot.Summary;
import org.precedent.store.StoreSettings;
import org.precedent.store.record.NewExample;
import org.precedent.syntax.Parser;
import org.precedent.syntax.PennTrees;
import org.precedent.text.Alignment;
import org.precedent.text.Language;
import org.precedent.text.Sentence;
import org.precedent.text.SentencePair;
import org.precedent.text.Token;
import org.precedent.text.message.Message;
import org.precedent.text.tokenize.PairTokenizer;

/** Tokenises and parses pairs, taking the user's own trees and links where they are given. */
final class Analyser {
  /**
   * Links are taken to count our tokens when they overrun the words between spaces in this share of
   * the lines where they could: those with more tokens than such words.
   */
  private static final double UNSPACED_SHARE = 0.25;

  private final Language source;
  private final Language target;
  private final PairTokenizer tokenizer;
  private final Parser parser;
  private final StoreSettings settings;

  /** Shares equal words among the tokens of an import, of which there may be millions. */
  private final Map<String, String> strings = new ConcurrentHashMap<>();

  /** Finds a pair that the store has already, whose analysis need not be made again. */
  private final Function<TextPair, Optional<Example>> stored;

  Analyser(
      Summary store,
      Parser parser,
      StoreSettings settings,
      Function<TextPair, Optional<Example>> stored) {
    this.parser = parser;
    this.settings = settings;
    this.stored = stored;
    source = store.source();
    target = store.target();
    tokenizer = new PairTokenizer(source, target);
  }

  /** One example for each distinct pair, in the order given. Pairs without words are left out. */
  List<NewExample> analyse(List<TextPair> pairs) {
    Map<List<String>, CountedPair> distinct = new LinkedHashMap<>();
    pairs.forEach(pair -> CountedPair.count(pair, distinct));
    return analyse(List.copyOf(distinct.values()), pairs);
  }

  /**
   * The same for pairs that are counted already.
   *
   * @param given the pairs whose trees and links are to be verified, repeats included
   */
  List<NewExample> analyse(List<CountedPair> distinct, List<TextPair> given) {
    boolean onSpaces = linksCountSpaces(given);
    // A repeat is not stored, but a mistake in its tree or links is still the user's to know.
    given.stream().filter(CountedPair::isAnnotated).forEach(pair -> annotate(pair, onSpaces));
    Progress progress = settings.progress();
    progress.stage("Parsing", distinct.size());
    return Parallel.map(
            distinct,
            settings.threads(),
            counted -> {
              progress.advance(1);
              return analyse(counted, onSpaces);
            })
        .stream()
        .flatMap(Optional::stream)
        .toList();
  }

  /** A correction, unless a side has no words. */
  Optional<NewExample> analyse(Message message, String translation) {
    TextPair pair = new TextPair(message, translation, new Position("", 0), null);
    return analyse(new CountedPair(pair, List.of(Origin.of(message, "", null))), false);
  }

  private Optional<NewExample> analyse(CountedPair counted, boolean onSpaces) {
    TextPair text = counted.pair();
    Optional<Example> known = CountedPair.isAnnotated(text) ? Optional.empty() : stored.apply(text);
    if (known.isPresent()) {
      // Analysing takes most of an import's time, and a stored pair keeps its analysis anyway.
      return Optional.of(NewExample.of(known.get(), counted.origins()));
    }
    Annotated given = annotate(text, onSpaces);
    SentencePair pair = given.pair();
    if (pair.source().size() == 0 || pair.target().size() == 0) {
      return Optional.empty();
    }
    Located<Alignment> links = text.annotations().alignment();
    return Optional.of(
        new NewExample(
            new SentencePair(shared(pair.source()), shared(pair.target()), pair.twins()),
            given.sourceTree() == null ? parser.parse(pair.source()) : given.sourceTree().tree(),
            given.sourceTree() != null,
            given.targetTree() == null ? null : given.targetTree().tree(),
            links == null ? null : links.value(),
            counted.origins()));
  }

  private record Annotated(
      SentencePair pair,
      PennTrees.@Nullable Parsed sourceTree,
      PennTrees.@Nullable Parsed targetTree) {}

  /** Tokenises a pair as its trees and links require, and verifies them. */
  private Annotated annotate(TextPair text, boolean onSpaces) {
    Annotations given = text.annotations();
    SentencePair pair = tokenizer.tokenize(text.message(), text.target());
    if (!CountedPair.isAnnotated(text)) {
      return new Annotated(pair, null, null);
    }
    PennTrees.Parsed sourceTree = read(given.sourceTree(), source);
    PennTrees.Parsed targetTree = read(given.targetTree(), target);
    SentencePair plain =
        onSpaces && given.alignment() != null
            ? tokenizer.splitOnSpaces(text.source(), text.target())
            : pair;
    List<String> from = sourceTree == null ? surfaces(plain.source()) : sourceTree.words();
    List<String> to = targetTree == null ? surfaces(plain.target()) : targetTree.words();
    // Where the words are our own, as in an export, our tokens also know the accelerators.
    if (!from.equals(surfaces(pair.source())) || !to.equals(surfaces(pair.target()))) {
      List<String> sourceWords = sourceTree == null && plain.equals(pair) ? null : from;
      List<String> targetWords = targetTree == null && plain.equals(pair) ? null : to;
      at(given.sourceTree(), () -> tokenizer.tokenize(text.source(), sourceWords, "", null));
      pair =
          at(
              given.targetTree(),
              () -> tokenizer.tokenize(text.source(), sourceWords, text.target(), targetWords));
    }
    if (given.alignment() != null) {
      requireInRange(given.alignment(), pair);
    }
    return new Annotated(pair, sourceTree, targetTree);
  }

  /**
   * Whether the user's links count words between spaces, as aligners write them. They count our own
   * tokens instead if the text is plainly not spaced out for them and they all fit those, as in an
   * export.
   */
  private boolean linksCountSpaces(List<TextPair> pairs) {
    int telling = 0;
    int unspaced = 0;
    for (TextPair text : pairs) {
      Located<Alignment> links = text.annotations().alignment();
      if (links == null) {
        continue;
      }
      SentencePair own = tokenizer.tokenize(text.message(), text.target());
      if (!fits(text, links.value(), own)) {
        return true;
      }
      SentencePair spaced = tokenizer.splitOnSpaces(text.source(), text.target());
      telling += fits(text, lastToLast(own), spaced) ? 0 : 1;
      unspaced += fits(text, links.value(), spaced) ? 0 : 1;
    }
    if (unspaced == 0 || unspaced < UNSPACED_SHARE * telling) {
      return true;
    }
    settings.progress().note("the text is not split at spaces; the links count Precedent's tokens");
    return false;
  }

  private static Alignment lastToLast(SentencePair pair) {
    int source = Math.min(Math.max(0, pair.source().size() - 1), Alignment.MAX_INDEX);
    int target = Math.min(Math.max(0, pair.target().size() - 1), Alignment.MAX_INDEX);
    return Alignment.of(Alignment.link(source, target));
  }

  /** Whether the links stay inside each side that has no tree to settle its words. */
  private static boolean fits(TextPair text, Alignment links, SentencePair pair) {
    boolean sourceFixed = text.annotations().sourceTree() != null;
    boolean targetFixed = text.annotations().targetTree() != null;
    return IntStream.range(0, links.size())
        .allMatch(
            link ->
                (sourceFixed || links.source(link) < pair.source().size())
                    && (targetFixed || links.target(link) < pair.target().size()));
  }

  private static void requireInRange(Located<Alignment> given, SentencePair pair) {
    Alignment links = given.value();
    for (int link = 0; link < links.size(); link++) {
      if (links.source(link) >= pair.source().size()
          || links.target(link) >= pair.target().size()) {
        throw given
            .origin()
            .error(
                String.format(
                    Locale.ROOT,
                    "the link %d-%d is out of range, since the source has %d words and the target"
                        + " %d; count from 0, and put a space between all words",
                    links.source(link),
                    links.target(link),
                    pair.source().size(),
                    pair.target().size()));
      }
    }
  }

  private static PennTrees.@Nullable Parsed read(
      @Nullable Located<String> brackets, Language language) {
    return brackets == null ? null : at(brackets, () -> PennTrees.read(brackets.value(), language));
  }

  /** Adds the file and line of a tree to a complaint about it. */
  private static <T> T at(@Nullable Located<String> tree, Supplier<T> step) {
    try {
      return step.get();
    } catch (PrecedentException e) {
      throw tree == null ? e : tree.origin().error(String.valueOf(e.getMessage()));
    }
  }

  private static List<String> surfaces(Sentence sentence) {
    return sentence.tokens().stream().map(Token::surface).toList();
  }

  private Sentence shared(Sentence sentence) {
    List<Token> tokens = new ArrayList<>(sentence.size());
    for (Token token : sentence.tokens()) {
      String word = strings.computeIfAbsent(token.word(), Function.identity());
      String surface = strings.computeIfAbsent(token.surface(), Function.identity());
      tokens.add(new Token(word, surface, token.start(), token.end(), token.kind()));
    }
    return new Sentence(sentence.text(), tokens);
  }
}
