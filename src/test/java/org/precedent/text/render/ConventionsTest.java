package org.precedent.text.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.precedent.text.Texts.ENGLISH;
import static org.precedent.text.Texts.words;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.precedent.text.Language;
import org.precedent.text.Sentence;
import org.precedent.text.SentencePair;
import org.precedent.text.tokenize.PairTokenizer;
import org.precedent.text.tokenize.Splitter;

/**
 * A memory is written "source ⇒ target ¦ source ⇒ target", and a leading × repeats it four times.
 */
class ConventionsTest {
  private static List<SentencePair> pairs(Language target, String memory) {
    PairTokenizer tokenizer = new PairTokenizer(Language.ENGLISH, target);
    String all = memory.startsWith("×") ? (memory.substring(1) + " ¦ ").repeat(4) : memory;
    return Stream.of(all.split(" ¦ "))
        .filter(pair -> pair.contains(" ⇒ "))
        .map(pair -> pair.split(" ⇒ "))
        .map(sides -> tokenizer.tokenize(sides[0], sides[1]))
        .toList();
  }

  private static String render(Language target, Conventions style, String text, String notation) {
    Sentence source = ENGLISH.tokenize(text);
    Renderer renderer = new Renderer(Language.ENGLISH, target, style);
    assertThat(renderer.isSound(source, words(source, notation))).isTrue();
    return renderer.render(source, words(source, notation)).text();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '¬',
      textBlock =
          """
          de → costs 12.50 ⇒ kostet 12,50 → pay 1,234.5 now → zahle @1 → zahle 1.234,5
          de → costs 12.50 ⇒ kostet 12.50 → pay 19.99 or 1,000 → @1 oder @3 → 19.99 oder 1,000
          ru → has 1,000 ⇒ есть 1 000 → has 25,000 → есть @1 → есть 25 000
          fr → - → Wait 2.5 seconds → attendez @1 → Attendez 2,5
          de → - → needs VLC 3.0 → braucht @1 @2 → braucht VLC 3.0
          de → - → Python 3.9 is old → @0 @1 → Python 3.9
          de → - → version: 2.5 or 2.6 → @2 oder @4 → 2.5 oder 2.6
          de → - → use 1.2.3, 1,5 or '0.5' → @1 , @3 oder ' @6 ' → 1.2.3, 1,5 oder '0.5'
          de → open "%s" ⇒ öffne »%s« → "a b" or 'c d' → „ x “ oder ' y ' → »x« oder »y«
          de → - → see "a b" → siehe » x « → siehe »x«
          de → - → see 'a b' → siehe ‚ x ‘ → siehe ‚x‘
          sv → - → see "a b" → se ” x ” → se ”x”
          zh → - → "a b" or "c d" → 「 甲 」 或 “ 乙 ” → 「甲」或「乙」
          zh → "%s" ⇒ “%s” → set a="%s" → 设 @1 @2 @3 @4 @5 → 设a="%s"
          fr → ×"%s" ⇒ «\u00A0%s\u00A0» → see "%s" → voir @1 @2 @3 → voir «\u00A0%s\u00A0»
          fr → a? ⇒ a\u202F? ¦ b? ⇒ b\u202F? → open %s? → ouvrir @1 ? → ouvrir %s\u202F?
          fr → ×a: b ⇒ a\u00A0: b → at %s:%d → à @1 : @3 → à %s:%d
          cs → in a ⇒ je v\u00A0okně → in it → je v souboru → je v\u00A0souboru
          ar → open %s. ⇒ \u200Fفتح \u200E%s\u200F. → open {a}. → فتح @1 . → \u200Fفتح \u200E{a}\u200F.
          he → open %s ⇒ פתח \u2068%s\u2069 → open %s → פתח \u2068 @1 → פתח \u2068%s\u2069
          he → - → open it → פתח \u2068 זה → פתח זה
          de → this option ⇒ diese Option → the option → die @1 → die Option
          de → for HDMI ⇒ für HDMI → use hdmi → nimm @1 → nimm hdmi
          ru → to close ⇒ чтобы закрыть → Then open → затем ^Открыть → Затем открыть
          fr → the folder ⇒ le dossier → THE FOLDER %s → le dossier @2 → LE DOSSIER %s
          fr → a warning ⇒ x → WARNING: it fails → attention : il échoue → ATTENTION: il échoue
          de → ×NOTE: a note, a note ⇒ Hinweis: x → A NOTE → ein Hinweis → EIN HINWEIS
          fr → the URL ⇒ l’adresse → URL → adresse → Adresse
          de → ×a WARNING ⇒ eine Warnung → a warning → eine WARNUNG → eine Warnung
          ru → ×a file ⇒ один файл → an M3U file → ФАЙЛ @1 → файл M3U
          de → a ⇒ Datei, Name, Dateiname, Liste, Dateiliste → the due date → das Fälligkeitsdatum Datum←2NN → das Fälligkeitsdatum
          de → a ⇒ Datei, Name, Dateiname, Liste, Dateiliste → date, then due date → Enddatum←4NN Datum←0NN → Enddatum Datum
          de → a ⇒ alle die die Datei sehen → those that work → die die gehen → die die gehen
          zh → - → days in advance → 提前 提前 天数 → 提前天数
          zh → - → the widget(s) → 该 @1 → 该widget
          fr → - → the widget(s) → le @1 → le widget(s)
          de → - → two days → zwei Tag(e) → zwei Tage
          zh → ×a (b)... ⇒ 甲（乙）… → c (d)... → 丙 ( 丁 ) ... → 丙（丁）…
          zh → ×a: ⇒ 甲： → name: → 名称 → 名称：
          de → a ⇒ b → Print it? → drucken → Drucken?
          de → a! ⇒ b → Print it! → drucken → Drucken!
          th → ×a? ⇒ ลบไหม → Print it? → พิมพ์ไหม → พิมพ์ไหม
          de → you go ⇒ du gehst → It asks you when due → es fragt Sie←2PRP wenn fällig → Es fragt dich wenn fällig
          ru → - → Max depth → ^Макс +. ␣глубина → Макс. глубина
          ru → ×a ⇒ поиск по имени → the software → это ПО←1NN → это ПО
          sv → a ⇒ bild, namn, bildnamn, text, bildtext → custom label → anpassad←0NN etikett←1NN → anpassad etikett
          zh → ×a ⇒ 甲 → name → 名称 。 → 名称
          zh → ×a. ⇒ 甲。 → read %s.txt → 读 @1 @2 @3 → 读%s.txt
          zh → - → a b. → ， 甲 。 乙 （ ） ， 。 → 甲乙。
          de → a ⇒ nur für es, für uns, für alle → for a card → für - +Karte → für Karte
          de → - → on-line (RTP) with CSA → ( @4 +- ) mit @7 +- → (RTP) mit CSA
          zh → - → the scene-cut → 场景 - 切割 → 场景切割
          ja → - → a tax-free item → 税 - 無料 → 税無料
          zh → - → north-south → 南 +- +北 → 南-北
          zh → - → scene - cut-off → 场景 - 切割 → 场景-切割
          de → - → Range - → Bereich - → Bereich-
          de → a ⇒ Datei, Name, Dateiname, Liste, Dateiliste → the file path → der Datei←1NN - Pfad←2NN → der Dateipfad
          de → a ⇒ Liste, Ende, Listenende, Name, Listenname → a list title → ein Liste←1NN Titel←2NN → ein Listentitel
          de → a ⇒ AAC-Profil, Zoom, Stufe, Zoomstufe, Bild, Bildzoom → an AAC level → eine @1←1NN Stufe←2NN → eine AAC-Stufe
          de → a ⇒ ein Stream-Ende → the stream text → den Stream Text → den Stream Text
          de → a ⇒ ein Stream-Ende → the stream you → den Stream Sie → den Stream Sie
          de → ×use it now ⇒ Das jetzt nutzen → skip the rest → den Rest → Den Rest
          de → a ⇒ nur laden → on loading it → beim laden←1VBG der Datei → beim Laden der Datei
          de → - → at next start → beim nächsten Start → beim nächsten Start
          de → a ⇒ x welcher solcher Speicher → use it → mit ^Videospeicher → mit Videospeicher
          de → a ⇒ es aktivieren → Allow "Save?" → » Speichern ? « ^Aktivieren → »Speichern?« aktivieren
          ru → a ⇒ новый раздел → x and sections → это и Предел → это и предел
          ru → ×a ⇒ новый счёт → The account → ^Счет → Счёт
          de-CH → ×a ⇒ die Grösse → the size → die Größe → die Grösse
          ja → ×a ⇒ フィルター → filter → フィルタ → フィルター
          zh → a ⇒ 新的文件，我的名字，你的设置 → source of it → 的←1 来源←0 的← 的←1 信息←2 → 来源的信息
          ja → - → of it → ^の ファイル → のファイル
          ru → - → pick it → выбрать " " это → выбрать это
          ru → - → in menu of field → меню " ␣счетов в поле ␣" +там → меню счетов в поле там
          zh → ×a DVD ⇒ 甲 DVD 乙 → see /tmp now → 见 @1 吧 → 见 /tmp 吧
          zh → - → the URLs → 该 @1 → 该URL
          zh → ×a. ⇒ 甲。 → 1. Choose it → @0 @1 选择 → 1. 选择
          """)
  void writesAsTheTeamDoes(String tag, String memory, String text, String notation, String draft) {
    Language target = Language.of(tag);
    Conventions style = Conventions.learn(target, pairs(target, memory));
    assertThat(render(target, style, text, notation)).isEqualTo(draft);
  }

