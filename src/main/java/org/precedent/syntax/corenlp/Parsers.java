package org.precedent.syntax.corenlp;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.precedent.io.Lazy;
import org.precedent.io.ModelCache;
import org.precedent.io.ModelCache.Recipe;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.syntax.EnclosureParser;
import org.precedent.syntax.FlatParser;
import org.precedent.syntax.HeadRules;
import org.precedent.syntax.Parser;
import org.precedent.syntax.PiecewiseParser;
import org.precedent.text.Language;

/**
 * Gives the parser for a language. English and Chinese are parsed with CoreNLP's models, converted
 * once into memory-mapped files in the user's cache folder. Other languages get flat trees.
 */
public final class Parsers {
  private static final long REVISION = Treebank.RELEASE.hashCode();

  /** The models are immutable and take 140 MB, so a process maps and verifies them once. */
  private static final Map<Language, Parser> LOADED = new ConcurrentHashMap<>();

  private Parsers() {}

  /**
   * Whether {@link #forLanguage} gives real parses and not flat trees. It is true of Chinese even
   * before its models are installed.
   */
  public static boolean hasParser(Language language) {
    return Treebank.of(language).isPresent();
  }

  /** A parser that gives flat trees and opens no model. */
  public static Parser flat(Language language) {
    return new PiecewiseParser(new FlatParser(HeadRules.forLanguage(language)));
  }

  /** A parser that opens its models on first use, and throws then if they are not installed. */
  public static Parser forLanguage(Language language) {
    return forLanguage(language, Progress.SILENT);
  }

  /** The same, telling {@code progress} if the models must first be converted. */
  public static Parser forLanguage(Language language, Progress progress) {
    Lazy<Parser> parser = new Lazy<>(() -> load(language, progress));
    return sentence -> parser.get().parse(sentence);
  }

  /**
   * A parser whose models are opened now, and converted first if need be.
   *
   * @throws PrecedentException naming the command that installs the models, if they are missing
   */
  public static Parser load(Language language, Progress progress) {
    return LOADED.computeIfAbsent(
        language, key -> load(key, ModelCache.forUser(progress), ChineseModels.forUser()));
  }

  static Parser load(Language language, ModelCache cache, ChineseModels chinese) {
    Optional<Treebank> known = Treebank.of(language);
    if (known.isEmpty()) {
      return flat(language);
    }
    Treebank treebank = known.get();
    boolean english = treebank == Treebank.ENGLISH;
    Parser parser = load(treebank, english, cache, chinese);
    return new PiecewiseParser(english ? new EnclosureParser(parser) : parser);
  }

  /** Without {@code expectsCommands} it gives the very trees that CoreNLP gives. */
  static Parser load(
      Treebank treebank, boolean expectsCommands, ModelCache cache, ChineseModels chinese) {
    if (treebank == Treebank.CHINESE) {
      chinese.require();
    }
    Recipe tagger =
        new Recipe(
            treebank.title + " tagger",
            TaggerModel.FORMAT,
            REVISION,
            file -> TaggerConverter.convert(new CoreNlpModels(treebank, chinese).tagger(), file));
    Recipe parser =
        new Recipe(
            treebank.title + " parser",
            ShiftReduceModel.FORMAT,
            REVISION,
            file -> ParserConverter.convert(new CoreNlpModels(treebank, chinese).parser(), file));
    return new TreebankParser(
        treebank,
        new Tagger(new TaggerModel(cache.open(tagger)), expectsCommands),
        new ShiftReduceModel(cache.open(parser)),
        HeadRules.forLanguage(treebank == Treebank.ENGLISH ? Language.ENGLISH : Language.CHINESE));
  }
}
