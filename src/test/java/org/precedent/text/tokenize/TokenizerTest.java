package org.precedent.text.tokenize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.precedent.text.Texts.ENGLISH;
import static org.precedent.text.Texts.show;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.precedent.text.Language;
import org.precedent.text.Sentence;

class TokenizerTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '¬',
      textBlock =
          """
          I can't, Tom’s gone... → I ca n't , Tom ’s gone ...
          Mr. Li cannot e-mail a read-only C++ file. → Mr. Li can not e-mail a read - only C++ file .
          call a.b() on foo_bar and file.txt. → call a.b() on foo_bar and file.txt .
          50% of and/or 3D → ⟦50⟧ % of and / or 3D
          a ||| <s> 👩‍👩‍👧🇨🇳🇬🇧 → a ||| < s > 👩‍👩‍👧 🇨🇳 🇬🇧
          %2$s %-5.2lf %(name)s %.*s 100%% %m → ⟦%2$s⟧ ⟦%-5.2lf⟧ ⟦%(name)s⟧ ⟦%.*s⟧ ⟦100⟧ ⟦%%⟧ ⟦%m⟧
          %1x%2 %1px %dx%d %PRODUCTNAME's → ⟦%1⟧ x ⟦%2⟧ ⟦%1⟧ px ⟦%d⟧ x ⟦%d⟧ ⟦%PRODUCTNAME⟧ 's
          %qs %q+D %<-O2%> %<%s%> doesn%'t → ⟦%qs⟧ ⟦%q+D⟧ ⟦%<-O2%>⟧ ⟦%<⟧ ⟦%s⟧ ⟦%>⟧ doesn ⟦%'⟧ t
          {name}{0} {} {x:>5} ${a} $(ARG1) $HOME $5 [X12X] → ⟦{name}⟧ ⟦{0}⟧ ⟦{}⟧ ⟦{x:>5}⟧ ⟦${a}⟧ ⟦$(ARG1)⟧ ⟦$HOME⟧ $ ⟦5⟧ ⟦[X12X]⟧
          {n, plural, one {# cat} other {# cats}} → ⟦{n, plural, one {⟧ ⟦#⟧ cat ⟦} other {⟧ ⟦#⟧ cats ⟦}}⟧
          <a href="x y">it</a><br> &lt; <file> → ⟦<a href="x y">⟧ it ⟦</a>⟧ ⟦<br>⟧ ⟦&lt;⟧ < file >
          (see https://a.org/b_(c)?d=%20), me@a.org. → ( see ⟦https://a.org/b_(c)?d=%20⟧ ) , ⟦me@a.org⟧ .
          /etc/fstab, ~/.rc, src/a.c, C:\\Temp\\x. → ⟦/etc/fstab⟧ , ⟦~/.rc⟧ , ⟦src/a.c⟧ , ⟦C:\\Temp\\x⟧ .
          [-f|--dry-run] a - b 32-bit 1,000.5 1,2 → [ ⟦-f⟧ | ⟦--dry-run⟧ ] a - b ⟦32⟧ - bit ⟦1,000.5⟧ ⟦1,2⟧
          <tt>--all</tt> -1 or 2-3 → ⟦<tt>⟧ ⟦--all⟧ ⟦</tt>⟧ ⟦-1⟧ or ⟦2-3⟧
          _Open... → Open ...
          Save &As → Save As
          O~pen → Open
          Column t_ype: → Column type :
          R&D a & b snake_case → R&D a & b snake_case
          Set wal_level to _exit() in ~2 s → Set wal_level to _exit() in ~ ⟦2⟧ s
          """)
  void cutsEnglish(String text, String tokens) {
    assertThat(show(ENGLISH.tokenize(text))).isEqualTo(tokens);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          zh → 打开文件(_O)… → 打开 文件 …
          zh → 访问http://a.org/b获取foo_bar → 访问 ⟦http://a.org/b⟧ 获取 foo_bar
          zh → 输入/输出在/tmp/目录 → 输入 / 输出 在 ⟦/tmp/⟧ 目录
          zh → 汤姆和玛丽想吃面条 → 汤姆 和 玛丽 想 吃 面条
          zh-TW → 我們喜歡音樂。 → 我們 喜歡 音樂 。
          ja → ファイルを開く(&O) → ファイル を 開く
          fr → Ouvrez l’été %s ! → Ouvrez l’ été ⟦%s⟧ !
          """)
  void cutsOtherLanguages(String language, String text, String tokens) {
    assertThat(show(Tokenizer.of(Language.of(language)).tokenize(text))).isEqualTo(tokens);
  }

  @Test
  void modelsSeeLowerCaseAndClasses() {
    assertThat(ENGLISH.tokenize("Don’t Copy %s %lu 7").words())
        .containsExactly("do", "n't", "copy", "⟨%s⟩", "⟨%d⟩", "⟨number⟩");
  }

  @Test
  void vocabularyTellsAcceleratorsFromIdentifiers() {
    Set<String> known = Set.of("column", "_bool");
    assertThat(show(ENGLISH.tokenizeKnowing("Array col_umn", known::contains)))
        .isEqualTo("Array column");
    assertThat(show(ENGLISH.tokenizeKnowing("Use _Bool", known::contains))).isEqualTo("Use _Bool");
    assertThat(show(ENGLISH.tokenizeKnowing("Use foo_bar", known::contains)))
        .isEqualTo("Use foo_bar");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a", "a/", "/a", "<a b=c ", "http://", "{", "%<", "'s", "1.", "a@", "(", "的"})
  void acceptsLongRepetitions(String piece) {
    String text = piece.repeat(20_000 / piece.length());
    Sentence sentence = Tokenizer.of(Language.CHINESE).tokenize(text);
    assertThat(String.join("", sentence.surfaces()).replace(" ", ""))
        .isEqualTo(text.replace(" ", ""));
  }
}
