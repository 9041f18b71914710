package io.ifcegress.settings.internal;

import io.ifcegress.routing.internal.flow.PathKind;
import io.ifcegress.routing.internal.flow.Profile;
import io.ifcegress.settings.internal.text.UserFiles;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A scheme of segments as the user writes it. As with {@link Settings}, the records are the grammar.
 *
 * @param startTime for those who have none of their own
 */
public record SchemeFile(
        @Range(min = 1, max = 1) @Nullable Integer formatVersion,
        Settings.@Nullable FlowModel model,
        @Nullable Profile profile,
        @Range(min = 0.03, max = 1) @Nullable Double personArea,
        @Range(min = 0, max = 86_400) @Nullable Double startTime,
        List<Segment> segments) {

    /** In YAML or JSON. */
    public static SchemeFile read(Path file) {
        return of(UserFiles.text(file), file.toString());
    }

    /** The name stands for the text in messages. */
    public static SchemeFile of(String text, String name) {
        return Binder.bind(SchemeFile.class, List.of(YamlText.ofFile(text, name)));
    }

    /**
     * A stretch of way, or a door.
     *
     * @param area the floor on which a crowd can stand, if not the length times the width
     * @param exit what lets people out of it, if not the next segment itself
     * @param to the next segment's name, or "outside"
     * @param walk how much of the next segment is left to walk from where this one joins it
     */
    public record Segment(
            Match name,
            @Nullable Kind kind,
            @Range(min = 0, max = 10_000) @Nullable Double length,
            @Range(min = 0.1, max = 999) double width,
            @Range(min = 0.1, max = 1e6) @Nullable Double area,
            @Nullable Exit exit,
            Match to,
            @Range(min = 0, max = 10_000) @Nullable Double walk,
            @Range(min = 0, max = 100_000) @Nullable Integer people,
            List<Group> groups) {
        public boolean isDoor() {
            return kind == Kind.DOOR;
        }

        public PathKind path() {
            return kind == null ? PathKind.LEVEL : kind.path();
        }

        public double lengthM() {
            return length == null ? 0 : length;
        }
    }

    /** A door, unless it has another kind. */
    public record Exit(
            @Nullable Kind kind,
            @Range(min = 0.1, max = 999) double width) {}

    /**
     * Some more people who start in a segment.
     *
     * @param distances from the segment's exit, in rising order; the people are spread through them
     * @param route the first steps of their way, where it is not the one that the segments give
     */
    public record Group(
            @Range(min = 0, max = 100_000) int count,
            @Nullable Profile profile,
            @Range(min = 0, max = 86_400) @Nullable Double startTime,
            @Range(min = 0, max = 10_000) List<Double> distances,
            List<Step> route) {}

    /** The entry into a segment. */
    public record Step(
            Match to,
            @Range(min = 0, max = 10_000) @Nullable Double walk) {}

    /** The kinds of way. */
    public enum Kind implements Choice {
        LEVEL,
        DOOR,
        STAIR_DOWN,
        STAIR_UP,
        RAMP_DOWN,
        RAMP_UP;

        public static Kind of(PathKind kind) {
            return valueOf(kind.name());
        }

        public PathKind path() {
            return PathKind.valueOf(name());
        }
    }
}
