package io.ifcegress.core.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Words for the user, kept as a key and its arguments until the language is known.
 *
 * <p>The key {@code module.name} is the entry {@code name} of {@code io/ifcegress/module/messages.properties}, or of
 * {@code messages_xx.properties} for the language {@code xx}. In it {@code {0}} stands for the first argument.
 */
public record Message(String key, List<String> arguments) {
    static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d+)}");
    private static final Pattern RUSSIAN_UNIT = Pattern.compile(" (м²?|с|%|в год|дюйм)(?!\\p{L})");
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
        String template = template(key, language);
        return PLACEHOLDER
                .matcher(template)
                .replaceAll(match -> Matcher.quoteReplacement(argument(template, match, language)));
    }

    /** In a translation, a name from the user stands in guillemets and stays as it is. A measure gets a decimal comma. */
    private String argument(String template, MatchResult place, Locale language) {
        String argument = arguments.get(Integer.parseInt(place.group(1)));
        if (isEnglish(language) || template.startsWith("«", place.start() - 1)) {
            return argument;
        }
        return argument.matches("-?\\d+\\.\\d+(e-?\\d+)?")
                        && RUSSIAN_UNIT.matcher(template.substring(place.end())).lookingAt()
                ? argument.replace('.', ',')
                : Phrases.in(language, argument);
    }

    /** The language that all code is written in, and that needs no translation. */
    public static boolean isEnglish(Locale language) {
        return language.getLanguage().equals(Locale.ENGLISH.getLanguage());
    }

    /** The keys that begin so, those of the longest texts first. There are none for a module that is not there. */
    static List<String> keysFrom(String start) {
        String module = start.substring(0, start.indexOf('.'));
        return CATALOGUES
                .computeIfAbsent("/io/ifcegress/" + module + "/messages", Message::load)
                .stringPropertyNames()
                .stream()
                .map(name -> module + "." + name)
                .filter(key -> key.startsWith(start))
                .sorted(Comparator.comparingInt(
                                (String key) -> -template(key, Locale.ENGLISH).length())
                        .thenComparing(key -> key))
                .toList();
    }

    static String template(String key, Locale language) {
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
