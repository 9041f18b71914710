package io.ifcegress.assessment.internal.scheme;

import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.routing.internal.flow.PathKind;
import io.ifcegress.routing.internal.flow.Profile;
import io.ifcegress.routing.internal.flow.Scheme;
import io.ifcegress.routing.internal.people.Occupants;
import io.ifcegress.settings.internal.SchemeFile;
import io.ifcegress.settings.internal.SchemeFile.Kind;
import io.ifcegress.settings.internal.SchemeFile.Segment;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/**
 * Turns a written scheme into one that the flow models run.
 *
 * <p>A door that one segment leads to is that segment's exit. A door that several lead to is a section of no length, so
 * that they share its capacity.
 */
final class SchemeBuilder {

    private final SchemeFile file;
    private final Network network;
    private final IdentityHashMap<Segment, Integer> sectionOf = new IdentityHashMap<>();
    private final List<Scheme.Section> sections = new ArrayList<>();
    private final List<Scheme.Leg> legs = new ArrayList<>();
    private final List<Scheme.Walker> walkers = new ArrayList<>();
    private final List<Double> startS = new ArrayList<>();

    SchemeBuilder(SchemeFile file, String name) {
        this.file = file;
        network = new Network(file.segments());
        for (Segment segment : file.segments()) {
            if (!network.isExitOfItsFeeder(segment)) {
                sectionOf.put(segment, sections.size());
                sections.add(section(segment));
            }
        }
        for (Segment segment : file.segments()) {
            if (segment.people() != null) {
                add(segment, new SchemeFile.Group(segment.people(), null, null, List.of(), List.of()));
            }
            segment.groups().forEach(group -> add(segment, group));
        }
        if (walkers.isEmpty()) {
            throw new BadInputException("assessment.scheme.nobody", name);
        }
    }

    Scheme scheme() {
        return new Scheme(sections, legs, walkers);
    }

    double[] startS() {
        return startS.stream().mapToDouble(each -> each).toArray();
    }

    private Scheme.Section section(Segment segment) {
        boolean door = segment.isDoor();
        double widthM = door ? Math.max(segment.width(), network.approachM(segment)) : segment.width();
        double lengthM = segment.lengthM();
        // Even a door has a metre before it to stand in.
        double areaM2 = Objects.requireNonNullElse(segment.area(), widthM * (lengthM > 0 ? lengthM : 1));
        SchemeFile.Exit exit = exit(segment);
        return new Scheme.Section(
                segment.name().pattern(),
                door ? PathKind.LEVEL : segment.path(),
                lengthM,
                widthM,
                areaM2,
                Objects.requireNonNullElse(exit.kind(), Kind.DOOR).path(),
                exit.width());
    }

    private SchemeFile.Exit exit(Segment segment) {
        if (segment.exit() != null) {
            return segment.exit();
        }
        Segment next = network.find(segment.to());
        boolean ownMouth = segment.isDoor() || next == null || (next.isDoor() && !network.isExitOfItsFeeder(next));
        Segment limit = ownMouth || next == null ? segment : next;
        return new SchemeFile.Exit(Kind.of(limit.path()), limit.width());
    }

    private void add(Segment segment, SchemeFile.Group group) {
        if (walkers.size() + group.count() > Occupants.MOST_PEOPLE) {
            throw BadInputException.at(
                    segment.name().place(), "assessment.scheme.too-many", "" + Occupants.MOST_PEOPLE);
        }
        int next = Scheme.OUTSIDE;
        List<Network.Walk> onwards = network.onwards(segment, group.route());
        for (int i = onwards.size() - 1; i >= 0; i--) {
            Integer section = sectionOf.get(onwards.get(i).segment());
            next = section == null ? next : leg(section, onwards.get(i).lengthM(), next);
        }
        Profile profile = Objects.requireNonNullElse(group.profile(), usual());
        if (!profile.takesStairs()
                && group.count() > 0
                && (segment.path().isStair()
                        || onwards.stream()
                                .anyMatch(walk -> walk.segment().path().isStair()))) {
            throw BadInputException.at(
                    segment.name().place(),
                    "assessment.scheme.wheels",
                    segment.name().pattern(),
                    profile.name());
        }
        for (int i = 0; i < group.count(); i++) {
            int section = Objects.requireNonNull(sectionOf.get(segment));
            walkers.add(new Scheme.Walker(leg(section, distanceM(segment, group, i), next), profile, false));
            startS.add(
                    Objects.requireNonNullElse(group.startTime(), Objects.requireNonNullElse(file.startTime(), 0.0)));
        }
    }

    private Profile usual() {
        Profile profile = Objects.requireNonNullElse(file.profile(), Profile.ADULT);
        return file.personArea() == null ? profile : profile.withAreaM2(file.personArea());
    }

    /** The last of a group is always at the farthest distance. */
    private static double distanceM(Segment segment, SchemeFile.Group group, int person) {
        List<Double> given = group.distances();
        if (given.isEmpty()) {
            return segment.lengthM() * (person + 1) / group.count();
        }
        int last = given.size() - 1;
        double place = group.count() == 1 ? last : (double) person * last / (group.count() - 1);
        int below = (int) place;
        return given.get(below) + (place - below) * (given.get(Math.min(last, below + 1)) - given.get(below));
    }

    private int leg(int section, double lengthM, int next) {
        legs.add(new Scheme.Leg(section, lengthM, next));
        return legs.size() - 1;
    }
}
