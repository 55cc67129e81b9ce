package org.precedent.formats.keyed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.files.FileFormats;
import org.precedent.formats.units.FileFormat;
import org.precedent.formats.units.MessageFile;
import org.precedent.formats.units.Unit;
import org.precedent.formats.units.UnitEdit;
import org.precedent.io.Progress;
import org.precedent.text.Language;

/** An English file and its translation, which is empty if it does not exist yet. */
record Bundle(String extension, String source, String language, String target) {
  static Bundle of(String extension, String source, String language) {
    return new Bundle(extension, source, language, "");
  }

  Bundle with(String translation) {
    return new Bundle(extension, source, language, translation);
  }

  MessageFile open() {
    return open(target.getBytes(UTF_8));
  }

  MessageFile open(byte[] translated) {
    return open(translated, null);
  }

  MessageFile open(byte[] translated, String encoding) {
    FileFormat format = FileFormats.ofName("en." + extension).orElseThrow();
    FileContent other = new FileContent(language + "." + extension, translated);
    boolean alone = format.kind() == FileFormat.Kind.BILINGUAL && translated.length > 0;
    FileContent file = alone ? other : new FileContent("en." + extension, source.getBytes(UTF_8));
    return format.open(
        file,
        other,
        ReadOptions.of(Language.ENGLISH, Language.of(language)).withEncoding(encoding),
        Progress.SILENT);
  }

  /** Each form as "key[category]: source = translation". */
  List<String> forms() {
    return open().units().stream()
        .flatMap(
            unit ->
                unit.forms().stream()
                    .map(
                        form ->
                            unit.key()
                                + (form.message().plural().isEmpty()
                                    ? ""
                                    : "[" + form.message().plural() + "]")
                                + ": "
                                + form.message().text()
                                + (form.translation().isEmpty() ? "" : " = " + form.translation())))
        .toList();
  }

  /** The translated file once each missing text is drafted as "T" and its source. */
  String filled() {
    return filled(text -> "T " + text);
  }

  String filled(UnaryOperator<String> translator) {
    return spliced(drafts(open(), translator));
  }

  String spliced(List<UnitEdit> edits) {
    MessageFile.Spliced spliced = open().splice(edits);
    assertThat(spliced.refused()).as("refused in %s", this).isEmpty();
    return new String(spliced.content(), UTF_8);
  }

  static List<UnitEdit> drafts(MessageFile file, UnaryOperator<String> translator) {
    return file.units().stream()
        .filter(unit -> unit.state() == Unit.State.UNTRANSLATED)
        .map(
            unit ->
                UnitEdit.draft(
                    unit.key(),
                    unit.forms().stream()
                        .map(
                            form ->
                                form.translation().isEmpty()
                                    ? translator.apply(form.message().text())
                                    : form.translation())
                        .toList(),
                    "example 7"))
        .toList();
  }
}
