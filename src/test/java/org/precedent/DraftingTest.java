package org.precedent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.cli.DemoStore;
import org.precedent.metrics.Chrf;

/** What a draft keeps, and what it owns up to. All sentences are model-written. */
class DraftingTest {
  @TempDir Path folder;
  private Bases bases;

  @BeforeEach
  void start() {
    bases = new Bases(folder);
  }

  private ExampleBase demo() throws IOException {
    return ExampleBase.open(DemoStore.copyInto(folder));
  }

  private static List<Doubt> doubts(Translation translation, Doubt.Kind kind) {
    for (Doubt doubt : translation.doubts()) {
      assertThat(translation.source().substring(doubt.sourceStart(), doubt.sourceEnd()))
          .isEqualTo(doubt.source());
      assertThat(translation.text().substring(doubt.targetStart(), doubt.targetEnd()))
          .isEqualTo(doubt.target());
    }
    return translation.doubts().stream().filter(doubt -> doubt.kind() == kind).toList();
  }

  /** The floor is two points below the score, so that it fails on a real loss and not on noise. */
  @Test
  void heldOutSentencesOfTheDemoKeepTheirQuality() throws IOException {
    List<String> lines = Files.readAllLines(Path.of("examples/en-zh.tsv"));
    Map<Boolean, List<String>> heldOut =
        IntStream.range(0, lines.size())
            .boxed()
            .collect(
                Collectors.partitioningBy(
                    line -> line % 5 == 4, Collectors.mapping(lines::get, Collectors.toList())));
    ExampleBase base = bases.open();
    base.importFiles(List.of(bases.file("train.tsv", heldOut.get(false).toArray(String[]::new))));
    List<String[]> test = heldOut.get(true).stream().map(line -> line.split("\t")).toList();
    Chrf chrf = new Chrf(test.stream().map(pair -> List.of(pair[1])).toList());
    List<Translation> drafts =
        Translator.of(base).translateAll(test.stream().map(pair -> pair[0]).toList());
    assertThat(chrf.corpusScore(drafts.stream().map(Translation::text).toList())).isGreaterThan(73);
    Map<Boolean, Double> confidence =
        IntStream.range(0, drafts.size())
            .boxed()
            .collect(
                Collectors.partitioningBy(
                    line -> drafts.get(line).text().equals(test.get(line)[1]),
                    Collectors.averagingDouble(line -> drafts.get(line).confidence())));
    assertThat(confidence.get(true)).isGreaterThan(confidence.get(false) + 0.05);
  }

  @Test
  void aWordLeftInEnglishIsADoubtAndANameIsNot() throws IOException {
    Translator translator = Translator.of(demo());
    assertThat(
            doubts(
                translator.translate("Anna bought a zeppelin in SimCity."),
                Doubt.Kind.UNTRANSLATED))
        .extracting(Doubt::source, Doubt::target)
        .containsExactly(tuple("zeppelin", "zeppelin"));
    assertThat(translator.translate("My sister bought a red bicycle.").doubts()).isEmpty();
  }

  @Test
  void eachBranchOfAPluralHasItsDoubtsAndItsSteps() throws IOException {
    Translation translation =
        Translator.of(demo()).translate("{n, plural, other {Anna bought # zeppelins.}}");
    assertThat(doubts(translation, Doubt.Kind.UNTRANSLATED))
        .extracting(Doubt::target)
        .containsExactly("zeppelins");
    assertThat(translation.steps()).isNotEmpty();
  }

  @Test
  void aWordSeenOnceOrOnlyInTheBackgroundIsADoubt() throws IOException {
    ExampleBase base = demo();
    base.importBackground(
        List.of(
            bases.file(
                "others.tsv",
                "I like the oboe.\t我喜欢双簧管。",
                "Tom sold the oboe.\t汤姆卖了双簧管。",
                "oboe\t双簧管")));
    base.add("Tom sold the zither.", "汤姆卖了齐特琴。");
    Translation translation = Translator.of(base).translate("Anna likes the oboe and the zither.");
    assertThat(doubts(translation, Doubt.Kind.BACKGROUND))
        .extracting(Doubt::source, Doubt::target)
        .containsExactly(tuple("oboe", "双簧管"));
    assertThat(doubts(translation, Doubt.Kind.RARE))
        .extracting(Doubt::source, Doubt::target)
        .containsExactly(tuple("zither", "齐特琴"));
  }

