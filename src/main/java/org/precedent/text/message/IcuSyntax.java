package org.precedent.text.message;

import com.ibm.icu.text.MessagePattern;
import com.ibm.icu.text.MessagePattern.ApostropheMode;
import com.ibm.icu.text.MessagePattern.ArgType;
import com.ibm.icu.text.MessagePattern.Part;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.precedent.text.Lists;
import org.precedent.text.TokenClass;

/** The dialects of MessageFormat, which ICU's {@link MessagePattern} parses. */
final class IcuSyntax implements MessageSyntax {
  /** An apostrophe is syntax only before a brace or another apostrophe. */
  static final IcuSyntax ICU = new IcuSyntax("icu");

  /** FormatJS's, in which tags are syntax too, so that an apostrophe quotes them as well. */
  static final IcuSyntax FORMATJS = new IcuSyntax("formatjs");

  /** Flutter's, in which an apostrophe is always text. */
  static final IcuSyntax ARB = new IcuSyntax("arb");

  /** Flutter's under {@code use-escaping}, in which an apostrophe is always syntax. */
  static final IcuSyntax ARB_ESCAPED = new IcuSyntax("arb-escaped");

  /** {@code java.text.MessageFormat}, in which an apostrophe is always syntax. */
  static final IcuSyntax JAVA = new IcuSyntax("java");

  /** Java's, for a bundle's strings that show by {@code {0}} or '' that they are given to it. */
  static final IcuSyntax PROPERTIES = new IcuSyntax("properties");

  /** The parser recurses, and no real message nests nearly as deep. */
  private static final int MAX_DEPTH = 100;

  static final String TOO_DEEP =
      "the braces are nested deeper than the limit of " + MAX_DEPTH + "; flatten them";

  private static final Pattern NUMBERED = Pattern.compile("\\{\\d{1,4}[,}]");
  private static final Set<String> JAVA_TYPES = Set.of("", "number", "date", "time", "choice");

  private static final Pattern DOUBLED = Pattern.compile("\\p{L}''\\p{L}");

  /** A doubled apostrophe, or what FormatJS takes for quoted. */
  private static final Pattern QUOTED = Pattern.compile("''|'[{}<>](?:[^']++|'')*+'?");

  private static final Pattern TAG =
      Pattern.compile("<(?=[A-Za-z/])(?:(/?)([A-Za-z][-.\\w]*+)\\s*+(/?)>)?");

  private final String name;

  private IcuSyntax(String name) {
    this.name = name;
  }

  @Override
  public String name() {
    return name;
  }

  private boolean isJava() {
    return this == JAVA || this == PROPERTIES;
  }

  private boolean isFlutter() {
    return this == ARB || this == ARB_ESCAPED;
  }

  private boolean alwaysQuotes() {
    return isJava() || this == ARB_ESCAPED;
  }

  @Override
  public MessageSyntax forSource(String text) {
    if (this != PROPERTIES) {
      return this;
    }
    boolean formatted = NUMBERED.matcher(text).find() || DOUBLED.matcher(text).find();
    return formatted && read(text).isWellFormed() ? this : MessageSyntaxes.AUTO.forSource(text);
  }

  @Override
  public MessageParts read(String text) {
    MessageParts parts = parse(text, this != ARB);
    if (parts.isWellFormed()) {
      return this == FORMATJS ? parts.withError(tagError(parts)) : parts;
    }
    // Whoever left an apostrophe single meant it as text, and the placeholders after it as such.
    return alwaysQuotes() ? parse(text, false).withError(parts.error()) : parts;
  }

  /** FormatJS's tags have no attributes, and each must be closed in its turn. */
  private static String tagError(MessageParts parts) {
    Deque<String> open = new ArrayDeque<>();
    for (MatchResult tag : TAG.matcher(parts.words()).results().toList()) {
      String name = tag.group(2);
      if (name == null) {
        return "a < starts no tag that FormatJS knows; write '<' to show one";
      } else if (tag.group(1).isEmpty() && tag.group(3).isEmpty()) {
        open.push(name);
      } else if (!tag.group(1).isEmpty() && !name.equals(open.poll())) {
        return tag.group() + " closes nothing";
      }
    }
    return open.isEmpty() ? "" : "<" + open.peek() + "> is not closed";
  }

