package io.ifcegress.settings.internal;

import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.settings.internal.Grammar.Setting;
import io.ifcegress.settings.internal.text.Spelling;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the records of settings or of a scheme from layers of nodes. A later layer's values win, and its list entries come later. */
final class Binder {
    private final Class<?> root;

    private Binder(Class<?> root) {
        this.root = root;
    }

    static <T extends Record> T bind(Class<T> root, List<Node> layers) {
        return new Binder(root).section(root, "", layers);
    }

    /** The prefix is the dotted path of the section's keys: empty, or ending in a dot. */
    private <T> T section(Class<T> type, String prefix, List<Node> layers) {
        List<Setting> grammar = Grammar.of(type);
        Map<String, List<Node>> given = new HashMap<>();
        for (Node layer : layers) {
            fields(layer, grammar, prefix)
                    .forEach((key, field) -> given.computeIfAbsent(key, unused -> new ArrayList<>())
                            .add(field.value()));
        }
        var values = new @Nullable Object[grammar.size()];
        for (int i = 0; i < values.length; i++) {
            Setting setting = grammar.get(i);
            List<Node> nodes = given.getOrDefault(setting.key(), List.of()).stream()
                    .filter(node -> !(node instanceof Node.Blank))
                    .toList();
            values[i] = value(setting, prefix + setting.key(), nodes);
            if (values[i] == null && !setting.optional()) {
                throw BadInputException.at(layers.get(0).place(), "settings.key.missing", prefix + setting.key());
            }
        }
        return construct(type, values);
    }

    private Map<String, Node.Field> fields(Node layer, List<Setting> grammar, String prefix) {
        if (layer instanceof Node.Blank) {
            return Map.of();
        }
        if (!(layer instanceof Node.Mapping mapping)) {
            throw BadInputException.at(
                    layer.place(), "settings.expected.keys", String.join(", ", paths(grammar, prefix, false)));
        }
        Map<String, Node.Field> fields = new HashMap<>();
        for (Node.Field field : mapping.fields()) {
            Setting setting = Grammar.find(grammar, field.key()).orElseThrow(() -> unknown(field, grammar, prefix));
            Node.Field earlier = fields.put(setting.key(), field);
            if (earlier != null) {
                throw new BadInputException(
                        "settings.key.twice", field.place(), Text.verbatim(prefix + setting.key()), earlier.place());
            }
        }
        return fields;
    }

    private @Nullable Object value(Setting setting, String path, List<Node> nodes) {
        if (setting.isList()) {
            return nodes.isEmpty() && setting.optional()
                    ? null
                    : nodes.stream()
                            .flatMap(node ->
                                    (node instanceof Node.Sequence list ? list.items() : List.of(node)).stream())
                            .filter(item -> !(item instanceof Node.Blank))
                            .map(item -> setting.isSection()
                                    ? section(setting.type(), path + ".", List.of(item))
                                    : Scalars.read(item, setting, path))
                            .toList();
        } else if (setting.isSection()) {
            return nodes.isEmpty() && setting.optional() ? null : section(setting.type(), path + ".", nodes);
        }
        if (setting.type() == IndexSettings.Factors.class) {
            return nodes.isEmpty() ? null : factors(path, nodes);
        }
        Object last = null;
        for (Node node : nodes) {
            last = Scalars.read(node, setting, path);
        }
        return last;
    }

    /** A key that is right but for its indentation is pointed to its own section. */
    private BadInputException unknown(Node.Field field, List<Setting> grammar, String prefix) {
        String typed = prefix + field.key();
        List<String> everywhere = paths(Grammar.of(root), "", true);
        if (everywhere.contains(typed)) {
            return BadInputException.at(field.place(), "settings.key.dotted", typed);
        }
        String nearest = everywhere.stream()
                .filter(path -> Spelling.word("." + path).endsWith(Spelling.word("." + field.key())))
                .findFirst()
                .orElseGet(() -> Spelling.nearest(typed, paths(grammar, prefix, false)));
        return BadInputException.at(field.place(), "settings.key.unknown", typed, nearest);
    }

    private static List<String> paths(List<Setting> grammar, String prefix, boolean deep) {
        List<String> paths = new ArrayList<>();
        for (Setting setting : grammar) {
            paths.add(prefix + setting.key());
            if (deep && setting.isSection()) {
                paths.addAll(paths(Grammar.of(setting.type()), prefix + setting.key() + ".", true));
            }
        }
        return paths;
    }

    private static <T> T construct(Class<T> type, @Nullable Object[] values) {
        Class<?>[] types = Arrays.stream(type.getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new);
        try {
            return type.getDeclaredConstructor(types).newInstance(values);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof BadInputException refusal ? refusal : new IllegalStateException(e);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(type.getName(), e);
        }
    }

    private static IndexSettings.Factors factors(String path, List<Node> layers) {
        Map<String, IndexSettings.Factor> factors = new LinkedHashMap<>();
        for (Node layer : layers) {
            if (!(layer instanceof Node.Mapping mapping)) {
                throw BadInputException.at(layer.place(), "settings.expected.keys", path + ".NAME");
            }
            for (Node.Field field : mapping.fields()) {
                if (!(field.value() instanceof Node.Blank)) {
                    var number = new Setting(field.key(), double.class, false, false, null);
                    factors.put(
                            field.key(),
                            new IndexSettings.Factor(
                                    (Double) Scalars.read(field.value(), number, path + "." + field.key()),
                                    field.place()));
                }
            }
        }
        return new IndexSettings.Factors(factors);
    }
}
