package org.precedent.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.precedent.ExampleBase;
import org.precedent.engine.stsg.GrammarTrainer;
import org.precedent.io.Progress;
import org.precedent.snapshot.Grammar;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "train",
    description = "Re-estimate the models, or build the tables of an engine or the reranker.")
final class TrainCommand extends StoreCommand {
  @Option(
      names = "--engine",
      paramLabel = "NAME",
      converter = EngineOptions.EngineName.class,
      description = "Build the tables of stsg, scfg or hiero. Aligns again only after changes.")
  private @Nullable String engine;

  @Option(
      names = "--rerank",
      paramLabel = "NAME",
      converter = SearchOptions.RerankerName.class,
      description = "Build the model of a reranker: dependency.")
  private @Nullable String reranker;

  @Option(names = "--team", description = "Leave the background as it is, which is much quicker.")
  private boolean team;

  @Mixin private GrammarFlags grammarFlags;

  @Override
  void run(Progress progress) {
    Optional<Grammar> grammar = Optional.ofNullable(engine).flatMap(Grammar::ofEngine);
    require(
        grammar.isPresent() || !grammarFlags.isAnyGiven(),
        "the options of a grammar go with --engine stsg or scfg");
    ExampleBase base = open(progress);
    GrammarTrainer.Report rules = null;
    if (grammar.isPresent()) {
      rules = base.train(grammar.get().engine(), grammarFlags.optionsFor(grammar.get()));
    } else if (engine != null) {
      base.train(engine);
    } else if (reranker == null && team) {
      base.trainTeam();
    } else if (reranker == null) {
      base.train();
    }
    if (reranker != null) {
      base.trainReranker(reranker);
    }
    report(base.statistics().examples(), rules);
  }

  private void report(int examples, GrammarTrainer.@Nullable Report rules) {
    ObjectNode object = jsonObject().put("examples", examples);
    String text = "Trained on " + Display.count(examples, "example") + ".";
    if (rules != null) {
      object.put("extractedRules", rules.extracted()).put("rules", rules.stored());
      text += " Stored " + Display.count(rules.stored(), "rule") + ".";
    }
    println(json ? object : text);
  }
}
