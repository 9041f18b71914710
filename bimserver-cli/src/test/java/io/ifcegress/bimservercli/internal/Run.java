package io.ifcegress.bimservercli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;

/** What one run of {@code egress bimserver} gave. */
record Run(int exitCode, String out, String err) {
    static Run of(Map<String, String> environment, Object... arguments) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        String[] words = Stream.concat(
                        Stream.of("bimserver"), Arrays.stream(arguments).map(String::valueOf))
                .toArray(String[]::new);
        var run = new Run(BimserverMain.run(out, err, environment, words), out.toString(UTF_8), err.toString(UTF_8));
        for (String secret : new String[] {"BIMSERVER_PASSWORD", "BIMSERVER_TOKEN"}) {
            if (environment.containsKey(secret)) {
                assertThat(run.out + run.err).doesNotContain(environment.get(secret));
            }
        }
        return run;
    }

    void assertSays(String... words) {
        assertThat(err).isEmpty();
        assertThat(out).contains(words);
        assertThat(exitCode).isZero();
    }

    void assertRefused(String... cause) {
        assertThat(err).startsWith("egress: ").contains(cause).hasLineCount(1);
        assertThat(exitCode).isEqualTo(2);
    }
}
