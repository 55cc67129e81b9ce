package org.precedent.project;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.join.PluralChoice;
import org.precedent.formats.units.FileFormat;
import org.precedent.formats.units.MessageFile;
import org.precedent.formats.units.Unit;
import org.precedent.formats.units.UnitEdit;
import org.precedent.io.Progress;
import org.precedent.project.layout.Bundles;
import org.precedent.text.Language;
import org.precedent.text.Lists;
import org.precedent.text.message.Message;

/**
 * A catalogue whose sources are only keys, such as "menu.open", with their texts in place of them.
 * The texts are the translations in the catalogue of the source language.
 */
final class SourceTexts implements MessageFile {
  private final MessageFile catalogue;
  private final Map<String, Unit> sources;
  private final PluralChoice plurals;

  private SourceTexts(MessageFile catalogue, Map<String, Unit> sources, Language target) {
    this.catalogue = catalogue;
    this.sources = sources;
    plurals = new PluralChoice(target);
  }

  /** A file's messages, with the texts of their keys if they have keys for sources. */
  static MessageFile resolve(ProjectFile file, MessageFile messages) {
    if (file.format().kind() != FileFormat.Kind.BILINGUAL
        || !isMostly(
            messages.units(), unit -> !unit.messages().get(0).text().strip().contains(" "))) {
      return messages;
    }
    List<Unit> units =
        Bundles.inSourceLanguage(file.path(), file.source())
            .map(path -> read(file, path))
            .orElse(List.of());
    List<Unit> worded = Lists.filter(units, unit -> unit.state() == Unit.State.REVIEWED);
    // A catalogue that only gives the source language its plurals or spellings leaves most as it
    // is.
    if (!isMostly(
        units, unit -> unit.state() == Unit.State.REVIEWED && differs(unit.forms().get(0)))) {
      return messages;
    }
    Map<String, Unit> byKey = new HashMap<>();
    worded.forEach(unit -> byKey.put(unit.key(), unit));
    return new SourceTexts(messages, byKey, file.target());
  }

  private static boolean isMostly(List<Unit> units, Predicate<Unit> test) {
    return 2 * units.stream().filter(test).count() > units.size();
  }

  private static boolean differs(Unit.Form form) {
    return !form.translation().equals(form.message().text());
  }

  private static List<Unit> read(ProjectFile file, Path path) {
    ReadOptions own = ReadOptions.of(file.source(), file.source());
    return file.format().open(FileContent.read(path), null, own, Progress.SILENT).units();
  }

  @Override
  public List<Unit> units() {
    return Lists.map(catalogue.units(), this::worded);
  }

  private Unit worded(Unit unit) {
    Unit source = sources.get(unit.key());
    if (source == null) {
      return unit;
    }
    Map<String, String> texts = new HashMap<>();
    source.forms().forEach(form -> texts.put(form.message().plural(), form.translation()));
    String general = source.translations().get(source.forms().size() - 1);
    List<Unit.Form> forms = new ArrayList<>();
    for (Unit.Form form : unit.forms()) {
      Message key = form.message();
      String text = texts.getOrDefault(plurals.model(key.plural(), texts), general);
      Message message =
          key.withText(text).withContext(key.context().isEmpty() ? key.text() : key.context());
      // Extractors fill a gap with the key, which is then no translation.
      forms.add(
          new Unit.Form(
              message, differs(form) || text.equals(key.text()) ? form.translation() : ""));
    }
    boolean missing =
        Lists.any(forms, form -> form.translation().isEmpty())
            && unit.state() == Unit.State.REVIEWED;
    return new Unit(
        unit.key(),
        forms,
        missing ? Unit.State.UNTRANSLATED : unit.state(),
        unit.note(),
        unit.position(),
        unit.citation(),
        unit.formerSource());
  }

  @Override
  public boolean marksDrafts() {
    return catalogue.marksDrafts();
  }

  @Override
  public boolean hasComments() {
    return catalogue.hasComments();
  }

  @Override
  public Spliced splice(List<UnitEdit> edits) {
    return catalogue.splice(edits);
  }

  @Override
  public List<Defect> defects() {
    return catalogue.defects();
  }

  @Override
  public Optional<Instant> date() {
    return catalogue.date();
  }
}
