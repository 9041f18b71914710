package io.ifcegress.settings.internal.text;

import io.ifcegress.core.internal.text.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the small files that people write by hand or save from a spreadsheet, in whatever encoding they come. */
public final class UserFiles {
    public static final int MAX_BYTES = 20_000_000;

    private static final Pattern CYRILLIC_PAIR = Pattern.compile("[А-я]{2}|Ф ?\\d");
    private static final Pattern MIXED_PAIR = Pattern.compile("[А-я][A-Za-z]|[A-Za-z][А-я]");

    private UserFiles() {}

    public static String text(Path file) {
        return decode(read(file), file.toString());
    }

    public static byte[] read(Path file) {
        return read(file, MAX_BYTES);
    }

    public static byte[] read(Path file, int mostBytes) {
        if (Files.isDirectory(file)) {
            throw new BadInputException("settings.file.folder", file.toString());
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(mostBytes + 1);
            if (bytes.length > mostBytes) {
                throw new BadInputException("settings.file.too-large", file.toString(), "" + mostBytes / 1_000_000);
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new BadInputException("settings.file.missing", file.toString());
        } catch (AccessDeniedException e) {
            throw new BadInputException("settings.file.denied", file.toString());
        } catch (IOException e) {
            throw new BadInputException("settings.file.unreadable", file.toString(), String.valueOf(e.getMessage()));
        }
    }

    /** The text with no byte-order mark, no DOS end-of-file mark, and line feeds for line ends. */
    public static String decode(byte[] bytes, String name) {
        Charset wide = wideCharset(bytes);
        String text = wide != null ? new String(bytes, wide) : narrowText(bytes);
        text = text.replace("\uFEFF", "")
                .replace("\u001A", "")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        if (text.indexOf('\0') >= 0) {
            throw new BadInputException("settings.file.not-text", name);
        }
        return text;
    }

    public static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xff) != prefix[i]) {
                return false;
            }
        }
        return true;
    }

    /** Known by the byte-order mark, or else by the side on which the zeros of blanks, digits and line ends fall. */
    private static @Nullable Charset wideCharset(byte[] bytes) {
        if (startsWith(bytes, 0xff, 0xfe, 0, 0)) {
            return Charset.forName("UTF-32LE");
        } else if (startsWith(bytes, 0, 0, 0xfe, 0xff)) {
            return Charset.forName("UTF-32BE");
        }
        int[] zeros = new int[2];
        for (int i = 0; i < bytes.length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        int plenty = bytes.length / 20;
        if (startsWith(bytes, 0xff, 0xfe) || zeros[1] > plenty + 10 * zeros[0]) {
            return StandardCharsets.UTF_16LE;
        }
        return startsWith(bytes, 0xfe, 0xff) || zeros[0] > plenty + 10 * zeros[1] ? StandardCharsets.UTF_16BE : null;
    }

    /**
     * Read as Windows-1251, a western text has lone Cyrillic letters within Latin words. A wrong guess cannot pass
     * unseen, since a name that matches nothing is an error.
     */
    private static String narrowText(byte[] bytes) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            String cyrillic = new String(bytes, Charset.forName("windows-1251"));
            return CYRILLIC_PAIR.matcher(cyrillic).results().count()
                            >= MIXED_PAIR.matcher(cyrillic).results().count()
                    ? cyrillic
                    : new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
