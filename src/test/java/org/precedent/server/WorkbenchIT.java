package org.precedent.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openqa.selenium.Keys.ENTER;
import static org.openqa.selenium.Keys.ESCAPE;
import static org.openqa.selenium.Keys.RIGHT;
import static org.openqa.selenium.Keys.TAB;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.ExamplePair;

/** One sitting at the workbench, in a real browser. */
class WorkbenchIT {
  private static final String SENTENCE = "My sister bought a red oboe.";
  private static final String CORRECTION = "我姐姐买了一支红色的双簧管。";
  private static final String MARKUP = "<img src=x id=planted> Ahoy";

  private Served served;
  private Browser browser;

  @Test
  void translatesInspectsCorrectsAndRetranslates(@TempDir Path folder) throws IOException {
    try (Browser started = new Browser(folder);
        Served running = Served.warm(folder, "sesame")) {
      browser = started;
      served = running;
      browser.open(served.server().invitation());
      giveTheKey();
      translate();
      inspect();
      keepAChosenPiece();
      keepATypedCorrection();
      correct();
      compareEngines();
      lookUpTscs();
      showMarkupAsText();
      searchAndDelete();
      keepARefusedCorrection();
      reviewADroppedFile(folder);
      assertThat(
              browser.<List<String>>evaluate(
                  "performance.getEntriesByType('resource').map(e => e.name)"))
          .isNotEmpty()
          .allMatch(url -> url.startsWith(served.server().uri().toString()));
    }
  }

  private void giveTheKey() {
    browser.await("#key-dialog[open]");
    browser.type("sesame", ENTER);
    assertThat(browser.text("#store:not(:empty)")).contains("English → Chinese", "examples");
  }

  private void translate() {
    browser.type(SENTENCE, ENTER);
    assertThat(browser.text("#target-pieces .step")).contains("姐姐", "红色", "oboe");
    assertThat(browser.text("#confidence")).containsPattern("\\d+%");
    assertThat(browser.texts("#alternatives button")).hasSizeGreaterThan(1);
    assertThat(browser.texts("#tree .word"))
        .containsExactly("My", "sister", "bought", "a", "red", "oboe", ".");
    assertThat(
            browser.<List<String>>evaluate(
                "[...rules.children].map(e => getComputedStyle(e).borderLeftColor)"))
        .hasSizeGreaterThan(1)
        .doesNotHaveDuplicates();
  }

  private void inspect() {
    browser.pointAt(
        browser.evaluate(
            "[...document.querySelectorAll('#target-pieces .step')]"
                + ".find(e => e.textContent.includes('红色'))"));
    assertThat(browser.text("#source-pieces .lit")).contains("red");
    assertThat(browser.texts("#tree .word.lit")).contains("red");
    int id = Integer.parseInt(browser.text("#evidence a").replaceAll("\\D", ""));
    ExamplePair cited = served.elsewhere().example(id).orElseThrow();
    assertThat(browser.texts("#evidence .pair p")).containsExactly(cited.source(), cited.target());
    assertThat(cited.source()).contains("red");
    assertThat(browser.texts("#evidence line")).hasSize(cited.alignment().split(" ").length);

    List<String> pieces = browser.texts("#target-pieces .step");
    browser.type(TAB, TAB);
    assertThat(browser.text("#target-pieces .lit:focus")).isEqualTo(pieces.get(0));
    browser.type(RIGHT);
    assertThat(browser.text("#target-pieces .lit:focus")).isEqualTo(pieces.get(1));
    browser.resize(360, 800);
    assertFits();
  }

  private void keepAChosenPiece() {
    browser.click("#target-pieces .step:first-child");
    browser.pointAt(browser.await("#target-pieces .step:last-child"));
    assertThat(browser.holds("document.querySelector('#target-pieces .step:first-child.lit')"))
        .isTrue();
    browser.type(ESCAPE);
    browser.pointAt(browser.await("#target-pieces .step:nth-child(2)"));
    browser.await("#target-pieces .step:nth-child(2).lit");
  }

  private void keepATypedCorrection() {
    browser.click("#correction");
    browser.replace("我姐姐");
    browser.click("#alternatives li:nth-child(2) button");
    assertThat(browser.value("#correction")).isEqualTo("我姐姐");
    browser.click("#evidence a[href^='#examples']");
    browser.await("#example-list [open]");
    browser.back();
    browser.await("#translate-view:not([hidden]) #result[aria-busy=false]");
    assertThat(browser.value("#correction")).isEqualTo("我姐姐");
    browser.reload();
    browser.await("#result:not([hidden])");
    assertThat(browser.value("#correction")).isEqualTo("我姐姐");
    browser.click("#discard-correction");
    assertThat(browser.value("#correction")).isEqualTo(browser.text("#target-pieces"));
  }

