package org.precedent.text.tokenize;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.precedent.text.Language;
import org.precedent.text.WordLists;

/** Finds words by Unicode's rules, and by ICU's dictionaries in scripts without spaces. */
final class IcuSegmenter implements Segmenter {
  /** A word that has lost its last vowel before another, as in l’image and dell’utente. */
  private static final Pattern ELIDED =
      Pattern.compile("(?iu)[a-z]{0,4}(?:[b-df-hj-np-tv-z]|qu)['’](?=[aeiouyhà-æè-ïò-öù-üœ])");

  /** A name, up to the apostrophe that starts its suffix. */
  private static final Pattern BEFORE_SUFFIX = Pattern.compile("\\p{L}++(?=['’])");

  private final ULocale locale;

  /** Matches the first of two words that an apostrophe joins; null where it is a letter. */
  private final @Nullable Pattern joined;

  IcuSegmenter(Language language) {
    locale = ULocale.forLanguageTag(language.tag());
    List<String> apostrophe = WordLists.of(language).list("apostrophe");
    joined = apostrophe.contains("suffix") ? BEFORE_SUFFIX : apostrophe.isEmpty() ? ELIDED : null;
  }

  @Override
  public void cut(String run, IntConsumer ends) {
    if (run.chars().allMatch(character -> character < 0x530 && Character.isLetter(character))) {
      return;
    }
    Matcher first = joined == null ? null : joined.matcher(run);
    if (first != null && first.lookingAt()) {
      ends.accept(first.end());
    }
    BreakIterator words = BreakIterator.getWordInstance(locale);
    words.setText(run);
    for (int end = words.next(); end != BreakIterator.DONE; end = words.next()) {
      ends.accept(end);
    }
  }
}
