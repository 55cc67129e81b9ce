package org.precedent.formats.keyed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.precedent.formats.TextOptions;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.bytes.SourceText;
import org.precedent.formats.join.Destination;
import org.precedent.formats.join.Entry;
import org.precedent.formats.join.Entry.Role;
import org.precedent.formats.join.FileStyle;
import org.precedent.formats.join.KeyedFormat;
import org.precedent.formats.join.NewValue;
import org.precedent.formats.xml.XmlNode.Element;
import org.precedent.formats.xml.XmlNode.Tag;
import org.precedent.text.message.Message;
import org.precedent.text.message.MessageSyntaxes;

/** Android's string resources: strings, plurals and arrays. Compose Multiplatform has them too. */
final class AndroidFormat implements KeyedFormat {
  private static final String ROOT = "resources";
  private static final Pattern NOT_TRANSLATED =
      Pattern.compile("(?:^|[/\\\\])donottranslate[^/\\\\]*$");

  private static final Pattern OF_SETTINGS = Pattern.compile("(?i)val(ue)?s?$|keys$|ids$|codes$");
  private static final Pattern IDENTIFIER = Pattern.compile("(?!\\p{Lu}\\p{Ll}+$)[-\\w.:/@+]*+");

  private static final Pattern FORMATTED =
      Pattern.compile("\\s++formatted\\s*+=\\s*+[\"']\\w*+[\"']");

  /** The attributes for Android's tools, whose namespace a translated file may not declare. */
  private static final Pattern TOOLS =
      Pattern.compile("\\s(?:tools:\\w++|translatable|msgid)\\s*+=\\s*+(?:\"[^\"]*+\"|'[^']*+')");

  @Override
  public String name() {
    return "android";
  }

  @Override
  public List<String> extensions() {
    return List.of("xml");
  }

  @Override
  public boolean recognises(FileContent file) {
    return XmlEntries.hasRoot(file, ROOT);
  }

  @Override
  public SourceText decode(FileContent file, TextOptions options) {
    return SourceText.decode(file, options, SourceText.XML_ENCODING);
  }

  @Override
  public Entry source(SourceText file, Destination destination) {
    Element root = XmlEntries.parse(file, ROOT);
    boolean closed = NOT_TRANSLATED.matcher(file.file()).find() || isUntranslatable(root.tag());
    boolean compose = destination.dialect().equals(ComposeText.SYNTAX);
    List<Entry> entries = new ArrayList<>();
    int previous = (int) root.tag().end();
    for (Element element : root.elements()) {
      Entry entry = resource(file, element, compose);
      String note = XmlEntries.commentBefore(file.text(), previous, entry.extent().start());
      entries.add(
          closed || isUntranslatable(element.tag())
              ? entry.as(Role.SKIPPED)
              : withoutTools(entry).withNote(note));
      previous = entry.extent().end();
    }
    return withoutTools(XmlEntries.group("", file, root, entries));
  }

  @Override
  public String spell(NewValue value, FileStyle style) {
    return isCompose(value.source())
        ? ComposeText.spell(value.text(), style)
        : AndroidText.spell(value, style);
  }

  /**
   * Two per cent signs in ordinary words pass the compiler only if it is told not to count them.
   */
  @Override
  public String head(String head, String spelt) {
    if (!refusesArguments(head, spelt)
        || !MessageSyntaxes.require("android")
            .read(AndroidText.read(spelt))
            .arguments()
            .isEmpty()) {
      return head;
    }
    return FORMATTED
        .matcher(head)
        .replaceFirst("")
        .replaceFirst("\\s*+>\\z", " formatted=\"false\">");
  }

  private static boolean refusesArguments(String head, String written) {
    return head.startsWith("<string")
        && FORMATTED.matcher(head).results().noneMatch(found -> found.group().contains("false"))
        && AndroidText.lacksPositions(written);
  }

  private static boolean isCompose(Entry text) {
    return text.message().syntax().equals(ComposeText.SYNTAX);
  }

  @Override
  public boolean usesInAnyLanguage(String category) {
    return false;
  }

  @Override
  public boolean mergesFolder() {
    return true;
  }

  @Override
  public Optional<String> defect(Entry entry) {
    if (entry.role() != Role.TEXT) {
      return Optional.empty();
    }
    if (isCompose(entry)) {
      return ComposeText.defect(entry.written());
    }
    return AndroidText.defect(entry.written())
        .or(
            () ->
                Optional.of(
                        "several % have no positions such as %1$s, and the string lacks formatted=\"false\"")
                    .filter(problem -> refusesArguments(entry.head(), entry.written())))
        .map(problem -> problem + ", so Android will not build the file");
  }

  /** A string, a plural and an array may share a name, so the last two have a prefix. */
  private static Entry resource(SourceText file, Element element, boolean compose) {
    Tag tag = element.tag();
    String product = tag.attribute("product");
    String name =
        tag.attribute("name")
            + (product.isEmpty() || product.equals("default") ? "" : "@" + product);
    boolean string =
        tag.name().equals("string")
            || (tag.name().equals("item") && tag.attribute("type").equals("string"));
    if (string) {
      return text(name, file, element, compose);
    }
    boolean plural = tag.name().equals("plurals");
    if (!plural && !tag.name().equals("string-array")) {
      return XmlEntries.group(tag.name() + "/" + name, file, element, List.of()).as(Role.SKIPPED);
    }
    List<Entry> items = new ArrayList<>();
    for (Element item : element.children("item")) {
      String key = plural ? item.tag().attribute("quantity") : Integer.toString(items.size());
      items.add(withoutTools(text(key, file, item, compose)));
    }
    Entry group = XmlEntries.group((plural ? "plurals/" : "array/") + name, file, element, items);
    if (!plural && holdsSettings(name, items)) {
      return group.as(Role.SKIPPED);
    }
    return element.isEmptyTag() ? group : plural ? group.asPlural() : group.as(Role.LIST);
  }

  /** The values that a preference stores are seldom marked, and must not be translated. */
  private static boolean holdsSettings(String name, List<Entry> items) {
    return !items.isEmpty()
        && OF_SETTINGS.matcher(name).find()
        && items.stream().allMatch(item -> IDENTIFIER.matcher(item.value()).matches());
  }

  private static Entry text(String key, SourceText file, Element element, boolean compose) {
    Entry entry = XmlEntries.text(key, file, element, "");
    if (compose) {
      return entry.withMessage(
          Message.of(ComposeText.read(element.text())).withSyntax(ComposeText.SYNTAX));
    }
    String written = entry.written().strip();
    boolean reference = written.startsWith("@") || written.startsWith("?");
    return reference && written.length() > 1 && !written.contains(" ")
        ? entry.as(Role.SKIPPED)
        : entry.withMessage(
            entry
                .message()
                .withText(AndroidText.read(written))
                .withSyntax("android")
                .locking(AndroidText.marked(written)));
  }

  private static boolean isUntranslatable(Tag tag) {
    return tag.attribute("translatable", "translateable").equals("false");
  }

  private static Entry withoutTools(Entry entry) {
    return entry.withFrame(TOOLS.matcher(entry.head()).replaceAll(""), entry.tail());
  }
}
