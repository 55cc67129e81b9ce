package org.precedent.text.render;

import java.util.HashMap;
import java.util.Map;
import org.precedent.text.Characters;
import org.precedent.text.Sentence;

/** Carries a source's outer white space, line breaks, tabs and columns into its translation. */
final class WhiteSpace {
  /** How many words a line break may move to come after a punctuation mark, as in the source. */
  private static final int REACH = 8;

  private WhiteSpace() {}

  /**
   * Sets the gaps that stand for the source's.
   *
   * @param cuts for each word that starts a separately translated part, the part's first token
   */
  static void apply(TargetText draft, Map<Integer, Integer> cuts) {
    Sentence source = draft.source();
    Map<Integer, Integer> known = null;
    Map<Integer, StringBuilder> breaks = new HashMap<>();
    for (int token = 1; token < source.size(); token++) {
      if (source.token(token - 1).end() == source.token(token).start()
          || !source.hasBreakBefore(token)) {
        continue;
      }
      known = known == null ? knownPlaces(draft, cuts) : known;
      String gap = source.gapBefore(token);
      Integer place = known.get(token);
      if (place != null || Characters.holdsControl(gap)) {
        breaks
            .computeIfAbsent(
                place == null ? estimate(draft, token) : place, key -> new StringBuilder())
            .append(gap);
      }
    }
    breaks.forEach((place, gap) -> draft.setGap(place, gap.toString()));
    keepEdges(draft);
  }

  /** The gap of the translation for each gap of the source that lies at a cut or beside a copy. */
  private static Map<Integer, Integer> knownPlaces(TargetText draft, Map<Integer, Integer> cuts) {
    Map<Integer, Integer> places = new HashMap<>();
    for (int index = 1; index < draft.size(); index++) {
      places.putIfAbsent(draft.origin(index - 1) + 1, index);
      places.put(draft.origin(index), index);
    }
    cuts.forEach((word, token) -> places.put(token, word));
    return places;
  }

  private static int estimate(TargetText draft, int token) {
    if (draft.size() < 2) {
      return draft.size();
    }
    Sentence source = draft.source();
    int place = Math.round((float) token * draft.size() / source.size());
    place = Math.max(1, Math.min(draft.size() - 1, place));
    boolean afterStop = Characters.isStop(source.token(token - 1).surface());
    for (int step = 0; step <= 2 * REACH; step++) {
      int candidate = place + (step % 2 == 0 ? -step / 2 : step / 2 + 1);
      if (candidate >= 1
          && candidate < draft.size()
          && !Characters.isStop(draft.surface(candidate))
          && (!afterStop || Characters.isStop(draft.surface(candidate - 1)))) {
        return candidate;
      }
    }
    return place;
  }

  /** A slice from the middle of a text has no edge of its own. */
  private static void keepEdges(TargetText draft) {
    Sentence source = draft.source();
    String text = source.text();
    int start = source.size() == 0 ? text.length() : source.token(0).start();
    if (Characters.skipSpace(text, 0) == start) {
      draft.setGap(0, text.substring(0, start) + draft.gap(0));
    }
    int end = source.size() == 0 ? text.length() : source.token(source.size() - 1).end();
    if (Characters.skipSpace(text, end) == text.length()) {
      draft.setGap(draft.size(), draft.gap(draft.size()) + text.substring(end));
    }
  }
}
