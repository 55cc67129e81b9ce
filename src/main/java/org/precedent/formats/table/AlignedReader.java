package org.precedent.formats.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.precedent.formats.AlignedFiles;
import org.precedent.formats.Blanks;
import org.precedent.formats.Excerpt;
import org.precedent.formats.PairCollector;
import org.precedent.formats.Position;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.Scripts;
import org.precedent.formats.TextOptions;
import org.precedent.formats.TextPair;
import org.precedent.formats.bytes.LineReader;
import org.precedent.formats.bytes.TextFiles;
import org.precedent.io.PrecedentException;
import org.precedent.text.Alignment;

/** Reads {@link AlignedFiles}. */
public final class AlignedReader {
  private static final Pattern LINK = Pattern.compile("([0-9]+)-([0-9]+)");
  private static final Pattern WORD = Pattern.compile("\\S+");

  private static final int BATCH = 20_000;

  private final ReadOptions options;

  public AlignedReader(ReadOptions options) {
    this.options = options;
  }

  /** Reads the files side by side, a batch of lines at a time. */
  public void read(AlignedFiles files, PairCollector pairs) {
    try (Column sources = open(files.source(), options.text());
        Column targets = open(files.target(), options.text());
        Column sourceTrees = open(files.sourceTrees(), options.text());
        Column targetTrees = open(files.targetTrees(), options.text());
        Column alignments = open(files.alignment(), options.text())) {
      List<Column> others = List.of(targets, sourceTrees, targetTrees, alignments);
      do {
        sources.advance();
        others.forEach(Column::advance);
        others.forEach(other -> other.checkLineCount(sources));
        if (sources.first == 0) {
          new Scripts(options.source(), options.target())
              .requireOrder(files, sources.lines, targets.lines);
        }
        add(sources, targets, sourceTrees, targetTrees, alignments, pairs);
      } while (sources.isFull() || others.stream().anyMatch(Column::isFull));
    }
  }

  private static void add(
      Column sources,
      Column targets,
      Column sourceTrees,
      Column targetTrees,
      Column alignments,
      PairCollector pairs) {
    for (int index = 0; index < Math.min(sources.lines.size(), targets.lines.size()); index++) {
      TextPair.Located<String> links = alignments.at(index);
      pairs.add(
          new TextPair(
              OneLine.decode(sources.lines.get(index)),
              OneLine.decode(targets.lines.get(index)),
              sources.origin(index),
              new TextPair.Annotations(
                  sourceTrees.at(index),
                  targetTrees.at(index),
                  links == null ? null : new TextPair.Located<>(parse(links), links.origin()))));
    }
  }

  private static Alignment parse(TextPair.Located<String> line) {
    IntStream.Builder links = IntStream.builder();
    for (Matcher word = WORD.matcher(line.value()); word.find(); ) {
      Matcher link = LINK.matcher(word.group());
      if (!link.matches()) {
        throw line.origin()
            .error(
                Excerpt.of(word.group())
                    + " is not a link; write links as 0-0 1-2, counting words from 0");
      }
      links.add(Alignment.link(index(link.group(1), line), index(link.group(2), line)));
    }
    return Alignment.of(links.build().toArray());
  }

  private static int index(String digits, TextPair.Located<String> line) {
    if (digits.length() > 9 || Integer.parseInt(digits) > Alignment.MAX_INDEX) {
      throw line.origin()
          .error("the link to word " + Excerpt.of(digits) + " is out of range; count words from 0");
    }
    return Integer.parseInt(digits);
  }

  private Column open(@Nullable Path file, TextOptions text) {
    return new Column(String.valueOf(file), file == null ? null : TextFiles.open(file, text));
  }

  /** The current batch of lines of one of the files, or none where it was not given. */
  private static final class Column implements AutoCloseable {
    private final String file;
    private final @Nullable LineReader reader;
    private final List<String> lines = new ArrayList<>();

    /** How many lines came before the batch. */
    private int first;

    Column(String file, @Nullable LineReader reader) {
      this.file = file;
      this.reader = reader;
    }

    void advance() {
      first += lines.size();
      lines.clear();
      if (reader != null) {
        Stream.generate(reader::readLine)
            .limit(BATCH)
            .takeWhile(Objects::nonNull)
            .forEach(lines::add);
      }
    }

    boolean isFull() {
      return lines.size() == BATCH;
    }

    Position origin(int index) {
      return new Position(file, first + index + 1);
    }

    TextPair.@Nullable Located<String> at(int index) {
      if (index >= lines.size() || Blanks.isBlank(lines.get(index))) {
        return null;
      }
      return new TextPair.Located<>(Blanks.strip(lines.get(index)), origin(index));
    }

    void checkLineCount(Column sources) {
      if (reader != null && !TextFiles.areAligned(lines, sources.lines)) {
        throw new PrecedentException(
            String.format(
                Locale.ROOT,
                "%s has %d lines but %s has %d; aligned files need one line each for every pair",
                sources.file,
                sources.countToEnd(),
                file,
                countToEnd()));
      }
    }

    private int countToEnd() {
      while (isFull()) {
        advance();
      }
      return first + lines.size();
    }

    @Override
    public void close() {
      if (reader != null) {
        reader.close();
      }
    }
  }
}