  @Test
  void aTermWithRivalTranslationsIsADoubt() throws IOException {
    ExampleBase base = demo();
    List<String> pairs = new ArrayList<>();
    for (String term : List.of("账簿", "登记表", "寄存器")) {
      pairs.addAll(
          List.of("Open the register.\t打开" + term + "。", "Save the register.\t保存" + term + "。"));
    }
    base.importFiles(List.of(bases.file("terms.tsv", pairs.toArray(String[]::new))));
    assertThat(
            doubts(Translator.of(base).translate("Anna sold the register."), Doubt.Kind.AMBIGUOUS))
        .extracting(Doubt::source)
        .containsExactly("register");
  }

  @Test
  void anExampleThatLeavesAWordOutOrAddsOneIsNotFollowed() throws IOException {
    ExampleBase base = demo();
    base.importFiles(
        List.of(
            bases.file(
                "loose.tsv",
                "Anna sold a red bicycle yesterday.\t安娜昨天卖了一辆自行车。",
                "David opened the door yesterday.\t大卫昨天打开了厨房的门。")));
    Translator translator = Translator.of(base);
    assertThat(translator.translate("Tom sold a red bicycle yesterday.").text()).contains("红");
    assertThat(translator.translate("Tom opened the door yesterday.").text()).doesNotContain("厨房");
  }

  @Test
  void theTeamsTermBeatsTheBackgroundsCommonerOne() throws IOException {
    ExampleBase base = demo();
    base.importBackground(
        List.of(
            bases.file(
                "others.tsv",
                Stream.of("Tom\t汤姆", "Mary\t玛丽", "Anna\t安娜", "David\t大卫")
                    .map(name -> name.replace("\t", " likes the bicycle.\t") + "喜欢单车。")
                    .toArray(String[]::new))));
    assertThat(Translator.of(base).translate("My sister likes the bicycle.").text())
        .contains("自行车");
  }

  @Test
  void anAcronymThatTheTeamKeepsIsNotTranslatedAsTheWordThatItSpells() throws IOException {
    ExampleBase base = demo();
    List<String> pairs = new ArrayList<>();
    for (String name : List.of("Tom\t汤姆", "Mary\t玛丽", "Anna\t安娜", "David\t大卫")) {
      pairs.add(name.replace("\t", " opened CAT.\t") + "打开了 CAT。");
      pairs.add(name.replace("\t", " likes the cat very much.\t") + "很喜欢猫。");
    }
    base.importFiles(List.of(bases.file("tools.tsv", pairs.toArray(String[]::new))));
    base.train();
    Translator translator = Translator.of(base);
    assertThat(translator.translate("My sister likes the CAT very much.").text()).contains("CAT");
    assertThat(translator.translate("My sister likes the cat very much.").text()).contains("猫");
  }

  @Test
  void alternativesAreAsManyAsWantedAndBeginWithTheDraft() throws IOException {
    Translator translator = Translator.of(demo());
    String source = "My sister bought a red bicycle.";
    assertThat(translator.translate(source, 12))
        .extracting(Translation::text)
        .hasSize(12)
        .doesNotHaveDuplicates()
        .startsWith(translator.translate(source).text());
  }

  @Test
  void aCorrectionTeachesTheWholeOfItsNewWord() throws IOException {
    ExampleBase base = demo();
    base.add("The zither is very expensive.", "齐特琴很贵。");
    assertThat(Translator.of(base).translate("Tom sold the zither.").text())
        .contains("齐特琴")
        .doesNotContain("贵");
  }

  @Test
  void anUnknownWordIsReadAsItsPartsOrItsRelatives() throws IOException {
    Translator translator = Translator.of(demo());
    assertThat(translator.translate("Open the musicfolder").text()).contains("音乐", "文件夹");
    assertThat(translator.translate("Save the selection").text()).contains("选择");
  }

