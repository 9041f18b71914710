package io.ifcegress.settings.internal;

import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.settings.internal.text.UserFiles;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Turns YAML, of which JSON is a part, into nodes that know their lines. */
public final class YamlText {
    /** Deeper than any setting, and a stop to aliases that refer to themselves. */
    private static final int MAX_DEPTH = 8;

    private static final Pattern FRACTION = Pattern.compile("\\d+([eE][-+]?\\d+)?");
    private static final Pattern JSON_SLASH = Pattern.compile("(\\\\\\\\)|\\\\(/)");
    private static final Pattern FOREIGN_REMARK = Pattern.compile("(?m)^[ \\t]*+(//|```)");
    private static final Pattern INDENT = Pattern.compile("(?m)^[ \\t]++");
    private static final Pattern ODD_BLANK = Pattern.compile("[\\p{Zs}&&[^ ]]");
    private static final Pattern TRAILING_TABS = Pattern.compile("(?m)(?<!\\t)\\t++(?= *+(#|$))|(?<=:)\\t++");

    private static final Pattern NOT_TEXT = Pattern.compile("[\\p{C}\\p{Zl}\\p{Zp}]");

    private final IntFunction<Text> placeOfLine;

    private YamlText(IntFunction<Text> placeOfLine) {
        this.placeOfLine = placeOfLine;
    }

    /** Any text as a YAML string on one line. */
    public static String quoted(String text) {
        return "'" + oneLine(text).replace("'", "''") + "'";
    }

    public static String oneLine(String text) {
        return NOT_TEXT.matcher(text).replaceAll(" ");
    }

    static Node ofFile(String text, String name) {
        return new YamlText(line -> Message.of("settings.place.line", name, "" + line)).parse(text);
    }

    static Node ofOption(String text, Text place) {
        return new YamlText(line -> place).parse(text);
    }

    private Node parse(String typed) {
        var options = new LoaderOptions();
        options.setCodePointLimit(UserFiles.MAX_BYTES);
        options.setMergeOnCompose(true);
        try {
            var root = new Yaml(options).compose(new StringReader(tidied(typed)));
            return root == null ? new Node.Blank(placeOfLine.apply(1)) : convert(root, 0);
        } catch (MarkedYAMLException e) {
            String context = e.getContext() == null ? "" : e.getContext() + ": ";
            throw BadInputException.at(place(e.getProblemMark()), "settings.syntax", context + e.getProblem());
        } catch (YAMLException | NumberFormatException e) {
            throw BadInputException.at(placeOfLine.apply(1), "settings.syntax", String.valueOf(e.getMessage()));
        }
    }

    /** Smooths what the parser would refuse and a person would not notice. Every line keeps its number. */
    private static String tidied(String typed) {
        String text = ODD_BLANK.matcher(typed).replaceAll(" ");
        text = FOREIGN_REMARK.matcher(text).replaceAll("#");
        text = INDENT.matcher(text).replaceAll(indent -> indent.group().replace("\t", "  "));
        text = TRAILING_TABS.matcher(text).replaceAll(" ");
        return text.stripLeading().startsWith("{")
                ? JSON_SLASH.matcher(text.replace('\t', ' ')).replaceAll("$1$2")
                : text;
    }

    private Node convert(org.yaml.snakeyaml.nodes.Node node, int depth) {
        Text place = place(node.getStartMark());
        if (depth > MAX_DEPTH) {
            throw new BadInputException("settings.too-deep", place);
        } else if (node instanceof MappingNode mapping) {
            return new Node.Mapping(place, fields(mapping.getValue(), depth));
        } else if (node instanceof SequenceNode sequence) {
            return new Node.Sequence(
                    place,
                    sequence.getValue().stream()
                            .map(item -> convert(item, depth + 1))
                            .toList());
        } else if (node instanceof ScalarNode scalar && !scalar.getTag().equals(Tag.NULL)) {
            return new Node.Scalar(place, scalar.getValue().strip());
        }
        return new Node.Blank(place);
    }

    private List<Node.Field> fields(List<NodeTuple> pairs, int depth) {
        List<Node.Field> fields = new ArrayList<>();
        int next = 0;
        while (next < pairs.size()) {
            NodeTuple pair = pairs.get(next++);
            Text place = place(pair.getKeyNode().getStartMark());
            if (!(pair.getKeyNode() instanceof ScalarNode key)) {
                throw new BadInputException("settings.expected.key", place);
            }
            Node value = convert(pair.getValueNode(), depth + 1);
            if (next < pairs.size() && value instanceof Node.Scalar whole && isFraction(pair, pairs.get(next))) {
                String fraction = ((ScalarNode) pairs.get(next++).getKeyNode()).getValue();
                value = new Node.Scalar(whole.place(), whole.text() + "," + fraction);
            }
            fields.add(new Node.Field(place, key.getValue(), value));
        }
        return fields;
    }

    /** Within braces, YAML reads "width: 1,2" as a width of 1 and a key "2" with no value. */
    private static boolean isFraction(NodeTuple whole, NodeTuple after) {
        return after.getKeyNode() instanceof ScalarNode key
                && FRACTION.matcher(key.getValue()).matches()
                && after.getValueNode().getTag().equals(Tag.NULL)
                && key.getStartMark().getIndex()
                        == whole.getValueNode().getEndMark().getIndex() + 1;
    }

    private Text place(Mark mark) {
        return placeOfLine.apply(mark.getLine() + 1);
    }
}
