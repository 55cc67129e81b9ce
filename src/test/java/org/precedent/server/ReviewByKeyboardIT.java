package org.precedent.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openqa.selenium.Keys.BACK_SPACE;
import static org.openqa.selenium.Keys.CONTROL;
import static org.openqa.selenium.Keys.DOWN;
import static org.openqa.selenium.Keys.ENTER;
import static org.openqa.selenium.Keys.ESCAPE;
import static org.openqa.selenium.Keys.F2;
import static org.openqa.selenium.Keys.SHIFT;
import static org.openqa.selenium.Keys.TAB;
import static org.openqa.selenium.Keys.UP;

import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.ExampleBase;
import org.precedent.cli.DemoStore;
import org.precedent.cli.Main;
import org.precedent.draft.Drafter;
import org.precedent.io.Progress;
import org.precedent.project.Project;
import org.precedent.project.review.Review;
import org.precedent.text.Language;

/** A translator reviews a project by keyboard in a real browser, and the server is killed. */
class ReviewByKeyboardIT {
  private static final String CORRECTION = "我姐姐买了一支红色的双簧管。";
  private static final String MARKUP = "<img src=x id=planted>";
  private static final String HOLD_CHECKS =
      """
      void (window.realFetch = fetch, window.fetch = (url, request) =>
        url.pathname.endsWith("/check") ? new Promise(() => {}) : realFetch(url, request))
      """;
  private static final String CATALOGUE =
      """
      msgid ""
      msgstr ""
      "Language: zh_CN\\n"
      "Content-Type: text/plain; charset=UTF-8\\n"

      #, fuzzy
      msgid "My sister bought a red oboe."
      msgstr "ONE"

      #. <img src=x id=planted>
      #, c-format
      msgid "Cannot delete the project %s."
      msgstr ""

      msgid "David bought a red oboe."
      msgstr ""

      msgid "<img src=x id=planted> Ahoy"
      msgstr ""

      #~ msgid   "Obsolete"
      #~ msgstr  "旧"
      """;
  private static final String SOURCES =
      """
      <resources>
          <string name="quit">Quit</string>
          <string name="all">Show all messages</string>
          <string name="skipped">Open the window</string>
          <plurals name="deleted">
              <item quantity="one">Deleted %d picture.</item>
              <item quantity="other">Deleted %d pictures.</item>
          </plurals>
      </resources>
      """;
  private static final String TRANSLATED =
      """
      <resources>
          <!-- Keep   this. -->
          <string   name="quit">退出</string>
      </resources>
      """;

  @TempDir Path folder;
  private Path project;
  private Path catalogue;
  private Path android;
  private Browser browser;

  @Test
  void everyAcceptedEntryIsInItsFileAndNothingTypedIsLost() throws IOException {
    project = folder.resolve("project");
    catalogue = write("po/zh_CN.po", CATALOGUE);
    android = write("res/values-zh-rCN/strings.xml", TRANSLATED);
    write("res/values/strings.xml", SOURCES);
    Path store = DemoStore.copyInto(folder);
    try (Browser started = new Browser(folder)) {
      browser = started;
      Process server = review(store);
      URI page;
      try {
        page = URI.create(Client.parse(server.inputReader().readLine()).get("url").asText());
        browser.open(page);
        aCorrectionChangesALaterDraftUntilItIsUndone();
        aBrokenTranslationIsRefused();
        aChangeOnDiskIsMergedOrAskedAbout();
        typingOutlivesAReload(page);
        reviewAndroid();
      } finally {
        server.destroyForcibly().onExit().join();
      }
      assertFiles();
      typingOutlivesTheServer(page, store);
    }
  }

  private void aCorrectionChangesALaterDraftUntilItIsUndone() {
    browser.await(row(3) + "[data-state=draft]");
    String draft = field(3);
    assertThat(draft).doesNotContain("双簧管");
    browser.replace("我姐姐买了一支红色的");
    browser.compose("shuang");
    browser.type(ENTER);
    browser.commit("双簧管。");
    browser.await(row(1) + "[data-state=edited] textarea:focus");
    browser.replace(CORRECTION, ENTER);
    browser.await(row(2) + " textarea:focus");
    assertThat(browser.text(row(3) + " .news ins")).contains("管");
    assertThat(field(3)).contains("大卫", "双簧管");

    browser.chord(CONTROL, "z");
    browser.await(row(1) + "[data-state=edited] textarea:focus");
    browser.await(row(3) + ":not(:has(.change))");
    assertThat(List.of(field(1), field(3))).containsExactly(CORRECTION, draft);
    assertThat(catalogue).hasContent(CATALOGUE);
    browser.type(ENTER);
    browser.await(row(3) + " .change");
  }

  private void aBrokenTranslationIsRefused() {
    browser.replace("删不掉");
    browser.await(row(2) + "[data-state=broken]");
    browser.type(ENTER, ENTER);
    assertThat(browser.text(row(2) + " .error:has(button)")).contains("break the program");
    assertThat(browser.text(row(2) + "[data-state=broken] .error")).contains("%s");
    // Enter moves on before the check is back, so that the next keys cannot land in this row.
    browser.evaluate(HOLD_CHECKS);
    browser.type("了", ENTER);
    browser.await(row(3) + " textarea:focus");
    assertThat(browser.text(row(2) + "[data-state=edited] .error")).contains("not saved");
    browser.evaluate("void (window.fetch = window.realFetch)");
    browser.type(UP, BACK_SPACE, " %s", ENTER);
    browser.await(row(2) + "[data-state=accepted]");
  }