  @Test
  void theLatestOfTwoCorrectionsDecidesATerm() throws IOException {
    ExampleBase base = demo();
    Translator translator = Translator.of(base);
    base.add("Tom likes the bicycle.", "汤姆喜欢单车。");
    assertThat(translator.translate("Mary likes the bicycle.").text()).contains("单车");
    base.add("Anna likes the bicycle.", "安娜喜欢脚踏车。");
    assertThat(translator.translate("Mary likes the bicycle.").text()).contains("脚踏车");
  }

  @Test
  void theNotOfAChoiceIsNoLostNegation() throws IOException {
    ExampleBase base = demo();
    base.importFiles(
        List.of(
            bases.file(
                "choices.tsv",
                "Whether to open the file\t是否打开文件",
                "Whether to save the file\t是否保存文件",
                "Whether or not to open the folder\t是否打开文件夹")));
    Translation translation = Translator.of(base).translate("Whether or not to save the folder");
    assertThat(translation.text()).isEqualTo("是否保存文件夹");
    assertThat(doubts(translation, Doubt.Kind.DROPPED)).isEmpty();
  }

  @Test
  void aModalThatTheExamplesAlwaysDenyBringsNoNegation() throws IOException {
    ExampleBase base = demo();
    base.importFiles(
        List.of(
            bases.file(
                "errors.tsv",
                "Tom could not open the door.\t汤姆无法打开门。",
                "Mary could not find the key.\t玛丽无法找到钥匙。",
                "Anna could not read the book.\t安娜无法读这本书。",
                "David could not buy the car.\t大卫无法买这辆车。")));
    Translator translator = Translator.of(base);
    assertThat(translator.translate("Mary could open the door.").text()).doesNotContain("无法");
    assertThat(translator.translate("Mary could not open the door.").text()).contains("无法");
    assertThat(translator.translate("Tom is not here, Mary could open the door.").text())
        .doesNotContain("无法");
  }

  @Test
  void aWordWithANegativePrefixIsNotTranslatedAsItsOpposite() throws IOException {
    ExampleBase base = demo();
    List<String> pairs = new ArrayList<>();
    for (String thing : List.of("book\t书", "key\t钥匙", "car\t车", "bicycle\t自行车")) {
      // These translators left the prefix out, as a wrong link does.
      pairs.add("unsorted " + thing.replace("\t", "\t排序的"));
      pairs.add("sorted " + thing.replace("\t", "\t排序的"));
      pairs.add("indent " + thing.replace("\t", "\t缩进"));
    }
    pairs.add("dent book\t缩进书");
    base.importFiles(List.of(bases.file("careless.tsv", pairs.toArray(String[]::new))));
    Translator translator = Translator.of(base);
    assertThat(translator.translate("sorted computer").text()).contains("排序");
    assertThat(translator.translate("indent computer").text()).contains("缩进");
    Translation reversed = translator.translate("unsorted computer");
    assertThat(reversed.text()).doesNotContain("排序");
    assertThat(doubts(reversed, Doubt.Kind.UNTRANSLATED))
        .extracting(Doubt::source)
        .containsExactly("unsorted");
  }

  @Test
  void aCommandIsKeptHoweverFarItsDotsStandOff() throws IOException {
    assertThat(Translator.of(demo()).translate("| book  . . . . . buy a book").text())
        .startsWith("| book  . . . . .")
        .contains("书");
  }

  @Test
  void aNegationThatSharesItsVerbsLinksIsNotLostWithThem() throws IOException {
    ExampleBase base = demo();
    List<String> pairs = new ArrayList<>();
    for (String thing : List.of("book\t书", "key\t钥匙", "car\t车", "bicycle\t自行车")) {
      // These translators left the negation out, so "not" can only be linked to the verb.
      pairs.add("Do not sell the " + thing.replace("\t", "\t卖"));
      pairs.add("Sell the " + thing.replace("\t", "\t卖"));
    }
    base.importFiles(List.of(bases.file("careless.tsv", pairs.toArray(String[]::new))));
    assertThat(Translator.of(base).translate("Do not sell the computer").text())
        .containsPattern("[不别没]");
  }
}
