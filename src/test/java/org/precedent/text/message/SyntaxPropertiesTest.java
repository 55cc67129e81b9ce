package org.precedent.text.message;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.text.Language;
import org.precedent.text.OutputWord;
import org.precedent.text.Sentence;
import org.precedent.text.Texts;
import org.precedent.text.render.Renderer;

/**
 * However badly an engine orders, loses and invents words, the written draft is valid. The judges
 * are our own validation, and the real program where there is one.
 */
class SyntaxPropertiesTest {
  private static final int DRAFTS = 25;

  /** Each line names syntaxes, and gives the placeholders from which their sources are made. */
  private static final String GETTEXT =
      """
      c objc ¦ %s ¦ %d ¦ %lu ¦ %-8.2f ¦ %.*s ¦ %*.*f ¦ %% ¦ %m ¦ % d ¦ %zu ¦ %<PRIu64> ¦ <a href='%s'>x</a>
      gcc-internal ¦ %s ¦ %d ¦ %qs ¦ %qD ¦ %q+D ¦ %q#T ¦ %wu ¦ %<x%> ¦ %<%s%> ¦ %.*s ¦ %%
      gfc-internal ¦ %s ¦ %d ¦ %L ¦ %C ¦ %ld
      python ¦ %s ¦ %d ¦ %r ¦ %5.2f ¦ %% ¦ %*d
      python ¦ %(a)s ¦ %(file name)s ¦ %(n)d ¦ %%
      python-brace ¦ {a} ¦ {b.c} ¦ {0} ¦ {d:>5} ¦ {{ ¦ {e:{width}}
      java ¦ {0} ¦ {1} ¦ {2,number,#.##} ¦ it''s ¦ '{'
      java-printf ¦ %s ¦ %d ¦ %,.2f ¦ %n ¦ %tY ¦ %%
      csharp ¦ {0} ¦ {1,-5} ¦ {2:N2} ¦ {{ ¦ }}
      javascript awk tcl perl php elisp librep lua ruby boost ¦ %s ¦ %d ¦ %5x ¦ %%
      ruby ¦ %<a>d ¦ %{b} ¦ %<c>5.2f
      php ¦ %'*10s ¦ %05d ¦ %s
      boost ¦ %1% ¦ %2% ¦ %|3$5| ¦ %%
      object-pascal ¦ %s ¦ %d ¦ %.2f ¦ %%
      scheme lisp ¦ ~a ¦ ~S ¦ ~d ¦ ~% ¦ ~~ ¦ ~10,2f ¦ ~d file~:p
      sh ¦ $a ¦ ${b} ¦ $long_name
      qt kde kde-kuit ¦ %1 ¦ %1 %2 ¦ <b>%1</b>
      qt-plural ¦ %n ¦ %Ln
      smalltalk ycp ¦ %1 ¦ %2 ¦ %%
      perl-brace ¦ {a} ¦ {b_c}
      """;

  /** Those that gettext 0.21 does not check. */
  private static final String OTHERS =
      """
      go ¦ %v ¦ %q ¦ %5.2f ¦ %T ¦ %%
      d modula2 ocaml sh-printf ¦ %s ¦ %d ¦ %%
      rust c++ python-brace ¦ {} ¦ {:>5} ¦ {{
      android ¦ %s ¦ %d ¦ %.1f ¦ %% ¦ <b>%s</b>
      apple ¦ %@ ¦ %lld ¦ %#@files@ ¦ %%
      icu properties ¦ {0} ¦ {1} ¦ {2,number} ¦ it''s ¦ '{'
      arb ¦ {name} ¦ '{place}' ¦ it's
      symfony ¦ %count% ¦ %folder% ¦ {{ limit }}
      laravel ¦ :file ¦ :Name ¦ :max_size
      rails ¦ %{a} ¦ %<b>d
      i18next ¦ {{a}} ¦ {{- b}} ¦ {{c, number}} ¦ $t(file) ¦ <0>here</0>
      vue ¦ {a} ¦ {0} ¦ @:common.file ¦ {'@'}
      webextension ¦ $NAME$ ¦ $1 ¦ $$
      fluent ¦ { $a } ¦ { -brand } ¦ { NUMBER($n, style: "percent") } ¦ {"{"}
      markdown ¦ `open file` ¦ **very big** ¦ *small* ¦ [the list](list.md) ¦ ![a cat](c.png "Cat")
      rst ¦ ``open file`` ¦ **big** ¦ :ref:`the list <list>` ¦ |project| ¦ `a site <http://a.b>`_
      html ¦ <b>big</b> ¦ <a href="x" download>it</a> ¦ <br> ¦ &amp; ¦ <code>a b</code>
      auto ordered plain ¦ %s ¦ %d ¦ {name} ¦ <b>big</b> ¦ [X5X]
      formatjs ¦ {name} ¦ <b>big</b> ¦ it's ¦ '{'
      arb-escaped ¦ {name} ¦ it''s ¦ '{'
      vue-8 ¦ {a} ¦ {0} ¦ @:common.file
      compose ¦ %1$s ¦ %2$d
      go-template ¦ {{ .Name }} ¦ {{.Count}} ¦ {{ T "a" }}
      """;

  private static final String NOISE = "文件 l'image ' % +d +s { } ~ +a $ # * ` < & | x@ : 1";

  private record Draft(String syntax, String source, String text) {
    Message message() {
      return Message.of(source).withSyntax(syntax);
    }
  }

  private static final List<Draft> GETTEXT_DRAFTS = drafts(GETTEXT);
  private static final List<Draft> ALL =
      Stream.concat(GETTEXT_DRAFTS.stream(), drafts(OTHERS).stream()).toList();

