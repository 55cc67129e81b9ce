package org.precedent.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.selenium.AxeBuilder;
import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.PointerInput;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.Wait;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium, with elements named by CSS selectors and awaited. */
final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private final ChromeDriver driver;

  /** Both programs are named, since Selenium would otherwise download its own. */
  Browser(Path scratch) {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(onPath("chromium"))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--disable-quic",
                "--disable-background-networking",
                "--disable-component-update",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--window-size=1280,1000");
    if (new UnixSystem().getUid() == 0) {
      // Chromium does not start as root with its sandbox.
      options.addArguments("--no-sandbox");
    }
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(onPath("chromedriver"))
                .withEnvironment(Map.of("TMPDIR", scratch.toString()))
                .build(),
            options);
    driver.manage().timeouts().scriptTimeout(PATIENCE);
  }

  private static File onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(() -> new AssertionError(program + " is not on the PATH"));
  }

  void open(URI page) {
    driver.get(page.toString());
  }

  void reload() {
    driver.navigate().refresh();
  }

  void back() {
    driver.navigate().back();
  }

  /** Waits until an element matches. */
  WebElement await(String selector) {
    return patiently().until(page -> page.findElement(By.cssSelector(selector)));
  }

  void until(BooleanSupplier condition) {
    patiently().until(page -> condition.getAsBoolean());
  }

  private Wait<WebDriver> patiently() {
    return new WebDriverWait(driver, PATIENCE, Duration.ofMillis(100))
        .ignoring(StaleElementReferenceException.class);
  }

  /** The text of every element that matches, once there is one. */
  List<String> texts(String selector) {
    await(selector);
    return evaluate(
        "[...document.querySelectorAll(arguments[0])].map(e => e.textContent)", selector);
  }

  String text(String selector) {
    return String.join("", texts(selector));
  }

  String value(String selector) {
    return await(selector).getDomProperty("value");
  }

  /** Clicks an element. The page may replace it meanwhile, and it is then looked for again. */
  void click(String selector) {
    until(
        () -> {
          await(selector).click();
          return true;
        });
  }

  void tap(String selector) {
    new Actions(driver)
        .setActivePointer(PointerInput.Kind.TOUCH, "finger")
        .click(await(selector))
        .perform();
  }

  void choose(String selector, String value) {
    new Select(await(selector)).selectByValue(value);
  }

  void pointAt(WebElement element) {
    new Actions(driver).moveToElement(element).perform();
  }

  /** Selects a word of an element's text with a double click. */
  void selectWord(String selector, String word) {
    List<Number> middle =
        evaluate(
            """
            (() => {
              const node = [...arguments[0].childNodes].find((each) => each.data?.includes(arguments[1]));
              const range = new Range();
              range.setStart(node, node.data.indexOf(arguments[1]));
              range.setEnd(node, range.startOffset + arguments[1].length);
              const box = range.getBoundingClientRect();
              return [box.x + box.width / 2, box.y + box.height / 2];
            })()
            """
                .strip(),
            await(selector),
            word);
    new Actions(driver)
        .moveToLocation(middle.get(0).intValue(), middle.get(1).intValue())
        .doubleClick()
        .perform();
  }

  /** Presses keys wherever the focus is. */
  void type(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  /** Types over all the text of the field that has the focus. */
  void replace(CharSequence... keys) {
    chord(Keys.CONTROL, "a");
    type(keys);
  }

  /** Presses a key while a modifier is held. */
  void chord(Keys modifier, CharSequence key) {
    new Actions(driver).keyDown(modifier).sendKeys(key).keyUp(modifier).perform();
  }

  /** Starts a composition, as an input method does. */
  void compose(String letters) {
    int end = letters.length();
    driver.executeCdpCommand(
        "Input.imeSetComposition",
        Map.of("text", letters, "selectionStart", end, "selectionEnd", end));
  }

  /** Ends a composition with the text that was chosen. */
  void commit(String text) {
    driver.executeCdpCommand("Input.insertText", Map.of("text", text));
  }

  void resize(int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  @SuppressWarnings("unchecked")
  <T> T evaluate(String expression, Object... arguments) {
    return (T) driver.executeScript("return " + expression, arguments);
  }

  boolean holds(String expression) {
    return evaluate("Boolean(" + expression + ")");
  }

  void assertFitsItsWidth() {
    assertThat(holds("document.documentElement.scrollWidth <= innerWidth")).isTrue();
  }

  /** Has axe-core check the page as it is, in the light and in the dark colours. */
  void assertAccessible() {
    for (String scheme : List.of("dark", "light")) {
      Map<String, String> colours = Map.of("name", "prefers-color-scheme", "value", scheme);
      driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("features", List.of(colours)));

      var results = new AxeBuilder().analyze(driver);
      assertThat(results.getPasses()).as(results.getErrorMessage()).isNotEmpty();
      assertThat(results.getViolations())
          .filteredOn(rule -> List.of("serious", "critical").contains(rule.getImpact()))
          .extracting(
              rule ->
                  rule.getId()
                      + ": "
                      + rule.getNodes().get(0).getHtml()
                      + rule.getNodes().get(0).getFailureSummary())
          .isEmpty();
    }
  }

  @Override
  public void close() {
    driver.quit();
  }
}
