package io.ifcegress.geometry.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Words for the user, kept as a key and its arguments until the language is known.
 *
 * <p>The key {@code module.name} is the entry {@code name} of {@code io/ifcegress/module/messages.properties}, or of
 * {@code messages_xx.properties} for the language {@code xx}. In it {@code {0}} stands for the first argument.
 */
public record Message(String key, List<String> arguments) {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d+)}");
    private static final Map<String, Properties> CATALOGUES = new ConcurrentHashMap<>();

    public Message {
        arguments = List.copyOf(arguments);
    }

    public static Message of(String key, String... arguments) {
        return new Message(key, List.of(arguments));
    }

    /** A number as an argument, with a decimal point whatever the machine's locale. */
    public static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    public String inEnglish() {
        return in(Locale.ENGLISH);
    }

    public String in(Locale language) {
        return PLACEHOLDER
                .matcher(template(language))
                .replaceAll(match -> Matcher.quoteReplacement(arguments.get(Integer.parseInt(match.group(1)))));
    }

    private String template(Locale language) {
        int dot = key.indexOf('.');
        String base = "/io/ifcegress/" + key.substring(0, dot) + "/messages";
        for (String resource : List.of(base + "_" + language.getLanguage(), base)) {
            String template =
                    CATALOGUES.computeIfAbsent(resource, Message::load).getProperty(key.substring(dot + 1));
            if (template != null) {
                return template;
            }
        }
        throw new IllegalStateException("No text for the message " + key);
    }

    private static Properties load(String resource) {
        var catalogue = new Properties();
        try (InputStream in = Message.class.getResourceAsStream(resource + ".properties")) {
            if (in != null) {
                catalogue.load(new InputStreamReader(in, StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return catalogue;
    }
}
