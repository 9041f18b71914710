package io.ifcegress.settings.internal;

import io.ifcegress.core.internal.text.Text;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.routing.internal.flow.Profile;
import io.ifcegress.settings.internal.Grammar.Setting;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns settings back into nodes, and into YAML that reads as the same settings. */
public final class SettingsWriter {
    private static final Text PLACE = Text.verbatim("settings");
    private static final Set<String> NAMING_KEYS = Set.of("match", "from", "storey", "origin");

    private SettingsWriter() {}

    /** A rule file is named by its whole path, so that the text works from any folder. */
    public static String yaml(Settings settings) {
        var text = new StringBuilder();
        block(nodes(settings), "", text);
        return text.toString();
    }

    /** A line for each section. Names always stand in quotes, since they are GlobalIds. */
    public static String yaml(SettingsChange change) {
        return change.keys.fields().stream().map(field -> inline(field, true)).collect(Collectors.joining("\n"));
    }

    static Node.Mapping nodes(Record section) {
        List<Setting> grammar = Grammar.of(section.getClass());
        RecordComponent[] components = section.getClass().getRecordComponents();
        List<Node.Field> fields = new ArrayList<>();
        for (int i = 0; i < components.length; i++) {
            Object value = read(components[i], section);
            Node node = value == null ? null : node(value);
            boolean empty = (node instanceof Node.Mapping keys && keys.fields().isEmpty())
                    || (node instanceof Node.Sequence list && list.items().isEmpty());
            // Where a section or a list is optional, an empty one still says something.
            if (node != null && (!empty || grammar.get(i).optional())) {
                fields.add(new Node.Field(PLACE, grammar.get(i).key(), node));
            }
        }
        return new Node.Mapping(PLACE, fields);
    }

    private static Node node(Object value) {
        if (value instanceof List<?> list) {
            return new Node.Sequence(
                    PLACE, list.stream().map(SettingsWriter::node).toList());
        } else if (value instanceof RuleFile file) {
            return new Node.LocalFile(PLACE, file.path().toAbsolutePath());
        } else if (value instanceof Match match) {
            return new Node.Scalar(match.place(), match.pattern());
        } else if (value instanceof Profile profile) {
            return new Node.Scalar(PLACE, profile.name());
        } else if (value instanceof IndexSettings.Factors factors) {
            return new Node.Mapping(
                    PLACE,
                    factors.byName().entrySet().stream()
                            .map(each -> new Node.Field(
                                    each.getValue().place(),
                                    each.getKey(),
                                    node(each.getValue().value())))
                            .toList());
        } else if (value instanceof Record section) {
            return nodes(section);
        } else if (value instanceof Double number) {
            return new Node.Scalar(PLACE, Scalars.plain(number));
        }
        return new Node.Scalar(
                PLACE,
                value instanceof SpaceUse use
                        ? use.key()
                        : value instanceof Choice choice ? choice.key() : value.toString());
    }

    private static void block(Node.Mapping mapping, String indent, StringBuilder text) {
        for (Node.Field field : mapping.fields()) {
            text.append(indent).append(field.key()).append(':');
            if (field.value() instanceof Node.Mapping inner && !inner.fields().isEmpty()) {
                block(inner, indent + "  ", text.append('\n'));
            } else if (field.value() instanceof Node.Sequence list
                    && !list.items().isEmpty()) {
                text.append('\n');
                list.items()
                        .forEach(item -> text.append(indent)
                                .append("  - ")
                                .append(inline(item, false))
                                .append('\n'));
            } else {
                text.append(' ').append(inline(field.value(), false)).append('\n');
            }
        }
    }

    private static String inline(Node.Field field, boolean quoteNames) {
        return field.key() + ": "
                + (quoteNames && NAMING_KEYS.contains(field.key()) && field.value() instanceof Node.Scalar name
                        ? YamlText.quoted(name.text())
                        : inline(field.value(), quoteNames));
    }

    private static String inline(Node node, boolean quoteNames) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.fields().stream()
                    .map(field -> inline(field, quoteNames))
                    .collect(Collectors.joining(", ", "{", "}"));
        } else if (node instanceof Node.Sequence list) {
            return list.items().stream()
                    .map(item -> inline(item, quoteNames))
                    .collect(Collectors.joining(", ", "[", "]"));
        }
        String text = node instanceof Node.LocalFile file ? file.path().toString() : ((Node.Scalar) node).text();
        return text.matches("[A-Za-z0-9][A-Za-z0-9.]*") && !text.equalsIgnoreCase("null")
                ? text
                : YamlText.quoted(text);
    }

    private static @Nullable Object read(RecordComponent component, Record section) {
        try {
            return component.getAccessor().invoke(section);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(component.toString(), e);
        }
    }

    /** Each value that is given, by its key as {@code --set} takes it. Of two entries that match alike, the later wins. */
    public static Map<String, String> byKey(Settings settings) {
        Map<String, String> values = new TreeMap<>();
        flatten("", nodes(settings), values);
        return values;
    }

    private static void flatten(String prefix, Node.Mapping mapping, Map<String, String> values) {
        for (Node.Field field : mapping.fields()) {
            if (field.value() instanceof Node.Scalar scalar) {
                values.put(prefix + field.key(), scalar.text());
            } else if (field.value() instanceof Node.Mapping inner) {
                flatten(prefix + field.key() + ".", inner, values);
            } else if (field.value() instanceof Node.Sequence list) {
                for (Node item : list.items()) {
                    if (item instanceof Node.Mapping entry
                            && !entry.fields().isEmpty()
                            && entry.fields().get(0).value() instanceof Node.Scalar match) {
                        flatten(prefix + field.key() + "." + match.text() + ".", entry, values);
                    }
                }
            }
        }
    }
}
