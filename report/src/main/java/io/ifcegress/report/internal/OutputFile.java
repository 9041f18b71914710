package io.ifcegress.report.internal;

import java.io.IOException;
import java.io.OutputStream;

/** A file to be written, by its name within a folder. Its content is made as it is written. */
public record OutputFile(String name, Content content) {
    /** Writes the file's bytes, and leaves the stream open. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }
}
