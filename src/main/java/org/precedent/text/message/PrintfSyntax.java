package org.precedent.text.message;

import static org.precedent.text.message.Printf.FIXED_SIZE;
import static org.precedent.text.message.Printf.NO_NAME;
import static org.precedent.text.message.Printf.NO_POSITION;
import static org.precedent.text.message.Printf.POSITION;
import static org.precedent.text.message.Printf.SIZE;
import static org.precedent.text.message.Printf.Trait.BRACKET_POSITIONS;
import static org.precedent.text.message.Printf.Trait.COLON_POSITIONS;
import static org.precedent.text.message.Printf.Trait.EVERY_ARGUMENT;
import static org.precedent.text.message.Printf.Trait.EXACT_TYPES;
import static org.precedent.text.message.Printf.Trait.NO_GAPS;
import static org.precedent.text.message.Printf.Trait.NO_MIXING;
import static org.precedent.text.message.Printf.Trait.NO_POSITIONS;
import static org.precedent.text.message.Printf.Trait.NO_STARS;
import static org.precedent.text.message.Printf.Trait.OPTIONAL;
import static org.precedent.text.message.Printf.Trait.TEXT_TAKES_ANY;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.precedent.text.TokenClass;

/** The dialects of printf. */
record PrintfSyntax(RuleSyntax rules, Printf printf) implements MessageSyntax {
  private static final String FLAGS = "[-+ #0]{0,5}";
  private static final String LENGTH = "(?:hh|ll|I64|[hlLqjzZt])?";
  private static final String C_TYPES = "<PRI\\w{2,12}>|" + LENGTH + "[diouxXeEfFgGaAcCsSpn]";
  private static final String JAVA_TYPES = "[tT][A-Za-z]|[bBhHsScCdoxXeEfgGaA]";

  private static final SpanRule LINE_BREAK = SpanRule.mark("%", TokenClass.ENTITY, "%n");

  /** Java's {@code %<s} shows the value before it once more. */
  private static final SpanRule PREVIOUS =
      new SpanRule(
          "%",
          "%[-#+0,(]{0,5}<[-#+0,(]{0,5}" + FIXED_SIZE + "(?:" + JAVA_TYPES + ")",
          (match, counter) ->
              Placeholder.markup(TokenClass.STRING_ARGUMENT, match.start(), match.group())
                  .pinned());

  /** GCC's marks that take no argument: quotes, an apostrophe and the ends of colours and links. */
  static final List<SpanRule> GCC_QUOTES =
      List.of(
          SpanRule.mark("%", TokenClass.CODE, "%<[ -$&-~]{1,80}+%>"),
          SpanRule.mark("%", TokenClass.OPEN, "%<"),
          SpanRule.mark("%", TokenClass.CLOSE, "%>"),
          SpanRule.mark("%", TokenClass.ENTITY, "%'"));

  /** Ruby's {@code %{name}} and {@code %<name>d}, which are two ways to show one value. */
  static final SpanRule RUBY_NAMED = rubyNamed("");

  /** Apple's references to a plural or a device variant. */
  static final SpanRule APPLE_VARIABLE = SpanRule.named("%", "%(?:\\d{1,2}\\$)?(#@[\\w.-]{1,60}@)");

  /** {@code before} matches the flags and the width that may precede the name. */
  private static SpanRule rubyNamed(String before) {
    String typed = "<(?!PRI)(\\w{1,60})>[-+#0]{0,4}" + FIXED_SIZE + "[bBdiouxXeEfgGaAcps]";
    return SpanRule.named(
        "%", "%" + before + "(?:\\{(\\w{1,60})\\}|" + typed + ")", name -> "<" + name + ">");
  }

  static List<MessageSyntax> all() {
    return Stream.of(compiled(), scripted(), platforms()).flatMap(List::stream).toList();
  }

  private static List<MessageSyntax> compiled() {
    String c = "[-+ #0'I]{0,6}?" + SIZE;
    List<SpanRule> gcc = new ArrayList<>(GCC_QUOTES);
    gcc.add(SpanRule.mark("%", TokenClass.ENTITY, "%[R}]"));
    gcc.add(Printf.ERRNO);
    return List.of(
        usual("c", c, C_TYPES, NO_MIXING, NO_GAPS, EXACT_TYPES).after(Printf.ERRNO),
        usual("objc", c, C_TYPES + "|@", NO_MIXING, NO_GAPS, EXACT_TYPES).after(Printf.ERRNO),
        usual(
                "gcc-internal",
                "[q+#]{0,3}" + SIZE,
                "(?:ll|[lwzt])?[A-Za-z@{]",
                NO_MIXING,
                EXACT_TYPES)
            .after(gcc.toArray(SpanRule[]::new)),
        usual("gfc-internal", "", "l?[diu]|[csLC]", EXACT_TYPES),
        usual("java-printf", "[-#+ 0,(]{0,6}" + FIXED_SIZE, JAVA_TYPES).after(LINE_BREAK, PREVIOUS),
        usual("d", "[-+ #0=]{0,6}" + SIZE, "[scbdoxXeEfFgGaAr]", TEXT_TAKES_ANY),
        usual("modula2", "-?0?\\d{0,4}", "[scdiux]", NO_POSITIONS),
        usual("ocaml", FLAGS + SIZE, "[lnL]?[diuxXo]|[sScCfFeEgGhHBat]", NO_POSITIONS)
            .after(SpanRule.mark("%", TokenClass.ENTITY, "%[!@,]")),
        of(
                "boost",
                "%(?:\\|(?=[^|%]{1,20}\\|))?" + POSITION + NO_NAME + "[-+ #0'_=hl]{0,6}" + SIZE,
                "(?<=\\|[^|%]{0,20})[A-Za-z]?\\||[hlL]?[cCsSidouxXeEfgGp]",
                NO_MIXING)
            .after(SpanRule.named("%", "%([1-9]\\d?)%", number -> Printf.COUNTED + number)),
        of(
            "go",
            "%" + NO_NAME + FLAGS + SIZE + "(?:\\[(?<position>[1-9]\\d?)\\])?",
            "[vTtbcdoOqxXUeEfFgGspw]",
            BRACKET_POSITIONS),
        of(
            "object-pascal",
            "%(?:(?<position>\\d{1,2}):)?" + NO_NAME + "-?" + SIZE,
            "(?i:[duefgnmpsx])",
            COLON_POSITIONS));
  }

