package org.wayguard.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.wayguard.testsupport.Prerequisite;

/** The installed Chromium, without a window and without traffic of its own. */
final class Browser implements AutoCloseable {
  private final ChromeDriver driver;

  Browser(Path profile) {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(Prerequisite.tool("chromium"))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--disable-dev-shm-usage",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--window-size=1366,900",
                "--user-data-dir=" + profile);
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox"); // It does not start as root otherwise.
    }
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(new File(Prerequisite.tool("chromedriver")))
                .withTimeout(RunningStation.PATIENCE)
                .build(),
            options);
  }

  void open(String url) {
    driver.get(url);
  }

  String address() {
    return driver.getCurrentUrl();
  }

  /** Waits until the first element that matches shows all these texts. */
  void sees(String selector, String... texts) {
    soon(
        () ->
            assertThat(driver.findElement(By.cssSelector(selector)).getText())
                .as(selector)
                .contains(texts));
  }

  /** Waits until the element can be clicked as a user would, and clicks it. */
  void click(String selector) {
    soon(
        () -> {
          assertThat(driver.findElement(By.cssSelector(selector)).isEnabled()).isTrue();
          driver.findElement(By.cssSelector(selector)).click();
        });
  }

  /** Types into a field, or picks a file. */
  void type(String selector, CharSequence... keys) {
    soon(() -> driver.findElement(By.cssSelector(selector)).sendKeys(keys));
  }

  boolean shows(String selector) {
    return driver.findElements(By.cssSelector(selector)).stream()
        .anyMatch(element -> element.isDisplayed());
  }

  /** Errors of scripts and breaches of the content security policy, but not refused requests. */
  List<String> complaints() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .filter(
            message -> !(message.contains("/api/") && message.contains("Failed to load resource")))
        .toList();
  }

  private static void soon(Runnable step) {
    await()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(50))
        .atMost(RunningStation.PATIENCE)
        .ignoreExceptionsInstanceOf(WebDriverException.class)
        .untilAsserted(step::run);
  }

  @Override
  public void close() {
    driver.quit();
  }
}
