package org.precedent.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.precedent.ExampleBase;
import org.precedent.formats.Position;
import org.precedent.formats.TextPair;
import org.precedent.text.Language;

/**
 * Builds the stores that the benchmarks of quality translate with, and keeps them in a work folder.
 * A selection is written {@code GROUP/SPLIT/BACKGROUND[/LANGUAGE,...]}:
 *
 * <ul>
 *   <li>the group is a folder of the data, {@code releases} or {@code teams};
 *   <li>the split is {@code dev}, {@code test}, {@code held} for strings taken out of the memory,
 *       or {@code short} for such strings of one or two words;
 *   <li>the background is {@code none}, {@code phrasebook}, {@code large} or {@code both}.
 * </ul>
 */
record HeldOutSets(Path data, Path work) {
  private static final int HELD = 300;
  private static final int HELD_WORDS = 3;
  private static final int SHORT = 40;

  /** Reads a benchmark's arguments: the data's folder, the work folder, and selections. */
  static List<HeldOutSet> of(String... arguments) throws IOException {
    HeldOutSets sets = new HeldOutSets(Path.of(arguments[0]), Path.of(arguments[1]));
    Files.createDirectories(sets.work);
    List<HeldOutSet> all = new ArrayList<>();
    for (String selection : List.of(arguments).subList(2, arguments.length)) {
      String[] fields = selection.split("/");
      try (Stream<Path> listing = Files.list(sets.data.resolve(fields[0]))) {
        for (Path team : listing.filter(Files::isDirectory).sorted().toList()) {
          if (fields.length < 4 || List.of(fields[3].split(",")).contains(language(team))) {
            all.add(sets.set(team, fields[1], fields[2]));
          }
        }
      }
    }
    return all;
  }

  private static String language(Path team) {
    String name = team.getFileName().toString();
    return name.substring(name.lastIndexOf('-') + 1);
  }

  private HeldOutSet set(Path team, String split, String background) throws IOException {
    String language = language(team);
    List<TextPair> memory = read(team.resolve("memory.tsv.gz"));
    List<String> sources = new ArrayList<>();
    List<String> references = new ArrayList<>();
    boolean takesOut = split.equals("held") || split.equals("short");
    if (takesOut) {
      int wanted = split.equals("held") ? HELD : SHORT;
      Collections.shuffle(memory, new Random(1));
      for (int at = memory.size() - 1; at >= 0 && sources.size() < wanted; at--) {
        if (memory.get(at).source().split(" ").length >= HELD_WORDS == split.equals("held")) {
          TextPair pair = memory.remove(at);
          sources.add(pair.source());
          references.add(pair.target());
        }
      }
    } else {
      sources.addAll(Files.readAllLines(team.resolve(split + ".en")));
      references.addAll(Files.readAllLines(team.resolve(split + "." + language)));
    }
    Path store =
        store(
            team.getFileName() + (takesOut ? "." + split + "." : ".") + background,
            language,
            background.equals("none") ? null : background(background, language),
            base -> base.importPairs("memory", memory));
    return new HeldOutSet(
        team.getFileName() + "." + split + "." + background, store, sources, references);
  }

  private Path background(String kind, String language) throws IOException {
    Path large =
        data.resolve(
            language.equals("zh") ? "software/train.tsv.gz" : "teams/base-" + language + ".tsv.gz");
    String name = language + "." + kind;
    return switch (kind) {
      case "phrasebook" -> store(name, language, null, ExampleBase::importPhrasebook);
      case "large" -> store(name, language, null, base -> base.importBackground(List.of(large)));
      case "both" ->
          store(name, language, background("large", language), ExampleBase::importPhrasebook);
      default -> throw new IllegalArgumentException("no background is named " + kind);
    };
  }

  /** The store of a name. Unless an earlier run made it, it is a copy of {@code start}, filled. */
  private Path store(String name, String language, @Nullable Path start, Consumer<ExampleBase> fill)
      throws IOException {
    Path store = work.resolve(name);
    if (!Files.exists(store)) {
      Path unfinished = Files.createTempDirectory(work, "unfinished");
      if (start != null) {
        FileUtils.copyDirectory(start.toFile(), unfinished.toFile());
      }
      fill.accept(ExampleBase.openOrCreate(unfinished, Language.ENGLISH, Language.of(language)));
      Files.move(unfinished, store);
    }
    return store;
  }

  private static List<TextPair> read(Path file) throws IOException {
    List<TextPair> pairs = new ArrayList<>();
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n")) {
        String[] sides = line.split("\t");
        pairs.add(new TextPair(sides[0], sides[1], new Position("memory", pairs.size() + 1)));
      }
    }
    return pairs;
  }
}
