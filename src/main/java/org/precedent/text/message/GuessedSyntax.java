package org.precedent.text.message;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.precedent.text.Characters;
import org.precedent.text.Lists;
import org.precedent.text.Token;
import org.precedent.text.TokenClass;

/**
 * Guesses at each placeholder by its looks, in a text of which nothing is known. What could also be
 * ordinary text, such as $HOME, is protected, but is no argument: a person may translate it.
 */
final class GuessedSyntax implements MessageSyntax {
  /** A placeholder as Weblate sends it. The number is its offset in the real text. */
  static final Pattern MASK = Pattern.compile("\\[X\\d{1,9}X\\]");

  /** No flag is a space, which would claim "50% of". */
  private static final String DIRECTIVE =
      "%(?!\\d\\.[A-Z])"
          + Printf.POSITION
          + "(?:\\((?<name>[\\w.-][\\w. -]{0,59})\\))?q?[-+#0']{0,4}"
          + Printf.SIZE
          + "(?<type><PRI\\w{2,12}>|q?(?:hh|ll|I64|[hlLjzZtw])[diouxX]|[lL][eEfFgG]|l[sc]"
          + "|q[+#]{0,2}[A-Za-z]|p[ABIRT](?![a-z])|[A-Za-z@])";

  private static final Pattern C_CONVERSION = Pattern.compile("(?:[diouxXeEfFgGcsp@>]|p[AB])$");

  private static final Pattern COMPILER = Pattern.compile("%(?:\\d{1,2}\\$)?[+#]?q|%<");

  private static final List<SpanRule> RULES =
      Stream.of(perCents(), PrintfSyntax.GCC_QUOTES, colours(), others(), Tags.RULES)
          .flatMap(List::stream)
          .toList();

  private static final String FIRSTS = "%${[<&`:|\\~@(§\033";

  /** Stands in for what has been read already. It is no letter, space or mark of any rule. */
  private static final char TAKEN = '\uFFFC'; // The object replacement character.

  private static final Pattern SELECTS =
      Pattern.compile(
          "\\{ ?\\w{1,60}+\\s{0,9}+,\\s{0,9}+(plural|selectordinal|select|choice)\\s{0,9}+,");

  /** A link, a heading, strong emphasis, or code whose backticks are not GNU's `quotes'. */
  private static final Pattern MARKDOWN =
      Pattern.compile(
          "(?<![\\w\\])*+])\\[[^\\[\\]\\n]{1,200}+\\]\\([!-'*-Z^-{}~]{1,500}+(?: \"[^\"]{0,200}+\")?\\)"
              + "|\\A#{2,6} \\p{L}"
              + "|(?<![\\w*])\\*\\*\\p{L}[^*\\n]{0,200}+(?<!\\s)\\*\\*(?![\\w*])"
              + "|(?<![\\w`:])`[!#$&(-_a-~][ -$&(-_a-~]{0,200}+(?<!\\s)`(?![\\w`])");

  private static final Pattern RESTRUCTURED =
      Pattern.compile(":[a-z]{2,20}+:`[^`]{1,400}+`|>`_|(?<!`)``[^`'\\s][^`]{0,200}+``(?!`)");

  /** Foundation's attributes, such as the one that makes a noun agree with its number. */
  private static final Pattern ATTRIBUTED =
      Pattern.compile("(\\^\\[)[^\\[\\]\\n]{1,200}+(\\]\\(\\w{1,40}+ ?:[^()\\n]{1,300}+\\))");

  private static final MessageSyntax MARKDOWN_SYNTAX = new MarkdownSyntax();
  private static final MessageSyntax RESTRUCTURED_SYNTAX = new RestructuredSyntax();

