package org.precedent.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.precedent.draft.DraftOptions;
import org.precedent.formats.TextPair;
import org.precedent.project.layout.Bundles;
import org.precedent.text.Language;

/** What a project's layout and build say about its messages. */
class PlatformsTest {
  @TempDir Path folder;
  private Workspace space;

  @BeforeEach
  void start() {
    space = new Workspace(folder);
    space.write("precedent.toml", "write-drafts = true\n");
  }

  private List<String> pairs() {
    return space.project().files().stream()
        .flatMap(file -> file.open(space).pairs().stream())
        .map(pair -> pair.source() + " = " + pair.target())
        .toList();
  }

  private String syntax() {
    return space.open().entries().get(0).unit().messages().get(0).syntax();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          res/values/strings.xml | sr-Latn | res/values-b+sr+Latn/strings.xml
          res/values/strings.xml | he | res/values-iw/strings.xml
          res/values/strings.xml | zh-HK | res/values-zh-rHK/strings.xml
          composeResources/values/strings.xml | he | composeResources/values-he/strings.xml
          l10n/app_en.arb | zh | l10n/app_zh.arb
          Resources.resx | sr-Latn | Resources.sr-Latn.resx
          locales/en.json | sr-Latn | locales/sr-Latn.json
          lang/en/app.php | pt-BR | lang/pt_BR/app.php
          """)
  void aNewLanguageIsNamedAsItsPlatformLooksForIt(String source, String language, String name) {
    space.write(source, source.endsWith(".php") ? "<?php return [];" : "<resources/>");
    assertThat(space.project().into(List.of(Language.of(language))).files())
        .map(file -> space.name(file.path()))
        .containsExactly(name);
  }

  @Test
  void aDownloadIsNamedAsItsPlatformLooksForIt() {
    assertThat(List.of("messages_en.properties", "app_en.arb", "en.json"))
        .map(name -> Bundles.nameOfTranslation(name, Language.ENGLISH, Language.of("pt-BR")))
        .containsExactly("messages_pt_BR.properties", "app_pt_BR.arb", "pt-BR.json");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          package.json | {"dependencies": {"vue-i18n": "^11.0.0"}} | json | vue
          package.json | {"dependencies": {"vue-i18n": "^8.2.0"}} | json | vue-8
          package.json | {"dependencies": {"react-intl": "7"}} | json | formatjs
          l10n.yaml | use-escaping: true | arb | arb-escaped
          l10n.yaml | use-escaping: false | arb | arb
          """)
  void theBuildNamesTheDialect(String manifest, String text, String extension, String syntax) {
    space.write(manifest, text);
    space.write("src/l10n/en." + extension, "{\"a\": \"Open\"}");
    space.write("src/l10n/de." + extension, "{}");
    assertThat(syntax()).isEqualTo(syntax);
  }

  @Test
  void symfonyNamesItsIcuFiles() {
    space.write("messages+intl-icu.en.yaml", "a: Photo of {name}\n");
    space.write("messages+intl-icu.fr.yaml", "");
    assertThat(syntax()).isEqualTo("icu");
  }

  @Test
  void symfonyNamesItsIcuCataloguesToo() {
    space.write(
        "messages+intl-icu.fr.po", Workspace.po("fr", "msgid \"By {name}\"\nmsgstr \"\"\n"));
    space.write(
        "admin+intl-icu.fr.xlf",
        "<xliff version='1.2'><file source-language='en' target-language='fr'><body><trans-unit id='1'><source>By {name}</source></trans-unit></body></file></xliff>");
    assertThat(space.project().files())
        .map(file -> file.open(space).entries().get(0).unit().messages().get(0).syntax())
        .containsExactly("icu", "icu");
  }

  @Test
  void aMessageThatIsNestedTooDeeplyIsRefusedAtItsLine() {
    String deep = "{n, plural, other {".repeat(5000) + "}}".repeat(5000);
    space.write("l10n/app_en.arb", "{\"a\": \"" + deep + "\"}");
    space.write("l10n/app_de.arb", "{}");
    space.write("po/de.po", Workspace.po("de", "msgid \"" + deep + "\"\nmsgstr \"\"\n"));
    assertThat(space.project().files())
        .hasSize(2)
        .allSatisfy(
            file ->
                assertThatThrownBy(() -> file.open(space))
                    .hasMessageContainingAll(", line ", "limit of 100"));
  }

