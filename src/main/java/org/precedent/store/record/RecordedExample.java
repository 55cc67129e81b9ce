package org.precedent.store.record;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.precedent.corpus.Example;
import org.precedent.corpus.StoredExample;
import org.precedent.snapshot.ExampleView;
import org.precedent.snapshot.Memory;
import org.precedent.snapshot.Origin;
import org.precedent.syntax.Binarizer;
import org.precedent.syntax.Tree;
import org.precedent.text.Alignment;
import org.precedent.text.Sentence;
import org.precedent.text.SentencePair;
import org.precedent.text.Token;

/**
 * All that the record holds about one example. Its tree is as parsed, not binarised.
 *
 * @param example whose count and correction rank are set from the origins
 * @param userParsed whether the source's tree is the user's, which training leaves alone
 * @param targetTree the user's parse of the target, if one was given
 * @param userAligned whether the links are the user's, which training leaves alone
 * @param origins in order of import
 */
public record RecordedExample(
    Example example,
    boolean userParsed,
    @Nullable Tree targetTree,
    boolean userAligned,
    List<Origin> origins) {
  public RecordedExample {
    example =
        new Example(
            example.id(),
            example.source(),
            example.target(),
            example.tree(),
            example.alignment(),
            Origin.times(origins),
            origins.stream().mapToLong(Origin::correctedAt).max().orElse(0));
  }

  /**
   * A memory's examples in order of id, from segments in which none has the user's trees or links.
   */
  public static List<RecordedExample> allOn(Memory memory, ExampleView view) {
    return view.on(memory)
        .sorted(Comparator.comparingInt(StoredExample::id))
        .map(stored -> of(stored, view))
        .toList();
  }

  /** The same for one example. */
  public static RecordedExample of(StoredExample stored, ExampleView view) {
    Example example = stored.decode(view.corpus().vocabulary());
    return new RecordedExample(example, false, null, false, view.origins(example.id()))
        .with(
            example.source(),
            example.target(),
            Binarizer.restore(example.tree()),
            example.alignment());
  }

  public int id() {
    return example.id();
  }

  /** The pair as the aligner wants it: of its links only those between twins are kept. */
  public SentencePair pair() {
    Alignment links = example.alignment();
    IntArrayList twins = new IntArrayList();
    for (int link = 0; link < links.size(); link++) {
      Token from = example.source().token(links.source(link));
      Token to = example.target().token(links.target(link));
      if (from.kind() == Token.Kind.PROTECTED && from.word().equals(to.word())) {
        twins.add(Alignment.link(links.source(link), links.target(link)));
      }
    }
    return new SentencePair(example.source(), example.target(), Alignment.of(twins.toIntArray()));
  }

  /** The example with an aligner's links, unless it has the user's. */
  public RecordedExample alignedBy(Alignment links) {
    return userAligned ? this : with(example.source(), example.target(), example.tree(), links);
  }

  /** The example with other tokens, of which only the twins are linked. */
  public RecordedExample analysedAs(SentencePair pair, Tree tree) {
    return with(pair.source(), pair.target(), tree, pair.twins());
  }

  public RecordedExample withOrigins(List<Origin> others) {
    return new RecordedExample(example, userParsed, targetTree, userAligned, others);
  }

  private RecordedExample with(Sentence source, Sentence target, Tree tree, Alignment links) {
    Example changed = new Example(id(), source, target, tree, links, 0, 0);
    return new RecordedExample(changed, userParsed, targetTree, userAligned, origins);
  }
}