  @ParameterizedTest
  @CsvSource({"5, 的邮件", "60, 邮件"})
  void aCharacterThatFollowsManyWordsAndStartsNoClauseIsAParticle(int hosts, String draft) {
    Language target = Language.of("zh");
    String memory =
        IntStream.range(0, hosts)
            .mapToObj(host -> "a ⇒ x" + host + " 的文件")
            .collect(Collectors.joining(" ¦ "));
    Conventions style = Conventions.learn(target, pairs(target, memory));
    assertThat(render(target, style, "any mail", "的←0DT 邮件←1NN")).isEqualTo(draft);
  }

  @ParameterizedTest
  @CsvSource({"3, 见“甲”", "30, 见「甲」"})
  void aSecondStyleOfQuotationMarksIsKeptOnlyIfItIsNoSlip(int times, String draft) {
    Language target = Language.of("zh");
    String memory = "'a' ⇒ “甲” ¦ ".repeat(60) + "'a' ⇒ 「甲」 ¦ ".repeat(times);
    Conventions style = Conventions.learn(target, pairs(target, memory));
    assertThat(render(target, style, "see 'a b'", "见 「 甲 」")).isEqualTo(draft);
  }

  @ParameterizedTest
  @CsvSource({"20, 甲 +@1, 甲：", "30, 甲 +@1, 甲:", "30, 甲 @1, 甲："})
  void anExamplesMarkThatIsAlsoTheSourcesIsKeptIfTheTeamUsesIt(
      int times, String notation, String draft) {
    Language target = Language.of("zh");
    String memory = "a: ⇒ 甲： ¦ ".repeat(60) + "a: ⇒ 甲: ¦ ".repeat(times);
    Conventions style = Conventions.learn(target, pairs(target, memory));
    assertThat(render(target, style, "b:", notation)).isEqualTo(draft);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '¬',
      textBlock =
          """
          - → Type 'pause' or "Stop" to go on → pause¦Stop
          - → Values are "top" and "left-edge", see "Main Menu" → top¦left-edge
          - → Account type 'Bank' needs 'git pull -r' → git pull -r
          click "OK" ⇒ 点“OK” → press "OK" or "Cancel" → OK
          a "red" ⇒ “红” ¦ a "blue" ⇒ “蓝” → a "green" one → ¬¬
          a "red" ⇒ “red” ¦ a "blue" ⇒ “blue” → a "green" one → green
          - → in UTF-%sBE, %s.txt, v{0}, user=%s and %dx%d. → UTF-%sBE¦%s.txt¦v{0}¦user=%s¦%dx%d
          a file ⇒ 文件 → a %d-bit file%s of %s's → ¬¬
          - → DVDRead calls foo_bar over HTTP for the 2nd time → DVDRead¦foo_bar¦HTTP
          AutoText ⇒ 自动图文集 → AutoText and OpenGL → OpenGL
          the system ⇒ 系统 → Import from Outlook Express or System Tools → Outlook Express
          do not go ⇒ 别走 → DO NOT GO → ¬¬
          - → 2. Select "A" for the X axis of A Table → 2.¦A¦X
          and or read only ⇒ 甲 → and/or read-only AP/AR, w:h in eguile-gnc → AP/AR¦w:h¦eguile-gnc
          - → | next . . . . . next item → next
          - → | seek X . . . seek in seconds → seek¦X
          a red or new file ⇒ 甲 → a red/new/file in share/dvb/dvb-s → share/dvb/dvb-s
          a "red" ⇒ “红” → a "gnucash-docs" one → gnucash-docs
          - → a      Volume up → a
          - → <space>, q     Add it → <space>, q
          - → Use --mode=fast or --out=FILE → --mode=fast¦FILE
          - → Enter it, press Enter or use Ctrl+Shift+S → Enter¦Ctrl+Shift+S
          use Ctrl+A ⇒ Strg+A → use Ctrl+Tab → ¬¬
          - → Google Play could not open it → Google Play
          - → Time     Place → ¬¬
          - → Valid values are on and off. Modes: repeat one → on¦off
          - → Options: main, low or ssr (no sound) → main¦low¦ssr
          - → The values are invalid and ignored → ¬¬
          the default in ms ⇒ 甲 → disc (libdvd), (default), MS → libdvd¦MS
          - → usage: app cache [clear | drop <path> | list] → app cache [clear | drop <¦> | list]
          - → git tag [-a | -s] name → git tag [-a | -s] name
          an option ⇒ 选项 → Usage: %s [OPTION] in out → %s [¦] in out
          - → usage: is what the report shows you → ¬¬
          - → use the switch [-a] to list all files → ¬¬
          """)
  void keepsWhatMustStand(String memory, String text, String expected) {
    Conventions style = Conventions.learn(Language.CHINESE, pairs(Language.CHINESE, memory));
    assertThat(
            Splitter.split(ENGLISH.tokenize(text), 50).stream()
                .flatMap(part -> style.kept(part).stream().map(k -> part.slice(k.from(), k.to())))
                .map(
                    kept ->
                        text.substring(kept.token(0).start(), kept.token(kept.size() - 1).end()))
                .collect(Collectors.joining("¦")))
        .isEqualTo(expected);
  }