  @Test
  void aTableMayNameARegionByItsNumber() {
    space.write("base.tsv", "en\tes-419\nFile\tArchivo\n");
    assertThat(borrowed("base.tsv", "es-419")).containsExactly("Archivo");
  }

  @Test
  void composeHasNoneOfAndroidsQuoting() {
    String name = "composeResources/values-fr/strings.xml";
    String tap = "<string name='%s'>Tap \"the app\"</string>";
    space.write(
        "composeResources/values/strings.xml",
        "<resources>" + tap.formatted("a") + tap.formatted("b") + "</resources>");
    space.write(name, "<resources><string name='a'>Touchez \"l'appli\"</string></resources>");
    assertThat(space.open().defects()).isEmpty();
    space.sync(DraftOptions.DEFAULT);
    assertThat(space.read(name)).contains("'b'>Touchez \"l'appli\"<");
  }

  @Test
  void aCatalogueWithKeysTakesItsSourcesFromTheSourceLanguages() {
    String entries = "msgid \"menu.open\"\nmsgstr \"%s\"\n\nmsgid \"bar.open\"\nmsgstr \"%s\"\n";
    space.write("l/en.po", Workspace.po("en", entries.formatted("Open it", "Open it")));
    space.write("l/fr.po", Workspace.po("fr", entries.formatted("Ouvrir", "bar.open")));
    assertThat(pairs()).containsExactly("Open it = Ouvrir");
    space.sync(DraftOptions.DEFAULT);
    assertThat(space.read("l/fr.po")).contains("msgid \"bar.open\"\nmsgstr \"Ouvrir\"");
  }

  @Test
  void translationsWhoseKeysAreTheSourcesNeedNoSourceFile() {
    space.write("lang/de.json", "{\"Open :name\": \":name öffnen\", \"Log out\": \"Abmelden\"}");
    space.write("lang/fr.json", "{\"Log out\": \"Quitter\"}");
    assertThat(pairs())
        .containsExactly("Open :name = :name öffnen", "Log out = Abmelden", "Log out = Quitter");
  }

  @Test
  void aModuleThatOnlyExportsAnotherIsNoTranslation() {
    space.write("lang/en.js", "export default { open: 'Open' }");
    space.write("lang/nb.js", "exports.__esModule = true;\nexports.default = { open: 'Åpne' };");
    space.write("lang/no.js", "export { default } from './nb.js'");
    space.write("lang/nn.js", "import nb from './nb.js';\n\nexport default nb;");
    assertThat(pairs()).containsExactly("Open = Åpne");
    assertThat(space.project().passedOver()).isEmpty();
  }

