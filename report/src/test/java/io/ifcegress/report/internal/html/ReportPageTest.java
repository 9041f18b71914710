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

            browser.choose("run", "No fire");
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
            assertThat(browser.all(".stack .scene")).hasSize(3).allMatch(WebElement::isDisplayed);
            String stair = browser.one(".flight.used").getDomAttribute("d");
            browser.one("[name=turn]").sendKeys(Keys.PAGE_UP);
            assertThat(browser.one(".flight.used").getDomAttribute("d")).isNotEqualTo(stair);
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

    /** The corridor is blocked at 20 s, long before anybody outside the fire room sets off. */
    @Test
    void theFireThatFailsComesFirstAndShowsWhoIsCaught(@TempDir Path folder) throws IOException {
        var building = new TestBuilding("Offices");
        var ground = building.storey("Ground", 0);
        ground.room("1", "Office", 0, 2, 6, 8).occupants(7).door("D1", 3, 2, 1);
        var hall = ground.room("2", "Office", 6, 2, 14, 8).occupants(0);
        hall.door("D2", 10, 2, 1);
        hall.door("Garden", 14, 5, 1);
        ground.room("3", "Corridor", 0, 0, 14, 2).door("Exit", 0, 1, 1.4);
        Checks.write(
                building.writeTo(folder.resolve("model.ifc")),
                folder,
                "spaces.3.blockingTime=20",
                "risk.automaticScenarios=false",
                "risk.scenarios=[{origin: '2', blockedExit: Garden}]");
        try (var browser = new Browser()) {
            browser.open(folder.resolve("report.html"));
            assertThat(browser.one("[name=run] option:checked").getText()).startsWith("Fire in 2");
            assertThat(browser.all(".flame, .barred")).hasSize(2).allMatch(WebElement::isDisplayed);

            browser.one("[name=time]").sendKeys(Keys.END);

            assertThat(browser.one("output").getText()).endsWith("caught by the fire: 7");
            assertThat(browser.one(".caught").getDomAttribute("d").chars().filter(letter -> letter == 'M'))
                    .hasSize(7);
            assertThat(browser.all(".tag"))
                    .extracting(tag -> tag.getDomProperty("textContent"))
                    .containsExactlyInAnyOrder("D1", "D2", "Garden", "Exit");
        }
    }

    @Test
    void thePageServesAKeyboardAPhonePaperAndTheBackButton() throws IOException {
        try (var browser = new Browser()) {
            browser.open(school.resolve("report.html"));
            assertThat(browser.accessibilityFaults()).isEmpty();
            browser.one("[name=find]").sendKeys("d203", Keys.ENTER);
            assertThat(browser.one("aside").getText()).contains("D203");
            browser.choose("colour", "Travel distance");
            String zoomed = view(browser);

            browser.driver.executeScript("dispatchEvent(new Event('beforeprint'))");
            assertThat(browser.all(".stage .band4, .stage.zoomed, details:not([open])"))
                    .isEmpty();
            assertThat(browser.one("#printed").getText()).startsWith("Printed on");
            browser.driver.executeScript("dispatchEvent(new Event('afterprint'))");
            assertThat(view(browser)).isEqualTo(zoomed);

            browser.driver.manage().window().setSize(new org.openqa.selenium.Dimension(500, 800));
            var plan = browser.one(".shown svg").getRect();
            assertThat(browser.one("aside").getRect().y).isGreaterThanOrEqualTo(plan.y + plan.height);

            browser.driver.get("about:blank");
            browser.driver.navigate().back();
            assertThat(browser.one(".legend[data-colour]:not([hidden])").getDomAttribute("data-colour"))
                    .isEqualTo(browser.one("[name=colour]").getDomProperty("value"));
            assertThat(browser.one(".shown").getDomAttribute("data-storey"))
                    .isEqualTo(browser.one("[name=storey]").getDomProperty("value"));
        }
    }

    private static String view(Browser browser) {
        return browser.one(".shown svg").getDomAttribute("viewBox");
    }
}