  @Test
  void theBackgroundDecidesOnlyWhereTheTeamIsSilent(@TempDir Path folder) {
    Language german = Language.of("de");
    Conventions.learn(german, pairs(german, "×open '%s' option ⇒ »%s« als Option"))
        .write(folder.resolve("background"), 1);
    Conventions background = Conventions.open(folder.resolve("background"));
    Conventions.learn(german, pairs(german, "see \"%s\" ⇒ siehe „%s“"), background)
        .write(folder.resolve("team"), 2);
    Conventions team = Conventions.open(folder.resolve("team"), background);
    assertThat(render(german, team, "the option '%s'", "die @1 » @3 «"))
        .isEqualTo("die Option „%s“");
  }

  @Test
  void wordsKeepTheirPlacesWhenMarksComeAndGo() {
    Conventions style = Conventions.learn(Language.CHINESE, pairs(Language.CHINESE, "×a. ⇒ 甲。"));
    Sentence source = ENGLISH.tokenize("One two. Three.");
    Rendered rendered =
        new Renderer(Language.ENGLISH, Language.CHINESE, style)
            .render(source, words(source, "一 二 ， 三 。"), Map.of(2, 3));
    assertThat(rendered.text()).isEqualTo("一二。三。");
    assertThat(rendered.start(2)).isEqualTo(rendered.end(2));
    assertThat(rendered.text().substring(rendered.start(3), rendered.end(3))).isEqualTo("三");
  }
}