  @Test
  void modulesOfMessagesAreToldFromCodeAndFromQt() {
    space.write("src/locales/en.ts", "export default { open: 'Open' }");
    space.write("src/locales/de.ts", "export default { open: 'Öffnen' }");
    space.write("src/rules/en.ts", "export default function rule(n) { return n > 1 }");
    space.write("src/rules/de.ts", "export default function rule(n) { return n > 1 }");
    space.write("config/_default/params.en.toml", "theme = \"dark\"");
    space.write("config/_default/params.de.toml", "theme = \"light\"");
    assertThat(pairs()).containsExactly("Open = Öffnen");
    assertThat(
            Project.find(space.root.resolve("src/locales/de.ts"), Language.ENGLISH, space).files())
        .hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"pt-PT, pt-BR", "pt-BR, pt-PT", "zh-HK, zh-TW", "zh-TW, zh-HK"})
  void aBackgroundLendsNoWordsOfARegionThatHasItsOwn(String own, String other) {
    for (String tag : List.of(own, other)) {
      String po = Workspace.po(tag, "msgid \"File\"\nmsgstr \"x " + tag + "\"\n");
      space.write(tag + "-only/folders/" + tag.replace('-', '_') + "/LC_MESSAGES/app.po", po);
      space.write(tag + "-only/stated/app.po", po);
      space.write(tag + "-only/keyed/l/en.json", "{\"a\": \"File\"}");
      space.write(tag + "-only/keyed/l/" + tag + ".json", "{\"a\": \"x " + tag + "\"}");
      space.write(tag + "-only/tables/base-" + tag + ".tsv", "source\ttarget\nFile\tx " + tag);
      space.write(
          tag + "-only/all.tmx",
          "<tmx><body><tu><tuv xml:lang='en'><seg>File</seg></tuv><tuv xml:lang='%1$s'><seg>x %1$s</seg></tuv></tu></body></tmx>"
              .formatted(tag));
    }
    for (String kind : List.of("folders", "stated", "keyed", "tables", "all.tmx")) {
      assertThat(borrowed(own + "-only/" + kind, own)).as(kind).containsExactly("x " + own);
      assertThat(borrowed(other + "-only/" + kind, own)).as(kind).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"pt, pt-BR, po/pt_BR.po", "pt_BR, pt-PT, po/pt_PT.po", "zh_TW, zh-HK, po/zh_HK.po"})
  void aRegionWithItsOwnWordsGetsItsOwnFile(String present, String wanted, String name) {
    space.write("po/" + present + ".po", Workspace.po(present, "msgid \"File\"\nmsgstr \"x\"\n"));
    assertThat(space.project().into(List.of(Language.of(wanted))).files())
        .map(file -> space.name(file.path()))
        .containsExactly(name);
  }

  @Test
  void aBackgroundLendsItsClosestRegion() {
    space.write("l/en.json", "{\"a\": \"January\"}");
    space.write("l/de.json", "{\"a\": \"Januar\"}");
    space.write("l/de-AT.json", "{\"a\": \"Jänner\"}");
    assertThat(borrowed("l", "de-AT")).containsExactly("Jänner");
    assertThat(borrowed("l", "de-CH")).containsExactly("Januar");
  }

  private List<String> borrowed(String background, String language) {
    return Backgrounds.read(
            space.root.resolve(background), Language.ENGLISH, Language.of(language), space)
        .map(TextPair::target)
        .toList();
  }

  @Test
  void hongKongAndTaiwanAreTwoLanguagesOfACatalogue() {
    String text = "\"%s\": {\"stringUnit\": {\"state\": \"translated\", \"value\": \"%s\"}}";
    space.write(
        "Localizable.xcstrings",
        "{\"sourceLanguage\": \"en\", \"strings\": {\"Software\": {\"localizations\": {%s, %s}}}}"
            .formatted(text.formatted("zh-HK", "軟件"), text.formatted("zh-Hant", "軟體")));
    assertThat(space.project().languages())
        .map(Language::tag)
        .containsExactly("zh-Hant", "zh-Hant-HK");
    assertThat(pairs()).containsExactlyInAnyOrder("Software = 軟件", "Software = 軟體");
  }

  @Test
  void theMajorityWinsOverALoneSlip() {
    String five = "{\"a\": \"URL:\", \"b\": \"URL:\", \"c\": \"URL:\", \"d\": \"%s\"%s}";
    space.write("l/en.json", five.formatted("URL:", ", \"new\": \"URL:\""));
    space.write("l/de.json", five.formatted("Host:", ""));
    space.sync(DraftOptions.DEFAULT);
    assertThat(space.read("l/de.json")).contains("\"new\": \"URL:\"");
  }

  @Test
  void theMajorityWinsOverALoneLaterFile() {
    String header =
        "msgid \"\"\nmsgstr \"Language: de\\nPO-Revision-Date: %s-01-01 10:00+0000\\n\"\n\n";
    String entry = "msgid \"Open the door\"\nmsgstr \"%s\"\n";
    for (String name : List.of("a", "b", "c")) {
      space.write(name + "/de.po", header.formatted(2020) + entry.formatted("Tür öffnen"));
    }
    space.write("d/de.po", header.formatted(2024) + entry.formatted("Fenster öffnen"));
    space.write("e/de.po", header.formatted(2020) + entry.formatted(""));
    space.sync(DraftOptions.DEFAULT);
    assertThat(space.read("e/de.po")).contains("msgstr \"Tür öffnen\"");
  }
}
