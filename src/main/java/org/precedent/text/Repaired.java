package org.precedent.text;

import java.util.List;

/**
 * A translation that has been made sound.
 *
 * @param origins for each word, its index in the list that was repaired, or -1 if it was added
 */
public record Repaired(List<OutputWord> words, List<Integer> origins) {
  public Repaired {
    words = List.copyOf(words);
    origins = List.copyOf(origins);
  }
}
