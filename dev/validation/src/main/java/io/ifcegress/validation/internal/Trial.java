package io.ifcegress.validation.internal;

import io.ifcegress.routing.internal.flow.Flow;
import io.ifcegress.routing.internal.flow.FlowModel;
import io.ifcegress.routing.internal.flow.PathKind;
import io.ifcegress.routing.internal.flow.Profile;
import io.ifcegress.routing.internal.flow.Scheme;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** An experiment as a scheme, built from the outside inwards. Everyone is an able adult in summer clothes. */
final class Trial {
    private final List<Scheme.Section> sections = new ArrayList<>();
    private final List<Scheme.Leg> legs = new ArrayList<>();
    private final List<Scheme.Walker> walkers = new ArrayList<>();
    private final List<Double> startS = new ArrayList<>();

    /** A way that ends in a door. Returns the leg that walks its whole length. */
    int toDoor(double lengthM, double widthM, double doorM, int next) {
        return add(PathKind.LEVEL, lengthM, widthM, PathKind.DOOR, doorM, next);
    }

    /** A way that runs on into the next. As in a building's scheme, the narrower of the two is its exit. */
    int way(PathKind kind, double lengthM, double widthM, int next) {
        if (next == Scheme.OUTSIDE) {
            return add(kind, lengthM, widthM, kind, widthM, next);
        }
        Scheme.Section beyond = sections.get(legs.get(next).section());
        PathKind exit = beyond.kind() == PathKind.LEVEL ? kind : beyond.kind();
        return add(kind, lengthM, widthM, exit, Math.min(widthM, beyond.widthM()), next);
    }

    /** People spread evenly between two distances from the end of a way, who all start at 0. */
    void spread(int way, int people, double nearestM, double farthestM) {
        for (int i = 0; i < people; i++) {
            person(way, nearestM + (farthestM - nearestM) * (i + 1) / people, 0);
        }
    }

    void person(int way, double toGoM, double atS) {
        legs.add(new Scheme.Leg(legs.get(way).section(), toGoM, legs.get(way).next()));
        walkers.add(new Scheme.Walker(legs.size() - 1, Profile.ADULT, false));
        startS.add(atS);
    }

    /** When each person is outside, earliest first. */
    double[] outsideS(FlowModel model) {
        Flow flow = model.run(
                new Scheme(sections, legs, walkers),
                startS.stream().mapToDouble(each -> each).toArray());
        return IntStream.range(0, walkers.size())
                .mapToDouble(flow::outsideS)
                .sorted()
                .toArray();
    }

    double lastS(FlowModel model) {
        return outsideS(model)[walkers.size() - 1];
    }

    private int add(PathKind kind, double lengthM, double widthM, PathKind exit, double exitM, int next) {
        sections.add(new Scheme.Section("s" + sections.size(), kind, lengthM, widthM, lengthM * widthM, exit, exitM));
        legs.add(new Scheme.Leg(sections.size() - 1, lengthM, next));
        return legs.size() - 1;
    }
}
