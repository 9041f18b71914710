package io.ifcegress.ifc.internal.step;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The escapes in STEP strings (ISO 10303-21, 6.4.3). */
public final class StepText {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final Pattern ESCAPE = Pattern.compile(
            "\\\\(?:X(?<width>[24])\\\\(?<run>\\p{XDigit}*+)\\\\X0\\\\|X\\\\(?<latin>\\p{XDigit}{2})"
                    + "|S\\\\(?<shifted>''|.)|P(?<page>[A-I])\\\\|\\\\)|''",
            Pattern.CASE_INSENSITIVE);

    private static final Pattern NAMES_CHARACTERS = Pattern.compile("(?i)\\\\(?:X[24]|P[A-I])\\\\");

    private StepText() {}

    /** The text as a STEP string in ASCII, with its quotes. */
    public static String quote(String text) {
        var quoted = new StringBuilder("'");
        int i = 0;
        while (i < text.length()) {
            char c = text.charAt(i);
            if (isPlain(c)) {
                quoted.append(c == '\'' || c == '\\' ? "" + c + c : String.valueOf(c));
                i++;
            } else if (Character.isSupplementaryCodePoint(text.codePointAt(i))) {
                quoted.append("\\X4\\")
                        .append(HEX.toHexDigits(text.codePointAt(i)))
                        .append("\\X0\\");
                i += 2;
            } else {
                quoted.append("\\X2\\");
                do {
                    quoted.append(HEX.toHexDigits(text.charAt(i++)));
                } while (i < text.length() && !isPlain(text.charAt(i)) && !Character.isSurrogate(text.charAt(i)));
                quoted.append("\\X0\\");
            }
        }
        return quoted.append('\'').toString();
    }

    /** Line breaks are not part of a string, and a backslash that starts no escape stands for itself. */
    static String unescape(String written) {
        String text = written.replace("\r", "").replace("\n", "");
        if (text.indexOf('\\') < 0) {
            return text.replace("''", "'");
        }
        var plain = new StringBuilder();
        Charset page = StandardCharsets.ISO_8859_1;
        Matcher escape = ESCAPE.matcher(text);
        int copied = 0;
        while (escape.find()) {
            plain.append(text, copied, escape.start());
            copied = escape.end();
            if (escape.group("run") != null) {
                appendRun(plain, escape.group("run"), escape.group("width").equals("2") ? 4 : 8);
            } else if (escape.group("latin") != null) {
                plain.append((char) HexFormat.fromHexDigits(escape.group("latin")));
            } else if (escape.group("shifted") != null) {
                plain.append(new String(
                        new byte[] {(byte) (escape.group("shifted").charAt(0) + 128)}, page));
            } else if (escape.group("page") != null) {
                String name = "ISO-8859-"
                        + (Character.toUpperCase(escape.group("page").charAt(0)) - 'A' + 1);
                page = Charset.isSupported(name) ? Charset.forName(name) : page;
            } else {
                plain.append(text.charAt(escape.start()));
            }
        }
        return plain.append(text, copied, text.length()).toString();
    }

    /** Whether a string has escapes of single bytes, and none that names its characters or their code page. */
    static boolean escapesOnlyBytes(String written) {
        return (written.contains("\\X\\") || written.contains("\\S\\"))
                && !NAMES_CHARACTERS.matcher(written).find();
    }

    private static void appendRun(StringBuilder plain, String run, int digits) {
        for (int i = 0; i + digits <= run.length(); i += digits) {
            int codePoint = HexFormat.fromHexDigits(run, i, i + digits);
            plain.appendCodePoint(Character.isValidCodePoint(codePoint) ? codePoint : 0xfffd);
        }
    }

    private static boolean isPlain(char c) {
        return c >= ' ' && c <= '~';
    }
}
