package org.precedent.text.message;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import org.precedent.text.TokenClass;

/** The dialects whose placeholders are names, numbers, fields in braces or Lisp's directives. */
final class Templates {
  /**
   * What may follow a field's name in Python: a conversion, and a format with fields of its own.
   */
  static final String FIELD_FORMAT = "(?:![rsa])?(?::(?:[^{}\\n]|\\{[\\w.]{0,60}+\\}){0,40}+)?\\}";

  /** i18next's reference to another message. */
  static final SpanRule NESTING =
      SpanRule.named("$", "(\\$t\\([^(),]{1,200}+)(?:[^()]|\\([^()]{0,200}+\\)){0,200}+\\)");

  /** {@code {{name}}}, with i18next's marks for a format and for a value that is not escaped. */
  static final SpanRule MOUSTACHE =
      SpanRule.named(
          "{",
          "\\{\\{\\{ ?([\\w.]{1,60}+) ?\\}\\}\\}"
              + "|\\{\\{-? {0,3}([\\w.$-]{1,60}+) {0,3}(?:[,|][^{}]{1,100}+)?\\}\\}",
          name -> "{{" + name + "}}");

  private static final SpanRule BRACES = SpanRule.mark("{}", TokenClass.ENTITY, "\\{\\{|\\}\\}");
  private static final SpanRule QT = SpanRule.named("%", "%L?([1-9]\\d?|n)", name -> "%" + name);
  private static final SpanRule KDE = SpanRule.named("%", "%[1-9]\\d?");
  private static final SpanRule DIGIT = SpanRule.named("%", "%[1-9]");
  private static final SpanRule NAME = SpanRule.named("{", "\\{([A-Za-z_]\\w{0,60}+)\\}");

  private Templates() {}

