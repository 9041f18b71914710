package io.ifcegress.fire.internal;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The reference data on fires, which belong to other people and are not in the repository. */
public final class Reference {
    private Reference() {}

    /** Skips the test where they are absent. */
    public static Path file(String name) {
        String folder = System.getenv("EGRESS_REFERENCE_DATA");
        assumeTrue(
                folder != null && Files.isDirectory(Path.of(folder, "fire")), "EGRESS_REFERENCE_DATA has no fire data");
        return Path.of(folder, "fire", name);
    }
}