  private void aChangeOnDiskIsMergedOrAskedAbout() throws IOException {
    browser.await("#advice:not([inert]) .similar ins");
    browser.type(F2, ENTER);
    assertThat(field(3)).as("the nearest example").isEqualTo(CORRECTION);
    browser.replace("我的");
    Files.writeString(
        catalogue, "# Edited.\n" + translate(Files.readString(catalogue), "David", "别人的"));
    assertThat(browser.text(row(3) + "[data-state=conflict] .error")).contains("别人的");
    assertThat(field(3)).isEqualTo("我的");
    browser.type(ENTER, TAB, ENTER, ENTER);
    browser.await(row(3) + "[data-state=accepted]");
  }

  private void typingOutlivesAReload(URI page) {
    browser.replace(MARKUP, " 喂");
    browser.open(page);
    browser.await(row(1) + "[data-state=edited] textarea:focus");
    assertThat(field(1)).isEqualTo(MARKUP + " 喂");
    assertThat(browser.text(row(1) + " .source")).isEqualTo(MARKUP + " Ahoy");
    browser.type(ENTER);
    browser.await(row(1) + "[data-state=accepted]");
    // The cursor has stayed in the last row, where Ctrl+Z must not be the field's own.
    browser.chord(CONTROL, "z");
    browser.until(() -> browser.text("#notice").contains("Took back"));
    assertThat(catalogue).content().doesNotContain("喂");
    assertThat(field(1)).isEqualTo(MARKUP + " 喂");
    browser.type(ENTER);
    browser.await(row(1) + "[data-state=accepted]");
    assertThat(browser.holds("document.getElementById('planted')")).isFalse();
  }

  private void reviewAndroid() {
    browser.type(ESCAPE);
    for (int control = 0; control < 5; control++) {
      browser.chord(SHIFT, TAB);
    }
    browser.type(DOWN);
    browser.await(row(1) + "[data-state=exact] textarea:focus");
    browser.await(row(3) + ":not([data-state=waiting])");
    browser.type(ENTER, DOWN);
    browser.await(row(3) + " textarea:focus");
    browser.replace("删了 %d 张 & 'x'", ENTER);
    browser.await(row(3) + "[data-state=accepted]");
    browser.resize(360, 800);
    browser.assertFitsItsWidth();
  }

  private void assertFiles() {
    String expected = CATALOGUE.replace("#, fuzzy\n", "").replace("ONE", CORRECTION);
    expected = translate(translate(expected, "Cannot", "删不掉 %s"), "David", "我的");
    assertThat(catalogue).hasContent("# Edited.\n" + translate(expected, "<img", MARKUP + " 喂"));
    String added =
        """
            <string name="all">显示所有消息</string>
            <plurals name="deleted">
                <item quantity="other">删了 %d 张 &amp; \\'x\\'</item>
            </plurals>
        """;
    assertThat(android).hasContent(TRANSLATED.replace("</resources>", added + "</resources>"));
  }

  private void typingOutlivesTheServer(URI page, Path store) {
    browser.replace("没人听见", ENTER);
    assertThat(browser.text("#review-problem:not(:empty)")).contains("does not answer");
    browser.open(URI.create("about:blank"));
    ExampleBase base = ExampleBase.open(store);
    List<ServedStore> stores = List.of(ServedStore.of(Drafter.of(base)));
    Review review = new Review(folder.resolve("another review"), Progress.SILENT);
    Project found = Project.find(project, Language.ENGLISH, Progress.SILENT);
    found.files().forEach(file -> review.add(found, file, stores.get(0)));
    ServerOptions options =
        new ServerOptions(InetAddress.getLoopbackAddress(), page.getPort(), "", Served.PATIENT, 1);
    try (Server again = Server.listen(stores, review, options, Progress.SILENT)) {
      browser.open(again.invitation());
      browser.await(row(1) + "[data-state=edited]");
      assertThat(field(1)).isEqualTo("没人听见");
      assertThat(browser.text("#progress-text")).isEqualTo("3 of 4 accepted");
    }
  }

  /** Fills the entry whose source starts with some text. */
  private static String translate(String catalogue, String start, String translation) {
    return catalogue.replaceFirst(
        "(msgid \"" + start + ".*\nmsgstr )\"\"", "$1\"" + translation + "\"");
  }

  private static String row(int number) {
    return ".row:nth-child(" + number + ")";
  }

  private String field(int number) {
    return browser.value(row(number) + " textarea");
  }

  private Path write(String name, String content) throws IOException {
    Path file = project.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, content);
  }

  private Process review(Path store) throws IOException {
    ProcessBuilder launch =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "review",
            project.toString(),
            "--store=" + store,
            "--port=0",
            "--json",
            "--quiet");
    launch.environment().put("XDG_DATA_HOME", folder.resolve("data").toString());
    return launch.redirectError(ProcessBuilder.Redirect.INHERIT).start();
  }
}
