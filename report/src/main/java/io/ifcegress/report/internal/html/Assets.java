package io.ifcegress.report.internal.html;

import io.ifcegress.report.internal.drawing.Pen;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The page's style and script. The script's parts are ES modules, joined into one. */
public final class Assets {
    public static final String SCRIPT = script(read("main.js"));

    public static final String STYLE =
            Stream.of(Pen.values()).map(Assets::rule).collect(Collectors.joining()) + read("report.css");

    /** Only our own script may run, and nothing may be fetched. */
    public static final String POLICY = policy(SCRIPT);

    private Assets() {}

    /** The shared modules and then a page's own, each after those that it imports. */
    public static String script(String own) {
        return (Stream.of("dom.js", "viewport.js", "stack.js", "plans.js", "playback.js", "search.js", "tables.js")
                                .map(Assets::read)
                                .collect(Collectors.joining())
                        + own)
                .replaceAll("(?m)^import .*\n|^export ", "");
    }

    public static String policy(String script) {
        return "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-" + digest(script)
                + "'";
    }

    private static String rule(Pen pen) {
        return "path." + pen.key() + "{fill:" + colour(pen.fill) + ";stroke:" + colour(pen.stroke) + ";stroke-width:"
                + pen.width + (pen.dash > 0 ? ";stroke-dasharray:" + pen.dash : "") + "}\n";
    }

    private static String colour(String hex) {
        return hex.isEmpty() ? "none" : "#" + hex;
    }

    public static String read(String name) {
        return read(Assets.class, name);
    }

    /** A resource in the owner's package. */
    public static String read(Class<?> owner, String name) {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String digest(String text) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
