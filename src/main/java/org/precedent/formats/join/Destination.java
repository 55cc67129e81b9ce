package org.precedent.formats.join;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.precedent.formats.LanguageTags;
import org.precedent.text.Language;

/**
 * What a source file is being translated into.
 *
 * @param file the name of the translated file, or an empty string if it has none yet
 * @param dialect as in {@link org.precedent.formats.ReadOptions}
 */
public record Destination(Language source, Language target, String file, String dialect) {
  private static final Pattern WORD_START = Pattern.compile("(?<![A-Za-z])[A-Za-z]");

  /** The target language as the file's name spells it, such as {@code zh-CN}, or else its tag. */
  public String locale() {
    String name = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
    String stem = name.substring(0, Math.max(0, name.lastIndexOf('.')));
    LanguageTags tags = new LanguageTags();
    for (Matcher word = WORD_START.matcher(stem); word.find(); ) {
      String rest = stem.substring(word.start());
      if (rest.matches("[-\\w]+") && tags.matches(rest, target)) {
        return rest;
      }
    }
    return target.tag();
  }
}
