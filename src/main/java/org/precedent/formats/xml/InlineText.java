package org.precedent.formats.xml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text of a TMX or XLIFF segment, with its inline codes shown as tags.
 *
 * <p>A code that wraps a tag or a placeholder of the original document is shown as that. Any other
 * becomes {@code <g1>} and {@code </g1>}, or {@code <x1/>}, numbered in the order of the source so
 * that the same sentence looks the same in every file.
 */
final class InlineText {
  /** The type of a TMX {@code ph} that stands for a character which XML cannot hold. */
  static final String CHARACTER_TYPE = "x-character-";

  static final Pattern FAMILIAR =
      Pattern.compile(
          "(?:<[^<>]++>)++|%[-+#.$\\d]*+[a-zA-Z@]{0,3}|\\$?\\{[\\w.]++\\}|\\{\\{[\\w. ]++\\}\\}|&#?\\w++;");

  /** A printf directive without a position, whose place decides which value it shows. */
  private static final Pattern SEQUENTIAL = Pattern.compile("%[-+#.\\d]*+[a-zA-Z@]{1,3}");

  /** Angular writes an element as two {@code x} codes, such as START_LINK_1 and CLOSE_LINK. */
  private static final Pattern HALF_BY_ID = Pattern.compile("(?:START|(CLOSE))_(\\w+?)(?:_\\d+)?");

  /** A start or end tag. The groups are the slash of an end tag, and the name. */
  static final Pattern HALF_BY_TAG = Pattern.compile("(?s)<(/)?([\\w:-]++).*(?<!/)>");

  private static final Set<String> OPENERS = Set.of("bpt", "bx", "sc", "sm");
  private static final Set<String> CLOSERS = Set.of("ept", "ex", "ec", "em");
  private static final Set<String> STANDALONE = Set.of("ph", "it", "ut", "x", "g", "pc");

  /** What a code does. */
  enum Role {
    /** The start tag of an element that encloses text. Such elements must nest. */
    START_TAG,
    END_TAG,
    /** The first of two elements that form a pair. Such pairs may overlap. */
    OPEN,
    CLOSE,
    ALONE
  }

  /**
   * An inline code.
   *
   * @param key what pairs an opening code with its closing one
   * @param fixed whether it must keep its order among the others that are
   * @param start where its markup starts in the file
   */
  record Code(String shown, Role role, String key, boolean fixed, long start, long end) {}

  /** Two {@code x} codes that stand for the tags of one element. */
  private record Halves(XmlNode.Tag first, XmlNode.Tag second) {}

  private final Map<String, String> originalData;
  private final Map<String, Integer> numbers;

  /** What the source's {@code x} codes stand for, by id, since a target's often leave that out. */
  private final Map<String, String> equivalents;

  private final Map<String, String> aliases = new HashMap<>();
  private final Set<String> opened = new HashSet<>();
  private final Set<String> closed = new HashSet<>();
  private final Map<String, Deque<XmlNode.Tag>> unclosed = new HashMap<>();
  private final Map<XmlNode.Tag, Halves> halves = new HashMap<>();
  private final StringBuilder text = new StringBuilder();
  private final List<Code> codes = new ArrayList<>();
  private boolean illegal;

  private InlineText(
      List<XmlNode> content,
      Map<String, String> originalData,
      Map<String, Integer> numbers,
      Map<String, String> equivalents) {
    this.originalData = originalData;
    this.numbers = numbers;
    this.equivalents = equivalents;
    survey(content);
    append(content);
  }

  /** Reads a source. XLIFF 2 keeps the content of codes apart, in {@code originalData}. */
  static InlineText of(XmlNode.Element segment, Map<String, String> originalData) {
    return new InlineText(segment.content(), originalData, new HashMap<>(), new HashMap<>());
  }

  /** Reads this source's translation, giving its codes the same numbers. */
  InlineText translation(XmlNode.Element segment) {
    return new InlineText(segment.content(), originalData, numbers, equivalents);
  }

  String text() {
    return text.toString();
  }

  List<Code> codes() {
    return codes;
  }

  boolean hasIllegalCharacter() {
    return illegal;
  }

  /** Whether it has codes that a translation could wrongly exchange. */
  boolean hasFixedOrder() {
    return codes.stream().filter(Code::fixed).count() > 1;
  }

  /** Finds which halves of pairs are here, since a half on its own must not look like a tag. */
  private void survey(List<XmlNode> content) {
    for (XmlNode node : content) {
      if (node instanceof XmlNode.Element element) {
        XmlNode.Tag tag = element.tag();
        if (OPENERS.contains(tag.name())) {
          opened.add(pairKey(tag));
          // TMX pairs halves by i, which is local to a segment, and matches across segments by x.
          aliases.put(pairKey(tag), tag.attribute("x", "i", "rid", "id"));
        } else if (CLOSERS.contains(tag.name())) {
          closed.add(pairKey(tag));
        } else if (tag.name().equals("x")) {
          surveyHalf(tag);
        }
        survey(element.content());
      }
    }
  }

  private void surveyHalf(XmlNode.Tag tag) {
    equivalents.putIfAbsent(tag.attribute("id"), tag.attribute("equiv-text"));
    Matcher half = HALF_BY_ID.matcher(tag.attribute("id"));
    if (!half.matches()) {
      half = HALF_BY_TAG.matcher(equivalent(tag));
    }
    if (half.matches()) {
      Deque<XmlNode.Tag> starts =
          unclosed.computeIfAbsent(
              half.group(2).toLowerCase(Locale.ROOT), name -> new ArrayDeque<>());
      if (half.group(1) == null) {
        starts.push(tag);
      } else if (!starts.isEmpty()) {
        Halves pair = new Halves(starts.pop(), tag);
        halves.put(pair.first(), pair);
        halves.put(pair.second(), pair);
      }
    }
  }

