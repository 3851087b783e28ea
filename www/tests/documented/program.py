"""Every documented name of the Python package. It must pass mypy strictly, and run."""

import json
import math
import warnings
from collections.abc import Callable, Iterator
from fractions import Fraction
from pathlib import Path
from typing import Any, cast

import numpy

import anchored_triangle as at

HOUSE: list[at.Point] = [(0, 0), (4, 0), (4, 3), (2, 4), (0, 3)]


def refuses(code: str, call: Callable[[], object]) -> None:
    try:
        call()
    except at.Error as error:
        assert isinstance(error, ValueError) and error.code == code, (error.code, code)
    else:
        raise AssertionError(f"{code} was not raised")


def functions() -> None:
    solution: at.Solution = at.solve(HOUSE, algorithm="kallus")
    hull: list[int] = solution.hull
    inscribed: at.InscribedPolygon = solution.inscribed
    enclosing: at.EnclosingTriangle = solution.enclosing
    indices: list[int] = inscribed.indices
    assert (hull, sorted(indices), inscribed.area) == ([0, 1, 2, 3, 4], [0, 1, 3], 8)
    assert inscribed.vertices == [HOUSE[index] for index in indices]
    assert len(enclosing.vertices) == 3 and math.isclose(enclosing.area, 24)
    assert at.largest(HOUSE) == inscribed
    assert at.largest(HOUSE, 4).indices == at.largest(HOUSE, corners=4).indices == [0, 1, 2, 4]

    assert solution.hull_area == at.smallest(HOUSE, corners=5).area == 14
    assert at.smallest(HOUSE, parallelogram=True).area == 16
    assert inscribed.ground_area is None
    assert 9e10 < (at.largest(HOUSE, axes="map").ground_area or 0) < 1e11

    corner = [(0, 0), (4, 0), (0, 4)]
    triangles: list[at.AnchoredTriangle] = [at.anchor(corner, 0), at.anchor(corner, (2, 0))]
    for triangle in triangles:
        assert triangle.vertices == [triangle.a, triangle.b, triangle.c] == [(0, 0), (2, 0), (2, 2)]
        assert triangle.area == 2

    for outline in (inscribed, enclosing, triangles[0]):
        assert outline.__geo_interface__["type"] == "Polygon"
        assert numpy.asarray(outline).shape == (3, 2)
        assert isinstance(outline.figure, at.Figure)
    assert isinstance(solution.figure, at.Figure) and isinstance(at.__version__, str)

    ring = {"type": "Polygon", "coordinates": [[*HOUSE, HOUSE[0]]]}
    contour = numpy.array(HOUSE, dtype=numpy.int32).reshape(-1, 1, 2)
    kinds: list[at.Points] = [iter(HOUSE), numpy.array(HOUSE), contour, ring, inscribed]
    assert [at.largest(points).area for points in kinds] == [8] * len(kinds)


def steps() -> None:
    nine_gon: list[at.Point] = at.preset("nine-gon")
    for algorithm in ("kallus", "keikha-quadratic", "keikha", "boyce", "brute-force", "jin"):
        lazy: Iterator[at.Step] = at.sweep(nine_gon, algorithm=algorithm)
        taken = list(lazy)
        work: at.Work = at.work(nine_gon, algorithm=algorithm)
        assert work.comparisons < work.steps == len(taken)
        assert taken[-1].best and taken[-1].best.area == 6_920_000

    last = list(at.sweep(nine_gon))[-1]
    assert (last.phase, last.angle, last.direction, last.events) == ("turn", 360, (1, 0), ["end"])
    assert last.motion in ("b-slides", "c-slides", "both-slide") and last.area > 0
    places: at.Places = last.places
    corners: list[tuple[at.Place, at.Point]] = [
        (places.a, last.a),
        (places.b, last.b),
        (places.c, last.c),
    ]
    for place, point in corners:
        if place.vertex is None:
            assert place.edge and place.fraction and 0 < place.fraction < 1
        else:
            assert nine_gon[place.vertex] == point


