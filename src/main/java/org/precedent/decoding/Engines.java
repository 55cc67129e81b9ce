package org.precedent.decoding;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.precedent.engine.forest.ForestEngine;
import org.precedent.engine.forest.GreedyEngine;
import org.precedent.engine.forest.PieceModel;
import org.precedent.engine.hiero.HieroEngine;
import org.precedent.engine.hiero.PartitionModel;
import org.precedent.engine.phrase.PhraseEngine;
import org.precedent.engine.published.PublishedEngine;
import org.precedent.engine.stsg.GrammarOptions;
import org.precedent.engine.stsg.StsgEngine;
import org.precedent.engine.tsc.TscLibrary;
import org.precedent.io.PrecedentException;
import org.precedent.lexical.Usages;
import org.precedent.rerank.DependencyReranker;
import org.precedent.search.Engine;
import org.precedent.snapshot.Grammar;
import org.precedent.snapshot.Snapshot;

/** Makes the chosen engine over a snapshot. */
final class Engines {
  private final Snapshot snapshot;
  private final Usages usages;
  private final Toolkit toolkit;
  private final Switches switches;

  private Engines(Snapshot snapshot, Usages usages, Toolkit toolkit, Switches switches) {
    this.snapshot = snapshot;
    this.usages = usages;
    this.toolkit = toolkit;
    this.switches = switches;
  }

  static Engine create(
      EngineChoice choice, Snapshot snapshot, Usages usages, Toolkit toolkit, Switches switches) {
    Engines engines = new Engines(snapshot, usages, toolkit, switches);
    return switch (choice.engine()) {
      case "tsc" -> engines.tsc(choice.match());
      case "stsg" -> engines.treeToTree(Grammar.STSG);
      case "scfg" -> engines.treeToTree(Grammar.SCFG);
      case "hiero" -> engines.hiero();
      case "phrase" -> engines.phrase(choice.beam());
      default -> throw new PrecedentException("there is no engine " + choice.engine());
    };
  }

  static DependencyReranker reranker(Snapshot snapshot, Toolkit toolkit) {
    return new DependencyReranker(
        EngineTables.requireRelations(snapshot, toolkit.progress()),
        snapshot.target(),
        toolkit.targetTokenizer(),
        toolkit.targetParser());
  }

  private Engine phrase(int beam) {
    return new PhraseEngine(
        snapshot.corpus(),
        snapshot.targetModels(),
        switches.isOn("lexical-reordering"),
        beam > 0 ? beam : PhraseEngine.DEFAULT_BEAM);
  }

  private Engine treeToTree(Grammar grammar) {
    GrammarOptions options = EngineTables.requireGrammar(grammar, snapshot, toolkit.progress());
    return new StsgEngine(
        Objects.requireNonNull(snapshot.ruleTables().get(grammar)),
        options,
        snapshot.corpus(),
        snapshot.targetModels());
  }

  private Engine hiero() {
    PartitionModel partition = null;
    if (switches.isOn("partition")) {
      partition =
          new PartitionModel(
              EngineTables.require("hiero", PartitionModel.NAME, snapshot, toolkit.progress())
                  .values());
    }
    return new HieroEngine(snapshot.corpus(), snapshot.targetModels(), partition);
  }

  private Engine tsc(String match) {
    boolean wordNet = switches.isOn("wordnet") && snapshot.source().isEnglish();
    TscLibrary library =
        new TscLibrary(
            snapshot.corpus(),
            snapshot.index(),
            snapshot.targetModels(),
            snapshot.contextModels(),
            wordNet ? toolkit.wordNet() : null);
    if (match.equals("published")) {
      return new PublishedEngine(library);
    }
    PieceModel model = new PieceModel(library, snapshot.background(), snapshot.target(), usages);
    if (match.equals("greedy")) {
      return new GreedyEngine(model, switches.isOn(EngineChoice.COMMITMENT));
    }
    Set<ForestEngine.Part> parts = EnumSet.allOf(ForestEngine.Part.class);
    parts.removeIf(part -> !switches.isOn(part.name().toLowerCase(Locale.ROOT)));
    return new ForestEngine(model, parts);
  }
}
