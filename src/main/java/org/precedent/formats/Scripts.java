package org.precedent.formats;

import com.ibm.icu.util.ULocale;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.precedent.io.PrecedentException;
import org.precedent.text.Language;

/**
 * Tells the two sides of a pair apart by their writing systems, where those differ, and else
 * English by its commonest words.
 */
public final class Scripts {
  /** The share of texts that must show a script for it to be theirs. */
  private static final double TYPICAL = 0.3;

  /** The share of texts that must have one of the English words; labels seldom do. */
  private static final double ENGLISH_SHARE = 0.05;

  /** Fewer texts than this may all be names or numbers. */
  private static final int ENOUGH = 10;

  /** Words that other languages in the Latin script do not share. */
  private static final Pattern ENGLISH =
      Pattern.compile(
          "(?iU)\\b(?:the|and|not|cannot|with|from|you|your|this|that|have|what|she)\\b");

  private final Language source;
  private final Language target;
  private final Set<Character.UnicodeScript> distinctive;
  private final boolean ofTarget;

  public Scripts(Language source, Language target) {
    this.source = source;
    this.target = target;
    Set<Character.UnicodeScript> sourceOnly = of(source);
    Set<Character.UnicodeScript> targetOnly = of(target);
    sourceOnly.removeAll(of(target));
    targetOnly.removeAll(of(source));
    // Latin letters turn up in every language, so only other scripts are evidence.
    sourceOnly.remove(Character.UnicodeScript.LATIN);
    targetOnly.remove(Character.UnicodeScript.LATIN);
    ofTarget = !targetOnly.isEmpty();
    distinctive = ofTarget ? targetOnly : sourceOnly;
  }

  public static boolean isTraditional(Language language) {
    return language.isChinese() && language.tag().contains("Hant");
  }

  /** Whether the languages can be told apart at all. */
  public boolean differ() {
    return !distinctive.isEmpty();
  }

  /** Whether the script that only one side uses is the target's. */
  public boolean marksTarget() {
    return ofTarget;
  }

  /** Whether a text has the script that only one side uses. */
  public boolean isMarked(String text) {
    return text.codePoints()
        .anyMatch(c -> c > 0x7F && distinctive.contains(Character.UnicodeScript.of(c)));
  }

  public boolean areMarked(List<String> texts) {
    return markedShare(texts) >= TYPICAL;
  }

  /** Whether enough pairs lack the telling script to be sure that they are in other languages. */
  public boolean areForeign(List<String> sources, List<String> targets) {
    List<String> texts = ofTarget ? targets : sources;
    // A spreadsheet saves the characters that its code page lacks as question marks.
    boolean telling =
        texts.stream().filter(text -> !text.isBlank()).count() >= ENOUGH
            || texts.stream().anyMatch(text -> text.contains("??"));
    return differ() && telling && texts.stream().noneMatch(this::isMarked);
  }

  /** Whether the supposed sources are plainly in the target's language, or the reverse. */
  public boolean areSwapped(List<String> sources, List<String> targets) {
    if (!differ() && source.isEnglish() != target.isEnglish()) {
      long expected = countEnglish(source.isEnglish() ? sources : targets);
      long unexpected = countEnglish(source.isEnglish() ? targets : sources);
      return unexpected >= Math.max(2, ENGLISH_SHARE * sources.size()) && unexpected > 5 * expected;
    }
    double expected = markedShare(ofTarget ? targets : sources);
    double unexpected = markedShare(ofTarget ? sources : targets);
    return unexpected >= TYPICAL && unexpected > 2 * expected;
  }

  /**
   * Checks that two files were given in the right order.
   *
   * @throws PrecedentException if their texts {@link #areSwapped}
   */
  public void requireOrder(AlignedFiles files, List<String> sources, List<String> targets) {
    if (areSwapped(sources, targets)) {
      throw new PrecedentException(
          "%s seems to be in %s and %s in %s; exchange --source and --target"
              .formatted(files.source(), target, files.target(), source));
    }
  }

  /** Whether enough of the texts have English's commonest words to be in English. */
  public static boolean areEnglish(List<String> texts) {
    return countEnglish(texts) >= Math.max(2, ENGLISH_SHARE * texts.size());
  }

  private static long countEnglish(List<String> texts) {
    return texts.stream().filter(ENGLISH.asPredicate()).count();
  }

  private double markedShare(List<String> texts) {
    int step = 1 + texts.size() / 2000;
    return IntStream.iterate(0, index -> index < texts.size(), index -> index + step)
        .mapToObj(texts::get)
        .filter(text -> !text.isBlank())
        .mapToInt(text -> isMarked(text) ? 1 : 0)
        .average()
        .orElse(0);
  }

  /** The scripts that a language is written in; none if Java does not know them. */
  public static Set<Character.UnicodeScript> of(Language language) {
    String script =
        switch (language.code()) {
          case "en" -> "Latn";
          case "zh" -> "Hani";
          default -> ULocale.addLikelySubtags(ULocale.forLanguageTag(language.tag())).getScript();
        };
    List<String> parts =
        switch (script) {
          case "Hans", "Hant" -> List.of("Hani");
          case "Jpan" -> List.of("Hani", "Hira", "Kana");
          case "Kore" -> List.of("Hang");
          default -> List.of(script);
        };
    Set<Character.UnicodeScript> scripts = EnumSet.noneOf(Character.UnicodeScript.class);
    try {
      parts.forEach(part -> scripts.add(Character.UnicodeScript.forName(part)));
    } catch (IllegalArgumentException e) {
      // A script that this JDK does not know gives no evidence.
      scripts.clear();
    }
    return scripts;
  }
}
