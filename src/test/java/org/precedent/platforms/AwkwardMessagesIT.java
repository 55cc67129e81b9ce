package org.precedent.platforms;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.precedent.ExampleBase;
import org.precedent.formats.Position;
import org.precedent.formats.TextPair;
import org.precedent.project.Pretranslator;
import org.precedent.project.Workspace;
import org.precedent.project.lint.Finding;
import org.precedent.project.lint.Lint;
import org.precedent.text.Language;
import org.precedent.text.message.MessageSyntaxes;

/** Compares what Precedent writes and finds fault with, with what each platform's tools do. */
class AwkwardMessagesIT {
  private static final long SEED = Long.getLong("platforms.seed", 1);

  /** What means something to some parser. */
  private static final List<String> MARKS =
      List.of(
          "'", "\"", "\\", "%", "{", "}", "<", ">", "&", "@", "|", "$", "#", ":", "?", "*", "[",
          "]", "`", "-", ".", "=", "!", ",", "~", ";", "\n", "\t", "  ", "\u00a0", "\u2028", "😀",
          "]]>", "<!--", "\\u", ": ", " #", "5%", "//", "?>");

  private static final List<String> WORDS = List.of("été", "l", "Nom", "à");

  /** French texts by their sources. Every other one has an argument, which is written %s. */
  private static final Map<String, String> TEXTS = texts();

  private static ExampleBase memory;

  @TempDir Path folder;

  /** Each mark comes first in one text and last in another, and at random among words. */
  private static Map<String, String> texts() {
    Random random = new Random(SEED);
    Map<String, String> texts = new LinkedHashMap<>();
    while (texts.size() < 2 * MARKS.size()) {
      int number = texts.size();
      String mark = MARKS.get(number / 2);
      boolean argument = number % 2 == 1;
      String name = "w" + (char) ('a' + number / 26) + (char) ('a' + number % 26);
      String middle =
          pick(WORDS, random)
              + (random.nextBoolean() ? pick(MARKS, random) : " ")
              + pick(WORDS, random);
      String core =
          middle + " " + name + (argument ? pick(List.of(" ", " l'", " "), random) + "%s" : "");
      String text =
          switch (random.nextInt(3)) {
            case 0 -> mark + core + " fin";
            case 1 -> core + " fin" + mark;
            default -> "Un" + mark + core + " " + mark + " fin";
          };
      // A stored text is read by guesses, so it must have no placeholder but the intended one.
      if (text.equals(text.strip())
          && MessageSyntaxes.require("laravel").read(text).placeholders().isEmpty()
          && MessageSyntaxes.AUTO.read(text).placeholders().size() == (argument ? 1 : 0)) {
        texts.put("Say " + name + (argument ? " to %s now" : " now"), text);
      }
    }
    return texts;
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  static List<Platform> platforms() {
    return Platform.ALL;
  }

  @BeforeAll
  static void remember(@TempDir Path store) {
    memory = ExampleBase.openOrCreate(store.resolve("fr"), Language.ENGLISH, Language.of("fr"));
    List<TextPair> pairs = new ArrayList<>();
    TEXTS.forEach((source, text) -> pairs.add(new TextPair(source, text, new Position("a", 1))));
    memory.importPairs("awkward", pairs);
  }

  @ParameterizedTest
  @MethodSource("platforms")
  void thePlatformShowsEachDraftAsItIsMeant(Platform platform) throws Exception {
    Workspace space = new Workspace(folder);
    List<String> sources =
        TEXTS.keySet().stream().map(source -> source.replace("%s", platform.argument())).toList();
    Path french = platform.write(space, "app", sources, Map.of());
    Pretranslator.of(memory).fill(space.open());
    space.write(
        space.name(french),
        space.read(space.name(french)).replaceAll("(?m)^#, fuzzy$|fuzzy, ", ""));

    Tool.Shown shown = platform.tool().show(List.of(french)).get(0);
    assertThat(shown.refusal()).isEmpty();
    // vue-i18n shows every line break as a line feed.
    String separator = platform.name().equals("vue") ? "\n" : "\u2028";
    List<String> meant =
        TEXTS.values().stream()
            .map(text -> text.replace("%s", "Ann").replace("\u2028", separator))
            .toList();
    assertThat(meant).filteredOn(text -> !shown.texts().contains(text)).isEmpty();
    assertThat(Lint.check(space.project(), List.of(), space))
        .filteredOn(Finding::isError)
        .isEmpty();
  }

  /** Each text goes into a file of its own as a careless translator would type it. */
  @ParameterizedTest
  @MethodSource("platforms")
  void lintFindsAnErrorInWhatThePlatformRefusesAndNoneInWhatItShowsWhole(Platform platform)
      throws Exception {
    Workspace space = new Workspace(folder);
    List<Path> files = new ArrayList<>();
    List<String> typed = new ArrayList<>();
    TEXTS.forEach(
        (english, french) -> {
          String source = english.replace("%s", platform.argument());
          String text = french.replace("%s", platform.argument());
          files.add(
              platform.write(space, "app" + files.size(), List.of(source), Map.of(source, text)));
          typed.add(french);
        });
    Map<Path, String> faulted =
        Lint.check(space.project(), List.of(), space).stream()
            .filter(Finding::isError)
            .collect(
                Collectors.toMap(
                    finding -> Path.of(finding.file()), Finding::message, (first, next) -> first));

    List<Tool.Shown> shown = platform.tool().show(files);
    List<String> disagreements = new ArrayList<>();
    for (int index = 0; index < files.size(); index++) {
      String error = faulted.get(files.get(index));
      String text = typed.get(index);
      if (shown.get(index).isRefused() && error == null) {
        disagreements.add("passed [" + text + "], but " + shown.get(index).refusal());
      } else if (shown.get(index).texts().contains(text.replace("%s", "Ann")) && error != null) {
        disagreements.add("[" + text + "] is shown whole, but " + error);
      }
    }
    assertThat(disagreements).isEmpty();
    assertThat(shown).anyMatch(Tool.Shown::isRefused).anyMatch(one -> !one.isRefused());
  }
}
