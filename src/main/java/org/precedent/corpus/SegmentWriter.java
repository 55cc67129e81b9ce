package org.precedent.corpus;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.precedent.io.ModelWriter;
import org.precedent.syntax.Binarizer;
import org.precedent.text.Alignment;

/** Computes the arrays of a {@link Segment}, and writes them in the order that it reads them. */
final class SegmentWriter {
  private final List<Example> examples;
  private final List<Segment> earlier;
  private final Vocabulary.Extension vocabulary;
  private final SideWriter source;
  private final SideWriter target;
  private final Lexicon.Builder linkCounts = new Lexicon.Builder();
  private final IntArrayList nodes = new IntArrayList();
  private final int[] nodeStarts;
  private final int[] tags;

  SegmentWriter(List<Example> unordered, List<Segment> earlier) {
    examples = unordered.stream().sorted(Comparator.comparingInt(Example::id)).toList();
    this.earlier = earlier;
    vocabulary = new Vocabulary.Extension(new Vocabulary(earlier));
    source = new SideWriter(examples.stream().map(Example::source).toList(), vocabulary);
    target = new SideWriter(examples.stream().map(Example::target).toList(), vocabulary);
    nodeStarts = new int[examples.size() + 1];
    tags = new int[source.words.length];
    for (int ordinal = 0; ordinal < examples.size(); ordinal++) {
      addLinks(ordinal);
      addTree(ordinal);
    }
    Lexicon lexicon = linkCounts.over(Lexicon.of(earlier));
    for (int ordinal = 0; ordinal < examples.size(); ordinal++) {
      addProbabilities(ordinal, lexicon);
    }
  }

  private void addLinks(int ordinal) {
    Alignment alignment = examples.get(ordinal).alignment();
    int sourceStart = source.starts[ordinal];
    int targetStart = target.starts[ordinal];
    for (int link = 0; link < alignment.size(); link++) {
      int from = alignment.source(link);
      int to = alignment.target(link);
      source.link(sourceStart + from, to);
      target.link(targetStart + to, from);
      linkCounts.add(source.words[sourceStart + from], target.words[targetStart + to]);
    }
    for (int p = sourceStart; alignment.size() > 0 && p < source.starts[ordinal + 1] - 1; p++) {
      if (source.links(p) < 0) {
        linkCounts.add(source.words[p], Lexicon.NOTHING);
      }
    }
    for (int p = targetStart; alignment.size() > 0 && p < target.starts[ordinal + 1] - 1; p++) {
      if (target.links(p) < 0) {
        linkCounts.add(Lexicon.NOTHING, target.words[p]);
      }
    }
    source.barTwinless(ordinal, target);
    target.barTwinless(ordinal, source);
  }

  private void addTree(int ordinal) {
    Example example = examples.get(ordinal);
    nodeStarts[ordinal + 1] =
        PackedTrees.append(Binarizer.binarize(example.tree()), vocabulary::id, nodes) + 1;
    int position = source.starts[ordinal];
    for (String tag : example.tree().tags()) {
      tags[position++] = vocabulary.id(tag);
    }
  }

  /**
   * Gives each word its factor of Koehn's lexical weight. A fragment holds all the links of its
   * words, so its lexical weight is just the product of these.
   */
  private void addProbabilities(int ordinal, Lexicon lexicon) {
    Alignment alignment = examples.get(ordinal).alignment();
    int sourceStart = source.starts[ordinal];
    int targetStart = target.starts[ordinal];
    Means backward = new Means(source.length(ordinal));
    Means forward = new Means(target.length(ordinal));
    for (int link = 0; link < alignment.size(); link++) {
      int sourceWord = source.words[sourceStart + alignment.source(link)];
      int targetWord = target.words[targetStart + alignment.target(link)];
      backward.add(alignment.source(link), lexicon.backward(sourceWord, targetWord));
      forward.add(alignment.target(link), lexicon.forward(sourceWord, targetWord));
    }
    for (int token = 0; token < source.length(ordinal); token++) {
      double unlinked = lexicon.backward(source.words[sourceStart + token], Lexicon.NOTHING);
      source.setProbability(sourceStart + token, backward.orElse(token, unlinked));
    }
    for (int token = 0; token < target.length(ordinal); token++) {
      double unlinked = lexicon.forward(Lexicon.NOTHING, target.words[targetStart + token]);
      target.setProbability(targetStart + token, forward.orElse(token, unlinked));
    }
  }

