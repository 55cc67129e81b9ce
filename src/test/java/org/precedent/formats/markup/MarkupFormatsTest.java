package org.precedent.formats.markup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.files.FileFormats;
import org.precedent.formats.units.MessageFile;
import org.precedent.formats.units.UnitEdit;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.text.Language;
import org.precedent.text.message.Message;
import org.precedent.text.message.MessageSyntaxes;

class MarkupFormatsTest {
  private static MessageFile open(String name, String text) {
    ReadOptions options = ReadOptions.of(Language.ENGLISH, Language.of("de"));
    return FileFormats.ofName(name)
        .orElseThrow()
        .open(new FileContent(name, text.getBytes(UTF_8)), null, options, Progress.SILENT);
  }

  private static String translated(String name, String text, UnaryOperator<String> translator) {
    MessageFile file = open(name, text);
    List<UnitEdit> edits =
        file.units().stream()
            .map(
                unit ->
                    UnitEdit.draft(
                        unit.key(), List.of(translator.apply(unit.messages().get(0).text())), ""))
            .toList();
    return new String(file.splice(edits).content(), UTF_8);
  }

  private static String marked(String name, String text) {
    return translated(name, text, source -> "«" + source + "»");
  }

  @Test
  void markdownKeepsAllButItsProse() {
    String source =
        """
        ---
        title: The guide
        slug: guide
        ---
        ## Install it {#install} ##

        > [!NOTE]
        > Run `make` and *read*
        > the [guide].\\
        > Then stop.

        - [x] Done
          1. Inner

        ```sh
        echo code
        ```

        | Name | `id` |
        |---|---|
        | A \\| b | 3 |

        https://example.org/a

        <p align="center">Some <b>HTML</b></p>

        [guide]: guide.md
        """;
    assertThat(marked("a.md", source))
        .isEqualTo(
            source
                .replace("The guide", "\"«The guide»\"")
                .replace(
                    "Run `make` and *read*\n> the [guide].",
                    "«Run `make` and *read* the [guide][guide].»")
                .replaceAll(
                    "Install it|Then stop\\.|Done|Inner|Name|A \\\\\\| b|Some <b>HTML</b>",
                    "«$0»"));
  }

  @Test
  void aTranslationStartsNoMarkdownBlockOfItsOwn() {
    assertThat(translated("a.md", "First\n", text -> "1. Platz\n\n<script>"))
        .isEqualTo("1\\. Platz \\<script>\n");
    assertThat(translated("a.md", "| A |\n|---|\n", text -> "a|b")).isEqualTo("| a\\|b |\n|---|\n");
  }

  @Test
  void aPageHasItsTextAndVisibleAttributesTranslated() {
    String page =
        """
        <html lang=en><head><title>Caf&eacute;</title>
        <meta name="description" content='About us'><script>if (a<b) say("Hi")</script></head>
        <li> <a href="/">Home</a> </li>
        <p>
          See <img alt="A cat" src="c.png"> and
          <code>ls</code>.
        </p><p translate="no" title="Brand">Brand</p><p>&nbsp;</p><input type=submit value=Go>
        """;
    assertThat(marked("a.html", page))
        .isEqualTo(
            """
            <html lang="de"><head><title>«Café»</title>
            <meta name="description" content='«About us»'><script>if (a<b) say("Hi")</script></head>
            <li> <a href="/">«Home»</a> </li>
            <p>
              «See <img alt="«A cat»" src="c.png"> and <code>ls</code>.»
            </p><p translate="no" title="Brand">Brand</p><p>&nbsp;</p><input type=submit value="«Go»">
            """);
  }

  @Test
  void aPageGainsNoMarkupLosesNoneAndKeepsItsEncoding() {
    assertThat(
            translated(
                "a.html",
                "<meta charset=iso-8859-1><p title=\"a\">b<p>c <i>d</i>",
                text -> "\"好<u>"))
        .isEqualTo(
            "<meta charset=iso-8859-1><p title=\"&quot;&#22909;&lt;u&gt;\">\"&#22909;&lt;u&gt;<p>c <i>d</i>");
  }

