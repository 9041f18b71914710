package io.ifcegress.workbench.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.ifcegress.assessment.Assessor;
import io.ifcegress.assessment.InvalidInputException;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.Verdict;
import io.ifcegress.report.internal.words.Words;
import io.ifcegress.testbrowser.internal.Browser;
import io.ifcegress.testmodels.internal.School;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class WorkbenchTest {
    @TempDir
    Path folder;

    private Workbench workbench;
    private Path model;

    @BeforeEach
    void start() throws InvalidInputException {
        model = offices(0.8).writeTo(folder.resolve("offices.ifc"));
        workbench = new Workbench(0, List.of(), Assessor.withDefaults(), folder.resolve("work"), Words.ENGLISH);
    }

    @AfterEach
    void stop() {
        workbench.close();
    }

    @Test
    void aFailingDoorIsWidenedAndTheSettingsGiveTheSameOutsideTheWorkbench() throws IOException, InvalidInputException {
        try (var browser = new Browser()) {
            browser.driver.get(workbench.address().toString());
            browser.one("[name=model]").sendKeys(model.toString());
            await(browser, ".verdict h2", "Fails");
            await(browser, "#questions", "Warning?");
            browser.one("[name='protection.warning'] [value=type3]").click();
            await(browser, "#edits", "type 3");
            await(browser, ".figures", "7.2e-7");
            settle(browser);
            browser.one("details[open] [data-show^=door], [data-show^=door]").click();
            await(browser, "#door legend", "<img src=x>");

            type(browser, "clearWidth", "wide");
            await(browser, "#door .complaint", "must be a number");
            type(browser, "clearWidth", "0,9");
            await(browser, ".verdict h2", "Passes");
            settle(browser);
            assertThat(browser.one("#findings").getAttribute("textContent")).doesNotContain("door-width");
            assertThat(browser.all(".complaint, #view img")).isEmpty();

            browser.one("[name=model]")
                    .sendKeys(Files.writeString(folder.resolve("broken.ifc"), "ISO-10303-21;")
                            .toString());
            await(browser, ".complaint", "broken.ifc");
            browser.driver.navigate().refresh();
            await(browser, "#edits", "0,9");
            browser.one("[name='protection.smokeControl'] [value=compliant]").click();
            await(browser, ".figures", "2.59e-7");
            settle(browser);

            Path settings = Files.writeString(
                    folder.resolve("downloaded.yaml"),
                    download(browser.one("[download='settings.yaml']").getAttribute("href")));
            Results results = Assessor.withSettingsFile(settings).check(model);
            assertThat(results.verdict()).isEqualTo(Verdict.PASS);
            assertThat(results.risk().individual()).isCloseTo(2.59e-7, withinPercentage(0.1));
            assertThat(browser.one(".figures").getText())
                    .contains(Math.round(results.evacuation().totalTime()) + " s");

            browser.one("[name=undo]").click();
            await(browser, ".figures", "7.2e-7");
            browser.one("[name=undo]").click();
            await(browser, ".verdict h2", "Fails");
            settle(browser);
            browser.one("[name=advise]").click();
            await(browser, "#advice", "Widen door");
            browser.one("#advice [data-show]").click();
            assertThat(browser.all(".ring.picked")).hasSize(1);
            assertThat(download(workbench.address() + "option.bcf?option=0"))
                    .startsWith("PK")
                    .contains("snapshot.png");
            browser.one("#advice button").click();
            await(browser, ".verdict h2", "Passes");
            settle(browser);
        }
    }

    @Test
    void theOutputsComeAsOneArchive() throws IOException {
        assertThat(request("POST", "model?name=offices.ifc", "", Files.readAllBytes(model)))
                .startsWith("HTTP/1.1 200");
        List<String> names = new ArrayList<>();
        try (var zip = new ZipInputStream(
                workbench.address().resolve("outputs.zip").toURL().openStream())) {
            for (var entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                names.add(entry.getName());
            }
        }
        assertThat(names)
                .contains(
                        "report.html",
                        "results.json",
                        "marked-up.ifc",
                        "issues.bcf",
                        "report.docx",
                        "life-safety.pdf",
                        "settings.yaml");
    }

    @Test
    void eachModelKeepsItsOwnWorkThroughARestart() throws IOException, InvalidInputException {
        post("model", Files.readAllBytes(model));
        post("edit?key=building.class&value=F4.1");
        post("edit?key=clearWidth&guid=D2&value=1,2");

        post("model?name=school.ifc", School.passing().bytes());
        assertThat(download(workbench.address() + "settings.yaml")).isEmpty();

        workbench.close();
        Files.writeString(folder.resolve("work/broken.json"), "{");
        start();
        assertThat(post("model", offices(1).bytes())).contains("broken.json");
        assertThat(download(workbench.address() + "settings.yaml")).contains("F4.1", "1.2");
        assertThat(folder.resolve("work/broken.json")).hasContent("{");

        post("remove?edit=0");
        assertThat(download(workbench.address() + "settings.yaml"))
                .doesNotContain("F4.1")
                .contains("1.2");
    }

    @Test
    void everyMeasureHasAControlAndFilesCanBeLoaded() throws IOException {
        post("model", Files.readAllBytes(model));
        for (String edit : List.of(
                "addExit&guid=2&value=1.2",
                "addDoor&guid=1%0A2&value=0.9",
                "smokeExhaust&guid=3&value=4",
                "selfClosing&guid=D2&value=true",
                "kind&guid=Exit&value=hinged",
                "occupants&guid=1%0A2&value=3",
                "protection.fireStation&value=none",
                "setting&value=fire.fanDelay%3D10")) {
            assertThat(post("edit?key=" + edit)).startsWith("HTTP/1.1 200");
        }
        post("load?name=rooms.csv", "Number,Occupants\n2,7 people\n".getBytes(StandardCharsets.UTF_8));
        post("load?name=mine.yaml", "rules: ibc".getBytes(StandardCharsets.UTF_8));

        assertThat(download(workbench.address() + "settings.yaml"))
                .contains(
                        "addExits",
                        "addDoors",
                        "smokeExhaust: 4",
                        "selfClosing: true",
                        "fireStation: none",
                        "fanDelay: 10",
                        "occupants: 7",
                        "rules: ibc");
        assertThat(post("load?name=mine.yaml", "ruleFile: rules.csv".getBytes(StandardCharsets.UTF_8)))
                .startsWith("HTTP/1.1 422");
        assertThat(post("edit?key=setting&value=ruleFile%3Drules.csv")).startsWith("HTTP/1.1 422");
    }

    @Test
    void aWatchedFileRefreshesThePageAndNoFieldGoesStale() throws IOException, InvalidInputException {
        workbench.close();
        workbench = new Workbench(0, List.of(model), Assessor.withDefaults(), folder.resolve("work"), Words.ENGLISH);
        try (var browser = new Browser()) {
            browser.driver.get(workbench.address().toString());
            await(browser, "#questions", "Warning?");
            assertThat(browser.one("[name='building.class'] [value='F4.1']").getAttribute("textContent"))
                    .isEqualTo("F4.1 School");
            assertThat(browser.accessibilityFaults()).isEmpty();
            browser.all("#questions button").stream()
                    .filter(answer -> answer.getText().equals("type 3"))
                    .findFirst()
                    .orElseThrow()
                    .click();
            await(browser, "#edits", "Warning: type 3");

            offices(1).writeTo(model);
            await(browser, "#notice", "Resolved findings");
            settle(browser);
            browser.one("[name=dismiss]").click();
            await(browser, "#notice[hidden]", "");

            browser.one("[name=find]").sendKeys("D2", Keys.ENTER);
            await(browser, "#door legend", "D2");
            type(browser, "clearWidth", "wide");
            await(browser, "#door .complaint", "must be a number");
            browser.one("#hint").click();
            assertThat(browser.one("[name=clearWidth]").getDomProperty("value")).isEqualTo("0.9");
            // As a second tab would.
            post("edit?key=clearWidth&guid=D2&value=1.3");
            await(browser, "#edits", "1.3");
            assertThat(browser.one("[name=clearWidth]").getDomProperty("value")).isEqualTo("1.3");
            settle(browser);

            browser.one("#several").click();
            browser.one("[name=find]").sendKeys("Exit", Keys.ENTER);
            await(browser, "#door legend", "2 are picked");

            browser.driver.executeScript(
                    "document.querySelector('[download$=zip]').click(); window.told = document.querySelector('#status').textContent");
            assertThat(browser.driver.executeScript("return window.told"))
                    .asString()
                    .contains("Preparing the download");

            browser.driver.manage().window().setSize(new org.openqa.selenium.Dimension(500, 800));
            assertThat(browser.driver.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                    .isEqualTo(true);
        }
    }

    @Test
    void aFireInALiftIsRefused() throws IOException {
        post("model", Files.readAllBytes(model));
        String state = post("edit?key=use&guid=1&value=lift");
        Matcher lift =
                Pattern.compile("\"guid\": \"([^\"]+)\",\\s+\"name\": \"1\"").matcher(state);
        assertThat(lift.find()).isTrue();

        assertThat(post("edit?key=fire&guid=" + lift.group(1))).contains("422", "lift or a shaft");
    }

    private static TestBuilding offices(double doorM) {
        var building = new TestBuilding("Offices <b>&");
        var ground = building.storey("Ground", 0);
        ground.room("1", "Office", 0, 2, 6, 8).occupants(4).door("<img src=x>", 3, 2, doorM);
        ground.room("2", "Office", 6, 2, 14, 8).occupants(10).door("D2", 10, 2, 1);
        ground.room("3", "Corridor", 0, 0, 14, 2).door("Exit", 0, 1, 1.4);
        return building;
    }

    private String post(String path) throws IOException {
        return post(path, new byte[0]);
    }

    private String post(String path, byte[] body) throws IOException {
        return request("POST", path, "", body);
    }

    /** Until the page has its last results, and so stops replacing its elements. */
    private static void settle(Browser browser) {
        await(browser, "#status:has(progress[hidden])", "");
    }

    @Test
    void onlyItsOwnPageIsAdmitted() throws IOException {
        URI address = workbench.address();
        assertThat(address.getHost()).isEqualTo("127.0.0.1");
        assertThat(request("GET", "state", "", new byte[0])).startsWith("HTTP/1.1 200");
        assertThat(request("POST", "cancel", "Origin: http://" + address.getAuthority() + "\r\n", new byte[0]))
                .startsWith("HTTP/1.1 200");
        assertThat(List.of(
                        raw("GET /state", address.getAuthority(), "", new byte[0]),
                        raw("GET /" + "0".repeat(32) + "/state", address.getAuthority(), "", new byte[0]),
                        raw(
                                "GET " + address.getPath() + "state",
                                "rebound.example:" + address.getPort(),
                                "",
                                new byte[0]),
                        request("POST", "cancel", "Origin: http://other.example\r\n", new byte[0]),
                        request("POST", "cancel", "Origin: null\r\n", new byte[0])))
                .allMatch(answer -> answer.startsWith("HTTP/1.1 403"));
        assertThat(List.of("../pom.xml", "%2e%2e/pom.xml", "workbench.js", "undo"))
                .allSatisfy(path ->
                        assertThat(request("GET", path, "", new byte[0])).startsWith("HTTP/1.1 404"));
    }

    @Test
    void aControlSetsItsValueAndNothingElse() throws IOException {
        request("POST", "model", "", Files.readAllBytes(model));
        assertThat(request("POST", "edit?key=ruleFile&value=rules.csv", "", new byte[0]))
                .startsWith("HTTP/1.1 422");
        assertThat(request("POST", "edit?key=rules&value=ibc%27%0AdoorFrameAllowance:+%270", "", new byte[0]))
                .startsWith("HTTP/1.1 422");
        assertThat(download(workbench.address() + "settings.yaml")).isEmpty();
    }

    @Test
    void anUploadThatIsTooLargeIsRefusedUnread() throws IOException {
        try (var socket =
                new Socket(workbench.address().getHost(), workbench.address().getPort())) {
            socket.getOutputStream()
                    .write(head(
                            "POST " + workbench.address().getPath() + "model",
                            workbench.address().getAuthority(),
                            "",
                            Workbench.MOST_UPLOAD_BYTES + 1));
            socket.shutdownOutput();
            assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .contains("422", "500 MB");
        }
    }

    private String request(String method, String path, String headers, byte[] body) throws IOException {
        return raw(
                method + " " + workbench.address().getPath() + path,
                workbench.address().getAuthority(),
                headers,
                body);
    }

    /** By hand, since an HTTP client does not let the Host be chosen. */
    private String raw(String line, String host, String headers, byte[] body) throws IOException {
        try (var socket =
                new Socket(workbench.address().getHost(), workbench.address().getPort())) {
            socket.getOutputStream().write(head(line, host, headers, body.length));
            socket.getOutputStream().write(body);
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static byte[] head(String line, String host, String headers, int length) {
        return (line + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\nContent-Length: " + length + "\r\n"
                        + headers + "\r\n")
                .getBytes(StandardCharsets.UTF_8);
    }

    private static String download(String address) throws IOException {
        try (InputStream in = URI.create(address).toURL().openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static void type(Browser browser, String field, String text) {
        browser.one("[name=" + field + "]").sendKeys(Keys.chord(Keys.CONTROL, "a"), text, Keys.ENTER);
    }

    /** The limit only keeps a broken page from hanging the tests. */
    private static void await(Browser browser, String selector, String text) {
        browser.driver.manage().timeouts().scriptTimeout(Duration.ofSeconds(40));
        browser.driver.executeAsyncScript("""
                const [selector, text, done] = arguments;
                const look = () => document.querySelector(selector)?.textContent.includes(text) ? done() : setTimeout(look, 50);
                look();
                """, selector, text);
    }
}
