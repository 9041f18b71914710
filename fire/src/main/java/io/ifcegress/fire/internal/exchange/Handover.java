package io.ifcegress.fire.internal.exchange;

import io.ifcegress.fire.internal.compartments.Compartments;
import io.ifcegress.fire.internal.compartments.Networks;
import io.ifcegress.fire.internal.compartments.Opening;
import io.ifcegress.fire.internal.compartments.Part;
import io.ifcegress.fire.internal.design.FireCase;
import io.ifcegress.fire.internal.hazards.FireFailure;
import io.ifcegress.fire.internal.network.Compartment;
import io.ifcegress.fire.internal.network.Fan;
import io.ifcegress.fire.internal.network.Fire;
import io.ifcegress.fire.internal.network.Fuel;
import io.ifcegress.fire.internal.network.Network;
import io.ifcegress.fire.internal.network.Schedule;
import io.ifcegress.fire.internal.network.WallVent;
import io.ifcegress.fire.internal.zone.ZoneModel;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** A scenario as it is handed to another program. */
public final class Handover {
    /** A result file of either program, with the number of the fire room's space. */
    public static final Pattern RESULT_FILE = Pattern.compile("(fire-(\\d{1,9})[-_].*)_(compartments|devc)\\.csv");

    public final Compartments rooms;
    public final FireCase fire;
    public final Network network;

    /** The stem of its files. It ends in a checksum of the rooms, the fire and the protection. */
    public final String name;

    public final String title;

    public Handover(Compartments rooms, FireCase fire) {
        this.rooms = rooms;
        this.fire = fire;
        network = Networks.of(rooms, fire, false);
        String label = rooms.building().spaces().get(fire.origin()).label();
        title = "Fire in " + plain(label);
        String slug = start(label.replaceAll("[^A-Za-z0-9]+", "_").replaceAll("^_|_$", ""), 20);
        // CFAST takes a hyphen and a letter for an option even within a name: "-I" would make it read the case and
        // stop.
        name = "fire-" + (fire.origin() + 1) + "_" + (slug.isEmpty() ? "" : slug + "_") + checksum();
    }

    /** A user's name for something, with nothing in it that a namelist could trip over. */
    public static String plain(String label) {
        return start(label.replaceAll("[^\\p{L}\\p{N}._-]+", " ").strip(), 40);
    }

    private static String start(String text, int length) {
        return text.codePoints().limit(length).mapToObj(Character::toString).collect(Collectors.joining());
    }

    /** People's times are left out, so that a run of days is not lost to a change of occupants. */
    private String checksum() {
        var sum = new CRC32();
        Consumer<String> add = text -> sum.update((text + ";").getBytes(StandardCharsets.UTF_8));
        for (Part part : rooms.parts()) {
            Compartment room = part.compartment();
            add.accept(part.space() + " " + room.kind() + " "
                    + millimetres(room.size().x(), room.size().y(), room.floorZ(), room.ceilingZ()));
            add.accept(Numbers.plain(room.linings().walls().slabs().get(0).conductivityWPerMK()));
        }
        for (Opening opening : rooms.openings()) {
            WallVent vent = opening.vent();
            add.accept(vent.from() + " " + vent.to() + " " + opening.state() + " "
                    + millimetres(vent.widthM(), vent.sillZ(), vent.topZ()));
        }
        rooms.wells().forEach(well -> add.accept(well.above() + " " + well.below() + " " + millimetres(well.areaM2())));
        Fuel fuel = burning(0).fuel();
        add.accept(Numbers.list(fuel.oxygen(), fuel.co2(), fuel.co(), fuel.hcl(), fuel.soot()));
        IntStream.range(0, 180)
                .forEach(step -> add.accept(
                        String.valueOf(Math.round(burning(10.0 * step).heatReleaseW()))));
        network.fans()
                .forEach(fan -> add.accept(fan.intake().compartment() + " " + Numbers.list(fan.flowM3PerS())
                        + Numbers.list(fan.running().timesS())));
        network.detectors()
                .forEach(device -> add.accept(Numbers.list(
                        device.setting(),
                        device.rti(),
                        device.sprayMmPerS(),
                        device.place().x())));
        return String.format(Locale.ROOT, "%08x", sum.getValue());
    }

    private static String millimetres(double... metres) {
        return Arrays.stream(metres)
                .mapToObj(each -> String.valueOf(Math.round(1000 * each)))
                .collect(Collectors.joining(" "));
    }

    /** One case for two scenarios that differ only in people's ways: it lasts for both, and opens the doors of both. */
    public Handover with(Handover other) {
        Map<Integer, List<Double>> passingsS = new TreeMap<>(fire.passingsS());
        other.fire
                .passingsS()
                .forEach((door, timesS) -> passingsS.merge(
                        door,
                        timesS,
                        (one, more) ->
                                Stream.concat(one.stream(), more.stream()).toList()));
        return new Handover(
                rooms,
                new FireCase(
                        fire.origin(),
                        fire.fire(),
                        fire.systems(),
                        passingsS,
                        Math.max(fire.durationS(), other.fire.durationS())));
    }

    public Fire.Burning burning(double timeS) {
        return network.fires().get(0).curve().at(timeS);
    }

    /** A little longer than is needed, since neither program is sure to write its last moment. */
    public int durationS() {
        return (int) Math.ceil(fire.durationS()) + 2;
    }

    /** When each detector trips by our zone model, for what the other program is given as a fixed time. */
    public List<Double> trippedS() throws FireFailure {
        return network.fans().isEmpty() && network.detectors().size() == 1
                ? List.of(Double.POSITIVE_INFINITY)
                : ZoneModel.run(network, ZoneModel.Extent.of(durationS(), 0)).trippedS();
    }

    /** A fan's share of its flow in time from ignition. */
    public static Schedule running(Fan fan, List<Double> trippedS) {
        double startS = trippedS.get(fan.detector());
        return Double.isInfinite(startS)
                ? Schedule.constant(0)
                : new Schedule(
                        Arrays.stream(fan.running().timesS())
                                .map(timeS -> startS + timeS)
                                .toArray(),
                        fan.running().values());
    }

    /** At most so many times, closest together at the start, where the fire changes most. */
    public double[] timesS(int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> Math.round(10 * durationS() * Math.pow(i / (count - 1.0), 1.5)) / 10.0)
                .distinct()
                .toArray();
    }
}
