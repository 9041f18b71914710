package io.ifcegress.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.assessment.Results;
import io.ifcegress.settings.internal.Grammar;
import io.ifcegress.settings.internal.Scalars;
import io.ifcegress.settings.internal.Settings;
import java.io.IOException;
import java.io.StringReader;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Writes docs/reference.md from the code with {@code -Dwrite}, and otherwise holds the page to it. */
class ReferenceTest {
    private static final Path PAGE = Run.ROOT.resolve("docs/reference.md");

    private final List<String> lines = new ArrayList<>();
    private final Map<String, Path> sources = new HashMap<>();

    @Test
    void thePageIsWhatTheCodeSays() throws IOException {
        List<Path> files = Run.mainSources();
        files.forEach(file ->
                sources.put(file.toString().replaceFirst(".*src.main.java.", "").replaceAll("[/\\\\]", "."), file));
        lines.add("""
    # Reference

    This page is written from the code, and lists every [setting](#settings), every [field of the results](#results) and
    every [finding](#findings). [Settings](settings.md), [Results](results.md) and
    [Preparing a model](preparing-a-model.md) explain them with examples.

    ## Settings

    A key with `[]` is a list. Lengths are metres, and times are seconds.

    | Key | Values | Note |
    |---|---|---|""");
        settings("", Settings.class);
        lines.add("\n## Results\n\nA field with `?` may be `null`.\n");
        results();
        lines.add(
                "## Findings\n\nA gap stands for a name or a figure. Where a code has several messages, this is the first.\n\n| Code | Message | Remedy |\n|---|---|---|");
        findings(files);
        String page = String.join("\n", lines) + "\n";
        if (System.getProperty("write") != null) {
            Files.writeString(PAGE, page);
        }

        assertThat(Files.readString(PAGE)).as("Run this test with -Dwrite").isEqualTo(page);
    }

    private void settings(String prefix, Class<?> section) throws IOException {
        List<Grammar.Setting> keys = Grammar.of(section);
        for (int i = 0; i < keys.size(); i++) {
            Grammar.Setting setting = keys.get(i);
            String key = prefix + setting.key() + (setting.isList() ? "[]" : "");
            if (setting.isSection()) {
                settings(key + ".", setting.type());
            } else {
                row("`" + key + "`", values(setting), note(section, section.getRecordComponents()[i].getName()));
            }
        }
    }

    private static String values(Grammar.Setting setting) {
        if (setting.type().isEnum()) {
            return String.join(", ", Grammar.words(setting.type()));
        }
        if (setting.range() != null) {
            return Scalars.plain(setting.range().min()) + " to "
                    + Scalars.plain(setting.range().max());
        }
        return switch (setting.type().getSimpleName()) {
            case "Boolean" -> "true, false";
            case "Match" -> "a name, a pattern or a GlobalId";
            case "RuleFile" -> "a file";
            case "Factors" -> "numbers by their names";
            case "Double", "double", "Integer", "int" -> "a number";
            default -> "text";
        };
    }

    /** Each record once, under the first field that leads to it. */
    private void results() throws IOException {
        lines.add("| Field | Holds | Note |\n|---|---|---|");
        fields("", Results.class, new HashMap<>());
        lines.add("");
    }

    private void fields(String prefix, Class<?> type, Map<Class<?>, String> seen) throws IOException {
        for (RecordComponent field : type.getRecordComponents()) {
            String name = prefix + field.getName();
            java.lang.reflect.Type item = field.getGenericType();
            while (item instanceof ParameterizedType list) {
                item = list.getActualTypeArguments()[list.getActualTypeArguments().length - 1];
                name += "[]";
            }
            Class<?> kind = (Class<?>) item;
            String earlier = kind.isRecord() ? seen.putIfAbsent(kind, name) : null;
            String holds = earlier != null
                    ? "as `" + earlier + "`"
                    : kind.isRecord()
                            ? "a group"
                            : kind.isEnum() || kind == String.class
                                    ? "text"
                                    : kind.getSimpleName().equalsIgnoreCase("boolean") ? "true or false" : "a number";
            row(
                    "`" + name + (field.getAnnotatedType().isAnnotationPresent(Nullable.class) ? "?" : "") + "`",
                    holds,
                    note(type, field.getName()));
            if (kind.isRecord() && earlier == null) {
                fields(name + ".", kind, seen);
            }
        }
    }

    /** What the record's comment says of the component. */
    private String note(Class<?> type, String component) throws IOException {
        String source = Files.readString(sources.get(type.getNestHost().getName() + ".java"));
        String before = source.substring(0, source.indexOf("record " + type.getSimpleName() + "("));
        String comment = before.substring(Math.max(0, before.lastIndexOf("/**")))
                .replaceAll("\\s*\\n\\s*\\*(?!/)\\s*", " ")
                .replaceAll("\\{@\\w+ ([^}]*)}", "`$1`");
        Matcher said = Pattern.compile("@param " + component + " (.*?)\\s*(@param|\\*/)")
                .matcher(comment);
        return said.find() ? said.group(1) : "";
    }

    private void findings(List<Path> files) throws IOException {
        Map<String, List<String>> byCode = new TreeMap<>();
        for (Path file : files.stream().sorted().toList()) {
            if (file.endsWith("messages.properties") && !file.startsWith(Run.ROOT.resolve("report"))) {
                var messages = new Properties();
                messages.load(new StringReader(Files.readString(file)));
                messages.stringPropertyNames().stream()
                        .filter(key -> messages.containsKey(key + ".remedy"))
                        .sorted()
                        .forEach(key -> byCode.putIfAbsent(
                                key.split("\\.", -1)[0],
                                List.of(messages.getProperty(key), messages.getProperty(key + ".remedy"))));
            }
        }
        byCode.forEach((code, texts) -> row(
                "`" + code + "`",
                texts.get(0).replaceAll("\\{\\d+}", "…"),
                texts.get(1).replaceAll("\\{\\d+}", "…")));
    }

    private void row(String... cells) {
        lines.add(Stream.of(cells)
                .map(cell -> cell.replace("|", "\\|").replace('\n', ' '))
                .collect(Collectors.joining(" | ", "| ", " |")));
    }
}
