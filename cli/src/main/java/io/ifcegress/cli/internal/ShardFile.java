package io.ifcegress.cli.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.ifcegress.core.internal.text.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A shard's work on disk: a header, a line for each fire or trial as it is done, and a last line once all are. Lines
 * are only ever added, so a killed run loses none but the one that it was writing.
 */
final class ShardFile {
    static final int FORMAT_VERSION = 1;
    static final JsonMapper JSON = new JsonMapper();

    final Path path;
    final Header header;

    /** By key, as JSON. */
    final Map<String, String> work = new ConcurrentHashMap<>();

    boolean finished;

    /** The length of the lines that are whole. */
    long soundBytes;

    /**
     * What the shard is a part of.
     *
     * @param fingerprint of the model, the settings, the options and the program
     * @param arguments those of the whole check, with every path in full
     */
    public record Header(int formatVersion, int shard, int of, String fingerprint, List<String> arguments) {}

    /** The last line has no key. */
    public record Line(@Nullable String key, @Nullable JsonNode work) {}

    private ShardFile(Path path, Header header) {
        this.path = path;
        this.header = header;
    }

    static ShardFile read(Path path) {
        try {
            byte[] bytes = Files.readAllBytes(path);
            ShardFile file = null;
            for (int start = 0, end = 0; end < bytes.length; end++) {
                if (bytes[end] == '\n') {
                    if (file == null) {
                        file = new ShardFile(path, JSON.readValue(bytes, start, end - start, Header.class));
                    } else {
                        file.add(JSON.readValue(bytes, start, end - start, Line.class));
                    }
                    start = end + 1;
                    file.soundBytes = start;
                }
            }
            if (file != null
                    && file.header.formatVersion() == FORMAT_VERSION
                    && file.header.fingerprint() != null
                    && file.header.arguments() != null) {
                return file;
            }
        } catch (IOException | NullPointerException unreadable) {
            // Refused below, as a file with no header is.
        }
        throw new BadInputException("cli.shard.damaged", path.toString());
    }

    private void add(Line line) {
        if (line.key() == null) {
            finished = true;
        } else {
            work.put(line.key(), String.valueOf(line.work()));
        }
    }

    Shard shard() {
        return new Shard(header.shard(), header.of());
    }
}
