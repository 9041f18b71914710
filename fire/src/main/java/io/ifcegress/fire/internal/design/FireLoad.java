package io.ifcegress.fire.internal.design;

import io.ifcegress.core.internal.tables.Table;
import io.ifcegress.fire.internal.figures.Figures;
import io.ifcegress.fire.internal.network.Ambient;
import io.ifcegress.fire.internal.network.Fuel;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What burns. The oxygen used and the gases given off are kilograms for each kilogram burnt.
 *
 * @param source the row of the published table
 */
public record FireLoad(
        String name,
        String source,
        double heatMjPerKg,
        double spreadMPerS,
        double burningKgPerM2S,
        double smokeNpM2PerKg,
        double oxygen,
        double co2,
        double co,
        double hcl) {
    /** Up to this area a plant room holds a switchboard or a boiler, and no runs of cable. */
    private static final double SMALL_PLANT_M2 = 30;

    private static final List<Table.Row> BY_CLASS = Table.read(FireLoad.class, "load-by-class.tsv");
    private static final Map<String, FireLoad> BY_NAME = new LinkedHashMap<>();

    static {
        for (Table.Row row : Table.read(FireLoad.class, "fire-loads.tsv")) {
            var load = new FireLoad(
                    row.text("name"),
                    row.text("row"),
                    row.number("heat"),
                    row.number("spread"),
                    row.number("burning"),
                    row.number("smoke"),
                    row.number("o2"),
                    row.number("co2"),
                    row.number("co"),
                    row.number("hcl"));
            Pattern.compile(" ")
                    .splitAsStream((load.name() + " " + row.text("uses")).strip())
                    .forEach(name -> BY_NAME.put(name, load));
        }
    }

    /** Burning is never complete. */
    public double releasedJPerKg() {
        return Figures.get("completeness") * heatMjPerKg * 1e6;
    }

    /** The soot is what gives the load's smoke. The tables have no water, which only radiates, so it is that of wood. */
    public Fuel fuel() {
        double soot = smokeNpM2PerKg / Ambient.USUAL.extinctionM2PerKg();
        return new Fuel(releasedJPerKg(), Fuel.USUAL_RADIATIVE_SHARE, oxygen, co2, co, hcl, soot, Figures.get("water"));
    }

    /** The loads' own names, and the uses, each of which stands for its default. */
    public static List<String> names() {
        return List.copyOf(BY_NAME.keySet());
    }

    public static Optional<FireLoad> find(String name) {
        return Optional.ofNullable(BY_NAME.get(name.strip().toLowerCase(Locale.ROOT)));
    }

    public static FireLoad usualFor(SpaceUse use) {
        return find(use.key()).orElseThrow();
    }

    /** The class is that of the room's building, written as in {@code F4.3}. */
    public static FireLoad usualFor(Space room, String buildingClass) {
        if (room.use() == SpaceUse.PLANT && room.areaM2() <= SMALL_PLANT_M2) {
            return find("switchgear").orElseThrow();
        } else if (room.use() != SpaceUse.UNKNOWN) {
            return usualFor(room.use());
        }
        return BY_CLASS.stream()
                .filter(row -> buildingClass.startsWith(row.text("class")))
                .findFirst()
                .flatMap(row -> find(row.text("load")))
                .orElseThrow();
    }

    /** The same, where burning is more or less complete than the fire model takes it to be. */
    public FireLoad burningTo(double completeness) {
        return new FireLoad(
                name,
                source,
                heatMjPerKg * (completeness / Figures.get("completeness")),
                spreadMPerS,
                burningKgPerM2S,
                smokeNpM2PerKg,
                oxygen,
                co2,
                co,
                hcl);
    }
}
