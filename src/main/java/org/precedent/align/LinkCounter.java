package org.precedent.align;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.precedent.text.Alignment;
import org.precedent.text.Sentence;
import org.precedent.text.SentencePair;
import org.precedent.text.Token;

/** Gathers every {@link Statistic} from aligned pairs. */
final class LinkCounter {
  private final Long2IntOpenHashMap counts = new Long2IntOpenHashMap();
  private final Map<String, Word> words = new HashMap<>();
  private final @Nullable CountTable base;

  /** Counts on top of {@code base}, if there is one. */
  LinkCounter(@Nullable CountTable base) {
    this.base = base;
  }

  void add(SentencePair pair, Alignment alignment) {
    for (int link = 0; link < alignment.size(); link++) {
      Token source = pair.source().token(alignment.source(link));
      Token target = pair.target().token(alignment.target(link));
      if (source.kind() == Token.Kind.WORD && target.kind() == Token.Kind.WORD) {
        addLink(word(source.word()), word(target.word()));
      }
    }
    addDirection(true, pair.source(), pair.target().size(), alignment);
    addDirection(false, pair.target(), pair.source().size(), alignment);
  }

  /** A dictionary entry counts as one link, unless the corpus has already shown it. */
  void add(WordPair entry) {
    Word source = word(entry.source());
    Word target = word(entry.target());
    if (countIfNew(Statistic.PAIR.key(true, source.stem, target.stem))) {
      countIfNew(Statistic.PARTNERS.key(true, source.stem));
      countIfNew(Statistic.PARTNERS.key(false, target.stem));
    }
  }

  private boolean countIfNew(long key) {
    return !isInBase(key) && counts.putIfAbsent(key, 1) == 0;
  }

  private boolean isInBase(long key) {
    return base != null && base.get(key) > 0;
  }

  CountTable table() {
    return new CountTable(counts, base);
  }

  private void addLink(Word source, Word target) {
    long pair = Statistic.PAIR.key(true, source.stem, target.stem);
    if (counts.addTo(pair, 1) == 0 && !isInBase(pair)) {
      count(Statistic.PARTNERS, true, source.stem);
      count(Statistic.PARTNERS, false, target.stem);
    }
    count(Statistic.LINKS, true, source.stem);
    count(Statistic.LINKS, false, target.stem);
    for (long sourceUnit : source.units) {
      for (long targetUnit : target.units) {
        counts.addTo(Statistic.UNIT_PAIR.key(true, sourceUnit, targetUnit), 1);
        count(Statistic.UNIT_LINKS, true, sourceUnit);
        count(Statistic.UNIT_LINKS, false, targetUnit);
      }
    }
  }

  private void addDirection(boolean forward, Sentence given, int emittedSize, Alignment alignment) {
    int[] fertilities = new int[given.size()];
    int[] landings = new int[emittedSize];
    Arrays.fill(landings, Direction.NONE);
    for (int link = 0; link < alignment.size(); link++) {
      int position = forward ? alignment.source(link) : alignment.target(link);
      fertilities[position]++;
      landings[forward ? alignment.target(link) : alignment.source(link)] = position;
    }
    for (int position = 0; position < given.size(); position++) {
      if (given.token(position).kind() == Token.Kind.WORD) {
        long stem = word(given.token(position).word()).stem;
        count(Statistic.OCCURRENCES, forward, stem);
        if (fertilities[position] != 1) {
          count(fertilities[position] == 0 ? Statistic.UNLINKED : Statistic.FERTILE, forward, stem);
        }
      }
    }
    int previous = -1;
    for (int landing : landings) {
      if (landing != Direction.NONE) {
        count(Statistic.JUMPS, forward, landing - previous);
        previous = landing;
      }
    }
  }

  private void count(Statistic statistic, boolean forward, long given) {
    counts.addTo(statistic.key(forward, given), 1);
    counts.addTo(statistic.key(forward, Statistic.ALL), 1);
  }

  private Word word(String spelling) {
    return words.computeIfAbsent(spelling, Word::new);
  }
}