  static List<MessageSyntax> all() {
    return List.of(
        fields("python-brace", "(?:[.\\[][\\w.\\[\\]]{1,60}+)?" + FIELD_FORMAT),
        fields("rust", "(?::[^{}\\n]{0,40}+)?\\}"),
        fields("c++", FIELD_FORMAT),
        RuleSyntax.of(
                "csharp",
                BRACES,
                SpanRule.named(
                    "{", "\\{(\\w{1,60}+) {0,3}(?:, {0,3}-?\\d{1,4} {0,3})?(?::[^{}]{0,60}+)?\\}"))
            .doubling("{}"),
        RuleSyntax.of("perl-brace", NAME),
        RuleSyntax.of("qt", QT),
        RuleSyntax.of("qt-plural", QT),
        RuleSyntax.of("kde", KDE),
        new HtmlSyntax(RuleSyntax.of("kde-kuit", KDE)),
        RuleSyntax.of("smalltalk", Printf.PERCENT, DIGIT).doubling("%"),
        RuleSyntax.of("ycp", Printf.PERCENT, DIGIT).doubling("%"),
        new RuleSyntax(
            "sh",
            List.of(
                SpanRule.named("$", "\\$(?:([A-Za-z_]\\w{0,99}+)|\\{([A-Za-z_]\\w{0,99}+)\\})")),
            "$",
            Map.of()),
        tildes("scheme"),
        tildes("lisp"),
        RuleSyntax.of("rails", Printf.PERCENT, PrintfSyntax.RUBY_NAMED),
        RuleSyntax.of("i18next", MOUSTACHE, NESTING),
        RuleSyntax.of("compose", SpanRule.named("%", "(%[1-9]\\d?)\\$[ds]")),
        RuleSyntax.of(
            "go-template",
            SpanRule.named(
                "{",
                "\\{\\{-? {0,3}(\\.[\\w.]{0,60}+) {0,3}(?:-|\\|[^{}]{1,100}+)?\\}\\}",
                name -> "{{" + name + "}}"),
            SpanRule.mark(
                "{",
                TokenClass.CHOICE,
                "\\{\\{-? {0,3}(?:if|else|end|range|with)\\b[^{}]{0,200}+\\}\\}"),
            SpanRule.mark("{", TokenClass.VARIABLE, "\\{\\{[^{}]{1,200}+\\}\\}")),
        RuleSyntax.of(
                "webextension",
                SpanRule.mark("$", TokenClass.ENTITY, "\\$\\$"),
                SpanRule.named(
                    "$", "\\$[1-9](?![\\w@]{0,60}\\$)|\\$[\\w@]{1,60}+\\$", Templates::lower))
            .escaping(Map.of('$', "$$")),
        new BarSyntax(
            RuleSyntax.of("symfony", SpanRule.named("%", "%[\\w.-]{1,60}+%"), MOUSTACHE, NAME),
            "%count%"),
        new BarSyntax(
            RuleSyntax.of(
                "laravel",
                SpanRule.named(":", "(?<![A-Za-z\\d:]):[A-Za-z_]\\w{0,60}+", Templates::lower)),
            ":count"),
        new BarSyntax(vue(), ""),
        // Version 8 has no escapes, and shows what it cannot read.
        new BarSyntax(new RuleSyntax("vue-8", vue().rules(), "", Map.of()), ""));
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  private static RuleSyntax vue() {
    List<SpanRule> rules =
        List.of(
            SpanRule.mark("{", TokenClass.ENTITY, "\\{ ?'(?:[^'\\\\]|\\\\.){0,100}+' ?\\}"),
            SpanRule.named("%{", "%?\\{ ?([\\w$-]{1,60}+) ?\\}"),
            SpanRule.named(
                "@",
                "@(?:\\.\\w{1,20}+)?(:(?:\\([\\w.-]{1,200}+\\)|\\{[^{}]{1,200}+\\}|[\\w.-]{0,200}\\w))"));
    return new RuleSyntax(
        "vue", rules, "{}@", Map.of('{', "{'{'}", '}', "{'}'}", '@', "{'@'}", '|', "{'|'}"));
  }

  private static RuleSyntax fields(String name, String rest) {
    SpanRule field = new SpanRule("{", "\\{(\\w{0,60}+)" + rest, Templates::field);
    return RuleSyntax.of(name, BRACES, field).doubling("{}");
  }

  /** A field whose first group is its name. Without one it takes the next argument, from 0. */
  static Placeholder field(Matcher match, SpanRule.Counter counter) {
    String text = match.group();
    if (!match.group(1).isEmpty()) {
      return Placeholder.variable(match.start(), text, match.group(1));
    }
    // A width in an unnumbered field of its own takes an argument too.
    int widths = text.split("\\{\\}|\\.\\*", -1).length - (text.equals("{}") ? 2 : 1);
    String number = String.valueOf(counter.take(1 + widths) - 1 - widths);
    String movable = widths > 0 ? "" : "{" + number + text.substring(1);
    return new Placeholder(TokenClass.VARIABLE, match.start(), text, number, "", movable);
  }

  /**
   * Lisp's {@code format}. It has no positions, and its conditionals, loops and jumps depend on all
   * that precedes them, so nothing moves past them.
   */
  private static RuleSyntax tildes(String name) {
    String start = "~(?:[-+]?\\d{1,4}|'.|[vV#,]){0,12}[:@]{0,2}";
    return RuleSyntax.of(
            name,
            SpanRule.mark("~", TokenClass.ENTITY, start + "[~%&|_\\ntT!]"),
            SpanRule.mark("~", TokenClass.CHOICE, start + "[\\[\\];{}()<>^*]"),
            new SpanRule(
                "~",
                "~:@?[pP]",
                (match, counter) ->
                    Placeholder.markup(TokenClass.ENTITY, match.start(), match.group()).pinned()),
            new SpanRule("~", start + "([A-Za-z$?])", Templates::tilde))
        .doubling("~");
  }

  private static Placeholder tilde(Matcher match, SpanRule.Counter counter) {
    String letter = lower(match.group(1));
    boolean number = "dboxrfeg$".contains(letter);
    return new Placeholder(
        number ? TokenClass.NUMBER_ARGUMENT : TokenClass.STRING_ARGUMENT,
        match.start(),
        match.group(),
        Printf.COUNTED + counter.take(1),
        number ? "number" : "object",
        "");
  }
}