  private void keepARefusedCorrection() {
    browser.click("nav [href='#translate']");
    browser.await("#source:focus");
    browser.replace("Delete the anvil %s?", ENTER);
    browser.until(() -> browser.text("#source-pieces").contains("anvil"));
    browser.click("#correction");
    browser.replace("删除砧板？", ENTER);
    assertThat(browser.text("#failure:not(:empty)")).contains("not saved", "%s");
    assertThat(browser.value("#correction")).isEqualTo("删除砧板？");
  }

  private void reviewADroppedFile(Path folder) throws IOException {
    Path source = Files.writeString(folder.resolve("en.json"), "{\"all\": \"Show all messages\"}");
    Path german = Files.writeString(folder.resolve("de-DE.json"), "{\"all\": \"Alle zeigen\"}");
    browser.click("nav [href='#review']");
    browser.await("#drop-zone:not([hidden])");
    browser.await("#file-input").sendKeys(source.toString());
    browser.await(".row[data-state=exact]");
    browser.await("#download:disabled");
    browser.await("#translation-input").sendKeys(german.toString());
    assertThat(browser.text("#failure:not(:empty)")).contains("is for de");
    browser.click("#accept-exact");
    browser.await("#download:enabled");
    browser.click("#close-file");
    browser.click("#close-dialog [value=close]");
    browser.await("#drop-zone:not([hidden])");
  }

  private void correct() {
    browser.replace(CORRECTION, ENTER);
    assertThat(browser.text("#confidence .badge")).isEqualTo("stored translation");
    assertThat(browser.text("#target-pieces")).isEqualTo(CORRECTION);

    browser.type(TAB, "/" + SENTENCE.replace("My sister", "David"), ENTER);
    browser.await("#confidence .track");
    assertThat(browser.text("#target-pieces")).contains("大卫", "双簧管");
  }

  private void compareEngines() {
    browser.click("nav [href='#engines']");
    assertThat(browser.text(".engine:first-child .pieces")).contains("大卫");
    assertThat(browser.text(".engine:last-child .pieces")).contains("大卫");
    assertThat(browser.text(".engine code")).contains("precedent train --engine");
    assertFits();
  }

  private void lookUpTscs() {
    browser.click("nav [href='#tscs']");
    browser.await("#tsc-list li");
    browser.type(TAB, "bought", TAB, "VBD", ENTER);
    browser.await("#tsc-list[aria-busy=false]");
    assertThat(browser.texts("#tsc-list .quiet")).allMatch(about -> about.contains("bought/VBD"));
    assertThat(browser.text("#tsc-list li li")).contains("买", "[1]");
    assertFits();
  }

  private void showMarkupAsText() {
    served.elsewhere().add(MARKUP, MARKUP + " 喂");
    browser.click("nav [href='#translate']");
    browser.await("#translate-view:not([hidden])");
    browser.evaluate("source.select()");
    browser.type(MARKUP, ENTER);
    browser.await("#confidence .badge");
    assertThat(browser.text("#target-pieces")).isEqualTo(MARKUP + " 喂");
    browser.type(TAB, TAB, ENTER);
    assertThat(browser.text("#example-list [open] .pair")).startsWith(MARKUP);
    assertThat(browser.holds("document.getElementById('planted')")).isFalse();
  }

  private void searchAndDelete() {
    browser.evaluate("search.select()");
    browser.type("双簧管", ENTER);
    assertThat(browser.text("#example-list details:not([open]) .pair"))
        .isEqualTo(SENTENCE + CORRECTION);
    browser.type(TAB, TAB, TAB, ENTER);
    assertThat(browser.texts("#example-list .word")).contains("oboe", "双簧管");
    assertFits();
    browser.click("#example-list .danger");
    browser.click("#delete-dialog [value=keep]");
    assertThat(served.elsewhere().search("双簧管", 1)).hasSize(1);
    browser.click("#example-list .danger");
    browser.click("#delete-dialog [value=delete]");
    browser.await("#example-list:empty");
    assertThat(served.elsewhere().search("双簧管", 1)).isEmpty();
  }

  private void assertFits() {
    browser.assertFitsItsWidth();
    browser.assertAccessible();
  }
}
