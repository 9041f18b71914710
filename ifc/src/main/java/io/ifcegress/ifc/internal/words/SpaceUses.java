package io.ifcegress.ifc.internal.words;

import io.ifcegress.geometry.internal.model.SpaceUse;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Tells what a space is for from the words that the model has for it. */
public final class SpaceUses {
    /** A plain "hall" of this size is a place of assembly, and a smaller one is an entrance. */
    private static final double LARGE_HALL_M2 = 50;

    /** No lift or shaft is larger, so the word is then part of another name, such as "Weight lift area". */
    private static final double LARGEST_WELL_M2 = 60;

    /** "Lift lobby" and "Roof cafe" must not be taken out of the calculation. */
    private static final Set<String> LAST_RESORT = Set.of("hall", "attic", "balcony", "lift", "shaft", "roof");

    private SpaceUses() {}

    /** The first of the texts that has a meaning decides. */
    public static SpaceUse of(List<String> texts, double areaM2) {
        return of(texts, areaM2, Set.of());
    }

    /** For a room that is known to be walled and roofed, whatever its name says. */
    public static SpaceUse indoors(List<String> texts, double areaM2) {
        return of(texts, areaM2, Set.of("balcony", "roof", "lift", "shaft"));
    }

    private static SpaceUse of(List<String> texts, double areaM2, Set<String> ruledOut) {
        for (String text : texts) {
            List<String> meanings = new ArrayList<>(Vocabulary.SPACE_USES.meanings(text));
            meanings.removeAll(ruledOut);
            meanings.sort(Comparator.comparing(LAST_RESORT::contains));
            for (String meaning : meanings) {
                SpaceUse use = meaning.equals("hall")
                        ? (areaM2 >= LARGE_HALL_M2 ? SpaceUse.ASSEMBLY : SpaceUse.LOBBY)
                        : SpaceUse.valueOf(meaning.toUpperCase(Locale.ROOT));
                if (!use.isWell() || areaM2 <= LARGEST_WELL_M2) {
                    return use;
                }
            }
        }
        return SpaceUse.UNKNOWN;
    }
}
