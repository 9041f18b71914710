package io.ifcegress.workbench.internal;

import static org.assertj.core.api.Assertions.assertThat;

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
        var building = new TestBuilding("Offices <b>&");
        var ground = building.storey("Ground", 0);
        ground.room("1", "Office", 0, 2, 6, 8).occupants(4).door("<img src=x>", 3, 2, 0.8);
        ground.room("2", "Office", 6, 2, 14, 8).occupants(10).door("D2", 10, 2, 1);
        ground.room("3", "Corridor", 0, 0, 14, 2).door("Exit", 0, 1, 1.4);
        model = building.writeTo(folder.resolve("offices.ifc"));
        workbench = new Workbench(
                0, null, Assessor.builder().set("protection.warning=type3").build(), Words.ENGLISH);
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
            await(browser, ".verdict h2", "Fails (provisional)");
            browser.one("details[open] [data-show^=door], [data-show^=door]").click();
            await(browser, "#door legend", "<img src=x>");

            type(browser, "clearWidth", "wide");
            await(browser, "#door .complaint", "must be a number");
            type(browser, "clearWidth", "0,9");
            await(browser, ".verdict h2", "Passes (provisional)");
            assertThat(browser.one("#findings").getAttribute("textContent")).doesNotContain("door-width");
            assertThat(browser.all(".complaint, #view img")).isEmpty();

            browser.one("[name=model]")
                    .sendKeys(Files.writeString(folder.resolve("broken.ifc"), "ISO-10303-21;")
                            .toString());
            await(browser, ".complaint", "broken.ifc");
            browser.driver.navigate().refresh();
            await(browser, "#edits", "0,9");
            browser.one("[name='protection.smokeControl'] [value=none]").click();
            await(browser, ".figures", "7.2e-7");

            Path settings = Files.writeString(
                    folder.resolve("downloaded.yaml"),
                    download(browser.one("[download='settings.yaml']").getAttribute("href")));
            Results results = Assessor.withSettingsFile(settings).check(model);
            assertThat(results.verdict()).isEqualTo(Verdict.PASS);
            assertThat(results.risk().individual()).isEqualTo(7.2e-7);
            assertThat(browser.one(".figures").getText())
                    .contains(Math.round(results.evacuation().totalTime()) + " s");

            browser.one("[name=undo]").click();
            await(browser, ".figures", "2.59e-7");
            browser.one("[name=undo]").click();
            await(browser, ".verdict h2", "Fails (provisional)");
            browser.one("[name=advise]").click();
            await(browser, "#advice", "Widen door");
            browser.one("#advice button").click();
            await(browser, ".verdict h2", "Passes (provisional)");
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
                .contains("report.html", "results.json", "marked-up.ifc", "issues.bcf", "report.docx", "settings.yaml");
    }

    @Test
    void aNewRevisionKeepsTheEditsThatStillFit() throws IOException {
        request("POST", "model", "", Files.readAllBytes(model));
        request("POST", "edit?key=building.class&value=F4.1", "", new byte[0]);
        request("POST", "edit?key=clearWidth&guid=D2&value=1.2", "", new byte[0]);
        assertThat(request("POST", "cancel", "", new byte[0])).contains("\"progress\": \"\"");

        assertThat(request("POST", "model", "", School.passing().bytes())).contains("do not fit");
        assertThat(download(workbench.address() + "settings.yaml"))
                .contains("F4.1")
                .doesNotContain("1.2");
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
        browser.driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(1));
        browser.driver.executeAsyncScript("""
                const [selector, text, done] = arguments;
                const look = () => document.querySelector(selector)?.textContent.includes(text) ? done() : setTimeout(look, 50);
                look();
                """, selector, text);
    }
}
