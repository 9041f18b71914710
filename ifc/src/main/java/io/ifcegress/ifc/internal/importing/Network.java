package io.ifcegress.ifc.internal.importing;

import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Flood;
import io.ifcegress.geometry.internal.model.Link;
import io.ifcegress.geometry.internal.model.Passage;
import io.ifcegress.geometry.internal.model.Side;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.Stair;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The floors and the links between them, while the import is still deciding which to keep. */
record Network(List<Space> spaces, List<Door> doors, List<Passage> passages, List<Stair> stairs) {
    /** The links that end in each space, by its index. */
    Map<Integer, List<Link>> linksBySpace() {
        List<Link> links = new ArrayList<>(doors);
        links.addAll(passages);
        links.addAll(stairs);
        Map<Integer, List<Link>> bySpace = new HashMap<>();
        for (Link link : links) {
            bySpace.computeIfAbsent(link.from().space(), key -> new ArrayList<>())
                    .add(link);
            if (link.to().space() != link.from().space()) {
                bySpace.computeIfAbsent(link.to().space(), key -> new ArrayList<>())
                        .add(link);
            }
        }
        return bySpace;
    }

    /** The used spaces from which there is a way outside, with these doors in place of its own. */
    BitSet reachableWith(List<Door> others) {
        Map<Integer, List<Link>> links = new Network(
                        spaces, others.stream().filter(door -> !door.closed()).toList(), passages, stairs)
                .linksBySpace();
        return Flood.fromOutside(
                at -> links.getOrDefault(at, List.of()).stream()
                        .map(link -> across(link, at))
                        .toList(),
                space -> spaces.get(space).isUsed());
    }

    static int across(Link link, int from) {
        return link.from().space() == from ? link.to().space() : link.from().space();
    }

    /** With other spaces, to which {@code renumbered} moves each side. Passages that then lead nowhere are dropped. */
    Network with(List<Space> changed, UnaryOperator<Side> renumbered) {
        List<Door> movedDoors = new ArrayList<>();
        for (Door d : doors) {
            movedDoors.add(new Door(
                    d.guid(),
                    d.name(),
                    d.storey(),
                    d.threshold(),
                    renumbered.apply(d.from()),
                    renumbered.apply(d.to()),
                    d.size(),
                    d.operation(),
                    d.exit(),
                    d.closed(),
                    d.mark()));
        }
        List<Passage> movedPassages = new ArrayList<>();
        for (Passage p : passages) {
            movedPassages.add(
                    new Passage(p.guid(), p.threshold(), renumbered.apply(p.from()), renumbered.apply(p.to())));
        }
        movedPassages.removeIf(
                passage -> !passage.from().isSpace() || passage.to().space() == Side.NOWHERE);
        List<Stair> movedStairs = new ArrayList<>();
        for (Stair s : stairs) {
            movedStairs.add(new Stair(
                    s.guid(),
                    s.name(),
                    s.ramp(),
                    renumbered.apply(s.from()),
                    renumbered.apply(s.to()),
                    s.widthM(),
                    s.parts(),
                    s.outline(),
                    s.build(),
                    s.mark()));
        }
        return new Network(changed, movedDoors, movedPassages, movedStairs);
    }
}
