package org.precedent.platforms;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.files.FileFormats;
import org.precedent.formats.units.MessageFile;
import org.precedent.formats.units.Unit;
import org.precedent.formats.units.UnitEdit;
import org.precedent.io.Progress;
import org.precedent.project.Workspace;
import org.precedent.text.Language;
import org.precedent.text.message.PluralCategories;
import org.precedent.text.message.PluralTable;

/**
 * Compares the forms that a new plural gets with each library's own table. Each form's text is its
 * category, and the scripts show the forms for 0 to 120.
 */
class PluralTablesIT {
  private static final List<Language> LANGUAGES =
      Arrays.stream(Locale.getISOLanguages())
          .map(Language::new)
          .filter(PluralCategories::areKnown)
          .filter(language -> Language.of(language.tag()).equals(language))
          .toList();

  @TempDir Path folder;

  private void agrees(
      String command,
      String name,
      Function<Language, String> content,
      BiPredicate<Language, List<String>> sound)
      throws Exception {
    Workspace space = new Workspace(folder);
    List<Path> files =
        LANGUAGES.stream()
            .map(language -> space.write(name.formatted(language), content.apply(language)))
            .toList();
    List<Tool.Shown> shown = Tool.script(command).show(files);
    List<String> wrong = new ArrayList<>();
    for (int index = 0; index < files.size(); index++) {
      List<String> texts = shown.get(index).texts();
      assertThat(shown.get(index).refusal()).isEmpty();
      if (!sound.test(LANGUAGES.get(index), texts)) {
        wrong.add(LANGUAGES.get(index) + ": " + texts.size() + texts.stream().distinct().toList());
      }
    }
    assertThat(files).hasSizeGreaterThan(100);
    assertThat(wrong).isEmpty();
  }

  /** Whether every number has a form, and no form for a single number is shown for the others. */
  private static boolean servesEveryNumber(Language language, List<String> shown) {
    return PluralCategories.ALL.containsAll(shown)
        && Set.of("one", "other").contains(shown.get(1))
        && (!shown.contains("one") || shown.get(1).equals("one"))
        && !Set.of("zero", "one", "two").contains(shown.get(7));
  }

  private static String filled(String source, Language language) {
    FileContent file = new FileContent("en.json", source.getBytes(StandardCharsets.UTF_8));
    MessageFile messages =
        FileFormats.named("json")
            .open(file, null, ReadOptions.of(Language.ENGLISH, language), Progress.SILENT);
    Unit unit = messages.units().get(0);
    List<String> categories = unit.messages().stream().map(form -> form.plural()).toList();
    byte[] content = messages.splice(List.of(UnitEdit.accept(unit.key(), categories))).content();
    return new String(content, StandardCharsets.UTF_8);
  }

  @Test
  void i18next() throws Exception {
    String source = "{\"files_one\": \"{{count}} file\", \"files_other\": \"{{count}} files\"}";
    agrees(
        "node show.mjs i18next-plurals",
        "%s.json",
        language -> filled(source, language),
        PluralTablesIT::servesEveryNumber);
  }

  /** A program adds its own rule for a language that this version lacks, so none is shown. */
  @Test
  void i18nextBeforeVersion21() throws Exception {
    String source = "{\"files\": \"{{count}} file\", \"files_plural\": \"{{count}} files\"}";
    agrees(
        "node show.mjs i18next-20-plurals",
        "%s.json",
        language -> filled(source, language),
        (language, shown) -> shown.isEmpty() || servesEveryNumber(language, shown));
  }

  @Test
  void laravel() throws Exception {
    agrees(
        "php show.php plurals",
        "%s/app.php",
        language ->
            "<?php return ['files' => '%s|unwanted'];"
                .formatted(String.join("|", PluralTable.PHP.forms(language))),
        PluralTablesIT::servesEveryNumber);
  }

  @Test
  void qt() throws Exception {
    String file =
        "<TS version='2.1' language='%s'><context><name>A</name><message numerus='yes'><source>a</source><translation>%s</translation></message></context></TS>";
    agrees(
        "python3 show.py qt_forms",
        "%s.ts",
        language -> file.formatted(language, "<numerusform>a</numerusform>".repeat(7)),
        (language, forms) -> forms.size() == PluralTable.QT.forms(language).size());
  }
}
