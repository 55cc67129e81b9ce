package org.precedent.project;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.precedent.ExampleBase;
import org.precedent.io.Parallel;
import org.precedent.store.StoreSettings;

/**
 * Works on several of a project's languages at once: as many as there are threads for, and as the
 * heap is likely to hold.
 */
final class LanguageWorkers {
  /** What a language takes to learn the phrasebook and to draft, however few its own strings. */
  private static final long BYTES_PER_LANGUAGE = 200L << 20;

  /** Learning takes about 20 KB for a pair, which is about 100 bytes of a file. */
  private static final long BYTES_PER_BYTE_OF_FILES = 200;

  private static final long BYTES_PER_BACKGROUND = 20_000L * ExampleBase.BACKGROUND_LIMIT;

  /** A language runs on several threads itself, so more would only add to the memory. */
  private static final int MOST_WORKERS = 4;

  private final List<List<ProjectFile>> languages;
  private final StoreSettings settings;
  private final int workers;

  /**
   * Plans the work.
   *
   * @param languages the files of each language
   * @param hasBackground whether a language may have to analyse a background
   * @param hasModel whether a language model drafts. One language keeps its server busy, and can
   *     show its progress
   */
  LanguageWorkers(
      List<List<ProjectFile>> languages,
      boolean hasBackground,
      boolean hasModel,
      StoreSettings settings) {
    this.languages = languages;
    this.settings = settings;
    long largest = languages.stream().mapToLong(LanguageWorkers::bytesOf).max().orElse(0);
    long each =
        BYTES_PER_LANGUAGE
            + largest * BYTES_PER_BYTE_OF_FILES
            + (hasBackground ? BYTES_PER_BACKGROUND : 0);
    long fitting = Math.min(hasModel ? 1 : MOST_WORKERS, Runtime.getRuntime().maxMemory() / each);
    workers = (int) Math.max(1, Math.min(fitting, Math.min(settings.threads(), languages.size())));
  }

  private static long bytesOf(List<ProjectFile> files) {
    return files.stream().mapToLong(file -> file.path().toFile().length()).sum();
  }

  /**
   * The settings for the work on each language. The stages of several languages would mingle, so
   * progress is then counted in languages.
   */
  StoreSettings settingsOfEach() {
    if (workers == 1) {
      return settings;
    }
    return new StoreSettings(
        settings.threads(), settings.progress().withoutStages(), settings.patience());
  }

  /** Does the work. The listener hears one result at a time, in the order of the languages. */
  <R> void run(Function<List<ProjectFile>, R> work, Consumer<R> listener) {
    Map<Integer, R> early = new HashMap<>();
    AtomicInteger next = new AtomicInteger();
    if (workers > 1) {
      settings
          .progress()
          .stage("Going through " + languages.size() + " languages", languages.size());
    }
    Parallel.forEach(
        languages.size(),
        workers,
        index -> {
          R result = work.apply(languages.get(index));
          synchronized (early) {
            early.put(index, result);
            while (early.containsKey(next.get())) {
              listener.accept(early.remove(next.getAndIncrement()));
            }
          }
          settings.progress().advance(workers > 1 ? 1 : 0);
        });
  }
}