  private void append(List<XmlNode> content) {
    for (int index = 0; index < content.size(); index++) {
      XmlNode node = content.get(index);
      if (!(node instanceof XmlNode.Element element)) {
        illegal |= node.text().indexOf(XmlChars.ENTITY) >= 0;
        text.append(node.text());
      } else if (element.tag().name().equals("sm") && isProtected(element.tag())) {
        index = appendProtected(element, content, index);
      } else {
        append(element);
      }
    }
  }

  /** Makes one code of all from a start marker to its end marker, and returns the last index. */
  private int appendProtected(XmlNode.Element marker, List<XmlNode> content, int first) {
    String id = marker.tag().attribute("id");
    for (int index = first + 1; index < content.size(); index++) {
      if (content.get(index) instanceof XmlNode.Element end
          && end.tag().name().equals("em")
          && pairKey(end.tag()).equals(id)) {
        add(Role.ALONE, id, "", marker.tag(), marker.tag().start(), end.end());
        return index;
      }
    }
    append(marker);
    return first;
  }

  private void append(XmlNode.Element element) {
    XmlNode.Tag tag = element.tag();
    String name = tag.name();
    String id = tag.attribute("x", "id").isEmpty() ? "@" + codes.size() : tag.attribute("x", "id");
    String original =
        name.equals("x")
            ? equivalent(tag)
            : originalData.getOrDefault(tag.attribute("dataref"), element.text());
    Halves pair = halves.get(tag);
    if (name.equals("cp") || tag.attribute("type").startsWith(CHARACTER_TYPE)) {
      appendCharacter(tag.attribute("hex", "type").replace(CHARACTER_TYPE, ""));
    } else if ((name.equals("g") || name.equals("pc")) && !element.isEmptyTag()) {
      String start = originalData.getOrDefault(tag.attribute("datarefstart"), "");
      String end = originalData.getOrDefault(tag.attribute("datarefend"), "");
      add(Role.START_TAG, id, start, tag, tag.start(), tag.end());
      append(element.content());
      add(Role.END_TAG, id, end, tag, element.contentEnd(), element.end());
    } else if (pair != null) {
      boolean familiar =
          FAMILIAR.matcher(equivalent(pair.first())).matches()
              && FAMILIAR.matcher(equivalent(pair.second())).matches();
      Role role = tag.start() == pair.first().start() ? Role.START_TAG : Role.END_TAG;
      String key = pair.first().attribute("id");
      add(role, key, familiar ? original : "", tag, tag.start(), element.end());
    } else if (OPENERS.contains(name) || CLOSERS.contains(name)) {
      String key = pairKey(tag);
      Role role = OPENERS.contains(name) ? Role.OPEN : Role.CLOSE;
      boolean paired = opened.contains(key) && closed.contains(key);
      String alias = aliases.getOrDefault(key, key);
      add(paired ? role : Role.ALONE, alias, original, tag, tag.start(), element.end());
    } else if (STANDALONE.contains(name) || (name.equals("mrk") && isProtected(tag))) {
      add(Role.ALONE, id, original, tag, tag.start(), element.end());
    } else if (!isDeletion(tag)) {
      append(element.content());
    }
  }

  private void appendCharacter(String hex) {
    int c = hex.matches("\\p{XDigit}{1,6}") ? Integer.parseInt(hex, 16) : -1;
    if (Character.isValidCodePoint(c)) {
      text.appendCodePoint(c);
    } else {
      illegal = true;
    }
  }

  private void add(Role role, String key, String original, XmlNode.Tag tag, long start, long end) {
    illegal |= original.indexOf(XmlChars.ENTITY) >= 0;
    String shown = original;
    if (!FAMILIAR.matcher(original).matches()) {
      String counted = (role == Role.ALONE ? "x" : "g") + key;
      numbers.putIfAbsent(counted, numbers.size() + 1);
      shown =
          switch (role) {
            case START_TAG, OPEN -> "<g" + numbers.get(counted) + ">";
            case END_TAG, CLOSE -> "</g" + numbers.get(counted) + ">";
            case ALONE -> "<x" + numbers.get(counted) + "/>";
          };
    }
    boolean fixed =
        tag.attribute("canreorder").matches("no|firstNo") || SEQUENTIAL.matcher(original).matches();
    codes.add(new Code(shown, role, key, fixed, start, end));
    text.append(shown);
  }

  private String equivalent(XmlNode.Tag tag) {
    String id = tag.attribute("id");
    return id.isEmpty() ? tag.attribute("equiv-text") : equivalents.getOrDefault(id, "");
  }

  private static String pairKey(XmlNode.Tag tag) {
    return tag.attribute("i", "rid", "startref", "id");
  }

  private static boolean isProtected(XmlNode.Tag tag) {
    return tag.attribute("mtype").equals("protected") || tag.attribute("translate").equals("no");
  }

  /** Trados and memoQ keep deleted words in the text while changes are tracked. */
  private static boolean isDeletion(XmlNode.Tag tag) {
    return tag.attribute("mtype").equals("x-sdl-deleted")
        || tag.attribute("mq:tctype").equals("del");
  }
}
