package io.ifcegress.ifc.internal.step;

import io.ifcegress.core.internal.text.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** An .ifc or .ifczip file as the user gave it. One that cannot be used is refused with {@link BadInputException}. */
public final class ModelFile {
    /** Just under the longest array that Java allows. */
    static final long MAX_BYTES = 2_000_000_000L;

    private final String name;
    private final CompletableFuture<String> sha256;
    private final StepFile step;

    private ModelFile(String name, byte[] bytes) {
        this.name = name;
        this.sha256 = CompletableFuture.supplyAsync(() -> digest(bytes));
        this.step = open(name, IfcZip.isZip(bytes) ? IfcZip.unpack(bytes, name) : bytes);
    }

    public static ModelFile read(Path path) {
        if (Files.isDirectory(path)) {
            throw new BadInputException("ifc.file.folder", path.toString());
        }
        try (InputStream in = Files.newInputStream(path)) {
            return of(String.valueOf(path.getFileName()), readAll(in, path));
        } catch (NoSuchFileException e) {
            throw new BadInputException("ifc.file.missing", path.toString());
        } catch (AccessDeniedException e) {
            throw new BadInputException("ifc.file.denied", path.toString());
        } catch (IOException e) {
            throw new BadInputException("ifc.file.unreadable", path.toString(), String.valueOf(e.getMessage()));
        }
    }

    /** The bytes are kept, not copied. */
    public static ModelFile of(String name, byte[] bytes) {
        return new ModelFile(name, bytes);
    }

    /** Without its folder. */
    public String name() {
        return name;
    }

    /** That of the bytes as given, in lower-case hex. */
    public String sha256() {
        return sha256.join();
    }

    public StepFile step() {
        return step;
    }

    private static byte[] readAll(InputStream in, Path path) throws IOException {
        if (!Files.isRegularFile(path)) {
            throw new BadInputException("ifc.file.not-ifc", path.toString());
        }
        long size = Files.size(path);
        if (size > MAX_BYTES) {
            throw new BadInputException("ifc.file.too-large", path.toString(), String.valueOf(MAX_BYTES / 1_000_000));
        }
        // In pieces, because a file stream first copies whatever it is asked for to native memory.
        var bytes = new byte[(int) size];
        int piece = 1 << 18;
        for (int at = 0; at < bytes.length; at += piece) {
            in.readNBytes(bytes, at, Math.min(piece, bytes.length - at));
        }
        return bytes;
    }

    private static StepFile open(String name, byte[] given) {
        Charset wide = wideCharset(given);
        byte[] bytes = wide == null ? given : new String(given, wide).getBytes(StandardCharsets.UTF_8);
        int start = 0;
        while (startsWith(bytes, start, 0xef, 0xbb, 0xbf)) {
            start += 3;
        }
        int first = new Cursor(bytes, start).peek();
        if (first == Cursor.END) {
            throw new BadInputException("ifc.file.empty", name);
        } else if (first == '<') {
            throw new BadInputException("ifc.file.xml", name);
        }
        return new StepFile(bytes, start, name);
    }

    /** Known by the byte-order mark, or else by the zeros round the first letter. */
    private static @Nullable Charset wideCharset(byte[] bytes) {
        if (startsWith(bytes, 0, 0xff, 0xfe, 0, 0)) {
            return Charset.forName("UTF-32LE");
        } else if (startsWith(bytes, 0, 0, 0, 0xfe, 0xff)) {
            return Charset.forName("UTF-32BE");
        } else if (startsWith(bytes, 0, 0xff, 0xfe) || startsWith(bytes, 0, 'I', 0)) {
            return StandardCharsets.UTF_16LE;
        }
        return startsWith(bytes, 0, 0xfe, 0xff) || startsWith(bytes, 0, 0, 'I') ? StandardCharsets.UTF_16BE : null;
    }

    private static boolean startsWith(byte[] bytes, int at, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (at + i >= bytes.length || (bytes[at + i] & 0xff) != prefix[i]) {
                return false;
            }
        }
        return true;
    }

    private static String digest(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
