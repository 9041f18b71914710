#!/usr/bin/env python3
"""Holds our reader's shapes against IfcOpenShell's, and prints each that differs by over 1 %.

    compare-ifcopenshell.py --classpath 'target/egress/CHECKSUM/lib/*' MODEL.ifc...

It needs ifcopenshell and shapely, and is no part of CI. Our reader cuts openings out of the plan and not out of the
solid, so both sides give a wall or a slab uncut, and the openings are compared as shapes of their own.
"""
import argparse
import collections
import math
import pathlib
import subprocess
from typing import Iterator, NamedTuple

import ifcopenshell
import ifcopenshell.geom
import numpy
import shapely

KINDS = ["IfcSpace", "IfcDoor", "IfcWall", "IfcSlab", "IfcStair", "IfcStairFlight", "IfcOpeningElement"]
LIMIT = 0.01
# A triangle with a smaller shadow is upright but for rounding.
LEAST_SHADOW_M2 = 1e-9


class Shape(NamedTuple):
    footprint: shapely.Geometry
    bottom_m: float
    volume_m3: float | None
    """None for a mesh that is open or not wound alike, which has no volume."""


def ours(model: pathlib.Path, classpath: str) -> dict[str, list[Shape]]:
    """A GlobalId can repeat in a file."""
    source = pathlib.Path(__file__).with_name("MeasureShapes.java")
    command = ["java", "-XX:+UseSerialGC", "-cp", classpath, str(source), str(model)]
    shapes = collections.defaultdict(list)
    for line in subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout.splitlines():
        guid, bottom, volume, outline = line.split("\t")
        shapes[guid].append(Shape(shapely.from_wkt(outline), float(bottom), float(volume)))
    return shapes


def theirs(element: ifcopenshell.entity_instance, settings: ifcopenshell.geom.settings) -> Shape | None:
    try:
        made = ifcopenshell.geom.create_shape(settings, element)
    except RuntimeError:
        return None
    faces = numpy.array(made.geometry.faces).reshape(-1, 3)
    if not len(faces):
        return None
    corners = numpy.array(made.geometry.verts).reshape(-1, 3)
    triangles = corners[faces]
    a, b, c = (triangles - corners[0]).transpose(1, 0, 2)
    shadows = shapely.polygons(triangles[abs(numpy.cross(b - a, c - a)[:, 2]) > 2 * LEAST_SHADOW_M2][:, :, :2])
    edges = collections.Counter((int(face[i - 1]), int(face[i])) for face in faces for i in range(3))
    closed = all(edges.get((end, start)) == count for (start, end), count in edges.items())
    volume = abs(float((a * numpy.cross(b, c)).sum())) / 6 if closed else None
    return Shape(shapely.union_all(shadows, grid_size=1e-6), float(corners[:, 2].min()), volume)


def differences(our: Shape, their: Shape) -> Iterator[tuple[str, float, str]]:
    """Yields a measure, its difference as a share, and the figures. A shift is a share of the diagonal in plan."""
    if their.footprint.area > 0:
        areas = our.footprint.area, their.footprint.area
        yield "footprint", abs(areas[0] / areas[1] - 1), "%.4f against %.4f m2" % areas
    if their.footprint.area > 0 and not our.footprint.is_empty:
        shift = math.hypot(our.footprint.centroid.distance(their.footprint.centroid), our.bottom_m - their.bottom_m)
        bounds = their.footprint.bounds
        yield "position", shift / math.dist(bounds[:2], bounds[2:]), "%.3f m apart" % shift
    if their.volume_m3 and our.volume_m3 is not None:
        volumes = our.volume_m3, their.volume_m3
        yield "volume", abs(volumes[0] / volumes[1] - 1), "%.4f against %.4f m3" % volumes


def compare(model: pathlib.Path, classpath: str, counts: collections.Counter) -> None:
    settings = ifcopenshell.geom.settings()
    settings.set("use-world-coords", True)
    settings.set("disable-opening-subtractions", True)
    read = ours(model, classpath)
    text = model.read_text("latin-1")
    # IfcOpenShell refuses this older name, whose shapes are those of IFC2X3.
    renamed = text.replace("IFC2X_FINAL", "IFC2X3", 1)
    file = ifcopenshell.open(str(model)) if renamed == text else ifcopenshell.file.from_string(renamed)
    for kind in KINDS:
        for element in file.by_type(kind):
            their = theirs(element, settings) if element.Representation else None
            twins = read.get(element.GlobalId, [])
            subject = f"{model.stem}\t{kind}\t{element.GlobalId}"
            if their is None or not twins:
                if their or (twins and element.Representation):
                    reader = "IfcOpenShell" if their else "ours"
                    counts[kind, f"only {reader}"] += 1
                    print(f"{subject}\tshape\t\tonly {reader}")
                continue
            rows = min((list(differences(our, their)) for our in twins), key=lambda rows: sum(row[1] for row in rows))
            for measure, share, figures in rows:
                counts[kind, measure] += 1
                if share > LIMIT:
                    counts[kind, f"{measure} differs"] += 1
                    print(f"{subject}\t{measure}\t{share:.1%}\t{figures}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--classpath", required=True, help="the jars of a build")
    parser.add_argument("models", nargs="+", type=pathlib.Path)
    arguments = parser.parse_args()
    counts: collections.Counter = collections.Counter()
    for model in arguments.models:
        try:
            compare(model, arguments.classpath, counts)
        except (ifcopenshell.Error, subprocess.CalledProcessError) as error:
            print(f"{model.stem}\tnot compared: {error}")
    print(f"\nOver {LIMIT:.0%} from IfcOpenShell {ifcopenshell.version}:")
    for kind in KINDS:
        measures = ("footprint", "position", "volume")
        shares = [f"{each} {counts[kind, each + ' differs']} of {counts[kind, each]}" for each in measures]
        lone = [f"{each} {counts[kind, each]}" for each in ("only ours", "only IfcOpenShell")]
        print(f"{kind}: {', '.join(shares + lone)}")


if __name__ == "__main__":
    main()
