package org.precedent.formats.markup;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class HtmlTextTest {
  @Test
  void theTranslatorGetsSentencesAndNothingThatMustStay() {
    List<String> asked = new ArrayList<>();
    String html =
        "<!DOCTYPE html><!-- a <b> --><style>p > a {}</style><ul>\n<li><a title='>'>One</a><li>"
            + "Don&#x27;t run <code>ls <i>a</i></code> &amp; <b>go</b></ul><pre>x</pre>"
            + "<div translate=no><div>y</div>z</div><P>1 < 2";
    List<String> result =
        HtmlText.translate(
            html,
            text -> {
              asked.add(text);
              return List.of(text);
            });
    assertThat(asked)
        .containsExactly("One", "Don't run <kept n=\"0\"/> &amp; <b>go</b>", "1 &lt; 2");
    assertThat(result).containsExactly(html.replace("&#x27;", "'").replace("1 <", "1 &lt;"));
  }

  @Test
  void aSentenceThatMisplacesItsTagsIsTranslatedBitByBit() {
    for (String wrong : List.of("甲乙", "甲乙<b></b>", "甲</b>乙<b>")) {
      Map<String, String> table = Map.of("a <b>b</b>", wrong, "a ", "甲", "b", "乙");
      assertThat(HtmlText.translate("a <b>b</b>", text -> List.of(table.get(text))))
          .containsExactly("甲<b>乙</b>");
    }
  }

  @Test
  void scriptsAndBrokenMarkupAreCopiedAsABrowserReadsThem() {
    for (String markup :
        List.of(
            "<SCRIPT>if(a<b)x()</Script >",
            "<style>a<b>",
            "<?php ",
            "<a b='c>d",
            "<pre>" + "x<br>".repeat(600) + "</pre>")) {
      assertThat(HtmlText.translate("a" + markup, text -> List.of("甲")))
          .containsExactly("甲" + markup);
    }
  }

  @Test
  void alternativesAreWholeTexts() {
    assertThat(
            HtmlText.translate("<p>a<p>b", t -> t.equals("a") ? List.of("1", "2") : List.of("3")))
        .containsExactly("<p>1<p>3", "<p>2<p>3");
  }

  @Property(seed = "7", tries = 500)
  void whateverIsStoredTheResultHasTheMarkupOfTheSource(
      @ForAll("soup") String html, @ForAll("soup") String stored) {
    String result = HtmlText.translate(html, text -> List.of(stored + text + "<img src=x>")).get(0);
    assertThat(markup(result)).containsExactlyInAnyOrderElementsOf(markup(html));
  }

  @Provide
  Arbitrary<String> soup() {
    return Arbitraries.of(
            "a",
            " ",
            "<b>",
            "</b>",
            "<p>",
            "<br/>",
            "<code>x</code>",
            "<!--c-->",
            " < ",
            ">",
            "&",
            "&#60;",
            "&#x110000;",
            "\"")
        .list()
        .ofMaxSize(10)
        .map(parts -> parts.stream().collect(Collectors.joining()));
  }

  private static List<String> markup(String html) {
    return HtmlScanner.scan(html).stream()
        .filter(s -> s.kind() != HtmlScanner.Kind.TEXT)
        .map(HtmlScanner.Span::text)
        .toList();
  }
}
