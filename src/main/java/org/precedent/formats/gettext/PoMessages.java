package org.precedent.formats.gettext;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.precedent.formats.Blanks;
import org.precedent.formats.Encodings;
import org.precedent.formats.PairCollector;
import org.precedent.formats.Position;
import org.precedent.formats.Reading;
import org.precedent.formats.TextPair;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.bytes.SourceText;
import org.precedent.formats.units.MessageFile;
import org.precedent.formats.units.Unit;
import org.precedent.formats.units.UnitEdit;
import org.precedent.formats.units.UnitKeys;
import org.precedent.io.Progress;
import org.precedent.text.Language;
import org.precedent.text.message.Message;
import org.precedent.text.message.MessageSyntaxes;

/** The units of a PO or POT file. */
final class PoMessages implements MessageFile {
  private static final Pattern CHARSET = Pattern.compile("(?i)charset=([^\\s;]*)");

  /** What gettext itself puts between a context and an id. */
  private static final String CONTEXT_END = "\u0004";

  private record Placed(Unit unit, PoFile.Entry entry) {}

  private final FileContent content;
  private final PoFile file;
  private final Catalog catalog;
  private final Language target;
  private final Progress progress;
  private final @Nullable PluralSources plurals;
  private final List<Unit> units = new ArrayList<>();
  private final Map<String, Placed> byKey = new HashMap<>();

  PoMessages(FileContent content, PoFile file, Language target, Progress progress) {
    this.content = content;
    this.file = file;
    this.catalog = file.catalog();
    this.target = target;
    this.progress = progress;
    boolean hasPlurals = catalog.messages().stream().anyMatch(PoEntry::isPlural);
    this.plurals =
        hasPlurals ? new PluralSources(PoHeader.plurals(catalog, target, progress), target) : null;
    UnitKeys keys = new UnitKeys();
    for (PoFile.Entry entry : file.entries()) {
      String id = entry.message().ids().get(0);
      String context = entry.message().origin().context();
      if (!Blanks.isBlank(id)) {
        Unit unit = unit(keys.unique(context.isEmpty() ? id : context + CONTEXT_END + id), entry);
        units.add(unit);
        byKey.put(unit.key(), new Placed(unit, entry));
      }
    }
  }

  @Override
  public List<Unit> units() {
    return List.copyOf(units);
  }

  @Override
  public boolean marksDrafts() {
    return true;
  }

  @Override
  public Optional<Instant> date() {
    return catalog.date();
  }

  @Override
  public Reading<TextPair> pairs() {
    PairCollector pairs = new PairCollector();
    catalog.pairs(target, false, pairs);
    return pairs.contents();
  }

  /** What {@code msgfmt --check} refuses, apart from the placeholders. */
  @Override
  public List<Defect> defects() {
    List<Defect> defects = new ArrayList<>();
    Set<List<String>> seen = new HashSet<>();
    Optional<PluralForms> stated = catalog.statedPlurals();
    boolean reportedHeader = false;
    for (PoFile.Entry placed : file.entries()) {
      PoEntry entry = placed.message();
      String id = entry.ids().get(0);
      int forms = entry.translations().size();
      // An empty context is not the same as none.
      boolean hasContext = file.source().text().startsWith("msgctxt", placed.start());
      Position at = entry.origin();
      if (!seen.add(hasContext ? List.of(at.context(), id) : List.of(id))) {
        defects.add(
            new Defect(Defect.Kind.DUPLICATE, at, "the file has this message twice; remove one"));
        continue;
      }
      PoStrings.unknownEscape(
              file.source().text().substring(placed.start(), placed.translationEnd()))
          .map(
              escape -> "msgfmt knows no escape " + escape + "; remove the backslash, or double it")
          .ifPresent(problem -> defects.add(new Defect(Defect.Kind.SYNTAX, at, problem)));
      if (entry.isHeader() || entry.isFuzzy() || entry.isEmpty()) {
        continue;
      }
      if (entry.isPlural() && stated.isEmpty() && !reportedHeader) {
        reportedHeader = true;
        String problem = "plural forms need a valid Plural-Forms field in the header";
        defects.add(new Defect(Defect.Kind.PLURALS, at, problem));
      } else if (entry.isPlural() && stated.isPresent() && stated.get().count() != forms) {
        String problem = "the entry has %s plural forms, but Plural-Forms asks for %s";
        defects.add(
            new Defect(Defect.Kind.PLURALS, at, problem.formatted(forms, stated.get().count())));
      } else if (entry.translations().contains("")) {
        Defect.ofLackingForms(unit(id, placed)).ifPresent(defects::add);
      } else if (entry.translations().stream().anyMatch(text -> !PoStrings.hasEdgesOf(id, text))) {
        String problem = "msgstr must begin and end with a line break just where msgid does";
        defects.add(new Defect(Defect.Kind.SYNTAX, at, problem));
      }
    }
    return defects;
  }

