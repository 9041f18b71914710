package io.ifcegress.testbrowser.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium, as the system has it. Nothing is downloaded. */
public final class Browser implements AutoCloseable {
    /** Selenium warns that it has no DevTools client for this Chromium, which we do not use. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    public final ChromeDriver driver;

    public Browser() {
        Optional<File> chromium = onPath("chromium");
        Optional<File> chromedriver = onPath("chromedriver");
        assumeTrue(chromium.isPresent() && chromedriver.isPresent(), "needs chromium and chromedriver");
        SELENIUM.setLevel(Level.SEVERE);
        var logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.WARNING);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        var options = new ChromeOptions()
                .setBinary(chromium.get())
                .addArguments(
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-dev-shm-usage",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--window-size=1280,1000");
        options.setCapability("goog:loggingPrefs", logs);
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver.get())
                        .build(),
                options);
    }

    public void open(Path page) {
        driver.manage().logs().get(LogType.PERFORMANCE);
        driver.get(page.toUri().toString());
    }

    public WebElement one(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    public List<WebElement> all(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    public void choose(String list, String option) {
        all("[name=" + list + "] option").stream()
                .filter(each -> each.getText().contains(option))
                .findFirst()
                .orElseThrow()
                .click();
    }

    /** Nothing was logged as a warning or an error, and nothing was asked for but the page itself. */
    public void assertQuiet() throws IOException {
        assertThat(driver.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
        List<String> requests = new ArrayList<>();
        for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
            JsonNode event = new ObjectMapper().readTree(entry.getMessage()).get("message");
            if (event.get("method").asText().equals("Network.requestWillBeSent")
                    && event.at("/params/documentURL").asText().startsWith("file:")) {
                requests.add(event.at("/params/request/url").asText());
            }
        }
        assertThat(requests)
                .filteredOn(url -> !url.startsWith("data:"))
                .singleElement()
                .asString()
                .endsWith("/report.html");
    }

    @Override
    public void close() {
        driver.quit();
    }

    private static Optional<File> onPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst();
    }

    /** What axe-core finds wrong with the page, by WCAG 2.1 A and AA. */
    public String accessibilityFaults() throws IOException {
        Path axe = Path.of("../node_modules/axe-core/axe.min.js");
        assumeTrue(Files.exists(axe), "needs npm ci");
        driver.executeScript(Files.readString(axe));
        return String.valueOf(driver.executeAsyncScript("""
  axe.run({runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"]}).then(({violations}) =>
    arguments[0](violations.map((each) => `${each.id}: ${each.nodes[0].html}`).join("; ")));
  """));
    }
}
