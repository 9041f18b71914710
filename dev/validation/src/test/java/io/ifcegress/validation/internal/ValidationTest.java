package io.ifcegress.validation.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.fire.internal.hazards.FireFailure;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ValidationTest {
    private static final Path DOCS = Path.of("..", "..", "docs");

    @Test
    void theCommittedPageIsWhatTheEnginesGive() throws IOException, FireFailure {
        if (System.getProperty("write") != null) {
            Validation.writeTo(DOCS);
        }
        Validation.files(DOCS)
                .forEach((path, text) -> assertThat(DOCS.resolve(path))
                        .as("%s is out of date; its first lines give the command that writes it", path)
                        .usingCharset(StandardCharsets.UTF_8)
                        .hasContent(text));
    }
}