  @Override
  public Optional<byte[]> adding(MessageFile other, List<String> keys) {
    PoMessages from = (PoMessages) other;
    List<PoFile.Entry> entries = keys.stream().map(from.byKey::get).map(Placed::entry).toList();
    return file.source().adopting(PoAdditions.of(file, from.file, entries));
  }

  @Override
  public Spliced splice(List<UnitEdit> edits) {
    List<SourceText.Edit> changes = new ArrayList<>();
    List<String> refused = new ArrayList<>();
    PoLayout layout = PoLayout.of(file);
    boolean translates = false;
    boolean needsPlurals = false;
    for (UnitEdit edit : edits) {
      Placed placed = byKey.get(edit.key());
      if (placed == null || !edit.fits(placed.unit())) {
        refused.add(edit.key());
        continue;
      }
      changes.addAll(new PoEditor(placed.entry(), layout).changes(placed.unit(), edit));
      boolean writes =
          !edit.translations().isEmpty()
              && !edit.translations().equals(placed.unit().translations());
      translates |= writes;
      needsPlurals |= writes && placed.entry().message().isPlural();
    }
    changes.removeIf(change -> change.start() == change.end() && change.text().isEmpty());
    if (changes.isEmpty()) {
      return new Spliced(content.bytes(), refused);
    }
    Charset charset = translates ? charset(changes) : file.source().charset();
    if (translates) {
      changes.addAll(0, new PoHeader(file).complete(target, charset, needsPlurals));
    }
    return new Spliced(file.source().encode(changes, charset), refused);
  }

  private Unit unit(String key, PoFile.Entry entry) {
    PoEntry message = entry.message();
    List<Message> messages =
        plurals != null && message.isPlural()
            ? plurals.messages(message)
            : List.of(withNamedSyntax(message.message()));
    List<Unit.Form> forms =
        IntStream.range(0, messages.size())
            .mapToObj(form -> new Unit.Form(messages.get(form), message.translation(form)))
            .toList();
    long filled = forms.stream().filter(form -> !form.translation().isEmpty()).count();
    Unit.State state;
    if (message.isFuzzy()) {
      state = filled > 0 ? Unit.State.DRAFT : Unit.State.UNTRANSLATED;
    } else {
      state = filled == forms.size() ? Unit.State.REVIEWED : Unit.State.UNTRANSLATED;
    }
    return new Unit(
        key,
        forms,
        state,
        String.join("\n", message.notes()),
        message.origin(),
        entry.citation(),
        PoStrings.unescape(entry.escapedFormerSource(), file.source().charset(), message.origin()));
  }

  private Message withNamedSyntax(Message message) {
    return message.syntax().isEmpty()
        ? message.withSyntax(MessageSyntaxes.ofFileName(content.name()))
        : message;
  }

  /** The file's own encoding if its header names it and it can hold the changes; else UTF-8. */
  private Charset charset(List<SourceText.Edit> changes) {
    Charset actual = file.source().charset();
    Matcher declared = CHARSET.matcher(catalog.field("Content-Type"));
    String name = declared.find() ? declared.group(1) : "";
    Optional<CharsetEncoder> encoder =
        Encodings.exactly(name).filter(Charset::canEncode).map(Charset::newEncoder);
    boolean holds =
        Encodings.find(name).equals(Optional.of(actual))
            && encoder.isPresent()
            && changes.stream().allMatch(change -> encoder.get().canEncode(change.text()));
    if (holds || actual.equals(UTF_8)) {
      return actual;
    }
    progress.note(
        "%s is in %s, which cannot serve for the translations, so the output is in UTF-8"
            .formatted(catalog.file(), Encodings.display(actual)));
    return UTF_8;
  }
}
