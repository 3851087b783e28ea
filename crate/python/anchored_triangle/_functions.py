"""JavaScript's functions, under the same names; and `read`."""

import math
import os
from collections.abc import Iterable, Iterator
from numbers import Number
from pathlib import Path
from typing import Any, SupportsFloat

from . import _native
from ._drawing import Axes, Drawing, Point, Shape, Within
from ._errors import Error, note, whole
from ._figure import degrees
from ._points import Points, as_drawing, as_source, pair
from ._results import (
    AnchoredTriangle,
    EnclosingPolygon,
    InscribedPolygon,
    Place,
    Places,
    Solution,
    Step,
    Work,
    made,
)

SWEEP = "kallus"
TRIANGLE_AROUND = {"show": "smallest", "angle": 360, "algorithm": SWEEP}


def looks(algorithm: str) -> tuple[dict[str, Any], dict[str, Any]]:
    """Those of the triangle that it finds, and of its whole solution."""
    show = "largest" if algorithm == SWEEP else "best missed"
    look = {"show": show, "angle": 360, "algorithm": algorithm}
    return look, look | {"show": f"{show} smallest"}


SWEEP_LOOKS = looks(SWEEP)


def solve(
    points: Points,
    *,
    algorithm: str = SWEEP,
    axes: Axes | None = None,
    within: Within | None = None,
) -> Solution:
    """Find the largest triangle inside a shape, and the smallest around it.

    Parameters
    ----------
    points
        Pairs of numbers, an array of shape (n, 2), an OpenCV contour, a table with columns x and
        y, a Shapely or GeoJSON geometry, or what `read` gives.
    algorithm
        How to find the largest triangle. The others, such as "jin", are there for comparison.
    axes
        "y-up", "y-down" for pixels, or "map" for longitude and latitude. With "map", results
        also have `ground_area`, in square metres. By default it is "y-down" for an OpenCV
        contour, and "map" for columns lon and lat or for a geographic CRS.
    within
        "outline" keeps the largest triangle inside the shape's outline, and outside its holes.
        "hull" keeps it inside the points' convex hull. By default it is "outline" for a polygon
        or an OpenCV contour, and "hull" for other arrays and lists.

    Returns
    -------
    Solution
        `inscribed` and `enclosing` are the two triangles, each with `vertices` and `area`.
        `hull` lists the indices of the hull's points, and `hull_area` is its area.

    Examples
    --------
    >>> import anchored_triangle as at
    >>> solution = at.solve([(0, 0), (4, 0), (4, 3), (2, 4), (0, 3)])
    >>> solution.inscribed.area, solution.hull_area, solution.enclosing.area
    (8.0, 14.0, 24.0)
    """
    source = as_source(points, axes, within)
    inside, both = SWEEP_LOOKS if algorithm == SWEEP else looks(chosen(algorithm))
    found = _native.solve(source, str(algorithm))
    found["inscribed"] = made(InscribedPolygon, noted(found["inscribed"]), source, inside)
    found["enclosing"] = made(EnclosingPolygon, found["enclosing"], source, TRIANGLE_AROUND)
    return made(Solution, found, source, both)


def largest(
    points: Points, corners: int = 3, *, axes: Axes | None = None, within: Within | None = None
) -> InscribedPolygon:
    """Find the largest convex polygon with so many corners inside a shape.

    Parameters
    ----------
    points, axes, within
        As for `solve`.
    corners
        At least 3. If the hull has no more than this, the answer is the hull. Inside a concave
        outline, it can be more than 4 only if the hull's answer fits.

    Returns
    -------
    InscribedPolygon
        Its `vertices`, counter-clockwise; their `indices` among the points; and its `area`.
        Inside an outline, it also has `area_at_most` and `shape_area`.

    Examples
    --------
    >>> import anchored_triangle as at
    >>> quadrilateral = at.largest([(0, 0), (4, 0), (4, 3), (2, 4), (0, 3)], corners=4)
    >>> quadrilateral.indices, quadrilateral.area
    ([0, 1, 2, 4], 12.0)
    """
    source = as_source(points, axes, within)
    count = whole(corners, 3, "corners", "bad-corners")
    found = noted(_native.largest(source, count))
    return made(InscribedPolygon, found, source, {"show": "numbers", "corners": count})


