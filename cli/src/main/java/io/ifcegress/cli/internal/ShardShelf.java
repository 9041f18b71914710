package io.ifcegress.cli.internal;

import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.report.internal.files.OutputFile;
import io.ifcegress.report.internal.files.OutputFolder;
import io.ifcegress.risk.internal.scenario.Shelf;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The shelf of one shard, which it writes to its file, or of all the shards, for the run that merges them. */
final class ShardShelf implements Shelf, AutoCloseable {
    private final Map<String, String> work;
    private final @Nullable Shard shard;
    private final @Nullable FileChannel file;

    private ShardShelf(Map<String, String> work, @Nullable Shard shard, @Nullable FileChannel file) {
        this.work = work;
        this.shard = shard;
        this.file = file;
    }

    static ShardShelf ofAll(List<ShardFile> files) {
        Map<String, String> work = new HashMap<>();
        files.forEach(file -> work.putAll(file.work));
        return new ShardShelf(work, null, null);
    }

    /** Goes on from whatever an earlier run of the same shard left in the folder. */
    static ShardShelf open(Path folder, ShardFile.Header header, Console console) throws IOException {
        var shard = new Shard(header.shard(), header.of());
        Path path = folder.resolve(shard.fileName());
        if (!Files.exists(path)) {
            OutputFolder.write(
                    folder,
                    List.of(OutputFile.ofText(shard.fileName(), ShardFile.JSON.writeValueAsString(header) + "\n")),
                    List.of());
        }
        ShardFile earlier = ShardFile.read(path);
        if (!earlier.header.fingerprint().equals(header.fingerprint())) {
            throw new BadInputException("cli.shard.other-run", path.toString());
        }
        if (!earlier.work.isEmpty()) {
            console.complain(Message.of("cli.shard.resumed", "" + earlier.work.size(), path.toString()));
        }
        return new ShardShelf(
                earlier.work,
                shard,
                FileChannel.open(path, StandardOpenOption.WRITE)
                        .truncate(earlier.soundBytes)
                        .position(earlier.soundBytes));
    }

    @Override
    public boolean isOnePart() {
        return shard != null;
    }

    @Override
    public boolean takes(int number) {
        return shard == null || number % shard.count() == shard.number() - 1;
    }

    @Override
    public <T extends Record> @Nullable T recall(Supplier<String> key, Class<T> type) {
        String json = work.get(key.get());
        try {
            return json == null ? null : ShardFile.JSON.readValue(json, type);
        } catch (IOException e) {
            throw new BadInputException("cli.shard.damaged", key.get());
        }
    }

    @Override
    public void keep(Supplier<String> key, Supplier<Record> done) {
        if (file != null) {
            append(new ShardFile.Line(key.get(), ShardFile.JSON.valueToTree(done.get())));
        }
    }

    void finish() {
        append(new ShardFile.Line(null, null));
    }

    private synchronized void append(ShardFile.Line line) {
        try {
            ByteBuffer bytes =
                    ByteBuffer.wrap((ShardFile.JSON.writeValueAsString(line) + "\n").getBytes(StandardCharsets.UTF_8));
            while (file != null && bytes.hasRemaining()) {
                file.write(bytes);
            }
        } catch (IOException e) {
            throw new BadInputException("cli.no-output", String.valueOf(e.getMessage()));
        }
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