def files() -> None:
    Path("named.csv").write_text("name,x,y\nA,0,0\nB,4,0\nC,0,4\n")
    drawing: at.Drawing = at.read(Path("named.csv"))
    assert drawing.points == list(drawing) == [(0, 0), (4, 0), (0, 4)]
    assert (drawing.names, drawing.outlines, drawing.readings) == (["A", "B", "C"], [], [])
    assert (drawing.parts, drawing.crs, drawing.within) == ([], None, None)
    fitted = at.largest(drawing, within="outline")
    assert fitted.area == fitted.area_at_most == fitted.shape_area
    assert (fitted.shape_ground_area, fitted.note) == (None, None)
    assert (at.solve(drawing).inscribed.area, drawing.axes) == (8, "y-up")

    Path("two.wkt").write_text("MULTIPOLYGON(((0 0,1 0,0 1,0 0)),((0 0,4 0,0 2,0 0)))")
    Path("flat.txt").write_text("[0, 4, 1, 0, 0, 3]")
    with warnings.catch_warnings(record=True) as notes:
        warnings.simplefilter("always")
        second = at.read("two.wkt", shape=2)
        flat = at.read("flat.txt")
        other = at.read("flat.txt", reading=2)
    assert notes and all(note.category is at.Note for note in notes)
    assert issubclass(at.Note, UserWarning) and flat.notes and len(flat.readings) == 2
    assert other.points == [(0, 0), (4, 0), (1, 3)]
    shape: at.Shape = second.shapes[1]
    assert isinstance(shape.name, str) and shape.point_count == len(second)
    assert (tuple(shape.size), at.largest(second).area) == ((4, 2), 4)


def figures() -> None:
    figure = at.Figure(
        HOUSE,
        show="triangle names",
        angle=30,
        family=5,
        algorithm="kallus",
        names=["A"],
        axes="y-down",
        words=False,
        theme="dark",
        width="8cm",
        height="6cm",
    )
    openings = {"svg": b"<svg", "pdf": b"%PDF", "png": b"\x89PNG", "tex": b"%", "ipe": b"<?xml"}
    for format, opening in (openings | {"json": b"{", "csv": b"x,y,name"}).items():
        figure.save(f"figure.{format}")
        assert Path(f"figure.{format}").read_bytes().startswith(opening), format
        assert figure.to_bytes(format).startswith(opening), format
    figure.save(Path("figure"), format="svg")
    saved = json.loads(at.Figure(HOUSE, show=["numbers"], corners=4).to_bytes("json"))
    assert (saved["show"], saved["corners"]) == ("numbers", 4)
    assert json.loads(at.Figure(HOUSE, step=3).to_bytes("json"))["step"] == 3
    paper = at.Figure.paper(theme="print", family=9, width="15cm", height="8cm")
    for pages in (at.Figure(HOUSE, steps=True), paper):
        assert pages.to_bytes("pdf").startswith(b"%PDF")


def widget() -> None:
    traits = {
        "names": ["A"],
        "axes": "y-down",
        "angle": 45,
        "show": "triangle caption",
        "family": 12,
        "algorithm": "jin",
        "corners": 4,
        "theme": "dark",
        "controls": False,
        "editable": False,
        "height": 300,
    }
    widget = at.Widget(HOUSE, **traits)
    assert {name: getattr(widget, name) for name in traits} == traits
    assert widget.largest and widget.largest.area == 12 and isinstance(widget.figure, at.Figure)
    assert widget.smallest and widget.smallest.area == 16
    results: list[at.Solution | None] = []
    widget.observe(lambda _: results.append(widget.result), "points")
    widget.points = [(0, 0), (4, 0), (0, 3)]
    assert [result and result.inscribed.area for result in results] == [6]
    assert at.Widget().points == at.preset("nine-gon")


def errors() -> None:
    refuses("bad-points", lambda: at.solve([(0, 0, 0)]))
    refuses("not-finite", lambda: at.solve([(math.nan, 0)]))
    refuses("too-large", lambda: at.solve([(1e151, 0)]))
    refuses("too-few-points", lambda: at.solve([]))
    refuses("collinear", lambda: at.solve([(0, 0), (1, 1), (2, 2)]))
    refuses("inexact", lambda: at.solve([(Fraction(1, 3), 0)]))
    refuses("bad-direction", lambda: at.anchor(HOUSE, (0, 0)))
    refuses("bad-algorithm", lambda: at.solve(HOUSE, algorithm="guess"))
    refuses("bad-preset", lambda: at.preset("blob"))
    refuses("bad-axes", lambda: at.solve(HOUSE, axes=cast("Any", "polar")))
    refuses("bad-corners", lambda: at.largest(HOUSE, 2))
    refuses("too-slow", lambda: at.solve(at.preset("regular:5000"), algorithm="brute-force"))
    refuses("bad-figure", lambda: at.Figure(HOUSE, angle=1, step=1))
    refuses("bad-shape", lambda: at.read("two.wkt", shape=0))
    refuses("bad-reading", lambda: at.read("flat.txt", reading=0))
    Path("bad.wkt").write_text("POLYGON((0 0,")
    refuses("bad-file", lambda: at.read("bad.wkt"))


for part in (functions, steps, files, figures, widget, errors):
    part()
print("done")
