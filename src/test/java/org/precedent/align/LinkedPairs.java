package org.precedent.align;

import java.util.ArrayList;
import java.util.List;
import org.precedent.text.Language;
import org.precedent.text.SentencePair;
import org.precedent.text.tokenize.PairTokenizer;

/** A small model-written corpus whose true links are known. */
final class LinkedPairs {
  /** The links of every pair of {@link #pairs}: the time moves in front of the verb. */
  static final String LINKS = "0-0 1-2 2-3 3-1 4-4";

  private static final PairTokenizer TOKENIZER =
      new PairTokenizer(Language.ENGLISH, Language.CHINESE);

  private LinkedPairs() {}

  /** Both sides are cut at spaces. */
  static SentencePair pair(String source, String target) {
    return TOKENIZER.splitOnSpaces(source, target);
  }

  static List<SentencePair> pairs() {
    List<SentencePair> pairs = new ArrayList<>();
    for (String who : List.of("Tom 汤姆", "Mary 玛丽", "we 我们", "they 他们")) {
      for (String verb : List.of("bought 买", "sold 卖", "washed 洗")) {
        for (String what : List.of("apples 苹果", "cars 汽车", "shoes 鞋")) {
          for (String when : List.of("today 今天", "yesterday 昨天", "again 又")) {
            String[] words = String.join(" ", who, verb, what, when).split(" ");
            pairs.add(
                pair(
                    String.join(" ", words[0], words[2], words[4], words[6], "."),
                    String.join(" ", words[1], words[7], words[3], words[5], "。")));
          }
        }
      }
    }
    return pairs;
  }
}
