package io.ifcegress.report.internal.html;

import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.assessment.Results;
import io.ifcegress.report.internal.Checks;
import io.ifcegress.testbrowser.internal.Browser;
import io.ifcegress.testmodels.internal.Samples;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** Uses report.html as a reader would. */
class ReportPageTest {
    @TempDir
    static Path school;

    private static Results results;

    @BeforeAll
    static void checkTheSchoolOnce() {
        results = Checks.write(Checks.NARROW_SCHOOL, school);
    }

    @Test
    void aReaderChangesStoreyClicksADoorAndPlaysTheEvacuation() throws IOException, InterruptedException {
        try (var browser = new Browser()) {
            browser.open(school.resolve("report.html"));
            assertThat(browser.one(".verdict h2").getText()).startsWith("Fails");

            browser.choose("storey", "First floor");
            assertThat(browser.all(".stage figcaption").stream().filter(WebElement::isDisplayed))
                    .singleElement()
                    .satisfies(caption -> assertThat(caption.getText()).contains("First floor", "178 people"));
            browser.one(".shown .ring").click();
            assertThat(browser.one("aside").getText()).contains("D203", "0.70", "0.90", "7.12.3");

            browser.one("[name=play]").click();
            for (int tries = 0; tries < 100 && browser.one("output").getText().startsWith("0 s"); tries++) {
                Thread.sleep(100);
            }
            browser.one("[name=play]").click();
            assertThat(browser.one("output").getText()).doesNotStartWith("0 s");
            browser.one("[name=time]").sendKeys(Keys.HOME, Keys.ARROW_RIGHT);
            assertThat(browser.one("output").getText())
                    .endsWith("inside: " + results.evacuation().people());
            assertThat(browser.one(".shown .waiting")
                            .getDomAttribute("d")
                            .chars()
                            .filter(letter -> letter == 'M'))
                    .hasSize(178);
            browser.one("[name=time]").sendKeys(Keys.END);
            assertThat(browser.one("output").getText()).endsWith("inside: 0");
            assertThat(browser.all(".crowd"))
                    .allMatch(dots -> dots.getDomAttribute("d").isEmpty());

            browser.choose("run", "Fire in");
            assertThat(browser.all(".blocked")).isEmpty();
            browser.one("[name=time]").sendKeys(Keys.END);
            assertThat(browser.one(".shown .smoke.blocked").getCssValue("fill-opacity"))
                    .isNotEqualTo("0");

            browser.choose("storey", "stacked");
            assertThat(browser.all(".stage figure")).hasSize(3).allMatch(WebElement::isDisplayed);
            browser.assertQuiet();
        }
    }

    @Test
    void aReaderFollowsAFindingZoomsColoursAndSorts() throws IOException {
        try (var browser = new Browser()) {
            browser.open(school.resolve("report.html"));
            String whole = view(browser);

            browser.all(".first [data-show]").get(1).sendKeys(Keys.ENTER);
            assertThat(browser.one(".shown figcaption").getText()).contains("First floor");
            assertThat(browser.one("aside").getText()).contains("D203");
            assertThat(browser.one(".shown .ring.picked").isDisplayed()).isTrue();
            String zoomed = view(browser);
            new Actions(browser.driver)
                    .dragAndDropBy(browser.one(".shown svg"), -60, 0)
                    .perform();
            assertThat(List.of(whole, zoomed, view(browser))).doesNotHaveDuplicates();
            browser.one(".stage").sendKeys("0");
            assertThat(view(browser)).isEqualTo(whole);

            browser.choose("colour", "Travel distance");
            assertThat(browser.all(".stage .band4")).isNotEmpty();
            assertThat(browser.all(".stage .room")).isEmpty();
            assertThat(browser.one("[data-colour=distance]").isDisplayed()).isTrue();

            browser.one("nav [href='#doors']").click();
            browser.all("#doors th button").get(4).sendKeys(Keys.ENTER);
            List<Double> clearM = browser.all("#doors td:nth-child(5)").stream()
                    .map(cell -> Double.valueOf(cell.getDomProperty("textContent")))
                    .toList();
            assertThat(clearM).isSorted().startsWith(0.7, 0.9, 1.0).endsWith(1.7);
            browser.assertQuiet();
        }
    }

    @Test
    void aNameThatIsMarkUpStaysText(@TempDir Path folder) throws IOException {
        String name = "</script><img src=x onerror=alert(1)>";
        var building = new TestBuilding(name);
        Samples.groundFloor(building, name)
                .room("3", name, 0, 4, 6, 8)
                .withGuid(name)
                .occupants(60)
                .door(name, 6, 6, 0.8);
        try (var browser = new Browser()) {
            Checks.write(building.writeTo(folder.resolve("model.ifc")), folder);
            browser.open(folder.resolve("report.html"));

            browser.one(".first [data-show]").click();
            assertThat(browser.one("aside").getText()).contains(name);
            assertThat(browser.all("img")).isEmpty();
            browser.assertQuiet();
        }
    }

    private static String view(Browser browser) {
        return browser.one(".shown svg").getDomAttribute("viewBox");
    }
}