  private static List<SpanRule> perCents() {
    return List.of(
        Printf.PERCENT,
        // GCC's apostrophe, and Qt's %1px, which would otherwise pass for printf directives.
        SpanRule.mark("%", TokenClass.ENTITY, "%'(?=[st]\\b)"),
        SpanRule.named("%", "%[1-9](?=(?![dhjlsuz]|t[du])[a-z]{2})"),
        SpanRule.mark("%", TokenClass.VARIABLE, "%[A-Z][A-Z_]{2}[A-Z_\\d]{0,60}+(?:%(?![\\w%]))?"),
        SpanRule.named("%", "%(\\d)(?=x%\\d(?![\\w$]))|%L(\\d)", number -> "%" + number),
        PrintfSyntax.RUBY_NAMED,
        PrintfSyntax.APPLE_VARIABLE,
        // Go's %[2]s.
        SpanRule.named("%", "%[-+#0]{0,3}\\d{0,3}(?:\\.\\d{1,2})?(\\[[1-9]\\d?\\])[A-Za-z]"),
        // Symfony's %count%, but neither %lu%% nor %dx%d.
        SpanRule.named(
            "%",
            "%(?![hlz]{0,2}[diuxsf]_?%)[a-z_]\\w{1,60}+(?:\\.\\w{2,60}+){0,4}+%(?![\\w%]|[-.*]{1,2}\\w)"),
        Printf.ERRNO,
        new SpanRule("%", DIRECTIVE, new Printf(Set.of())),
        SpanRule.named("%", "(%[1-9]\\d?)(?:\\$|%(?![\\w%]))?"),
        SpanRule.mark("%", TokenClass.VARIABLE, "%0\\d?(?:\\$|%(?![\\w%]))?"));
  }

  /** A terminal's control sequences, and the colour codes of games. A reset closes a colour. */
  private static List<SpanRule> colours() {
    String firsts = "\u001B\\";
    String escape = "(?:\\e|\\\\(?:e|0?33|x1[bB]|u001[bB]|u\\{1[bB]\\}))";
    String reset = escape + "\\[(?:0{0,2}|2[2-9]|[34]9)m";
    String colour = "(?!" + reset + ")" + escape + "\\[[\\d;:]{1,60}+m";
    return List.of(
        SpanRule.mark(firsts, TokenClass.CLOSE, "(?:" + reset + "){1,9}+"),
        SpanRule.mark(firsts, TokenClass.OPEN, "(?:" + colour + "){1,9}+"),
        SpanRule.mark(firsts, TokenClass.CODE, escape + "(?:\\[[\\d;?]{0,60}+[A-Za-z]|\\(B)"),
        SpanRule.mark(
            firsts,
            TokenClass.TAG,
            escape + "\\][!-~]{1,2000}?(?:\\a|\\\\a|" + escape + "\\\\{1,2})"),
        SpanRule.mark("<", TokenClass.OPEN, "<color=[#\\w\"]{1,30}+>"),
        SpanRule.mark("[", TokenClass.OPEN, "\\[color=[#\\w]{1,30}+\\]"),
        SpanRule.mark("[", TokenClass.CLOSE, "\\[/color\\]"),
        SpanRule.mark("§", TokenClass.CLOSE, "§r"),
        SpanRule.mark("§", TokenClass.OPEN, "(?:§[\\da-fk-o]){1,9}+(?=\\p{L}{2}|\\p{Lo}|[%{\\[])"));
  }

