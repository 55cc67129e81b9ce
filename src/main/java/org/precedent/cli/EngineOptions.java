package org.precedent.cli;

import org.precedent.ExampleBase;
import org.precedent.Translator;
import org.precedent.decoding.EngineChoice;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose an engine and its settings. */
final class EngineOptions {
  @Option(
      names = "--engine",
      paramLabel = "NAME",
      converter = EngineName.class,
      description = "tsc (default), stsg, scfg, hiero or phrase.")
  private String engine = EngineChoice.DEFAULT.engine();

  @Mixin private SearchOptions search;

  /** Makes a name that no engine has wrong usage. */
  static final class EngineName implements ITypeConverter<String> {
    @Override
    public String convert(String value) {
      return SearchOptions.oneOf(EngineChoice.ENGINES, value);
    }
  }

  Translator translator(ExampleBase base) {
    return search.apply(Translator.of(base).withEngine(engine));
  }
}
