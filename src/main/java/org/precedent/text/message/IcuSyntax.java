package org.precedent.text.message;

import com.ibm.icu.text.MessagePattern;
import com.ibm.icu.text.MessagePattern.ApostropheMode;
import com.ibm.icu.text.MessagePattern.ArgType;
import com.ibm.icu.text.MessagePattern.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.precedent.text.TokenClass;

/** The dialects of MessageFormat, which ICU's {@link MessagePattern} parses. */
final class IcuSyntax implements MessageSyntax {
  /** An apostrophe is syntax only before a brace or another apostrophe. */
  static final IcuSyntax ICU = new IcuSyntax("icu");

  /** Flutter's, in which an apostrophe is always text. */
  static final IcuSyntax ARB = new IcuSyntax("arb");

  /** {@code java.text.MessageFormat}, in which an apostrophe is always syntax. */
  static final IcuSyntax JAVA = new IcuSyntax("java");

  /** Java's, for a bundle's strings that have {@code {0}}. Others are not given to it. */
  static final IcuSyntax PROPERTIES = new IcuSyntax("properties");

  /** The parser recurses, and no real message nests nearly as deep. */
  private static final int MAX_DEPTH = 100;

  static final String TOO_DEEP =
      "the braces are nested deeper than the limit of " + MAX_DEPTH + "; flatten them";

  private static final Pattern NUMBERED = Pattern.compile("\\{\\d{1,4}[,}]");
  private static final Set<String> JAVA_TYPES = Set.of("", "number", "date", "time", "choice");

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

  @Override
  public MessageSyntax forSource(String text) {
    return this != PROPERTIES || (NUMBERED.matcher(text).find() && read(text).isWellFormed())
        ? this
        : MessageSyntaxes.AUTO.forSource(text);
  }

  @Override
  public MessageParts read(String text) {
    MessageParts parts = parse(text, this != ARB);
    // Whoever left an apostrophe single meant it as text, and the placeholders after it as such.
    return parts.isWellFormed() || !isJava() ? parts : parse(text, false).withError(parts.error());
  }

  private MessageParts parse(String text, boolean quoting) {
    if (isTooDeep(text)) {
      return MessageParts.of(text, List.of(), TOO_DEEP);
    }
    MessagePattern pattern =
        new MessagePattern(
            isJava() ? ApostropheMode.DOUBLE_REQUIRED : ApostropheMode.DOUBLE_OPTIONAL);
    try {
      pattern.parse(quoting ? text : text.replace('\'', '’'));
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
    StringBuilder escaped = new StringBuilder();
    String special = isJava() && selects ? "{}#|<≤" : selects ? "{}#" : "{}";
    for (int at = 0; at < words.length(); at++) {
      char character = words.charAt(at);
      char after = at + 1 < words.length() ? words.charAt(at + 1) : next;
      if (special.indexOf(character) >= 0) {
        escaped.append(selects ? lookAlike(character) : "'" + character + "'");
      } else if (character == '\'' && isJava()) {
        // Java reads a choice's branch once or twice, as it has a placeholder or not.
        escaped.append(selects ? "’" : "''");
      } else {
        escaped.append(character == '\'' && "{}#|'".indexOf(after) >= 0 ? "''" : character);
      }
    }
    return escaped.toString();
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
      if (dialect.isJava() && (close < 0 || !literal.matches("(?s)'[{}#|<≤].*|.*[{}]'"))) {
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
            dialect == ARB ? Selection.Kind.PLURAL_WITHOUT_EXACT_NUMBERS : Selection.Kind.PLURAL;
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
