package org.precedent.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.precedent.align.LinkedPairs.pair;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.precedent.io.Progress;
import org.precedent.text.Alignment;
import org.precedent.text.Language;
import org.precedent.text.SentencePair;
import org.precedent.text.Token;
import org.precedent.text.tokenize.PairTokenizer;

class AlignerTest {
  private static Aligner.Result train(List<SentencePair> pairs, WordPair... dictionary) {
    return Aligner.train(pairs, List.of(dictionary), 2, Progress.SILENT);
  }

  /** The links of one more pair, trained together with the phrasebook. */
  private static Alignment linksOf(SentencePair extra, WordPair... dictionary) {
    List<SentencePair> pairs = new ArrayList<>(LinkedPairs.pairs());
    pairs.add(0, extra);
    return train(pairs, dictionary).alignments().get(0);
  }

  @Test
  void learnsWordsAndTheirOrder() {
    assertThat(train(LinkedPairs.pairs()).alignments())
        .extracting(Alignment::toString)
        .containsOnly(LinkedPairs.LINKS);
  }

  @Test
  void learnsFromFourPairs() {
    List<SentencePair> pairs =
        List.of(
            pair("I like tea", "我 喜欢 茶"),
            pair("I drink water", "我 喝 水"),
            pair("you like water", "你 喜欢 水"),
            pair("you drink tea", "你 喝 茶"));
    assertThat(train(pairs).alignments())
        .extracting(Alignment::toString)
        .containsOnly("0-0 1-1 2-2");
  }

  @Test
  void dictionaryAndIdenticalWordsOutweighTheUsualOrder() {
    assertThat(
            linksOf(pair("Tom tuned oboes today .", "汤姆 今天 双簧管 调 。"), new WordPair("tuned", "调")))
        .hasToString("0-0 1-3 2-2 3-1 4-4");
    assertThat(linksOf(pair("Tom installed linux today .", "汤姆 今天 linux 安装 。")))
        .hasToString("0-0 1-3 2-2 3-1 4-4");
  }

  @Test
  void doesNotDependOnTheNumberOfThreads() {
    List<SentencePair> pairs = noise();
    assertThat(Aligner.train(pairs, List.of(), 1, Progress.SILENT).alignments())
        .isEqualTo(Aligner.train(pairs, List.of(), 5, Progress.SILENT).alignments());
  }

  @Test
  void linksProtectedTokensToTheirTwinsAndStrayTokensToNothing() {
    List<SentencePair> pairs = noise();
    assertThat(pairs.stream().flatMap(pair -> pair.source().tokens().stream()).map(Token::kind))
        .contains(Token.Kind.values());
    Aligner.Result result = train(pairs);
    for (int number = 0; number < pairs.size(); number++) {
      SentencePair pair = pairs.get(number);
      assertThat(closedLinks(pair, result.alignments().get(number))).isEqualTo(pair.twins());
      assertThat(closedLinks(pair, result.model().align(pair))).isEqualTo(pair.twins());
    }
  }

  @Test
  void leavesOverlongAndEmptyPairsUnlinked() {
    int limit = SentencePair.MAX_ALIGNED_TOKENS;
    SentencePair overlong = pair("%s" + " word".repeat(limit), "%s 词");
    SentencePair longest = pair("word ".repeat(limit - 1) + "%s", "单词 %s");
    Aligner.Result result = train(List.of(overlong, pair("", "词"), pair("word", ""), longest));
    assertThat(result.alignments().subList(0, 3)).containsOnly(Alignment.EMPTY);
    assertThat(result.alignments().get(3).toString()).endsWith((limit - 1) + "-1");
    assertThat(result.model().align(overlong)).isEqualTo(Alignment.EMPTY);
    assertThat(train(List.of()).alignments()).isEmpty();
  }

  private static Alignment closedLinks(SentencePair pair, Alignment links) {
    return Alignment.of(
        IntStream.range(0, links.size())
            .filter(
                link ->
                    pair.source().token(links.source(link)).kind() != Token.Kind.WORD
                        || pair.target().token(links.target(link)).kind() != Token.Kind.WORD)
            .map(link -> Alignment.link(links.source(link), links.target(link)))
            .toArray());
  }

  /** Unrelated sentences, whose links are left to chance. */
  private static List<SentencePair> noise() {
    PairTokenizer tokenizer = new PairTokenizer(Language.ENGLISH, Language.CHINESE);
    Random random = new Random(1);
    List<String> sources = List.of("open", "files", "the", "save", "%s", "%d", "12");
    List<String> targets = List.of("打开", "文件", "的", "保存", "%s", "%d", "12");
    return IntStream.range(0, 60)
        .mapToObj(unused -> tokenizer.tokenize(draw(random, sources), draw(random, targets)))
        .toList();
  }

  private static String draw(Random random, List<String> words) {
    return random
        .ints(1 + random.nextInt(7), 0, words.size())
        .mapToObj(words::get)
        .collect(Collectors.joining(" "));
  }
}
