package io.ifcegress.core.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Words for the user, kept as a key and its arguments until the language is known.
 *
 * <p>The key {@code module.name} is the entry {@code name} of {@code io/ifcegress/module/messages.properties}, or of
 * {@code messages_xx.properties} for the language {@code xx}. In it {@code {0}} stands for the first argument. A figure that {@code m} or {@code m²} follows is converted for a language with imperial {@link Units}.
 */
public record Message(String key, List<Text> arguments) implements Text {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d+)}");
    /** A placeholder or a number with the unit that follows it; or the unit that ends a column's title. */
    private static final Pattern MEASURE =
            Pattern.compile("(?:\\{(\\d+)}|(\\d+(?:[.,]\\d+)?))(?:[ \u00a0]([mм]²?)(?![\\p{L}/²³]))?|, [mм]²?$");

    private static final Map<String, Properties> CATALOGUES = new ConcurrentHashMap<>();

    public Message {
        arguments = List.copyOf(arguments);
    }

    public static Message of(String key) {
        return new Message(key, List.of());
    }

    /** For arguments that are all verbatim. */
    public static Message of(String key, String... arguments) {
        return new Message(key, Text.allVerbatim(arguments));
    }

    public static Message of(String key, Text... arguments) {
        return new Message(key, List.of(arguments));
    }

    /** A number with a decimal point in every language. A measure in a sentence is a {@link Text#decimal}. */
    public static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    @Override
    public String in(Locale language) {
        String template = template(key, language);
        if (!Units.areImperial(language)) {
            return PLACEHOLDER
                    .matcher(template)
                    .replaceAll(match -> Matcher.quoteReplacement(argument(match.group(1), language)));
        }
        return MEASURE.matcher(template).replaceAll(match -> Matcher.quoteReplacement(imperial(match, language)));
    }

    private String argument(String index, Locale language) {
        return arguments.get(Integer.parseInt(index)).in(language);
    }

    private String imperial(MatchResult measure, Locale language) {
        String unit = Objects.requireNonNullElse(measure.group(3), "");
        String text = measure.group(1) != null
                ? argument(measure.group(1), language)
                : Objects.requireNonNullElse(measure.group(2), "");
        if (unit.isEmpty() || !text.matches("-?\\d+([.,]\\d+)?")) {
            // What is no number has its own unit already, or stands for no figure.
            return text;
        }
        double value = Double.parseDouble(text.replace(',', '.'));
        return unit.endsWith("²") ? Units.squareFeet(value) : Units.feet(value);
    }

    /** The language that all code is written in, and that needs no translation. */
    public static boolean isEnglish(Locale language) {
        return language.getLanguage().equals(Locale.ENGLISH.getLanguage());
    }

    /** The keys of a module's messages, each by its English. No two may read alike. */
    static Map<String, String> keysByEnglish(String module) {
        Properties english = CATALOGUES.computeIfAbsent("/io/ifcegress/" + module + "/messages", Message::load);
        return english.stringPropertyNames().stream()
                .collect(Collectors.toUnmodifiableMap(english::getProperty, name -> module + "." + name));
    }

    private static String template(String key, Locale language) {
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