  private static List<SpanRule> others() {
    return List.of(
        Templates.NESTING,
        // A word may follow $START$ directly, though $A$B is two variables.
        SpanRule.mark("$", TokenClass.VARIABLE, "\\$[A-Z][A-Z_\\d]{1,60}+\\$(?=[A-Z]?\\p{Ll})"),
        SpanRule.named("$", "\\$\\{[!-z|~]{1,100}+\\}"),
        SpanRule.mark(
            "$",
            TokenClass.VARIABLE,
            "\\$(?:\\([\\w.]{1,60}+\\)|\\[\\w{1,60}+\\]|[A-Za-z_]\\w{0,60}+(?:\\$(?![\\w({]))?)"),
        Templates.MOUSTACHE,
        SpanRule.mark("{", TokenClass.VARIABLE, "\\{[.\\[\\]]{1,60}+\\}"),
        SpanRule.mark("{", TokenClass.VARIABLE, "\\{[a-z]\\w{1,30}+(?:-\\w{1,30}+){1,4}+\\}"),
        // The tags of Jinja, Liquid and ERB, and Vue's link to another message.
        SpanRule.mark("{<", TokenClass.CODE, "\\{%-? [^%\\n]{1,200}+%\\}|<%= [^%\\n]{1,200}+%>"),
        SpanRule.mark(
            "@", TokenClass.VARIABLE, "(?<!\\w)@(?:\\.[a-z]{1,20}+)?:\\w[\\w.-]{0,200}\\w"),
        // Loggers write {} too, and have no way to number it.
        new SpanRule(
            "{",
            "\\{([\\w.\\[\\]]{0,60}+)(?:![rsa])?(?::(?:[!-z]|\\{\\w{0,60}+\\}){0,30}+)?\\}",
            (match, counter) -> {
              Placeholder field = Templates.field(match, counter);
              return field.isSequential() ? field.pinned() : field;
            }),
        SpanRule.named(
            "{",
            "\\{ ?(\\w{1,60}+) ?, ?(?:number|date|time|spellout|ordinal|duration)[^{}]{0,60}+\\}"
                + "|\\{(\\d{1,2}),-\\d{1,3}(?::[^{}]{1,30}+)?\\}|\\{ (\\$[\\w-]{1,60}+) \\}"),
        SpanRule.mark("{", TokenClass.VARIABLE, "\\{ -[a-z][\\w-]{1,60}+ \\}"),
        // The client may put a bare %s back for a mask, so masks cannot change places.
        new SpanRule(
            "[",
            MASK,
            (match, counter) ->
                Placeholder.variable(match.start(), match.group(), match.group()).pinned()),
        SpanRule.mark(
            ":",
            TokenClass.VARIABLE,
            "(?<![^\\s(\"'“「（]):[A-Za-z][a-z_][a-z_\\d]{0,40}+(?![\\w:`]|[-.=]\\w)"),
        SpanRule.mark(
            "|", TokenClass.VARIABLE, "(?<![^\\s(\"“（])\\|[A-Za-z][\\w-]{2,40}+\\|(?![\\w|<\\[-])"),
        // Scheme's ~a. As an access key it would mark a word of one letter.
        new SpanRule(
            "~",
            "(?<![\\w~/])~[asd](?![A-Za-z\\d/])",
            (match, counter) ->
                Placeholder.markup(TokenClass.STRING_ARGUMENT, match.start(), match.group())
                    .pinned()),
        // The filter of a file dialogue, as in "Text (*.txt)|*.txt|All files|*.*".
        SpanRule.mark("|", TokenClass.CHOICE, "\\|\\*\\.[\\w*.;, ]{1,500}+(?:\\||\\z)"),
        SpanRule.mark("(", TokenClass.CHOICE, "\\(\\*\\.[\\w*.;, ]{1,500}+\\)(?=\\|\\*)"),
        SpanRule.mark("\\", TokenClass.ENTITY, "\\\\[nrt]"));
  }

  @Override
  public String name() {
    return "auto";
  }

  /** A plural or a choice shows for certain which program reads the text. */
  @Override
  public MessageSyntax forSource(String text) {
    String keyword =
        text.indexOf('{') < 0
            ? ""
            : SELECTS.matcher(text).results().map(found -> found.group(1)).findFirst().orElse("");
    if (keyword.isEmpty()) {
      return BarSyntax.hasRanges(text)
          ? MessageSyntaxes.require(text.contains("%") ? "symfony" : "laravel")
          : this;
    }
    // Quotation marks around a placeholder are more likely meant as such than to hide it.
    IcuSyntax icu = text.matches("(?s).*(?<!')'\\{\\w.*") ? IcuSyntax.ARB : IcuSyntax.ICU;
    IcuSyntax syntax = keyword.equals("choice") ? IcuSyntax.JAVA : icu;
    return syntax.read(text).selections().isEmpty() ? this : syntax;
  }

  @Override
  public MessageParts read(String text) {
    MessageSyntax certain = forSource(text);
    if (!certain.equals(this)) {
      return certain.readAll(text);
    }
    MessageParts markup = withAttributes(markup(text));
    return merged(markup, guesses(blanked(markup)));
  }

  @Override
  public MessageParts readAll(String text) {
    return read(text);
  }

  @Override
  public boolean isGuess() {
    return true;
  }

  /** What a syntax has found, with guesses at the rest. None of those counts as an argument. */
  static MessageParts around(MessageParts known) {
    MessageParts marked = withAttributes(withInlineMarkdown(known));
    return merged(marked, Lists.map(guesses(blanked(marked)), Placeholder::doubted));
  }

  /** Many programs render the links and the emphasis of a message once they have formatted it. */
  private static MessageParts withInlineMarkdown(MessageParts known) {
    if (!known.text().contains("](") && !known.text().contains("**")) {
      return known;
    }
    char[] words = known.text().toCharArray();
    known.placeholders().forEach(found -> Arrays.fill(words, found.start(), found.end(), 'x'));
    String text = new String(words);
    if (!MARKDOWN.matcher(text).find()) {
      return known;
    }
    List<Placeholder> all = new ArrayList<>(known.placeholders());
    for (Placeholder mark : MARKDOWN_SYNTAX.read(text).placeholders()) {
      if (mark.type() == TokenClass.OPEN || mark.type() == TokenClass.CLOSE) {
        if (Lists.any(
            known.within(mark.start(), mark.end()), it -> it.type() == TokenClass.CHOICE)) {
          return known;
        }
        String written = known.text().substring(mark.start(), mark.end());
        all.add(Placeholder.markup(mark.type(), mark.start(), written));
      }
    }
    return known.withPlaceholders(all);
  }

