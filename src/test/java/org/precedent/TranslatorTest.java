package org.precedent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.precedent.cli.DemoStore;
import org.precedent.io.PrecedentException;
import org.precedent.text.message.Message;
import org.precedent.wordnet.WordSimilarity;

/** The TSC engines through the public API, over the examples of the demo. */
class TranslatorTest {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\w+}|</?[bi]>|--\\w+|\\d+");

  private static final WordSimilarity WORDNET = new WordSimilarity();

  @TempDir Path folder;
  private ExampleBase base;
  private Translator translator;

  @BeforeEach
  void openACopyOfTheDemo() throws IOException {
    base = ExampleBase.open(DemoStore.copyInto(folder));
    translator = Translator.of(base);
  }

  @ParameterizedTest
  @ValueSource(strings = {"all", "greedy"})
  void aCorrectionServesSimilarSentencesUntilItIsRemoved(String match) {
    Translator matching = translator.withMatch(match);
    assertThat(matching.translate("Mary tuned the oboe.").text()).contains("oboe");
    int id = base.add("Tom tuned the oboe.", "汤姆给双簧管调了音。");
    assertThat(matching.translate("Tom tuned the oboe.").isExact()).isTrue();
    Translation similar = matching.translate("Mary tuned the oboe.");
    assertThat(similar.text()).isEqualTo("玛丽给双簧管调了音。");
    assertThat(similar.examples()).containsKey(id);
    base.remove(id);
    Translation after = matching.translate("Mary tuned the oboe.");
    assertThat(after.text()).doesNotContain("双簧管");
    assertThat(after.examples()).doesNotContainKey(id);
  }

  @Test
  void whatARunningProcessHasKeptChangesNoTranslation() throws IOException {
    List<String> sources = Files.readAllLines(Path.of("examples/sentences.en"));
    Random random = new Random(3);
    for (int change = 0; change < 8; change++) {
      String source = sources.get(random.nextInt(sources.size()));
      Translation draft = translator.translateAll(sources).get(sources.indexOf(source));
      if (change % 2 == 0) {
        base.add("Well, " + source, "嗯，" + draft.text());
      } else {
        draft.examples().keySet().forEach(base::remove);
      }
      Translator fresh = Translator.of(ExampleBase.open(folder.resolve("store")));
      assertThat(translator.translateAll(sources))
          .usingElementComparator(
              Comparator.comparing(Translation::text).thenComparing(Translation::score))
          .isEqualTo(fresh.translateAll(sources));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"all", "greedy"})
  void theGlossaryOverrulesTheExamplesAndTheDictionaryOnlyFillsGaps(String match) {
    Bases files = new Bases(folder);
    base.importDictionary(files.file("d.tsv", "kumquat\t金橘", "red\t赤"), base.readOptions());
    base.importGlossary(files.file("g.tsv", "bicycle\t单车", "library\tlibrary"), base.readOptions());
    Translator matching = translator.withMatch(match);
    Translation translation = matching.translate("My sister bought a red bicycle and kumquats.");
    assertThat(translation.text()).contains("单车", "金橘", "红").doesNotContain("自行车", "赤");
    assertThat(translation.pieces())
        .filteredOn(piece -> piece.kind() == Piece.Kind.DICTIONARY)
        .extracting(Piece::source)
        .containsExactly("kumquats");
    assertThat(matching.translate("David wants to go to the library.").text()).contains("library");
  }

  @ParameterizedTest
  @ValueSource(strings = {"all", "greedy", "published"})
  void aTermOrTextThatIsKeptWholeLeavesTheScoreFinite(String match) {
    base.importGlossary(new Bases(folder).file("g.tsv", "bicycle\t单车"), base.readOptions());
    Translation translation =
        translator.withMatch(match).translate("Tom bought a bicycle in OpenOffice on 2024-03-05.");
    assertThat(translation.text()).contains("单车", "OpenOffice", "2024-03-05");
    assertThat(translation.score()).isFinite();
  }

  @Test
  void aBatchKeepsToTheExamplesOfItsStart() {
    String before = translator.translate("Tom tuned the oboe.").text();
    List<Supplier<List<Translation>>> started =
        translator.start(List.of(Message.of("Tom tuned the oboe.")), 1);
    base.add("Tom tuned the oboe.", "汤姆给双簧管调了音。");
    assertThat(started.get(0).get()).extracting(Translation::text).containsExactly(before);
    assertThat(translator.translate("Tom tuned the oboe.").text()).isNotEqualTo(before);
  }

  @Test
  void anUnseenFormBorrowsTheTranslationOfASeenOne() {
    base.add("I like this oboe.", "我喜欢这支双簧管。");
    assertThat(translator.translate("Tom likes oboes.").text()).contains("双簧管");
    assertThat(translator.without(List.of("lemmas")).translate("Tom likes oboes.").text())
        .contains("oboes");
  }

  @Test
  void keepsANegationAndWhatTouchesAPlaceholder() {
    assertThat(translator.translate("My sister didn't buy a red bicycle.").text())
        .containsAnyOf("不", "没");
    assertThat(translator.translate("Cannot open the file '+%c'.").text()).contains("+%c");
  }

  @Test
  void wordsStayBetweenTheirTags() {
    assertThat(translator.translate("<b>Where</b> is my father's <i>old camera</i>?").text())
        .containsPattern("<b>[^<]*哪[^<]*</b>")
        .containsPattern("<i>[^<]*旧相机</i>")
        .doesNotContain(" ");
  }

  @Test
  void theExamplesTellAnAcceleratorFromAnIdentifier() {
    assertThat(translator.translate("Open the fol_der").text()).contains("文件夹", "(_D)");
    assertThat(translator.translate("Open the wal_level").text()).contains("wal_level");
  }

  @Test
  void confidenceIsHigherNearTheExamples() {
    double near = translator.translate("My sister bought a red bicycle.").confidence();
    double far = translator.translate("Inflation outpaced wages across the eurozone.").confidence();
    assertThat(near).isGreaterThan(far + 0.2).isLessThanOrEqualTo(1);
    assertThat(far).isNotNegative();
  }

  @Test
  void anUnknownPartIsRefusedWithTheKnownOnes() {
    assertThatThrownBy(() -> translator.without(List.of("wordnot")).translate("Hello there."))
        .isInstanceOf(PrecedentException.class)
        .hasMessageContainingAll("wordnot", "wordnet", "repair");
  }

  @ParameterizedTest
  @ValueSource(strings = {"all", "greedy"})
  void anyJumbleOfWordsKeepsItsPlaceholdersAndCitesTruly(String match) {
    Translator matching = translator.withMatch(match);
    List<String> words =
        Bases.all(base).stream()
            .flatMap(example -> example.sourceTokens().stream())
            .filter(word -> word.matches("[A-Za-z]+|[.,?]"))
            .toList();
    Random random = new Random(7);
    for (int round = 0; round < 150; round++) {
      Translation translation = matching.translate(jumble(words, random));
      assertThat(placeholders(translation.text()).sorted())
          .as(translation.source())
          .containsExactlyElementsOf(placeholders(translation.source()).sorted().toList());
      assertThat(tags(translation.text()))
          .as(translation.source())
          .isEqualTo(tags(translation.source()));
      translation.pieces().forEach(piece -> assertTrueCitation(piece, translation));
    }
  }

  /** Up to 70 words, so that some are translated in parts, with two nested pairs of tags. */
  private static String jumble(List<String> words, Random random) {
    List<String> chosen = new ArrayList<>();
    for (int left = 1 + random.nextInt(random.nextInt(8) == 0 ? 70 : 12); left > 0; left--) {
      chosen.add(words.get(random.nextInt(words.size())));
    }
    for (String extra : List.of("{name}", "--force", "42")) {
      chosen.add(random.nextInt(chosen.size() + 1), extra);
    }
    int at = 0;
    for (String tag : List.of("<b>", "<i>", "</i>", "</b>")) {
      at += random.nextInt(1 + (chosen.size() - at) / 2);
      chosen.add(at++, tag);
    }
    return String.join(" ", chosen).replaceAll(" ([.,?])", "$1");
  }

  private static Stream<String> placeholders(String text) {
    return PLACEHOLDER.matcher(text).results().map(MatchResult::group);
  }

  private static String tags(String text) {
    return placeholders(text).filter(found -> found.startsWith("<")).collect(Collectors.joining());
  }

  private void assertTrueCitation(Piece piece, Translation translation) {
    if (piece.kind() == Piece.Kind.EXAMPLE) {
      ExamplePair example = base.example(piece.example()).orElseThrow();
      if (!citesAnotherForm(piece, example)) {
        assertThat(bare(example.source())).as(translation.source()).contains(bare(piece.source()));
      }
      assertThat(bare(example.target())).as(translation.source()).contains(bare(piece.target()));
    } else {
      assertThat(piece.target()).as(translation.source()).isEqualToIgnoringCase(piece.source());
    }
  }

  /** One word may borrow the translation of another of its forms, as "cats" does from "cat". */
  private static boolean citesAnotherForm(Piece piece, ExamplePair example) {
    return Stream.of("NNS", "VBD", "JJR")
        .anyMatch(
            tag ->
                example.sourceTokens().stream()
                    .anyMatch(
                        word ->
                            WORDNET
                                .lemma(bare(word), tag)
                                .equals(WORDNET.lemma(bare(piece.source()), tag))));
  }

  /** Case, spacing and accelerators follow the input, not the example. */
  private static String bare(String text) {
    return text.replaceAll("[\\s_&~]", "").toLowerCase(Locale.ROOT);
  }
}