def smallest(
    points: Points,
    corners: int | None = None,
    *,
    parallelogram: bool = False,
    axes: Axes | None = None,
    within: Within | None = None,
) -> EnclosingPolygon:
    """Find the smallest convex polygon with so many corners that contains the points.

    Parameters
    ----------
    points, axes
        As for `solve`.
    corners
        At least 3, which is the default. If the hull has no more than this, the answer is the hull.
    within
        It does not change the answer, which is always around all the points.
    parallelogram
        Whether to find the smallest parallelogram instead.

    Returns
    -------
    EnclosingPolygon
        Its `vertices`, counter-clockwise, and its `area`. The vertices are rounded outwards, so
        they contain every point.

    Examples
    --------
    >>> import anchored_triangle as at
    >>> at.smallest([(0, 0), (7, 0), (8, 1), (8, 6), (0, 6)], corners=4)
    EnclosingPolygon(vertices=[(0.0, 0.0), (8.0, 0.0), (8.0, 6.0), (0.0, 6.0)], area=48.0)
    """
    source = as_source(points, axes, within or "hull")
    if parallelogram:
        if corners not in (None, 4):
            raise Error("bad-corners", "corners: a parallelogram has 4")
        found = _native.smallest(source, None)
        return made(EnclosingPolygon, found, source, TRIANGLE_AROUND | {"show": "parallelogram"})
    count = whole(3 if corners is None else corners, 3, "corners", "bad-corners")
    found = _native.smallest(source, count)
    return made(EnclosingPolygon, found, source, {"show": "around", "corners": count})


def anchor(
    points: Points,
    direction: SupportsFloat | Iterable[SupportsFloat],
    *,
    axes: Axes | None = None,
    within: Within | None = None,
) -> AnchoredTriangle:
    """Find the largest triangle abc whose base, bc, is at right angles to a direction.

    In a concave shape, it is sought in the convex piece that holds the largest triangle of all.

    Parameters
    ----------
    points, axes, within
        As for `solve`.
    direction
        An angle in degrees, counter-clockwise from +x, or a vector (x, y). It points from a to bc.

    Returns
    -------
    AnchoredTriangle
        Its corners `a`, `b` and `c`, and its `area`.

    Examples
    --------
    >>> import anchored_triangle as at
    >>> at.anchor([(0, 0), (4, 0), (0, 4)], 0)
    AnchoredTriangle(a=(0.0, 0.0), b=(2.0, 0.0), c=(2.0, 2.0), area=2.0)
    """
    drawing = as_drawing(points, axes, within)
    if isinstance(direction, Number):
        angle = degrees(direction)
        found = _native.anchor(drawing, angle, None)
    else:
        x, y = pair(direction, "the direction", "bad-direction")
        angle = math.degrees(math.atan2(y, x))
        found = _native.anchor(drawing, x, y)
    look = {"show": "triangle direction", "angle": angle % 360, "algorithm": SWEEP}
    return made(AnchoredTriangle, renamed(found), drawing, look)


def sweep(
    points: Points,
    *,
    algorithm: str = SWEEP,
    axes: Axes | None = None,
    within: Within | None = None,
) -> Iterator[Step]:
    """Go through an algorithm's steps, computing each when it is asked for.

    In a concave shape, it runs in the convex piece that holds the largest triangle.

    Parameters
    ----------
    points, algorithm, axes, within
        As for `solve`. Bad points raise `Error` at once, before the first step.

    Returns
    -------
    Iterator[Step]
        Each has the `angle`, the `events` that happen there, the triangle's corners `a`, `b` and
        `c`, and the `best` triangle so far.

    Examples
    --------
    >>> import anchored_triangle as at
    >>> *_, last = at.sweep([(0, 0), (4, 0), (5, 3), (1, 4)])
    >>> last.angle, last.events, last.best.area
    (360.0, ['end'], 8.5)
    """
    drawing = as_drawing(points, axes, within)

    def step(index: int, found: dict[str, Any]) -> Step:
        look = {"show": _native.DEFAULT_SHOW, "step": index, "algorithm": algorithm}
        found["places"] = Places(**{name: Place(**at) for name, at in found["places"].items()})
        found["best"] = found["best"] and made(
            InscribedPolygon, renamed(found["best"]), drawing, look
        )
        return made(Step, renamed(found), drawing, look)

    steps = _native.Steps(drawing, chosen(algorithm))
    return (step(index, found) for index, found in enumerate(steps))


