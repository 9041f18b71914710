package io.ifcegress.rules.internal;

import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One door, room, stair or storey, as a rule sees it. */
final class Case {
    final SpaceUse use;

    /** The space to name if a rule cannot be applied; null for a question about the whole building. */
    final @Nullable Space place;

    private final Map<Fact, Double> facts = new EnumMap<>(Fact.class);

    Case(SpaceUse use) {
        this(use, null);
    }

    Case(SpaceUse use, @Nullable Space place) {
        this.use = use;
        this.place = place;
    }

    static Case in(Space room) {
        return new Case(room.use(), room)
                .with(Fact.AREA, room.areaM2())
                .with(Fact.VOLUME, room.areaM2() * room.heightM());
    }

    Case with(Fact fact, double value) {
        facts.put(fact, value);
        return this;
    }

    Case with(Fact fact, boolean value) {
        return with(fact, value ? 1 : 0);
    }

    double get(Fact fact) {
        return Objects.requireNonNull(facts.get(fact), fact.word);
    }

    Case orElse(Fact fact, double value) {
        facts.putIfAbsent(fact, value);
        return this;
    }
}
