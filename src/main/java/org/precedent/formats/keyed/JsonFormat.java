package org.precedent.formats.keyed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.bytes.SourceText;
import org.precedent.formats.join.Destination;
import org.precedent.formats.join.Entry;
import org.precedent.formats.join.Entry.Role;
import org.precedent.formats.join.FileStyle;
import org.precedent.formats.join.KeyedFormat;
import org.precedent.formats.join.NewValue;
import org.precedent.io.PrecedentException;
import org.precedent.text.Language;
import org.precedent.text.Lists;
import org.precedent.text.message.Message;

/**
 * Messages in JSON: flat or nested, with i18next's plurals, with descriptions, or as a list of ids.
 *
 * @param keysAreSources whether the file that stands for the source is itself a translation, as in
 *     Laravel, whose keys are the source texts and which needs no file for them
 */
record JsonFormat(boolean keysAreSources) implements KeyedFormat {
  private static final Pattern CONFIGURATION =
      Pattern.compile(
          "(?:^|[/\\\\])(?:package|package-lock|composer|manifest|[jt]sconfig[.\\w]*)\\.json$");
  private static final Pattern OF_EXTENSION = Pattern.compile("\\$\\w++\\$|\"placeholders\"");

  /** The keys under which an object with a description has its one message. */
  private static final Set<String> MESSAGE_KEYS =
      Set.of("message", "defaultMessage", "messageformat", "string");

  private static final Set<String> ANNOTATIONS =
      Set.of(
          "description",
          "placeholders",
          "developer_comment",
          "context",
          "character_limit",
          "meaning",
          "comment");

  @Override
  public String name() {
    return "json";
  }

  @Override
  public List<String> extensions() {
    return List.of("json", "jsonc");
  }

  @Override
  public boolean recognises(FileContent file) {
    return !CONFIGURATION.matcher(file.name()).find() && (!keysAreSources || hasTextsForKeys(file));
  }

  private static boolean hasTextsForKeys(FileContent file) {
    try {
      List<Entry> entries =
          JsonEntries.parse(
                  new SourceText(
                      file.name(),
                      new String(file.bytes(), UTF_8).replace("\uFEFF", ""),
                      UTF_8,
                      false))
              .children();
      return 2 * entries.stream().filter(JsonFormat::hasTextForKey).count() > entries.size();
    } catch (PrecedentException broken) {
      return false;
    }
  }

  private static boolean hasTextForKey(Entry entry) {
    return entry.role() == Role.TEXT && entry.key().strip().contains(" ");
  }

  @Override
  public Entry source(SourceText file, Destination destination) {
    Entry root = JsonEntries.parseMessages(file);
    if (!hasDescriptions(root, file)) {
      return Dialects.classify(marked(withKeysAsTexts(root)), file, destination);
    }
    Entry messages = root.withChildren(Lists.map(root.children(), it -> described(it, file)));
    String dialect = Dialects.of(messages, file, destination.dialect());
    boolean extension =
        root.children().stream().anyMatch(object -> object.child("message").isPresent())
            && Dialects.of(messages, file, "").isEmpty()
            && (file.file().endsWith("messages.json") || OF_EXTENSION.matcher(file.text()).find());
    return Dialects.classify(messages, extension ? "webextension" : dialect, destination);
  }

  /** The source says what is a message, so that a translation is read as it stands. */
  @Override
  public Entry target(SourceText file, Entry source, Destination destination) {
    return GoMessages.requireShapeOf(source, marked(JsonEntries.parseMessages(file)), file);
  }

  /** FormatJS's sources have descriptions, while their translations may be bare strings. */
  @Override
  public Entry shapedLike(Entry source, Entry target) {
    if (target.children().isEmpty() || target.children().stream().anyMatch(Entry::isContainer)) {
      return source;
    }
    return source.withChildren(Lists.map(source.children(), JsonFormat::bare));
  }

  private static Entry bare(Entry object) {
    String head = object.head();
    return object.children().stream()
        .filter(part -> object.role() == Role.VARIANTS && isMessage(part))
        .findFirst()
        .map(
            text ->
                text.withKey(object.key())
                    .withFrame(head.substring(0, head.length() - 1), "")
                    .withNote(object.note()))
        .orElse(object);
  }

  @Override
  public String spell(NewValue value, FileStyle style) {
    return JsonEntries.quote(value.text(), style);
  }

  @Override
  public Optional<String> formKey(Entry form, String category, Language language) {
    return SuffixedPlurals.formKey(form, category, language);
  }

  @Override
  public List<String> categories(Entry form, Language language) {
    return SuffixedPlurals.categories(form, language);
  }

  private static Entry marked(Entry root) {
    return SuffixedPlurals.marked(root)
        .map(
            entry ->
                entry.key().equals("$schema") || entry.key().equals("@metadata")
                    ? entry.as(Role.SKIPPED)
                    : entry);
  }

  /**
   * Extractors leave a source's value empty where its key is the text, since programs show that.
   */
  private Entry withKeysAsTexts(Entry root) {
    if (!keysAreSources
        && root.texts().noneMatch(it -> it.value().isEmpty() && hasTextForKey(it))) {
      return root;
    }
    return root.map(
        entry ->
            entry.role() == Role.TEXT && (keysAreSources || entry.value().isEmpty())
                ? entry.withMessage(Message.of(SuffixedPlurals.stem(entry.key())))
                : entry);
  }

  /** Whether each message is an object, in which most have nothing but annotations beside it. */
  private static boolean hasDescriptions(Entry root, SourceText file) {
    List<Entry> objects = Lists.filter(root.children(), Entry::isContainer);
    long annotated = objects.stream().filter(JsonFormat::isAnnotated).count();
    boolean named = file.file().endsWith("messages.json");
    return !objects.isEmpty()
        && objects.stream()
            .allMatch(it -> it.children().stream().filter(JsonFormat::isMessage).count() == 1)
        && (named
            ? 2 * annotated >= objects.size() || file.file().contains("_locales")
            : annotated == root.children().size());
  }

  private static boolean isAnnotated(Entry object) {
    return object.children().stream()
        .allMatch(child -> isMessage(child) || ANNOTATIONS.contains(child.key()));
  }

  private static boolean isMessage(Entry entry) {
    return entry.role() == Role.TEXT && MESSAGE_KEYS.contains(entry.key());
  }

  /** A browser needs a message's placeholders in every language, so they are copied. */
  private static Entry described(Entry object, SourceText file) {
    if (!object.isContainer()) {
      return object.as(Role.SKIPPED);
    }
    return object
        .as(Role.VARIANTS)
        .withChildren(
            Lists.map(object.children(), it -> isMessage(it) ? it : it.copiedFrom(file.text())))
        .withNote(JsonEntries.string(object, "description"));
  }
}
