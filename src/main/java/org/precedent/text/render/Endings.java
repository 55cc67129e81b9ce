package org.precedent.text.render;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Rules that change a word's ending, from a language's data. {@code en>e} replaces an ending.
 * {@code ez>e/er} does so only if the examples hold the word with the third ending in its place,
 * which tells the verb's class. The longest ending that fits decides, and of equal ones the first.
 */
final class Endings {
  private record Rule(String from, String to, @Nullable String witness) {}

  private final List<Rule> rules = new ArrayList<>();

  Endings(List<String> items) {
    for (String item : items) {
      String[] parts = item.split("[>/]", -1);
      rules.add(new Rule(parts[0], parts[1], parts.length > 2 ? parts[2] : null));
    }
    rules.sort(Comparator.comparingInt(rule -> -rule.from().length()));
  }

  /** The word with its new ending, or null if no rule fits. */
  @Nullable String change(String word, Predicate<String> known) {
    for (Rule rule : rules) {
      if (word.endsWith(rule.from())) {
        String stem = word.substring(0, word.length() - rule.from().length());
        if (rule.witness() == null || known.test(stem + rule.witness())) {
          return stem + rule.to();
        }
      }
    }
    return null;
  }
}
