package org.precedent.align;

import java.util.Arrays;
import java.util.List;
import org.precedent.text.Alignment;
import org.precedent.text.SentencePair;

/**
 * A corpus as one directional model sees it: each emitted unit is explained by one given unit of
 * the same pair, or by none.
 *
 * @param forward whether the source is the given side
 */
record Direction(Units given, Units emitted, boolean forward) {
  /** The link of a unit that no given unit explains. */
  static final int NONE = -1;

  /** For each emitted unit, the position of its twin in the given sentence, or {@link #NONE}. */
  short[] forcedLinks(List<SentencePair> pairs) {
    short[] links = new short[emitted.types.length];
    Arrays.fill(links, (short) NONE);
    for (int pair = 0; pair < pairs.size(); pair++) {
      Alignment twins = pairs.get(pair).twins();
      for (int twin = 0; twin < twins.size(); twin++) {
        int from = given.position(pair, forward ? twins.source(twin) : twins.target(twin));
        int to = emitted.position(pair, forward ? twins.target(twin) : twins.source(twin));
        links[emitted.starts[pair] + to] = (short) from;
      }
    }
    return links;
  }
}