  @Test
  void everyDraftOfEverySyntaxPassesTheValidation() {
    assertThat(ALL.stream().map(Draft::syntax)).containsAll(MessageSyntaxes.names());
    assertThat(ALL)
        .filteredOn(draft -> !MessageSyntaxes.read(draft.message()).isWellFormed())
        .isEmpty();
    assertThat(ALL)
        .filteredOn(draft -> !Validation.faults(draft.message(), draft.text()).isEmpty())
        .isEmpty();
  }

  @Test
  void msgfmtAcceptsThem(@TempDir Path folder) throws IOException, InterruptedException {
    StringBuilder catalog =
        new StringBuilder("msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\n\"\n");
    for (Draft draft : GETTEXT_DRAFTS) {
      catalog.append(
          "\n#, %s-format\nmsgctxt \"%d\"\nmsgid \"%s\"\nmsgstr \"%s\"\n"
              .formatted(draft.syntax(), catalog.length(), draft.source(), draft.text()));
    }
    Path file = Files.writeString(folder.resolve("drafts.po"), catalog);
    Process msgfmt;
    try {
      msgfmt =
          new ProcessBuilder("msgfmt", "--check-format", "-o", file + ".mo", file.toString())
              .redirectErrorStream(true)
              .start();
    } catch (IOException e) {
      msgfmt = abort("msgfmt is not installed");
    }
    String complaints = new String(msgfmt.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(msgfmt.waitFor()).as(complaints).isZero();
  }

  @Test
  void messageFormatShowsTheSameValues() {
    Object[] values = {"v100", "v200", 300};
    showTheSameValues("java", text -> new MessageFormat(text, Locale.ROOT).format(values));
    showTheSameValues("icu", text -> com.ibm.icu.text.MessageFormat.format(text, values));
  }

  @Test
  void stringFormatGivesEachDirectiveItsOwnValue() {
    for (Draft draft : of("java-printf", "android")) {
      List<Object> values = new ArrayList<>();
      for (MatchResult found : matches("%[,.\\d]*[sdft%]", draft.source())) {
        long value = 100L * (values.size() + 1);
        switch (found.group().charAt(found.group().length() - 1)) {
          case '%' -> {}
          case 'f' -> values.add((double) value);
          default -> values.add(value);
        }
      }
      assertSameValues(draft, text -> String.format(Locale.ROOT, text, values.toArray()));
    }
  }

  @Test
  void markupIsParsedIntoTheSameElements() {
    Parser markdown = Parser.builder().build();
    HtmlRenderer html = HtmlRenderer.builder().build();
    for (Draft draft : of("markdown", "html")) {
      // A word in front keeps the line from being read as a list or a heading.
      UnaryOperator<String> page =
          text -> draft.syntax().equals("html") ? text : html.render(markdown.parse("x " + text));
      assertThat(elements(page.apply(draft.text())))
          .as("%s", draft)
          .isEqualTo(elements(page.apply(draft.source())));
    }
  }

  private static Map<String, Long> elements(String html) {
    return Jsoup.parseBodyFragment(html).getAllElements().stream()
        .collect(Collectors.groupingBy(Element::tagName, HashMap::new, Collectors.counting()));
  }

  private static void showTheSameValues(String syntax, UnaryOperator<String> program) {
    of(syntax).forEach(draft -> assertSameValues(draft, program));
  }

  private static void assertSameValues(Draft draft, UnaryOperator<String> program) {
    assertThat(values(program.apply(draft.text())))
        .as("%s", draft)
        .isEqualTo(values(program.apply(draft.source())));
  }

  private static List<String> values(String shown) {
    return matches("[1-9]00", shown).stream().map(MatchResult::group).sorted().toList();
  }

  private static List<MatchResult> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().toList();
  }

  private static List<Draft> of(String... syntaxes) {
    return ALL.stream().filter(draft -> List.of(syntaxes).contains(draft.syntax())).toList();
  }

  private static List<Draft> drafts(String table) {
    Random random = new Random(5);
    List<Renderer> renderers =
        List.of(
            Texts.renderer(Language.ENGLISH, Language.CHINESE),
            Texts.renderer(Language.ENGLISH, Language.of("fr")));
    List<Draft> drafts = new ArrayList<>();
    for (String line : table.lines().toList()) {
      List<String> cells = List.of(line.split(" ¦ ", -1));
      for (String name : cells.get(0).split(" ", -1)) {
        for (int count = 0; count < DRAFTS; count++) {
          String source =
              random
                  .ints(3, 1, cells.size())
                  .mapToObj(cells::get)
                  .collect(Collectors.joining(" and ", "Open ", " now"));
          drafts.add(draft(name, source, renderers.get(count % 2), random));
        }
      }
    }
    return drafts;
  }

  private static Draft draft(String name, String text, Renderer plain, Random random) {
    MessageSyntax syntax = MessageSyntaxes.of(Message.of(text).withSyntax(name));
    MessageParts parts = syntax.readAll(text);
    Sentence source = Texts.ENGLISH.tokenizeKnowing(parts, word -> false);
    List<OutputWord> words = new ArrayList<>(Texts.words(source, NOISE));
    words.removeIf(word -> random.nextInt(3) > 0);
    for (int token = 0; token < source.size(); token++) {
      int copies = random.nextInt(8) == 0 ? random.nextInt(3) : 1;
      words.addAll(Collections.nCopies(copies, OutputWord.copyOf(source, token)));
    }
    Collections.shuffle(words, random);
    Renderer renderer = plain.under(syntax, parts);
    return new Draft(
        name, text, renderer.render(source, renderer.repair(source, words).words()).text());
  }
}
