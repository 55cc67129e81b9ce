package org.precedent.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.precedent.formats.FileNames;
import org.precedent.formats.record.FileEntry;
import org.precedent.io.PrecedentException;
import org.precedent.text.Language;

class ProjectTest {
  @TempDir private Path folder;
  private Workspace work;

  @BeforeEach
  void start() {
    work = new Workspace(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "res/values/strings.xml, res/values-de/strings.xml, de, res/values-pt-rBR/strings.xml",
    "res/values/strings.xml, res/values-b+sr+Latn/strings.xml, sr-Latn, res/values-pt-rBR/strings.xml",
    "res/values/strings.xml, res/values-iw/strings.xml, he, res/values-pt-rBR/strings.xml",
    "en.lproj/Main.strings, zh-Hant.lproj/Main.strings, zh-Hant, pt-BR.lproj/Main.strings",
    "Base.lproj/Main.strings, German.lproj/Main.strings, de, pt-BR.lproj/Main.strings",
    "locales/en-US.json, locales/de.json, de, locales/pt-BR.json",
    "locales/en.default.json, locales/de.json, de, locales/pt-BR.json",
    "locales/en/app.json, locales/de/app.json, de, locales/pt-BR/app.json",
    "_locales/en/messages.json, _locales/de/messages.json, de, _locales/pt_BR/messages.json",
    "package.nls.json, package.nls.de.json, de, package.nls.pt-BR.json",
    "l10n/app_en.arb, l10n/app_de.arb, de, l10n/app_pt.arb pt;l10n/app_pt_BR.arb",
    "l10n/intl_messages.arb, l10n/intl_de.arb, de, l10n/intl_pt.arb pt;l10n/intl_pt_BR.arb",
    "locales/devise.en.yml, locales/devise.de.yml, de, locales/devise.pt-BR.yml",
    "Bundle.properties, Bundle_de.properties, de, Bundle_pt_BR.properties",
    "Resources.resx, Resources.de.resx, de, Resources.pt-BR.resx",
    "Strings/en-US/Resources.resw, Strings/de/Resources.resw, de, Strings/pt-BR/Resources.resw",
    "l10n/en-US/ui/main.ftl, l10n/de/ui/main.ftl, de, l10n/pt-BR/ui/main.ftl",
    "po/app.pot, po/de.po, de, po/pt_BR.po",
    "po/app.pot, po/sr@latin.po, sr-Latn, po/pt_BR.po",
    "locale/app.pot, locale/de/LC_MESSAGES/app.po, de, locale/pt_BR/LC_MESSAGES/app.po",
    "i18n/app_en.ts, i18n/app_de.ts, de, i18n/app_pt_BR.ts",
  })
  void findsALayoutAndNamesANewLanguageLikeIt(
      String source, String translated, String language, String started) {
    create(source, translated);
    assertThat(found(work.project())).containsExactly(translated + " " + language);
    Project next = work.project().into(List.of(Language.of("pt-BR")));
    assertThat(found(next)).containsExactly((started + " pt-BR").split(";", -1));
    assertThat(work.name(next.files().get(0).template())).isEqualTo(source);
  }

  @Test
  void passesOverWhatOnlyLooksTranslated() {
    create("locales/en.json", "locales/de.json", "locales/qqq.json");
    create("node_modules/x/en.json", "node_modules/x/de.json", "test/en.json", "test/de.json");
    create("config/application.properties", "config/application-it.properties");
    create("data/user.json", "data/user_id.json");
    create("res/values/strings.xml", "res/values-night/strings.xml", "res/values-v21/strings.xml");
    work.write("src/de.ts", "export default {};");
    assertThat(found(work.project())).containsExactly("locales/de.json de");
  }

  @Test
  void anEmptyDefaultBundleIsNotTheSource() {
    create("messages.properties", "messages_de.properties");
    work.write("messages_en.properties", "open=Open\n");
    assertThat(work.open().entries()).extracting(FileEntry::key).containsExactly("open");
  }

  @Test
  void aFileIsItsOwnProjectWhateverTheFoldersAboveAreCalled() throws IOException {
    create("it/po/de.po");
    Path file = work.root.resolve("it/po/de.po");
    assertThat(Project.find(file, Language.ENGLISH, work).root())
        .isEqualTo(file.getParent().toRealPath());
  }

  @Test
  void anAndroidStringThatIsTranslatedInAnotherFileIsNotMissing() {
    String strings = "<resources><string name='a'>%s</string>%s</resources>";
    work.write("values/strings.xml", strings.formatted("One", "<string name='b'>Two</string>"));
    work.write("values-de/strings.xml", "<resources></resources>");
    work.write("values-de/extra.xml", strings.formatted("Eins", ""));
    assertThat(work.open().entries()).extracting(FileEntry::key).containsExactly("b");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkIsNeverWrittenThrough() throws IOException {
    Path outside = Files.createDirectory(folder.resolve("outside"));
    Files.writeString(outside.resolve("app.json"), "{}");
    create("locales/en/app.json", "locales/de/app.json", "locales/es/other.txt");
    Files.createSymbolicLink(work.root.resolve("locales/fr"), outside);
    Files.createSymbolicLink(work.root.resolve("locales/es/app.json"), outside.resolve("app.json"));
    Files.createSymbolicLink(work.root.resolve("locales/it"), outside.resolve("absent"));
    assertThat(found(work.project())).containsExactly("locales/de/app.json de");
    List<Language> linked = List.of(Language.of("fr"), Language.of("es"), Language.of("it"));
    assertThat(work.project().into(linked).files()).isEmpty();
    assertThat(work.notes).anyMatch(note -> note.contains("reached by a link"));

    Files.createDirectory(work.root.resolve(".precedent"));
    Files.createSymbolicLink(work.root.resolve(".precedent/de.jsonl"), outside.resolve("x"));
    assertThatThrownBy(work::open).hasMessageContaining("is a link");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"../../x", "de/../../x", "de-../../x", "de@../../x", "/tmp/de", "de_..\\\\x"})
  void aLanguageNameLeadsNowhereElse(String name) {
    work.write("po/catalogue.po", Workspace.po(name, ""));
    create("locales/en.json", "locales/fr.json");
    Project project = work.project();
    try {
      project = project.into(List.of(Language.of(name)));
    } catch (PrecedentException refused) {
      assertThat(refused).hasMessageContaining("language");
    }
    ProjectStores stores = ProjectStores.of(project, work.stores, work.settings());
    for (ProjectFile file : project.files()) {
      assertThat(file.path().normalize()).startsWithRaw(work.root);
      assertThat(stores.folder(file).normalize()).hasParentRaw(work.stores);
    }
  }

  private void create(String... names) {
    for (String name : names) {
      String content =
          switch (FileNames.extension(name)) {
            case "xml" -> "<resources/>";
            case "resx", "resw" -> "<root/>";
            case "ts" -> "<TS version='2.1'></TS>";
            case "json", "arb" -> "{}";
            default -> "";
          };
      work.write(name, content);
    }
  }

  private List<String> found(Project project) {
    return project.files().stream().map(f -> work.name(f.path()) + " " + f.target()).toList();
  }
}
