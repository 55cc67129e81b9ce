package org.precedent.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.precedent.corpus.Corpus;
import org.precedent.corpus.Example;
import org.precedent.store.Store;
import org.precedent.store.StoreSettings;
import org.precedent.text.Alignment;
import org.precedent.text.Sentence;
import org.precedent.text.Token;

/**
 * Writes a store's examples and variants of them as TSV. Arguments: the store, how many times its
 * size, and the file. A variant has a linked pair of words replaced by one from elsewhere, or one
 * time in ten by a coined pair, so that the vocabulary grows as a real one does.
 */
public final class GrownCorpus {
  private static final int MIN_LETTERS = 4;
  private static final int COINED_WORDS = 200_000;

  private final List<Link> allLinks = new ArrayList<>();
  private final Random random = new Random(1);

  private record Link(Token source, Token target) {}

  private GrownCorpus() {}

  public static void main(String[] arguments) throws IOException {
    Corpus corpus = Store.open(Path.of(arguments[0]), StoreSettings.defaults()).snapshot().corpus();
    List<Example> examples = corpus.examples().map(e -> e.decode(corpus.vocabulary())).toList();
    GrownCorpus grown = new GrownCorpus();
    examples.forEach(example -> grown.allLinks.addAll(links(example)));
    try (Writer out = Files.newBufferedWriter(Path.of(arguments[2]))) {
      for (int copy = 0; copy < Integer.parseInt(arguments[1]); copy++) {
        for (Example example : examples) {
          out.write(
              copy == 0
                  ? row(example.source().text(), example.target().text())
                  : grown.variant(example));
        }
      }
    }
  }

  private static List<Link> links(Example example) {
    List<Link> links = new ArrayList<>();
    Alignment alignment = example.alignment();
    for (int link = 0; link < alignment.size(); link++) {
      Token source = example.source().token(alignment.source(link));
      if (source.kind() == Token.Kind.WORD && source.word().length() >= MIN_LETTERS) {
        links.add(new Link(source, example.target().token(alignment.target(link))));
      }
    }
    return links;
  }

  private String variant(Example example) {
    Link drawn = allLinks.get(random.nextInt(allLinks.size()));
    String source = drawn.source.surface();
    String target = drawn.target.surface();
    if (random.nextInt(10) == 0) {
      int coined = random.nextInt(COINED_WORDS);
      source = "zq" + Integer.toString(coined, 36).replaceAll("\\d", "x");
      target = source;
    }
    Sentence from = example.source();
    Sentence to = example.target();
    List<Link> links = links(example);
    if (links.size() < 3) {
      // Short labels would soon all be alike, so they grow instead.
      return row(source + " " + from.text(), target + to.text());
    }
    Link replaced = links.get(random.nextInt(links.size()));
    return row(replace(from, replaced.source, source), replace(to, replaced.target, target));
  }

  private static String replace(Sentence sentence, Token token, String word) {
    return sentence.text().substring(0, token.start())
        + word
        + sentence.text().substring(token.end());
  }

  private static String row(String source, String target) {
    return source.replaceAll("\\s", " ") + "\t" + target.replaceAll("\\s", " ") + "\n";
  }
}
