package io.ifcegress.settings.internal;

import io.ifcegress.core.internal.text.Text;
import java.nio.file.Path;
import java.util.List;

/** A piece of the settings as the user wrote it, before its meaning is known. */
sealed interface Node {
    /** Where it stands, for messages: a file and a line, or an option. */
    Text place();

    /** A key with nothing after it. */
    record Blank(Text place) implements Node {}

    /** A word or a number, exactly as typed: YAML's own typing would turn room 010 into 8. */
    record Scalar(Text place, String text) implements Node {}

    /** A file's name, written by somebody on this computer, who may therefore have it read. */
    record LocalFile(Text place, Path path) implements Node {}

    /** A list. */
    record Sequence(Text place, List<Node> items) implements Node {}

    /** Keys and their values, in order and with any repeats. */
    record Mapping(Text place, List<Field> fields) implements Node {}

    /** One key of a mapping. */
    record Field(Text place, String key, Node value) {}
}
