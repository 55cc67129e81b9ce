package org.precedent.formats;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.precedent.io.PrecedentException;
import org.precedent.text.Language;

/** Reads the language tags of one file, each of which is costly to parse and often repeated. */
public final class LanguageTags {
  private final Map<String, Optional<Language>> known = new HashMap<>();

  /** The language that a tag names, if it names one. */
  public Optional<Language> parse(String tag) {
    return known.computeIfAbsent(tag, LanguageTags::tryParse);
  }

  public boolean matches(String tag, Language language) {
    return parse(tag).filter(language::matches).isPresent();
  }

  /** The {@link Language#closeness} of a tag. A variant such as de@formal counts as a region. */
  public int fit(String tag, Language language) {
    boolean variant = tag.contains("@") && !language.tag().matches(".*-[A-Z][a-z]{3}.*");
    int closeness = parse(tag).map(language::closeness).orElse(0);
    return variant ? Math.min(1, closeness) : closeness;
  }

  /** Whether a file from {@code source} to {@code target} runs against the options' direction. */
  public boolean areReversed(String source, String target, ReadOptions options) {
    return fit(source, options.target()) + fit(target, options.source())
        > fit(source, options.source()) + fit(target, options.target());
  }

  /** Whether a tag is of this language or, being absent or unreadable, might be. */
  public boolean allows(String tag, Language language) {
    return parse(tag).map(language::matches).orElse(true);
  }

  /** Whether a file with these languages may be filled. A template names none, or one twice. */
  public boolean suit(String from, String to, ReadOptions options) {
    return allows(from, options.source())
        && (allows(to, options.target()) || allows(to, options.source()));
  }

  /** The error for a file whose languages do not {@link #suit}. */
  public static PrecedentException unsuitable(
      String file, String from, String to, ReadOptions options) {
    return new PrecedentException(
        "%s is for translation %sinto %s, but the store is from %s into %s; use another store, or correct the file's languages"
            .formatted(
                file,
                from.isEmpty() ? "" : "from " + Excerpt.of(from) + " ",
                to.isEmpty() ? "any language" : Excerpt.of(to),
                options.source(),
                options.target()));
  }

  private static Optional<Language> tryParse(String tag) {
    if (!tag.strip().matches("[A-Za-z]{2,3}([-_.@][-_.@\\w]{1,30})?")) {
      return Optional.empty();
    }
    try {
      return Optional.of(Language.of(tag));
    } catch (PrecedentException e) {
      return Optional.empty();
    }
  }

  /** A language as gettext names it. */
  public static String locale(Language language) {
    if (language.isChinese()) {
      String region = language.tag().replaceFirst("zh(-Hant)?-?", "");
      return "zh_" + (!region.isEmpty() ? region : language.equals(Language.CHINESE) ? "CN" : "TW");
    }
    return language
        .tag()
        .replaceFirst("-Latn(.*)", "$1@latin")
        .replaceFirst("-Cyrl(.*)", "$1@cyrillic")
        .replace('-', '_');
  }

  /** A language as Apple and .NET name it. */
  public static String apple(Language language) {
    return language.equals(Language.CHINESE)
        ? "zh-Hans"
        : language.tag().replace("zh-Hant-", "zh-");
  }
}
