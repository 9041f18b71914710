package io.ifcegress.report.internal.tables;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ifcegress.assessment.Plan;
import io.ifcegress.assessment.Results;
import io.ifcegress.settings.internal.Grammar;
import io.ifcegress.settings.internal.IndexSettings;
import io.ifcegress.settings.internal.Match;
import io.ifcegress.settings.internal.Range;
import io.ifcegress.settings.internal.Settings;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** JSON Schemas, made from the records themselves so that they cannot fall behind. */
public final class JsonSchemas {
    private static final JsonMapper JSON = new JsonMapper();
    private static final Map<Class<?>, String> SCALARS = Map.of(
            int.class,
            "integer",
            Integer.class,
            "integer",
            long.class,
            "integer",
            double.class,
            "number",
            Double.class,
            "number",
            boolean.class,
            "boolean",
            Boolean.class,
            "boolean",
            String.class,
            "string");

    private JsonSchemas() {}

    /** Other fields are allowed, since later releases add some. */
    public static JsonNode ofResults() {
        return head("ifc-egress results.json").setAll(result(Results.class));
    }

    /** For the settings as the manual spells them. The reader takes looser spellings too. */
    public static JsonNode ofSettings() {
        return head("ifc-egress settings").setAll(section(Settings.class));
    }

    private static ObjectNode head(String title) {
        return JSON.createObjectNode()
                .put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", title);
    }

    private static ObjectNode result(AnnotatedType type) {
        ObjectNode schema;
        if (type instanceof AnnotatedParameterizedType listOrMap) {
            AnnotatedType[] parts = listOrMap.getAnnotatedActualTypeArguments();
            schema = parts.length == 1
                    ? arrayOf(result(parts[0]))
                    : typed("object").set("additionalProperties", result(parts[1]));
        } else {
            schema = result((Class<?>) type.getType());
        }
        return type.isAnnotationPresent(Nullable.class) ? orNull(schema) : schema;
    }

    private static ObjectNode result(Class<?> type) {
        if (type == Plan.Point.class) {
            return arrayOf(typed("number")).put("minItems", 2).put("maxItems", 2);
        } else if (type.isEnum()) {
            return typed("string").set("enum", JSON.valueToTree(type.getEnumConstants()));
        } else if (!type.isRecord()) {
            return typed(Objects.requireNonNull(SCALARS.get(type), type.getName()));
        }
        ObjectNode schema = typed("object");
        for (RecordComponent field : type.getRecordComponents()) {
            JsonProperty renamed = field.getAccessor().getAnnotation(JsonProperty.class);
            String name = renamed == null ? field.getName() : renamed.value();
            schema.withObjectProperty("properties").set(name, result(field.getAnnotatedType()));
            schema.withArrayProperty("required").add(name);
        }
        return schema;
    }

    private static ObjectNode section(Class<?> type) {
        ObjectNode schema = typed("object").put("additionalProperties", false);
        for (Grammar.Setting setting : Grammar.of(type)) {
            ObjectNode value = setting.isList() ? arrayOf(value(setting)) : value(setting);
            boolean required = !setting.optional() && !setting.isList() && !setting.isSection();
            schema.withObjectProperty("properties").set(setting.key(), required ? value : orNull(value));
            if (required) {
                schema.withArrayProperty("required").add(setting.key());
            }
        }
        return schema;
    }

    private static ObjectNode value(Grammar.Setting setting) {
        if (setting.isSection()) {
            return section(setting.type());
        } else if (setting.type().isEnum()) {
            return typed("string").set("enum", JSON.valueToTree(Grammar.words(setting.type())));
        } else if (setting.type() == IndexSettings.Factors.class) {
            return typed("object").set("additionalProperties", orNull(typed("number")));
        } else if (setting.type() == Match.class) {
            // A room's number needs no quotes.
            return JSON.createObjectNode().set("type", JSON.valueToTree(List.of("string", "number")));
        }
        ObjectNode schema = typed(SCALARS.getOrDefault(setting.type(), "string"));
        Range range = setting.range();
        if (range != null && range.length()) {
            // As in "36 in".
            schema.set("type", JSON.valueToTree(List.of("number", "string")));
            schema.put("pattern", "^[0-9]");
        }
        return range == null ? schema : schema.put("minimum", range.min()).put("maximum", range.max());
    }

    private static ObjectNode orNull(ObjectNode schema) {
        if (schema.has("enum")) {
            schema.withArrayProperty("enum").addNull();
        }
        JsonNode type = schema.path("type");
        if (!type.isArray()) {
            schema.putArray("type").add(type);
        }
        schema.withArrayProperty("type").add("null");
        return schema;
    }

    private static ObjectNode arrayOf(ObjectNode items) {
        return typed("array").set("items", items);
    }

    private static ObjectNode typed(String type) {
        return JSON.createObjectNode().put("type", type);
    }
}
