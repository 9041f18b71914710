package io.ifcegress.ifc.internal.step;

import io.ifcegress.core.internal.text.BadInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An IFC file's records, indexed at once and parsed on demand. Safe for use by several threads. */
public final class StepFile {
    private final byte[] bytes;
    private final int start;
    private final StepIndex index;
    private final RawText rawText;
    private final String schema;

    /** The bytes are ASCII or an extension of it, and {@code start} lies past any byte-order mark. */
    StepFile(byte[] bytes, int start, String fileName) {
        this.bytes = bytes;
        this.start = start;
        this.index = new StepIndex(bytes, start, fileName);
        this.rawText = new RawText(bytes);
        this.schema = schemaOf(fileName);
        if (index.count == 0 || index.dataEnd < 0) {
            throw new BadInputException("ifc.file.no-records", fileName);
        }
    }

    /** IFC2X3, IFC4 or IFC4X3. */
    public String schema() {
        return schema;
    }

    public int maxId() {
        return index.maxId;
    }

    public @Nullable Entity find(int id) {
        int place = index.placeOf(id);
        return place < 0 ? null : entityAt(place);
    }

    /** The records of exactly these types, named in upper case, in the order of the file. */
    public List<Entity> all(String... types) {
        var wanted = new boolean[index.typeNames.size()];
        boolean any = false;
        for (String type : types) {
            int code = index.typeNames.indexOf(type);
            if (code >= 0) {
                wanted[code] = true;
                any = true;
            }
        }
        List<Entity> found = new ArrayList<>();
        short[] codes = index.types;
        for (int place = 0, end = any ? index.count : 0; place < end; place++) {
            if (wanted[codes[place]] && index.placeOf(index.ids[place]) == place) {
                found.add(entityAt(place));
            }
        }
        return found;
    }

    /** Every record, in the order of the file. */
    public Stream<Entity> records() {
        return IntStream.range(0, index.count).mapToObj(this::entityAt);
    }

    /**
     * Writes the file with every record as it was, and the new ones at the end of its data. A byte-order mark is left
     * out, and UTF-16 becomes UTF-8, since IFC readers take neither.
     *
     * @param newRecords each in ASCII, from its {@code #} to its semicolon
     */
    public void writeWith(OutputStream out, List<String> newRecords) throws IOException {
        String lineEnd = bytes[index.dataEnd - 1] == '\n' && bytes[index.dataEnd - 2] == '\r' ? "\r\n" : "\n";
        write(out, start, index.dataEnd);
        for (String record : newRecords) {
            out.write((record + lineEnd).getBytes(StandardCharsets.US_ASCII));
        }
        write(out, index.dataEnd, bytes.length);
    }

    /** In pieces, because a file stream copies whatever it is given to native memory. */
    private void write(OutputStream out, int from, int to) throws IOException {
        int piece = 1 << 20;
        for (int at = from; at < to; at += piece) {
            out.write(bytes, at, Math.min(piece, to - at));
        }
    }

    List<Value> parse(Entity entity, int offset) {
        return new RecordParser(new Cursor(bytes, offset), rawText, entity).attributes();
    }

    private Entity entityAt(int place) {
        return new Entity(this, index.ids[place], index.typeNames.get(index.types[place]), index.offsets[place]);
    }

    private String schemaOf(String fileName) {
        String declared = "";
        try {
            if (index.schemaOffset >= 0) {
                List<Value> names = new Entity(this, 0, "FILE_SCHEMA", index.schemaOffset)
                        .value(0)
                        .members();
                if (!names.isEmpty() && names.get(0) instanceof Value.Text text) {
                    declared = text.value().strip().toUpperCase(Locale.ROOT);
                }
            }
        } catch (UnreadableException e) {
            declared = "";
        }
        if (declared.startsWith("IFC2X")) {
            return "IFC2X3";
        } else if (declared.startsWith("IFC4")) {
            return declared.startsWith("IFC4X3") ? "IFC4X3" : "IFC4";
        }
        throw new BadInputException(
                declared.isEmpty() ? "ifc.file.no-schema" : "ifc.file.other-schema", fileName, declared);
    }

    /** The code page that text has so far been read in by a guess. */
    public Optional<String> guessedCodePage() {
        return rawText.doubt();
    }
}
