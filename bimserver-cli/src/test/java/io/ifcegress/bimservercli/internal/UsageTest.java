package io.ifcegress.bimservercli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.bimservercli.internal.FaultyLine.Fault;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is refused before any BIMserver answers. */
class UsageTest {
    private static final Map<String, String> LOGIN =
            Map.of("BIMSERVER_USER", DemoServer.USER, "BIMSERVER_PASSWORD", "open-sesame");

    @Test
    void thereIsNoDefaultAddress() {
        Run.of(LOGIN, "install").assertRefused("--server", "BIMSERVER_URL");
    }

    @Test
    void aWrongAddressIsRefused() throws IOException {
        String address;
        try (var line = new FaultyLine(Fault.NOT_BIMSERVER)) {
            address = line.address();
            Run.of(LOGIN, "install", "--server", address).assertRefused("No BIMserver answers at " + address, "format");
        }
        Run.of(LOGIN, "install", "--server", address).assertRefused("No BIMserver answers at " + address, "refused");
        Run.of(LOGIN, "install", "--server", address.replace("http://", "")).assertRefused("must look like");
        Run.of(LOGIN, "install", "--server", address.replace("//", "//me:open-sesame@"))
                .assertRefused("must look like");
        Run.of(Map.of(), "install", "--server", address).assertRefused("BIMSERVER_USER");
        Run.of(Map.of(), "install", "--server", address, "--user", "me").assertRefused("BIMSERVER_PASSWORD");
    }

    @Test
    void attachRefusesSlipsAtOnce(@TempDir Path folder) throws IOException {
        Path config = Files.writeString(folder.resolve("slip.yaml"), "bilding: {class: F4.3}");

        Run.of(LOGIN, "attach", "--project", "P", "--config", config).assertRefused("slip.yaml", "bilding");
        Run.of(LOGIN, "attach", "--project", "P", "--rules", "sp2").assertRefused("sp2", "sp1");
        Run.of(LOGIN, "attach", "--project", "P", "--lang", "xx").assertRefused("\"xx\"");
    }

    @Test
    void theDemoRefusesAPortThatIsTaken() throws IOException {
        try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Run.of(Map.of(), "demo", "--port", taken.getLocalPort()).assertRefused("port " + taken.getLocalPort());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"demo", "install", "attach", "check"})
    void everyOptionIsInTheManualAndNoneTakesASecret(String command) throws IOException {
        List<String> options = Pattern.compile("(?m)^ +(--[a-z\\[\\]-]+)")
                .matcher(Run.of(Map.of(), command, "--help").out())
                .results()
                .map(match -> match.group(1).replace("[no-]", ""))
                .toList();

        assertThat(options).isNotEmpty().noneMatch(option -> option.matches(".*(pass|token).*"));
        assertThat(Files.readString(Path.of("../docs/bimserver.md"))).contains(options);
    }
}