def work(points: Points, *, algorithm: str = SWEEP, within: Within | None = None) -> Work:
    """Count how much an algorithm has to do to find the largest triangle.

    Parameters
    ----------
    points, algorithm, within
        As for `solve`.

    Returns
    -------
    Work
        The number of `steps`, and how many of them are `comparisons` of two areas.

    Examples
    --------
    >>> import anchored_triangle as at
    >>> points = at.preset("random:100:7")
    >>> at.work(points).steps < 600 < at.work(points, algorithm="brute-force").steps
    True
    """
    return Work(**_native.work(as_drawing(points, None, within), str(algorithm)))


def preset(name: str) -> list[Point]:
    """Give the points of a named example.

    Parameters
    ----------
    name
        "heptagon", "nine-gon", "dodecagon", "triangle", "square", "sliver", "circle" or
        "ellipse"; or "regular:N", "random:N:SEED" or "cloud:N:SEED", with numbers for N and
        SEED.

    Returns
    -------
    list[Point]
        Pairs (x, y).

    Examples
    --------
    >>> import anchored_triangle as at
    >>> len(at.preset("regular:7"))
    7
    """
    return _native.preset(str(name))


def read(
    path: str | os.PathLike[str],
    *,
    shape: int | None = None,
    reading: int | None = None,
    axes: Axes | None = None,
    within: Within | None = None,
) -> Drawing:
    """Read the points of a table, a workbook, pasted code, a map, a drawing or a mesh.

    Whatever has to be assumed about the file is told in a warning of the class `Note`.

    Parameters
    ----------
    path
        The file. Its format is found from its content.
    shape
        Which of the file's shapes to take, counted from 1. By default, all are taken together.
    reading
        Which way to read the file, counted from 1, if a note gives several.
    axes, within
        As for `solve`. By default they are what the file suggests.

    Returns
    -------
    Drawing
        Its `points`, their `names`, and the file's `shapes`. Every function takes it as points.

    Examples
    --------
    >>> import pathlib
    >>> import anchored_triangle as at
    >>> _ = pathlib.Path("field.csv").write_text("x,y\\n0,0\\n4,0\\n0,3")
    >>> at.read("field.csv").points
    [(0.0, 0.0), (4.0, 0.0), (0.0, 3.0)]
    """
    shape = None if shape is None else whole(shape, 1, "shape", "bad-shape")
    reading = None if reading is None else whole(reading, 1, "reading", "bad-reading")
    with Path(path).open("rb") as file:
        content = file.read(_native.MAX_BYTES + 1)
    try:
        found = _native.read(content, shape, reading, axes, within)
    except Error as error:
        raise Error(error.code, f"{path}: {error}") from None

    notes = found["notes"]
    others = (f"reading={k}: {text}." for k, text in enumerate(found["readings"], 1) if k > 1)
    if reading is None:
        notes += others
    if shape is None and len(found["shapes"]) > 1:
        notes.append("shape=N picks one, and the result's `shapes` lists them.")
    if notes:
        note(f"{path}: {' '.join(notes)}")
    return Drawing(
        **found["shape"],
        shapes=[Shape(one["name"], one["pointCount"], one["size"]) for one in found["shapes"]],
        readings=found["readings"],
        notes=notes,
        _look=found["look"],
    )


def chosen(algorithm: str) -> str:
    if not _native.is_reliable(str(algorithm)):
        note(f"{algorithm} is unreliable: it can miss the largest triangle.")
    return str(algorithm)


def noted(found: dict[str, Any]) -> dict[str, Any]:
    if found["note"]:
        note(found["note"])
    return found


def renamed(found: dict[str, Any]) -> dict[str, Any]:
    found["ground_area"] = found.pop("groundArea", None)
    return found
