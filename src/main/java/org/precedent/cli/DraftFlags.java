package org.precedent.cli;

import org.precedent.draft.DraftOptions;
import org.precedent.io.PrecedentException;
import org.precedent.text.message.MessageSyntaxes;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code translate} and {@code sync} share. */
final class DraftFlags {
  @Option(names = "--redraft", description = "Draft fuzzy and stale entries, and drafts, again.")
  private boolean redraft;

  @Option(
      names = "--citations",
      paramLabel = "HOW",
      description = "The comment on a draft in a file: short (default), full or none.")
  private DraftOptions.Citations citations = DraftOptions.DEFAULT.citations();

  @Option(
      names = "--syntax",
      paramLabel = "NAME",
      description = "The placeholders' syntax, such as c or icu, where the file does not say.")
  private String syntax = "";

  @Mixin private OutsideFlags outside;

  DraftOptions options(Subcommand command) {
    try {
      return outside
          .options(command)
          .withRedraft(redraft)
          .withCitations(citations)
          .withSyntax(syntax.isEmpty() ? "" : MessageSyntaxes.require(syntax).name());
    } catch (PrecedentException e) {
      throw command.wrongUsage(String.valueOf(e.getMessage()));
    }
  }
}
