package io.ifcegress.report.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Other people's readers, which the scripts in dev/tools run on our files. */
public final class Tools {
    public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    public static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    /** Only keeps a broken script from hanging the tests. */
    private static final int LONGEST_MIN = 10;

    private Tools() {}

    /** Runs a script in a folder, and gives what it prints. Skips the test where Node's packages are absent. */
    public static String run(Path folder, String script, Object... arguments) throws IOException, InterruptedException {
        assumeTrue(Files.isDirectory(ROOT.resolve("node_modules/@parametricos")), "needs Node, and npm ci");
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        List<String> command = Stream.concat(
                        Stream.of("node", ROOT.resolve("dev/tools").resolve(script)), Stream.of(arguments))
                .map(String::valueOf)
                .toList();
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertThat(process.waitFor(LONGEST_MIN, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroy();
        }
        assertThat(Files.readString(err)).isEmpty();
        return Files.readString(out);
    }
}
