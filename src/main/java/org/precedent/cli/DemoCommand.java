package org.precedent.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.precedent.ExampleBase;
import org.precedent.Translation;
import org.precedent.TranslationJson;
import org.precedent.Translator;
import org.precedent.io.AtomicFiles;
import org.precedent.io.Progress;
import org.precedent.io.UserFolders;
import org.precedent.text.Language;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "demo", description = "Learn from a few hundred examples, and translate with them.")
final class DemoCommand extends Subcommand {
  private static final String PAIRS = "en-zh.tsv";
  private static final String SENTENCES = "sentences.en";
  private static final String CATALOGUE = "new.po";

  private static final int FEATURES_SHOWN = 5;

  private static final String NEXT_STEPS =
      """
      Try next:
        export PRECEDENT_STORE=%1$s
        precedent translate --explain "Tom wants to buy a camera."
        precedent query --similar "Where is my bicycle?"
        precedent add "Tom tuned the oboe." "汤姆给双簧管调了音。"
        precedent translate "Mary tuned the oboe."
        precedent translate -i %2$s
      With your own translations:
        precedent import --store my-store --from en --to zh memory.tmx\
      """;

  /** Not the usual default, so that the demo's examples never get into a real store. */
  @Option(
      names = "--store",
      paramLabel = "DIR",
      description = "Where to keep the demo's store (default: in the user's cache).")
  private @Nullable Path store;

  @Override
  void run(Progress progress) {
    require(store == null || !store.toString().isEmpty(), "--store is empty; name a folder");
    Path samples = unpackSamples();
    Path folder = store == null ? samples.resolve("store") : store;
    ExampleBase base =
        ExampleBase.openOrCreate(folder, Language.ENGLISH, Language.CHINESE, settings(progress));
    if (!ExampleBase.exists(folder) || base.statistics().examples() == 0) {
      base.importFiles(List.of(samples.resolve(PAIRS)));
    } else if (store != null) {
      progress.note(folder + " has examples already, so the demo uses them and imports none");
    }
    List<Translation> translations =
        Translator.of(base).translateAll(new String(sample(SENTENCES), UTF_8).lines().toList());
    if (json) {
      translations.forEach(translation -> println(TranslationJson.of(translation)));
      return;
    }
    println(
        "Precedent has learned from %s. New sentences, built from their pieces:\n"
            .formatted(Display.count(base.statistics().examples(), "example")));
    println(
        Display.table(translations.stream().map(t -> List.of(t.source(), t.text())).toList())
            .indent(2));
    println(
        "How the first was made:\n\n"
            + Explanation.of(translations.get(0), FEATURES_SHOWN)
                .indent(2)
                .replace("\n  \n", "\n\n"));
    println(NEXT_STEPS.formatted(shellWord(folder), shellWord(samples.resolve(CATALOGUE))));
  }

  private static Path unpackSamples() {
    try {
      Path folder = UserFolders.current().cache().resolve("demo");
      if (!(folder.toFile().mkdirs() || Files.isWritable(folder))) {
        folder = Files.createTempDirectory("precedent-demo-");
      }
      for (String name : List.of(PAIRS, CATALOGUE)) {
        AtomicFiles.write(folder.resolve(name), out -> out.write(sample(name)));
      }
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] sample(String name) {
    try (InputStream in =
        DemoCommand.class.getResourceAsStream("/org/precedent/examples/" + name)) {
      return Objects.requireNonNull(in, name).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String shellWord(Path path) {
    String text = path.toAbsolutePath().toString();
    return text.matches("[\\w./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
