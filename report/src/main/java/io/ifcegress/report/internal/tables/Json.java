package io.ifcegress.report.internal.tables;

import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.OutputStream;

/** Writes results as JSON in UTF-8, with the same bytes on every system. */
public final class Json {
    private static final ObjectWriter WRITER = JsonMapper.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build()
            .writer(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                            .withArrayEmptySeparator(""))
                    .withObjectIndenter(new DefaultIndenter("  ", "\n")));

    private Json() {}

    /** Refuses a document that lacks a part, or has one too many. */
    public static <T extends Record> T read(byte[] json, Class<T> type) throws IOException {
        T document = JsonMapper.builder()
                .enable(
                        DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                        DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
                        DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .build()
                .readValue(json, type);
        if (document == null) {
            throw new IOException("null");
        }
        return document;
    }

    public static void write(JsonNode document, OutputStream out) throws IOException {
        writeValue(document, out);
    }

    public static void write(Record document, OutputStream out) throws IOException {
        writeValue(document, out);
    }

    private static void writeValue(Object document, OutputStream out) throws IOException {
        WRITER.writeValue(out, document);
        out.write('\n');
        out.flush();
    }
}
