package io.ifcegress.report.internal.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** A file to be written, by its name within a folder. Its content is made as it is written. */
public record OutputFile(String name, Content content) {
    public static OutputFile ofText(String name, String text) {
        return new OutputFile(name, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Writes the file's bytes, and leaves the stream open. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }
}
