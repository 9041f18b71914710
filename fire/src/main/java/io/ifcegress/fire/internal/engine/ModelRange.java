package io.ifcegress.fire.internal.engine;

import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.fire.internal.compartments.Compartments;
import io.ifcegress.fire.internal.design.FireRoom;
import io.ifcegress.fire.internal.figures.Figures;
import io.ifcegress.fire.internal.network.Compartment;
import io.ifcegress.geometry.internal.plan.Vec;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Why a room lies outside what a fire model was made for. */
public enum ModelRange {
    /** It has no believable height, so one was assumed. */
    NO_HEIGHT,
    /** It is over 6 m high, where the analytical and the integral model end. */
    TALL,
    /** It has a gallery, or is so high that a weak plume may never reach the ceiling. */
    ATRIUM,
    /** One dimension is over five times another. */
    PROPORTION,
    /** It is a long corridor, which was cut into lengths. */
    CUT;

    /** Nothing rests on the proportions of a room smaller than this. */
    private static final double CUPBOARD_M2 = 4;

    /** The word for it in messages. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** For a space that holds smoke. */
    public static Optional<ModelRange> of(Compartments rooms, int space, FireModel model) {
        FireRoom.Fit fit = rooms.fireRoom(space).fit();
        Compartment first = rooms.parts().get(rooms.of(space).get(0)).compartment();
        if (fit == FireRoom.Fit.NO_HEIGHT) {
            return Optional.of(NO_HEIGHT);
        } else if (model.followsSmoke() && first.kind() == Compartment.Kind.MIXED) {
            return Optional.empty();
        } else if (fit == FireRoom.Fit.TOO_TALL && model != FireModel.ZONE) {
            return Optional.of(TALL);
        } else if (!model.followsSmoke()) {
            return Optional.of(PROPORTION).filter(range -> fit == FireRoom.Fit.OUT_OF_PROPORTION);
        } else if (rooms.hasGallery(space)) {
            return Optional.of(ATRIUM);
        }
        return rooms.of(space).size() > 1 ? Optional.of(CUT) : of(first);
    }

    /** For the zone model. A corridor may be as narrow as it likes, but no longer than a room. */
    public static Optional<ModelRange> of(Compartment room) {
        Vec size = room.size();
        if (room.kind() == Compartment.Kind.MIXED || room.areaM2() < CUPBOARD_M2) {
            return Optional.empty();
        } else if (size.z() > Figures.get("atriumHeight")) {
            return Optional.of(ATRIUM);
        }
        double leastM =
                room.kind() == Compartment.Kind.CORRIDOR ? size.z() : Math.min(size.z(), Math.min(size.x(), size.y()));
        double greatestM = Math.max(size.z(), Math.max(size.x(), size.y()));
        return Optional.of(PROPORTION).filter(range -> greatestM > Figures.get("greatestProportion") * leastM + 1e-6);
    }

    /** For a CFAST case, which has no model to export. */
    public Finding findingForCase(String names) {
        Finding general = finding(List.of(), names);
        return new Finding(
                general.code(),
                general.severity(),
                List.of(),
                general.message(),
                Message.of("fire.case.use-fds"),
                null,
                null);
    }

    /** The names are those of the rooms, as one text. */
    public Finding finding(List<String> guids, String names) {
        return Finding.of(
                        "fire.fire-room-range." + key(),
                        this == CUT ? Severity.NOTE : Severity.WARNING,
                        guids,
                        Text.verbatim(names),
                        Text.decimal(FireRoom.ASSUMED_HEIGHT_M, 1))
                .citing(Message.of("fire.clause.models"));
    }
}
