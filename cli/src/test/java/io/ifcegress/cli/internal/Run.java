package io.ifcegress.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.ifcegress.assessment.Results;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** What one run of a command gave. */
record Run(int exitCode, String out, String err) {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    static final Path SCHOOL = ROOT.resolve("test-models/school.ifc");
    static final Path NARROW_SCHOOL = ROOT.resolve("test-models/school-narrow-doors.ifc");
    static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    /** Runs egress within this JVM. */
    static Run egress(Object... arguments) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        int exitCode = Main.run(out, err, strings(arguments));
        return new Run(exitCode, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Runs another program in a folder, which also takes its output. */
    static Run program(Path folder, Object... command) throws IOException, InterruptedException {
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        Process process = new ProcessBuilder(strings(command))
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroy();
        }
        return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    /** Every file under the modules' src/main. Nothing else is walked, since a build may be changing it. */
    static List<Path> mainSources() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (Path parent : List.of(ROOT, ROOT.resolve("dev"))) {
            try (Stream<Path> modules = Files.list(parent)) {
                for (Path main : modules.map(module -> module.resolve("src/main"))
                        .filter(Files::isDirectory)
                        .toList()) {
                    try (Stream<Path> files = Files.walk(main)) {
                        files.filter(Files::isRegularFile).forEach(sources::add);
                    }
                }
            }
        }
        return sources;
    }

    Results results() throws IOException {
        assertThat(err).isEmpty();
        return JSON.readValue(out, Results.class);
    }

    void assertRefused(String cause) {
        assertThat(err).startsWith("egress: ").contains(cause).hasLineCount(1);
        assertThat(out).isEmpty();
        assertThat(exitCode).isEqualTo(2);
    }

    private static String[] strings(Object... values) {
        return Arrays.stream(values).map(String::valueOf).toArray(String[]::new);
    }
}