  private static MessageParts withAttributes(MessageParts known) {
    if (!known.text().contains("^[")) {
      return known;
    }
    List<Placeholder> all = new ArrayList<>(known.placeholders());
    for (MatchResult found : ATTRIBUTED.matcher(blanked(known)).results().toList()) {
      if (found.group(2).indexOf(TAKEN) < 0) {
        all.add(Placeholder.markup(TokenClass.OPEN, found.start(1), found.group(1)));
        all.add(Placeholder.markup(TokenClass.CLOSE, found.start(2), found.group(2)));
      }
    }
    return known.withPlaceholders(all);
  }

  /** Markdown or reStructuredText, if the text shows a sure sign of either. */
  private static MessageParts markup(String text) {
    if (text.indexOf('`') >= 0 && RESTRUCTURED.matcher(text).find()) {
      return RESTRUCTURED_SYNTAX.read(text);
    }
    boolean marked = Lists.any(List.of("`", "](", "**", "## "), text::contains);
    return marked && MARKDOWN.matcher(text).find()
        ? MARKDOWN_SYNTAX.read(text)
        : MessageParts.of(text, List.of(), "");
  }

  /** The text with known placeholders blanked out. A link's target may still hold an argument. */
  private static String blanked(MessageParts known) {
    char[] text = known.text().toCharArray();
    for (Placeholder found : known.placeholders()) {
      boolean link = found.type() == TokenClass.CLOSE && found.text().startsWith("](");
      Arrays.fill(text, found.start(), link ? found.start() + 2 : found.end(), TAKEN);
    }
    return new String(text);
  }

  private static MessageParts merged(MessageParts known, List<Placeholder> guesses) {
    List<Placeholder> all = new ArrayList<>(known.placeholders());
    for (Placeholder guess : guesses) {
      if (guess.text().indexOf(TAKEN) < 0) {
        all.add(guess);
      } else if (!Lists.any(
          known.within(guess.start(), guess.end()), inner -> inner.type() == TokenClass.CHOICE)) {
        String text = known.text().substring(guess.start(), guess.end());
        all.add(Placeholder.markup(guess.type(), guess.start(), text));
      }
    }
    return known.withPlaceholders(all);
  }

  private static List<Placeholder> guesses(String text) {
    if (!Characters.any(text, character -> FIRSTS.indexOf(character) >= 0)) {
      return List.of();
    }
    List<Placeholder> found = new ArrayList<>();
    SpanRule.Counter counter = new SpanRule.Counter();
    int tagEnd = 0;
    for (int at = 0; at < text.length(); ) {
      Placeholder guess =
          FIRSTS.indexOf(text.charAt(at)) < 0 ? null : SpanRule.first(RULES, text, at, counter);
      if (guess == null) {
        at = skip(text, at);
        continue;
      }
      if (at >= tagEnd || (guess.isArgument() && guess.end() < tagEnd)) {
        found.add(guess);
      }
      // An attribute's value may hold an argument.
      boolean enter = at >= tagEnd && guess.type() == TokenClass.OPEN && guess.text().contains("=");
      tagEnd = enter ? guess.end() : tagEnd;
      at = enter ? at + 1 : guess.end();
    }
    return isDate(text, found)
        ? Lists.map(found, one -> isDirective(one) ? one.doubted() : one)
        : found;
  }

  /** The offset after a character, or after the address that starts there: its %20 is no format. */
  private static int skip(String text, int at) {
    Token address =
        Characters.isWordPart(Characters.before(text, at))
            ? null
            : ProtectedSpans.at(text, at, text.length());
    return address == null ? at + 1 : address.end();
  }

  private static boolean isDirective(Placeholder found) {
    return found.argument().startsWith(Printf.COUNTED);
  }

  /** Conversions that C lacks are strftime's or a program's own, unless this is a compiler's. */
  private static boolean isDate(String text, List<Placeholder> found) {
    return Lists.any(found, one -> isDirective(one) && !C_CONVERSION.matcher(one.text()).find())
        && !COMPILER.matcher(text).find();
  }
}