  private record Means(double[] sums, int[] counts) {
    Means(int size) {
      this(new double[size], new int[size]);
    }

    void add(int index, double value) {
      sums[index] += value;
      counts[index]++;
    }

    double orElse(int index, double fallback) {
      return counts[index] == 0 ? fallback : sums[index] / counts[index];
    }
  }

  void write(ModelWriter writer) {
    writer.strings(vocabulary.added());
    source.write(writer);
    target.write(writer);
    linkCounts.write(writer);
    writer.ints(examples.stream().mapToInt(Example::id).toArray());
    writer.ints(examples.stream().mapToInt(Example::count).toArray());
    writer.longs(examples.stream().mapToLong(Example::correctedAt).toArray());
    writer.ints(sameSource());
    writeAlignments(writer);
    writer.ints(nodeStarts).ints(nodes.toIntArray()).ints(tags).ints(closedSpans());
    writeRanks(writer);
    LengthModel lengths = LengthModel.fit(examples);
    writer.floats(norms()).floats(lengths.ratio()).floats(lengths.variance());
  }

  private int[] sameSource() {
    Object2IntOpenHashMap<String> last = new Object2IntOpenHashMap<>();
    last.defaultReturnValue(-1);
    int[] previous = new int[examples.size()];
    Arrays.setAll(previous, ordinal -> last.put(examples.get(ordinal).source().text(), ordinal));
    return previous;
  }

  private void writeAlignments(ModelWriter writer) {
    int[] starts = new int[examples.size() + 1];
    IntArrayList links = new IntArrayList();
    for (int ordinal = 0; ordinal < examples.size(); ordinal++) {
      Alignment alignment = examples.get(ordinal).alignment();
      for (int link = 0; link < alignment.size(); link++) {
        links.add(Alignment.link(alignment.source(link), alignment.target(link)));
      }
      starts[ordinal + 1] = links.size();
    }
    writer.ints(starts).ints(links.toIntArray());
  }

  private int[] closedSpans() {
    int[] masks = new int[source.words.length];
    for (int ordinal = 0; ordinal < examples.size(); ordinal++) {
      int sourceStart = source.starts[ordinal];
      int targetStart = target.starts[ordinal];
      int length = source.length(ordinal);
      for (int from = 0; from < length; from++) {
        for (int to = from + 1; to <= Math.min(length, from + Integer.SIZE); to++) {
          if (StoredExample.isClosed(
              from, to, i -> source.links(sourceStart + i), j -> target.links(targetStart + j))) {
            masks[sourceStart + from] |= 1 << (to - from - 1);
          }
        }
      }
    }
    return masks;
  }

  private void writeRanks(ModelWriter writer) {
    int[] ordinals = new int[source.words.length];
    for (int ordinal = 0; ordinal < examples.size(); ordinal++) {
      Arrays.fill(ordinals, source.starts[ordinal], source.starts[ordinal + 1], ordinal);
    }
    long[] signatures = new long[source.suffixes.length];
    for (int rank = 0; rank < signatures.length; rank++) {
      int position = source.suffixes[rank];
      int ordinal = ordinals[position];
      signatures[rank] =
          Pattern.signature(
              source.words,
              Math.max(source.starts[ordinal], position - Pattern.MAX_SPAN + 1),
              Math.min(source.starts[ordinal + 1] - 1, position + Pattern.MAX_SPAN));
    }
    writer.ints(Arrays.stream(source.suffixes).map(position -> ordinals[position]).toArray());
    writer.longs(signatures);
  }

  private float[] norms() {
    long[][] terms = new long[examples.size()][];
    Long2IntOpenHashMap frequencies = new Long2IntOpenHashMap();
    for (int ordinal = 0; ordinal < terms.length; ordinal++) {
      int start = source.starts[ordinal];
      terms[ordinal] =
          Terms.of(Arrays.copyOfRange(source.words, start, start + source.length(ordinal)));
      for (long term : terms[ordinal]) {
        frequencies.addTo(term, 1);
      }
    }
    int total = examples.size() + earlier.stream().mapToInt(Segment::size).sum();
    float[] norms = new float[terms.length];
    for (int ordinal = 0; ordinal < terms.length; ordinal++) {
      double squares =
          Arrays.stream(terms[ordinal])
              .distinct()
              .mapToDouble(
                  t -> Terms.squaredWeight(frequencies.get(t) + Terms.count(t, earlier), total))
              .sum();
      norms[ordinal] = (float) Math.sqrt(squares);
    }
    return norms;
  }
}
