package org.precedent.formats.keyed;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.precedent.formats.units.MessageFile;
import org.precedent.formats.units.UnitEdit;

class LineFormatsTest {
  @Test
  void propertiesKeepTheirEncodingAndTheirWayOfEscaping() {
    Bundle bundle =
        new Bundle(
            "properties",
"""
# Note
a\\ b : One \\
    line
c = C
""",
            "de",
            "");
    assertThat(bundle.forms()).containsExactly("a b: One line", "c: C");
    assertThat(bundle.with("c=\\u00e4").filled(text -> " é"))
        .isEqualTo("a\\ b=\\ \\u00e9\nc=\\u00e4");
    assertThat(bundle.with("c=ä\n").filled(text -> "é")).isEqualTo("a\\ b=é\nc=ä\n");
    MessageFile latin = bundle.open("c=Größe\n".getBytes(ISO_8859_1), "latin1");
    assertThat(latin.splice(Bundle.drafts(latin, text -> "é好")).content())
        .isEqualTo("a\\ b=é\\u597D\nc=Größe\n".getBytes(ISO_8859_1));
  }

  @Test
  void aNewRailsFileHasItsOwnRootAndSpellsOutAliases() {
    Bundle bundle =
        new Bundle(
            "yml",
"""
# 😀 Top
---
en:
  base: &base
    ok: &ok 'It''s OK'
    limit: 3
  form:
    <<: *base
    again: *ok
  help: |
    One

    Two
  folded: >-
    a
    b
  order:
  - :day
  - Month
  days: {one: 1 day, other: "%{count} days"}
""",
            "no",
            "");
    assertThat(bundle.filled())
        .isEqualTo(
"""
# 😀 Top
---
"no":
  base:
    ok: 'T It''s OK'
  form:
    ok: 'T It''s OK'
    again: 'T It''s OK'
  help: |
    T One

    Two
  folded: |-
    T a b
  order:
    - :day
    - T Month
  days: {one: T 1 day, other: "T %{count} days"}
""");
  }

  @Test
  void whatAYamlTranslationInheritsOrCollapsesIsLeftAlone() {
    Bundle bundle =
        new Bundle(
            "yml",
"""
en:
  base: {ok: OK}
  form:
    ok: OK
    more: More
  days:
    one: 1 day
    other: "%{count} days"
  empty:
    a: A
  comma: ","
  last: Last
""",
            "zh-CN",
"""
zh-CN:
    base: &base
        ok: 好
    form:
        <<: *base
    days: "%{count} 天"
    empty:
    comma: ""
""");
    assertThat(bundle.filled(text -> text.equals("A") ? "No" : "a: b"))
        .isEqualTo(
"""
zh-CN:
    base: &base
        ok: 好
    form:
        <<: *base
        more: "a: b"
    days: "%{count} 天"
    empty:
        a: "No"
    comma: ""
    last: "a: b"
""");
    assertThatThrownBy(bundle.with("de:\n  last: x\n")::open)
        .hasMessageContaining("line 1: the messages are under 'de', not under zh-CN");
    assertThat(bundle.with("# Later\n").filled()).startsWith("# Later\nzh-CN:\n  base:");
  }

  @Test
  void fluentVariantsAreWholeMessages() {
    Bundle bundle =
        new Bundle(
            "ftl",
"""
-brand = Player
    .gender = masculine
# The count
tabs = Close { NUMBER($n, type: "cardinal") ->
    [0] nothing
    [one] a tab
   *[other] { $n } tabs
  } now
input =
    .label = Name of { -brand }
    .title =
        Two
          lines
quit = Quit
    .key = Q
""",
            "ru",
"""
-brand = Плеер
quit =
    { PLATFORM() ->
        [macos] Завершить
       *[other] Выход
    }
""");
    assertThat(bundle.filled())
        .isEqualTo(
"""
-brand = Плеер
tabs =
    { NUMBER($n, type: "cardinal") ->
        [0] T Close nothing now
        [one] T Close { $n } tabs now
        [few] T Close { $n } tabs now
        [many] T Close { $n } tabs now
       *[other] T Close { $n } tabs now
    }
input =
    .label = T Name of { -brand }
    .title =
        T Two
          lines
quit =
    { PLATFORM() ->
        [macos] Завершить
       *[other] Выход
    }
    .key = T Q
""");
    assertThat(bundle.forms()).contains("quit: Quit = Завершить", "quit: Quit = Выход");
    assertThat(Bundle.of("ftl", bundle.source().replace("    [0] nothing\n", ""), "zh").filled())
        .contains("# The count\ntabs = T Close { $n } tabs now\n");
    List<UnitEdit> edits =
        List.of(
            UnitEdit.accept("quit.key", List.of("a { b")),
            UnitEdit.accept("input.label", List.of("a\n.x = y")),
            UnitEdit.accept("-brand", List.of("b")));
    assertThat(bundle.open().splice(edits).refused())
        .containsExactlyInAnyOrder("quit.key", "input.label");
  }

  @Test
  void aWesternBundleGetsEscapesForWhatLatin1Lacks() {
    MessageFile file =
        Bundle.of("properties", "a=Size\nb=More\n", "de")
            .open("a=Größe\n".getBytes(ISO_8859_1), "latin1");
    assertThat(file.splice(Bundle.drafts(file, text -> "Mehr…")).content())
        .isEqualTo("a=Größe\nb=Mehr\\u2026\n".getBytes(ISO_8859_1));
  }
}
