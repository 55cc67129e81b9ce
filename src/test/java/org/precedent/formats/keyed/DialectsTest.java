package org.precedent.formats.keyed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.precedent.formats.units.MessageFile;
import org.precedent.formats.units.Unit;
import org.precedent.text.message.Message;
import org.precedent.text.message.Validation;

/** What a file's library makes of its values: their syntax, their plurals, and which are text. */
class DialectsTest {
  private static List<Message> messages(Bundle bundle) {
    return bundle.open().units().stream().flatMap(unit -> unit.messages().stream()).toList();
  }

  private static List<String> defects(Bundle bundle) {
    return bundle.open().defects().stream().map(MessageFile.Defect::problem).toList();
  }

  private static Bundle android(String source, String target) {
    return Bundle.of("xml", "<resources>" + source + "</resources>", "de")
        .with("<resources>" + target + "</resources>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          @:common.open ¦ Your handle ¦ vue
          @:common.open ¦ Write to a@b.example ¦ vue-8
          {n, plural, other {# files}} ¦ Open <b>{name}</b> ¦ formatjs
          {n, plural, other {# files}} ¦ Open <a href='x'>{name}</a> ¦ icu
          {n, plural, other {# files}} ¦ Open %s ¦ ``
          {{count}} files ¦ Open ¦ i18next
          {{ .Count }} files ¦ Open ¦ go-template
          Open :name ¦ Error ¦ ``
          """)
  void oneMessageShowsTheDialectOfTheOthers(String telling, String other, String syntax) {
    String file = "{\"a\": \"%s\", \"b\": \"%s\"}".formatted(telling, other);
    assertThat(messages(Bundle.of("json", file, "de")).get(1).syntax()).isEqualTo(syntax);
  }

  @Test
  void aBareKeyBesideOtherIsTheSingular() {
    String source = "{\"phone\": \"One phone\", \"phone_other\": \"{{count}} phones\"}";
    assertThat(Bundle.of("json", source, "de").filled())
        .isEqualTo("{\"phone\": \"T One phone\", \"phone_other\": \"T {{count}} phones\"}");
    assertThat(defects(Bundle.of("json", source, "de").with(source))).isEmpty();
    assertThat(Bundle.of("json", source, "ru").filled())
        .contains("\"phone_one\": \"T {{count}} phones\"");
  }

  @Test
  void keysThatOnlyLookPluralAreMessagesOfTheirOwn() {
    String source =
        "{\"s_one\": \"A\", \"s_two\": \"B\", \"s_other\": \"C\", \"t\": {\"one\": \"A\", \"two\": \"B\", \"other\": \"C\"}}";
    assertThat(Bundle.of("json", source, "de").open().units())
        .map(Unit::key)
        .containsExactly("s_one", "s_two", "s_other", "t.one", "t.two", "t.other");
  }

  @Test
  void oldVersionsOfI18nextNumberTheFormsByTheirOwnTable() {
    String source = "{\"f\": \"{{count}} file\", \"f_plural\": \"{{count}} files\"}";
    assertThat(Bundle.of("json", source, "he").filled()).contains("f_0", "f_3");
    assertThat(Bundle.of("json", source, "lv").filled()).contains("\"f_0\": \"T {{count}} file\"");
    assertThat(Bundle.of("json", source, "fa").filled())
        .isEqualTo("{\"f_0\": \"T {{count}} files\"}");
  }

  @Test
  void anotherFieldDoesNotMakeAnExtensionsDescriptionsText() {
    String source =
        "{\"a\": {\"message\": \"Open $N$\", \"description\": \"Button\", \"meaning\": \"verb\"}}";
    assertThat(Bundle.of("json", source, "de").forms()).containsExactly("a: Open $N$");
  }

  @Test
  void aTranslationOfBareStringsStaysSoThoughItsSourceHasDescriptions() {
    String source =
        "{\"a\": {\"defaultMessage\": \"Open\", \"description\": \"x\"}, \"b\": {\"defaultMessage\": \"Save\"}}";
    Bundle bundle = Bundle.of("json", source, "de").with("{\"a\": \"Öffnen\"}");
    assertThat(bundle.forms()).containsExactly("a: Open = Öffnen", "b: Save");
    assertThat(bundle.filled()).isEqualTo("{\"a\": \"Öffnen\", \"b\": \"T Save\"}");
  }

  @Test
  void anEmptySourceHasItsKeyForItsText() {
    assertThat(Bundle.of("json", "{\"Open the file\": \"\", \"Save\": \"\"}", "de").forms())
        .containsExactly("Open the file: Open the file", "Save: Save");
    assertThat(Bundle.of("json", "{\"menu.open\": \"\"}", "de").forms()).isEmpty();
  }

  @Test
  void aKeyIsNoTranslation() {
    Bundle bundle =
        Bundle.of("json", "{\"menu\": {\"leave\": \"Leave\"}, \"email\": \"Mail\"}", "fr")
            .with("{\"menu\": {\"leave\": \"menu.leave\"}, \"email\": \"email\"}");
    assertThat(bundle.forms()).containsExactly("menu.leave: Leave", "email: Mail = email");
    assertThat(defects(bundle)).singleElement().asString().contains("menu.leave");
    assertThat(bundle.filled()).contains("\"leave\": \"T Leave\"");
  }

  @Test
  void norIsOneInAStringCatalogue() {
    String text = "\"%s\": {\"stringUnit\": {\"state\": \"translated\", \"value\": \"%s\"}}";
    String catalogue =
        "{\"sourceLanguage\": \"en\", \"strings\": {\"8m-Yj.title\": {\"localizations\": {%s, %s}}}}"
            .formatted(text.formatted("en", "Open"), text.formatted("vi", "8m-Yj.title"));
    assertThat(defects(Bundle.of("xcstrings", catalogue, "vi")))
        .singleElement()
        .asString()
        .contains("8m-Yj.title");
  }

  @Test
  void settingsAreNoTexts() {
    String source =
        """
        en:
          direction: ltr
          locale_name: English
          csv_encoding: ISO-8859-1
          date:
            order: [year, month, day]
          number:
            format:
              round_mode: default
          course: English
        """;
    assertThat(Bundle.of("yml", source, "de").forms()).containsExactly("course: English");
  }

  @Test
  void whatAFileLocksIsKept() {
    String resx =
        "<root><data name='a'><value>Open Book Store</value><comment>{Locked=\"Book Store\"}</comment></data></root>";
    Bundle marked =
        android("<string name='a'>Open <xliff:g id='app'>Book Store</xliff:g></string>", "");
    assertThat(List.of(Bundle.of("resx", resx, "de"), marked))
        .allSatisfy(it -> assertThat(messages(it).get(0).kept()).containsExactly("Book Store"));
  }

  @Test
  void theDefaultProductIsTheOneWithoutAName() {
    assertThat(
            android("<string name='p' product='default'>A</string>", "<string name='p'>B</string>")
                .forms())
        .containsExactly("p: A = B");
  }

  @Test
  void twoPerCentSignsTurnTheCompilersCountingOff() {
    for (String target : List.of("", "<string name='a'></string>")) {
      assertThat(android("<string name='a'>Half</string>", target).filled(text -> "5% ja, 5% nein"))
          .contains("<string name='a' formatted=\"false\">5% ja, 5% nein<");
    }
  }

  @Test
  void argumentsAreCheckedEvenWhereTheCompilerIsToldNotTo() {
    Message message =
        messages(android("<string name='a' formatted='false'>%d in %s</string>", "")).get(0);
    assertThat(Validation.passes(message, "%s: %d")).isFalse();
    assertThat(Validation.passes(message, "%2$s: %1$d")).isTrue();
  }

  @Test
  void argumentsNeedPositionsUnlessTheSourceHasNoneEither() {
    String bare = "<string name='a'>%s to %s</string>";
    assertThat(defects(android("<string name='a'>%1$s to %2$s</string>", bare))).hasSize(1);
    assertThat(defects(android(bare, bare))).isEmpty();
  }
}
