package org.precedent;

import java.util.List;
import org.precedent.syntax.Tree;
import org.precedent.text.Sentence;

/**
 * A node of a source's parse tree. One without children is a word, labelled with its part of
 * speech.
 *
 * @param head its head word
 * @param start the offset of its text in the source
 * @param end the offset after it
 */
public record Constituent(
    String label, String head, int start, int end, List<Constituent> children) {
  static Constituent of(Tree tree, Sentence sentence) {
    return new Constituent(
        tree.label(),
        sentence.token(tree.head()).surface(),
        sentence.token(tree.start()).start(),
        sentence.token(tree.end() - 1).end(),
        tree.children().stream().map(child -> of(child, sentence)).toList());
  }
}
