package org.precedent.text.message;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.precedent.io.PrecedentException;

/** The list of syntaxes. A new one is a class and a line here. */
public final class MessageSyntaxes {
  /** Guesses at each placeholder by its looks. It is for text of which nothing is known. */
  public static final MessageSyntax AUTO = new GuessedSyntax();

  /** For text that the program shows as it is. */
  static final MessageSyntax PLAIN = RuleSyntax.of("plain");

  /** Holds the list, so that bare text need not wait for the patterns of every dialect. */
  private static final class Listed {
    static final List<MessageSyntax> ALL =
        Stream.of(
                PrintfSyntax.all(),
                Templates.all(),
                List.of(
                    AUTO,
                    PLAIN,
                    IcuSyntax.ICU,
                    IcuSyntax.FORMATJS,
                    IcuSyntax.ARB,
                    IcuSyntax.ARB_ESCAPED,
                    IcuSyntax.JAVA,
                    IcuSyntax.PROPERTIES,
                    new FluentSyntax(),
                    new MarkdownSyntax(),
                    new RestructuredSyntax(),
                    new HtmlSyntax(new RuleSyntax("html", HtmlSyntax.RULES, "", Map.of())),
                    new PinnedSyntax("ordered", AUTO, true)))
            .flatMap(List::stream)
            .toList();
  }

  private MessageSyntaxes() {}

  public static List<String> names() {
    return Listed.ALL.stream().map(MessageSyntax::name).sorted().toList();
  }

  public static Optional<MessageSyntax> named(String name) {
    return Listed.ALL.stream().filter(syntax -> syntax.name().equals(name)).findFirst();
  }

  /**
   * The syntax that a user has asked for.
   *
   * @throws PrecedentException if there is none of that name; it lists the names
   */
  public static MessageSyntax require(String name) {
    return named(name)
        .orElseThrow(
            () ->
                new PrecedentException(
                    "there is no syntax '" + name + "'; use one of " + String.join(", ", names())));
  }

  /** The syntax that a message names. Where it names none that is known, this is a guess. */
  public static MessageSyntax of(Message message) {
    MessageSyntax named = message.syntax().isEmpty() ? AUTO : named(message.syntax()).orElse(AUTO);
    MessageSyntax syntax = named.forSource(message.text());
    return message.kept().isEmpty() ? syntax : new KeepingSyntax(syntax, message.kept());
  }

  /** The syntax that a file's name declares, as Symfony's +intl-icu does, or an empty string. */
  public static String ofFileName(String file) {
    return file.contains("+intl-icu") ? IcuSyntax.ICU.name() : "";
  }

  /** Why a text is past the limits of what can be translated, if it is. */
  public static Optional<String> excess(String text) {
    return IcuSyntax.isTooDeep(text) ? Optional.of(IcuSyntax.TOO_DEEP) : Optional.empty();
  }

  /** A syntax whose unnumbered arguments are kept in order, and never given positions. */
  public static MessageSyntax keepingArgumentOrder(MessageSyntax syntax) {
    return new PinnedSyntax(syntax.name(), syntax, false);
  }

  /** The placeholders and markup of a message, under its syntax. */
  public static MessageParts read(Message message) {
    return of(message).readAll(message.text());
  }
}
