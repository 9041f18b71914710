package io.ifcegress.ifc.internal.words;

import io.ifcegress.geometry.internal.model.SpaceUse;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells what a space is for from the words that the model has for it. */
public final class SpaceUses {
    /** A plain "hall" of this size is a place of assembly, and a smaller one is an entrance. */
    private static final double LARGE_HALL_M2 = 50;

    /** No lift or shaft is larger, so the word is then part of another name, such as "Weight lift area". */
    private static final double LARGEST_WELL_M2 = 60;

    /** "Lift lobby" and "Roof cafe" must not be taken out of the calculation. */
    private static final Set<String> LAST_RESORT = Set.of("hall", "attic", "balcony", "lift", "shaft", "roof");

    private static final Set<SpaceUse> SERVICE = Set.of(SpaceUse.STORAGE, SpaceUse.PLANT, SpaceUse.CLOAKROOM);

    /** A store up to this size that bears another room's name, as "Closet bedroom 2" does, is that room's annex. */
    private static final double LARGEST_ANNEX_M2 = 20;

    /** Where the noun comes first, "Flur Büro" is a corridor. Only these uses are set up in a hall itself. */
    private static final Set<String> OPEN_TO_A_HALL =
            Set.of("dining", "retail", "exhibition", "assembly", "waiting", "library");

    private static final Pattern EQUALS =
            Pattern.compile("(?iu)\\p{L}{2} ?[/&+] ?\\p{L}{2}| (and|with|и|und|mit|et|avec|met|y|con) ");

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
            SpaceCodes.meaning(text).ifPresent(meanings::add);
            meanings.removeAll(ruledOut);
            if (meanings.contains("hall") && meanings.contains("lift")) {
                // Whichever stands first, the hall is the noun.
                meanings.set(meanings.indexOf("hall"), "lobby");
            }
            meanings.sort(Comparator.comparing(LAST_RESORT::contains));
            for (String meaning : meanings) {
                SpaceUse use = use(meaning, areaM2);
                if (!use.isWell() || areaM2 <= LARGEST_WELL_M2) {
                    return occupiedInstead(use, text, areaM2).orElse(use);
                }
            }
        }
        return SpaceUse.UNKNOWN;
    }

    /**
     * The occupied use in a name that would otherwise empty the room. It must be the noun, as in "Lobby bar", or an equal,
     * as in "Cafe / lobby": an "Office corridor" and a "Corridor to cafe" are corridors.
     */
    private static Optional<SpaceUse> occupiedInstead(SpaceUse empty, String text, double areaM2) {
        boolean passedThrough = empty == SpaceUse.CORRIDOR || empty == SpaceUse.LOBBY;
        if (!(passedThrough || (SERVICE.contains(empty) && areaM2 > LARGEST_ANNEX_M2))
                || Vocabulary.ELEMENTS.means("leading-to", text)) {
            return Optional.empty();
        }
        List<Vocabulary.Hit> hits = Vocabulary.SPACE_USES.hits(text).stream()
                .filter(hit -> !LAST_RESORT.contains(hit.meaning()))
                .toList();
        int emptyAt = hits.stream()
                .filter(hit -> use(hit.meaning(), areaM2) == empty)
                .mapToInt(Vocabulary.Hit::at)
                .max()
                .orElse(-1);
        boolean equals = EQUALS.matcher(text).find();
        return hits.stream()
                .filter(hit -> equals
                        || (hit.at() > emptyAt
                                && (hit.english() || (passedThrough && OPEN_TO_A_HALL.contains(hit.meaning())))))
                .map(hit -> use(hit.meaning(), areaM2))
                .filter(SpaceUse::isOccupied)
                .findFirst();
    }

    private static SpaceUse use(String meaning, double areaM2) {
        return meaning.equals("hall")
                ? (areaM2 >= LARGE_HALL_M2 ? SpaceUse.ASSEMBLY : SpaceUse.LOBBY)
                : SpaceUse.valueOf(meaning.toUpperCase(Locale.ROOT));
    }
}
