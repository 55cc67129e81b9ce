package org.precedent.text.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.precedent.text.Language;

class ValidationTest {
  private static final Language RUSSIAN = Language.of("ru");

  /** The last column lists the faults' kinds, with a question mark after a warning. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          c ¦ ¦ %s of %d ¦ %2$d %1$s ¦
          c ¦ ¦ %s of %d ¦ %d %s ¦ WRONG_TYPE WRONG_TYPE
          c ¦ ¦ %s of %d ¦ %2$d %s ¦ MALFORMED
          c ¦ ¦ %ld files ¦ %d x ¦ WRONG_TYPE
          c ¦ ¦ %d%% done ¦ %d % ¦ MALFORMED
          c ¦ ¦ 100% ¦ 100 % ¦
          c ¦ ¦ block %d of %s: %m ¦ %2$s %1$d: %3$m ¦
          c ¦ one ¦ %d file ¦ один файл ¦ MISSING_COUNT
          android ¦ one ¦ %d file ¦ один файл ¦ MISSING_COUNT?
          c ¦ two ¦ %d file ¦ eine Datei ¦
          c ¦ one ¦ One file ¦ %d файл ¦
          c ¦ one ¦ %d file in %s ¦ eine Datei in %s ¦ MISSING_PLACEHOLDER
          c ¦ two ¦ %s has %d file ¦ %s hat eine Datei ¦
          c ¦ many ¦ %d files ¦ файлов ¦ MISSING_COUNT
          c ¦ few ¦ %d files ¦ §§ ¦ EMPTY
          auto ¦ ¦ Open the file ¦ § § ¦ EMPTY
          auto ¦ ¦ the ¦ § § ¦ EMPTY?
          auto ¦ ¦ Curly brackets { } ¦ Скобки {} ¦
          rails ¦ ¦ , ¦ § § ¦
          vue ¦ ¦ {n} files ¦ | {n} x ¦ MALFORMED
          auto ¦ ¦ Open ¦ Открыть {name} ¦ UNKNOWN_PLACEHOLDER
          icu ¦ ¦ {n} files ¦ {n, plural, one {файл} few {#} other {#}} ¦ MISSING_COUNT?
          icu ¦ ¦ {n} files ¦ {n} {n, plural, one {файл} few {файла} other {файлов}} ¦
          python ¦ one ¦ %d file ¦ eine Datei ¦ MISSING_PLACEHOLDER
          python ¦ two ¦ %(n)d file ¦ eine Datei ¦
          python ¦ ¦ %d in %s ¦ %2$s %1$d ¦ MALFORMED
          python-brace ¦ ¦ Hi {name} ¦ Hi {Name} ¦ MISSING_PLACEHOLDER UNKNOWN_PLACEHOLDER
          go ¦ ¦ %d in %v ¦ %[2]v %[1]d ¦
          android ¦ ¦ Open %s ¦ %1$s auf ¦
          android ¦ ¦ 50% off ¦ 50 %ig ¦
          android ¦ two ¦ %1$s and %2$d other ¦ %1$s und noch einer ¦
          apple ¦ ¦ %@ of %ld ¦ %2$d %1$@ ¦
          qt ¦ one ¦ Delete entry(s)? ¦ %n Eintrag? ¦
          qt ¦ ¦ %1 of %2 ¦ %L2 %1 %1 ¦
          qt ¦ ¦ %1 of %2 ¦ %1 %3 ¦ MISSING_PLACEHOLDER UNKNOWN_PLACEHOLDER
          java ¦ ¦ Open {0} ¦ l'image {0} ¦ MALFORMED
          java ¦ ¦ Open {0} ¦ l''image {0} ¦
          java ¦ ¦ Open {0} ¦ image '{0}' ¦ MISSING_PLACEHOLDER
          properties ¦ ¦ Open it ¦ l'image ¦
          icu ¦ ¦ Open {name} ¦ l'{name} ¦ MISSING_PLACEHOLDER
          arb ¦ ¦ Open {name} ¦ l'{name} ¦
          icu ¦ ¦ {n, plural, one {a file} other {# files}} ¦ {n} 个文件 ¦
          icu ¦ ¦ {n} files ¦ {n, plural, one {#} few {#} many {#} other {#}} ¦
          icu ¦ ¦ {n} files ¦ {n, plural, one {#} other {#}} ¦ MISSING_BRANCH?
          icu ¦ ¦ {n} files ¦ {n, plural, one {#}} ¦ MALFORMED
          icu ¦ ¦ {g, select, f {{a}} other {{a}}} ¦ {g, select, f {x} other {{a}}} ¦ MISSING_PLACEHOLDER
          fluent ¦ ¦ { -brand } has { $n } ¦ { NUMBER($n) } ¦ MISSING_PLACEHOLDER?
          icu ¦ ¦ {n} files ¦ {n, plural, one {#} few {#} other {}} ¦ EMPTY
          icu ¦ ¦ {n} files ¦ {n} файл{n, plural, one {} few {а} other {ов}} ¦
          laravel ¦ ¦ a day|:count days ¦ |:count дня|:count дней ¦ EMPTY MISSING_COUNT?
          laravel ¦ ¦ a day|:count days ¦ день|:count дня|:count дней ¦ MISSING_COUNT?
          laravel ¦ ¦ a day|:count days ¦ :count день|:count дня ¦ MISSING_BRANCH?
          laravel ¦ ¦ The :attribute ¦ :Attribute ¦
          rails ¦ ¦ %b %d ¦ %d.%m ¦
          html ¦ ¦ <a href="x">Open</a> ¦ <a href="y" title="z">Auf</a> ¦
          html ¦ ¦ <b>Open</b> ¦ Auf ¦ MARKUP
          ordered ¦ ¦ <x1/> of <x2/> ¦ <x2/> <x1/> ¦ WRONG_ORDER
          auto ¦ ¦ <a href="x">Open</a> ¦ Auf ¦ MARKUP
          auto ¦ ¦ <b>Open</b> ¦ Auf ¦ MARKUP?
          auto ¦ ¦ <b>Open</b> ¦ <b>Auf ¦ MARKUP
          auto ¦ ¦ Usage: x <file> ¦ x <Datei> ¦
          auto ¦ ¦ %d/%m/%Y ¦ %Y年%m月%d日 ¦
          auto ¦ ¦ %qT to %qE ¦ %2$qE %1$qT ¦
          auto ¦ ¦ %1 m ¦ %1m ¦
          auto ¦ ¦ 50% of all ¦ 50 % von ¦
          auto ¦ ¦ Play %s at %d ¦ Spiele %d ¦ MISSING_PLACEHOLDER
          auto ¦ ¦ [X0X] of [X6X] ¦ [X6X] [X0X] ¦ WRONG_ORDER
          """)
  void findsWhatBreaksAProgramAndNothingElse(
      String syntax, String plural, String source, String translation, String expected) {
    Message message = new Message(source, syntax, "", plural == null ? "" : plural);
    assertThat(
            Validation.faults(message, translation, RUSSIAN).stream()
                .map(fault -> fault.kind() + (fault.isError() ? "" : "?"))
                .collect(Collectors.joining(" ")))
        .isEqualTo(expected == null ? "" : expected);
  }

  @Test
  void namesThePlaceholderThatIsMissing() {
    assertThat(Validation.faults(Message.of("Play %s at %d"), "Spiele %d"))
        .extracting(Fault::message)
        .containsExactly("%s is missing");
  }

  /** The second column lists what is protected. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          Found %count% in %folder%. ¦ %count% %folder%
          %dx%d at %lu%% in %s%s ¦ %d %d %lu %% %s %s
          Open :file, see std::map at 10:30 or mailto:me ¦ :file
          $t(file) and {count:>{width}} ¦ $t(file) {count:>{width}}
          %<count>d %#@files@ %(file name)s ¦ %<count>d %#@files@ %(file name)s
          Use `git add' or `git rm' ¦
          Run `git add` on [it](a.md) ¦ `git add` [ ](a.md)
          Either a|b|c or |x| in |project| ¦ |project|
          2**8 and a[i](x) at http://a.b/%20d ¦
          %1<p>Executable</p> ¦ %1 <p> </p>
          """)
  void guessesOnlyAtWhatLooksLikeSyntax(String text, String expected) {
    assertThat(
            MessageSyntaxes.read(Message.of(text)).outermost().stream()
                .map(Placeholder::text)
                .collect(Collectors.joining(" ")))
        .isEqualTo(expected == null ? "" : expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ":Other_name",
        ":min2",
        "%[2]s",
        "%5.2[1]f",
        "{file-name}",
        "{% if a %}",
        "<%= a.b %>",
        "@:common.file",
        "@.lower:file",
        "%app.name%",
        "$t(a:b, {\"n\": 2})",
        "%<size>5.2f"
      })
  void aGuessKeepsAPlaceholderWhole(String placeholder) {
    assertThat(MessageSyntaxes.read(Message.of("Open " + placeholder + ".")).placeholders())
        .extracting(Placeholder::text)
        .containsExactly(placeholder);
  }

  @Test
  void everySyntaxReadsLongAndNestedRubbish() {
    List<String> texts =
        Stream.of(
                "{",
                "%",
                "<a ",
                "[",
                "*a ",
                "`",
                "$t(",
                "'",
                "|",
                "{n,plural,other{",
                "{$a->\n*[b]")
            .map(piece -> piece.repeat(300))
            .toList();
    for (String name : MessageSyntaxes.names()) {
      for (String text : texts) {
        assertThat(Validation.passes(Message.of(text).withSyntax(name), text)).as(name).isTrue();
      }
    }
  }

  @Test
  void takesPluralCategoriesFromCldr() {
    assertThat(PluralCategories.of(RUSSIAN)).containsExactly("one", "few", "many", "other");
    assertThat(PluralCategories.ofWholeNumbers(RUSSIAN)).containsExactly("one", "few", "many");
    assertThat(PluralCategories.ofWholeNumbers(Language.of("fr"))).containsExactly("one", "other");
    assertThat(PluralCategories.of(Language.of("ar"))).isEqualTo(PluralCategories.ALL);
    assertThat(PluralCategories.of(Language.CHINESE)).containsExactly("other");
    assertThat(PluralCategories.areKnown(Language.of("pt-BR"))).isTrue();
    assertThat(PluralCategories.areKnown(Language.of("la"))).isFalse();
  }

  @Test
  void masksAStoredPairUnlessItReordersThem() {
    assertThat(Respelling.masked("Save [X5X] as [X11X]", "Copy %s to %s", "%1$s nach %2$s"))
        .contains(new Respelling.Pair("Copy [X5X] to [X11X]", "[X5X] nach [X11X]"));
    assertThat(Respelling.masked("Save [X5X] as [X11X]", "Copy %s to %s", "%2$s aus %1$s"))
        .isEmpty();
    assertThat(Respelling.masked("Save [X5X]", "Copy %s to %s", "%s nach %s")).isEmpty();
  }
}