  @Test
  void aCueIsOnePassageForEachSpeakerAndIsWrappedAgain() {
    String cues =
        """
        1
        00:00:01,000 --> 00:00:02,000
        {\\an8}<i>This sentence goes on and on and on over
        two lines.</i>

        2
        00:00:03,000 --> 00:00:04,000
        - Yes.
        - No.
        """;
    assertThat(marked("a.srt", cues.replace("\n", "\r\n")))
        .isEqualTo(
            cues.replace("<i>", "«<i>")
                .replace("</i>", "</i>»")
                .replace("on and on and on over\n", "on and\non and on over ")
                .replaceAll("Yes\\.|No\\.", "«$0»")
                .replace("\n", "\r\n"));
    String web = "WEBVTT\n\nNOTE a note\n\nintro\n00:01.000 --> 00:02.000 line:0\n<v Ann>%s\n";
    assertThat(marked("a.vtt", web.formatted("Hi <00:01.500>there")))
        .isEqualTo(web.formatted("«Hi <00:01.500>there»"));
    assertThatThrownBy(() -> open("a.srt", "1\n00:01,000 --> soon\nHi"))
        .hasMessageStartingWith("a.srt, line 2:");
  }

  @Test
  void webVttKeepsClassesAndEscapesALessThanSign() {
    String cue = "WEBVTT\n\n00:01.000 --> 00:02.000\n%s\n";
    assertThat(
            translated(
                "a.vtt", cue.formatted("<i.loud>Open</i> <c.a.b>it</c>"), text -> text + " < 5"))
        .isEqualTo(cue.formatted("<i.loud>Open</i> <c.a.b>it</c> &lt; 5"));
    Message message =
        open("a.vtt", cue.formatted("<i.loud>Open</i> it")).units().get(0).messages().get(0);
    assertThat(MessageSyntaxes.read(message).words().strip()).isEqualTo("Open  it");
  }

  @Test
  void frontMatterKeepsAllButItsTitleInAnyNotationAndPage() {
    for (String front :
        List.of(
            "---\ntitle: \"%s\"\nlayout: post\n---\n",
            "+++\r\ntitle = \"%s\"\r\n\r\n[params]\r\ndraft = true\r\n+++\r\n",
            "{\n  \"title\": \"%s\",\n  \"draft\": true\n}\n")) {
      for (String name : List.of("a.md", "a.html")) {
        assertThat(marked(name, front.formatted("Open") + "\nSave\n"))
            .isEqualTo(front.formatted("«Open»") + "\n«Save»\n");
      }
    }
  }

  @Test
  void anyTextIsReadOrNamedWithItsLine() {
    List<String> pieces =
        List.of(
            "a",
            " ",
            "\n",
            "\n\n",
            "\t",
            "> ",
            "- ",
            "# ",
            "*",
            "`",
            "[a]",
            "[a]: b",
            "(c)",
            "|",
            "|-|",
            "\\",
            "<p ",
            "<b>",
            "</b>",
            ">",
            "alt=a",
            "\"",
            "&amp;",
            "<code>",
            "---\n",
            "[x] ",
            "00:01.0 --> 00:02.0\n",
            "{\\a}");
    Random random = new Random(3);
    for (int round = 0; round < Integer.getInteger("rounds", 600); round++) {
      String name = "a." + List.of("md", "md", "html", "srt").get(round % 4);
      String text =
          random.ints(14, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
      try {
        assertThat(translated(name, text, source -> "")).isEqualTo(text);
        assertThat(translated(name, text, source -> source.toUpperCase(Locale.ROOT)).isBlank())
            .isEqualTo(text.isBlank());
      } catch (PrecedentException e) {
        assertThat(e).hasMessageStartingWith(name + ", line ");
      }
    }
    assertThatThrownBy(() -> open("a.md", "> ".repeat(5000) + "a")).hasMessageContaining("limit");
  }
}