  private static List<MessageSyntax> scripted() {
    return List.of(
        of(
            "python",
            "%" + NO_POSITION + Printf.NAME + FLAGS + SIZE + "[hlL]?",
            "[diouxXeEfFgGcrsa]",
            NO_POSITIONS,
            NO_MIXING,
            EVERY_ARGUMENT),
        of(
            "lua",
            "%" + NO_POSITION + NO_NAME + FLAGS + FIXED_SIZE,
            "[cdiouxXaAeEfgGqs]",
            NO_POSITIONS),
        usual("ruby", FLAGS + SIZE, "[bBdiouxXeEfgGaAcps]", NO_MIXING)
            .after(rubyNamed(FLAGS + FIXED_SIZE)),
        usual("php", "(?:[-+ 0]|'.){0,5}" + FIXED_SIZE + "l?", "[bcdeEfFgGosuxX]", NO_STARS),
        usual("perl", FLAGS + "v?" + SIZE, "(?:ll|[hlqLV])?[csduoxXeEfgGbBpiDUOF]"),
        usual("javascript", "[-+ 0I]{0,5}" + FIXED_SIZE, "[csbdoxXfj]", NO_MIXING),
        usual("awk", FLAGS + SIZE, "[csidouxXeEfgG]", NO_MIXING),
        usual("tcl", FLAGS + SIZE, "[hl]?[csidouxXeEfgG]", NO_MIXING),
        usual("sh-printf", FLAGS + FIXED_SIZE, "[csidouxXeEfFgGaA]", NO_MIXING),
        usual("elisp", FLAGS + SIZE, "[cdixXoeEfgGsS]"),
        usual("librep", "[-^0+ ]{0,5}" + FIXED_SIZE, "[cdxXosS]"));
  }

  /** Here no flag says that a string is a format, so a space after % is text, as in "50% off". */
  private static List<MessageSyntax> platforms() {
    return List.of(
        usual("android", "[-#+0,(]{0,6}" + FIXED_SIZE, JAVA_TYPES, OPTIONAL, TEXT_TAKES_ANY)
            .after(LINE_BREAK, PREVIOUS),
        usual("apple", "[-+#0']{0,5}" + SIZE, LENGTH + "[diouxXeEfFgGaAcCsSpDUO]|@", OPTIONAL)
            .after(APPLE_VARIABLE, SpanRule.named("%", "%arg")));
  }

  /** A dialect whose directives are a position, what {@code middle} matches, and a type. */
  private static PrintfSyntax usual(
      String name, String middle, String types, Printf.Trait... traits) {
    return of(name, "%" + POSITION + NO_NAME + middle, types, traits);
  }

  private static PrintfSyntax of(String name, String start, String types, Printf.Trait... traits) {
    Printf printf = new Printf(Set.of(traits));
    SpanRule directive = new SpanRule("%", start + "(?<type>" + types + ")", printf);
    return new PrintfSyntax(RuleSyntax.of(name, Printf.PERCENT, directive).doubling("%"), printf);
  }

  /** The same with rules that are tried before the directive's. */
  private PrintfSyntax after(SpanRule... others) {
    List<SpanRule> all = Stream.concat(Stream.of(others), rules.rules().stream()).toList();
    return new PrintfSyntax(new RuleSyntax(name(), all, rules.reserved(), rules.escapes()), printf);
  }

  @Override
  public String name() {
    return rules.name();
  }

  @Override
  public MessageParts read(String text) {
    MessageParts parts = rules.read(text);
    List<Placeholder> arguments = parts.arguments();
    if (printf.has(NO_MIXING)
        && arguments.stream().map(PrintfSyntax::style).distinct().count() > 1) {
      return parts.withError("placeholders with and without a position or a name are mixed");
    }
    if (printf.has(NO_GAPS) && !text.contains("*")) {
      List<String> used = arguments.stream().map(Placeholder::argument).distinct().toList();
      for (int position = 1; position <= used.size(); position++) {
        if (!used.contains(Printf.COUNTED + position)) {
          return parts.withError("argument " + position + " is left out, but a later one is used");
        }
      }
    }
    return parts;
  }

  private static String style(Placeholder argument) {
    if (argument.isSequential()) {
      return "unnumbered";
    }
    return argument.argument().startsWith(Printf.COUNTED) ? "numbered" : "named";
  }

  @Override
  public MessageSyntax forSource(String text) {
    return printf.has(OPTIONAL) && read(text).placeholders().isEmpty()
        ? MessageSyntaxes.PLAIN
        : this;
  }

  @Override
  public String escape(String words, char next, MessageParts source) {
    return rules.escape(words, next, source);
  }

  @Override
  public boolean needsEveryArgument(MessageParts source) {
    return printf.has(EVERY_ARGUMENT)
        && source.arguments().stream().anyMatch(Placeholder::isSequential);
  }
}
