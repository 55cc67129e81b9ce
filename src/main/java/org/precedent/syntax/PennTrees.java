package org.precedent.syntax;

import java.util.List;
import org.precedent.io.PrecedentException;
import org.precedent.text.Language;
import org.precedent.text.Sentence;

/** Trees as text: Penn brackets for people and other tools, and a stored form that keeps heads. */
public final class PennTrees {
  /** A tree with the word at each leaf, unescaped and in its own case. */
  public record Parsed(Tree tree, List<String> words) {
    public Parsed {
      words = List.copyOf(words);
    }
  }

  private PennTrees() {}

  /**
   * Reads one tree in Penn brackets and finds its heads. A ROOT, TOP or unlabelled wrapper,
   * function tags and traces are dropped.
   *
   * @throws PrecedentException with the column and the remedy; the caller adds file and line
   */
  public static Parsed read(String brackets, Language language) {
    return new PennReader(brackets, HeadRules.forLanguage(language)).read();
  }

  /** One line of Penn brackets, from which {@link #read} gives back the tokens' surfaces. */
  public static String write(Tree tree, Sentence sentence) {
    StringBuilder text = new StringBuilder();
    append(tree, sentence, text);
    return text.toString();
  }

  private static void append(Tree tree, Sentence sentence, StringBuilder text) {
    text.append('(').append(tree.label());
    if (tree.isLeaf()) {
      text.append(' ').append(PennWords.escape(sentence.token(tree.start()).surface()));
    }
    tree.children().forEach(child -> append(child, sentence, text.append(' ')));
    text.append(')');
  }

  /**
   * The stored form of a whole sentence's tree, without words and with a caret before each head:
   * {@code (S (NP PRP) ^(VP ^VBD (NP DT ^NN)) .)}.
   */
  public static String encode(Tree tree) {
    return TreeCodec.encode(tree);
  }

  /** The inverse of {@link #encode}. It loads neither head rules nor models. */
  public static Tree decode(String stored) {
    return TreeCodec.decode(stored);
  }
}