  /**
   * The text with a brace for each angle bracket that starts a quotation, as ICU knows no other.
   */
  private static String withQuotedBraces(String text) {
    return QUOTED
        .matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement(found.group().replaceFirst("^'[<>]", "'{")));
  }

  private MessageParts parse(String text, boolean quoting) {
    if (isTooDeep(text)) {
      return MessageParts.of(text, List.of(), TOO_DEEP);
    }
    MessagePattern pattern =
        new MessagePattern(
            alwaysQuotes() ? ApostropheMode.DOUBLE_REQUIRED : ApostropheMode.DOUBLE_OPTIONAL);
    try {
      String known = this == FORMATJS ? withQuotedBraces(text) : text;
      pattern.parse(quoting ? known : text.replace('\'', '’'));
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      return MessageParts.of(text, List.of(), explain(String.valueOf(e.getMessage())));
    }
    Walk walk = new Walk(this, text, pattern);
    walk.message(0, "");
    return new MessageParts(text, walk.found, walk.selections, walk.escapes, walk.error);
  }

  static boolean isTooDeep(String text) {
    int deepest = 0;
    for (int at = 0, depth = 0; at < text.length(); at++) {
      depth =
          Math.max(0, depth + (text.charAt(at) == '{' ? 1 : 0) - (text.charAt(at) == '}' ? 1 : 0));
      deepest = Math.max(deepest, depth);
    }
    return deepest > MAX_DEPTH;
  }

  private static String explain(String complaint) {
    if (complaint.startsWith("Missing 'other'")) {
      return "a plural or a select lacks its 'other' branch";
    }
    return complaint.startsWith("Unmatched")
        ? "a { is not closed"
        : "what stands in a pair of braces is not a placeholder, a plural or a choice";
  }

  @Override
  public String escape(String words, char next, MessageParts source) {
    if (this == ARB) {
      return words.replace('{', '(').replace('}', ')');
    }
    boolean selects = !source.selections().isEmpty();
    String special = isJava() && selects ? "{}#|<≤" : selects ? "{}#" : "{}";
    String quotable = this == FORMATJS ? "{}#|'<>" : "{}#|'";
    // A quotation of the source may come to stand beside these words, and would swallow their own.
    boolean unquoted = selects || Lists.any(source.placeholders(), it -> it.text().startsWith("'"));
    StringBuilder escaped = new StringBuilder();
    boolean quoted = false;
    for (int at = 0; at < words.length(); at++) {
      char character = words.charAt(at);
      char after = at + 1 < words.length() ? words.charAt(at + 1) : next;
      boolean startsTag = this == FORMATJS && TAG.matcher("" + character + after).lookingAt();
      boolean syntax = startsTag || special.indexOf(character) >= 0;
      // Two quotations side by side would be read as one with an apostrophe in it.
      boolean quotes = (syntax && !unquoted) || (quoted && character == '\'');
      escaped.append(quotes == quoted ? "" : "'");
      quoted = quotes;
      if (character != '\'') {
        escaped.append(syntax && unquoted ? lookAlike(character) : character);
      } else if ((isJava() && selects) || (at == 0 && unquoted && !selects)) {
        // Java reads a choice's branch once or twice, as it has a placeholder or not.
        escaped.append('’');
      } else {
        escaped.append(quoted || alwaysQuotes() || quotable.indexOf(after) >= 0 ? "''" : "'");
      }
    }
    return escaped.append(quoted ? "'" : "").toString();
  }

  /** How a mark is quoted depends on the branch that it falls in. Its wide form needs no quotes. */
  private static String lookAlike(char character) {
    return character == '≤' ? "⩽" : String.valueOf((char) (character - '!' + '！'));
  }

  /** One pass over the parts of a parsed pattern. */
  private static final class Walk {
    final List<Placeholder> found = new ArrayList<>();
    final List<Selection> selections = new ArrayList<>();
    final List<Integer> escapes = new ArrayList<>();
    String error = "";

    private final IcuSyntax dialect;
    private final String text;
    private final MessagePattern pattern;

    /** The offset up to which apostrophes have been accounted for. */
    private int quoted;

    Walk(IcuSyntax dialect, String text, MessagePattern pattern) {
      this.dialect = dialect;
      this.text = text;
      this.pattern = pattern;
    }

    /** Reads the message that starts at a part. {@code count} is the argument that # shows. */
    void message(int start, String count) {
      int limit = pattern.getLimitPartIndex(start);
      for (int index = start + 1; index < limit; index++) {
        Part part = pattern.getPart(index);
        if (part.getType() == Part.Type.SKIP_SYNTAX && part.getIndex() >= quoted) {
          apostrophe(part.getIndex());
        } else if (part.getType() == Part.Type.REPLACE_NUMBER) {
          found.add(Placeholder.variable(part.getIndex(), "#", count));
        } else if (part.getType() == Part.Type.ARG_START) {
          argument(index);
          index = pattern.getLimitPartIndex(index);
        }
      }
    }

    private void apostrophe(int at) {
      if (at > quoted && text.charAt(at - 1) == '\'') {
        escapes.add(at - 1);
        quoted = at + 1;
        return;
      }
      int close = text.indexOf('\'', at + 1);
      while (close >= 0 && text.startsWith("''", close)) {
        close = text.indexOf('\'', close + 2);
      }
      quoted = close < 0 ? text.length() : close + 1;
      String literal = text.substring(at, quoted);
      found.add(Placeholder.markup(TokenClass.ENTITY, at, literal));
      if (dialect == FORMATJS && close < 0 && literal.matches("(?s)'[<>].*")) {
        error =
            "an apostrophe before < or > is not shown, and hides the tags and placeholders after it; write ''";
      } else if (dialect.alwaysQuotes()
          && (close < 0 || !literal.matches("(?s)'[{}#|<≤].*|.*[{}]'"))) {
        error = "a single apostrophe is not shown, and hides the placeholders after it; write ''";
      }
    }

    private void argument(int index) {
      Part start = pattern.getPart(index);
      int end = pattern.getPart(pattern.getLimitPartIndex(index)).getLimit();
      Part named = pattern.getPart(index + 1);
      String name = pattern.getSubstring(named);
      ArgType kind = start.getArgType();
      String type =
          switch (kind) {
            case NONE -> "";
            case SIMPLE -> pattern.getSubstring(pattern.getPart(index + 2));
            default -> kind.name().toLowerCase(Locale.ROOT);
          };
      String written = text.substring(start.getIndex(), end);
      if (dialect.isJava()
          && !(NUMBERED.matcher(written).lookingAt() && JAVA_TYPES.contains(type))) {
        error = written + " is not a placeholder that Java knows; they are written {0}, {1,number}";
      }
      if (kind == ArgType.NONE || kind == ArgType.SIMPLE) {
        String takes = dialect == JAVA ? type.replace("time", "date") : "";
        found.add(
            new Placeholder(TokenClass.VARIABLE, start.getIndex(), written, name, takes, written));
        return;
      }
      Selection selection =
          new Selection(kindOf(kind), name, start.getIndex(), end, branches(index, name));
      selections.add(selection);
      found.addAll(selection.marks(text));
    }

    private Selection.Kind kindOf(ArgType type) {
      return switch (type) {
        case PLURAL ->
            dialect.isFlutter()
                ? Selection.Kind.PLURAL_WITHOUT_EXACT_NUMBERS
                : Selection.Kind.PLURAL;
        case SELECTORDINAL -> Selection.Kind.ORDINAL;
        default -> Selection.Kind.FIXED;
      };
    }

    private List<Selection.Branch> branches(int argument, String name) {
      List<Selection.Branch> branches = new ArrayList<>();
      String key = "";
      int from = -1;
      for (int index = argument + 2; index < pattern.getLimitPartIndex(argument); index++) {
        Part part = pattern.getPart(index);
        if (part.getType() == Part.Type.ARG_SELECTOR) {
          key = pattern.getSubstring(part);
          from = from < 0 ? text.substring(0, part.getIndex()).stripTrailing().length() : from;
        } else if (part.getType() == Part.Type.MSG_START) {
          message(index, name);
          index = pattern.getLimitPartIndex(index);
          Part close = pattern.getPart(index);
          branches.add(
              new Selection.Branch(key, from, part.getLimit(), close.getIndex(), close.getLimit()));
          from = close.getLimit();
        }
      }
      return branches;
    }
  }
}
