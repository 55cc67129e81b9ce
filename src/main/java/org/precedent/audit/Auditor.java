package org.precedent.audit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.precedent.align.AlignmentModel;
import org.precedent.decoding.Attribution;
import org.precedent.decoding.Decoder;
import org.precedent.decoding.Suspicion;
import org.precedent.decoding.Toolkit;
import org.precedent.lexical.Usages;
import org.precedent.lexical.WordForms;
import org.precedent.snapshot.Snapshot;
import org.precedent.text.Sentence;
import org.precedent.text.SentencePair;
import org.precedent.text.message.Message;
import org.precedent.text.tokenize.PairTokenizer;
import org.precedent.text.tokenize.Splitter;

/** Audits translations against one snapshot. It is safe for any number of threads. */
public final class Auditor {
  /**
   * What the examples say of a translation.
   *
   * @param pieces the stretches that a precedent, the glossary or a copy accounts for
   * @param counterexamples the ids of examples that show the usual terms which it lacks
   */
  public record Result(
      List<Attribution> pieces,
      List<Suspicion> suspicions,
      List<Integer> counterexamples,
      WordEvidence words) {}

  private final Snapshot snapshot;
  private final AlignmentModel aligner;
  private final Toolkit toolkit;
  private final PairTokenizer tokenizer;
  private final @Nullable WordForms forms;
  private final Usages usages;

  public Auditor(Snapshot snapshot, AlignmentModel aligner, Toolkit toolkit) {
    this.snapshot = snapshot;
    this.aligner = aligner;
    this.toolkit = toolkit;
    tokenizer = new PairTokenizer(snapshot.source(), snapshot.target());
    forms = snapshot.source().isEnglish() ? new WordForms(toolkit.wordNet()) : null;
    usages = new Usages(snapshot.corpus(), forms);
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  public Result audit(Message message, String translation) {
    SentencePair texts = tokenizer.tokenize(message, translation);
    AlignedPair pair =
        new AlignedPair(
            snapshot.corpus(), usages, forms, texts, aligner.align(texts), tags(texts.source()));
    List<Attribution> pieces = new Precedents(pair, snapshot.glossary()).find();
    Departures departures = new Departures(pair, pieces);
    return new Result(
        pieces, departures.suspicions(), departures.counterexamples(), WordEvidence.of(pair));
  }

  private List<String> tags(Sentence source) {
    List<String> tags = new ArrayList<>();
    for (Sentence part : Splitter.split(source, Decoder.MAX_PART_TOKENS)) {
      tags.addAll(toolkit.parser().parse(part).tags());
    }
    return tags;
  }
}
