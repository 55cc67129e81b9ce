package org.precedent;

import java.util.List;
import org.precedent.corpus.Example;
import org.precedent.snapshot.ExampleView;
import org.precedent.snapshot.Origin;
import org.precedent.snapshot.Summary;
import org.precedent.syntax.Binarizer;
import org.precedent.syntax.PennTrees;
import org.precedent.text.Token;

/**
 * A stored example.
 *
 * @param count how many times the pair was imported or added
 * @param corrected whether it was added as a correction
 * @param importId the import that brought it, or the first of several; 0 for a correction
 * @param origin the file and line that it came from, or "correction"
 * @param tree the source's parse in Penn brackets
 * @param alignment links {@code i-j} from source token to target token, counted from 0
 */
public record ExamplePair(
    int id,
    String source,
    String target,
    int count,
    boolean corrected,
    int importId,
    Provenance provenance,
    String origin,
    List<String> sourceTokens,
    List<String> targetTokens,
    String tree,
    String alignment) {
  static ExamplePair of(Example example, ExampleView view, Summary summary) {
    Origin origin = view.origins(example.id()).get(0);
    return new ExamplePair(
        example.id(),
        example.source().text(),
        example.target().text(),
        example.count(),
        example.correctedAt() > 0,
        origin.importId(),
        Provenance.of(example.id(), view, summary).orElseThrow(),
        origin.isCorrection() ? "correction" : origin.place(),
        example.source().tokens().stream().map(Token::surface).toList(),
        example.target().tokens().stream().map(Token::surface).toList(),
        PennTrees.write(Binarizer.restore(example.tree()), example.source()),
        example.alignment().toString());
  }
}
