"""What the functions give: JavaScript's objects, with pictures, and ready for other libraries."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields
from typing import Any, NamedTuple, TypeVar

from ._drawing import Drawing, Point, Source
from ._errors import Error
from ._figure import Bundle, Figure

MAX_PRINTED = 12

MAX_PICKLED = 100
"""A result is pickled without its input points if there are more, so that it stays small."""


def brief(value: object) -> str:
    if isinstance(value, list) and len(value) > MAX_PRINTED:
        return f"[{', '.join(map(repr, value[:3]))}, … {len(value) - 3:,} more]"
    return repr(value)


@dataclass(frozen=True, repr=False)
class Result:
    """Its fields are plain data. What its picture needs is kept apart from them, in a slot."""

    __slots__ = ("_scene",)

    def _drawn(self) -> tuple[Drawing | None, Mapping[str, Any]]:
        source, look = getattr(self, "_scene", (None, {}))
        return Drawing(source[0], axes=source[1]) if isinstance(source, tuple) else source, look

    @property
    def figure(self) -> Figure:
        """The picture that a notebook shows, which can also be saved."""
        drawing, look = self._drawn()
        if drawing is None:
            cause = (
                f"a pickled result keeps its input points only if they are at most {MAX_PICKLED}"
            )
            raise Error("bad-figure", f"{cause}; draw them with Figure(points)")
        return Figure(drawing, **look)

    def _repr_mimebundle_(self, **_: object) -> Bundle:
        try:
            return self.figure._repr_mimebundle_()
        except Error:
            # Figures decline a slow algorithm sooner than the functions do.
            return {"text/plain": repr(self)}, {}

    def _listed(self) -> list[str]:
        values = ((one.name, getattr(self, one.name)) for one in fields(self))
        shown = ((name, value) for name, value in values if value is not None)
        return [f"{name}={'{…}' if name == 'boundary' else brief(value)}" for name, value in shown]

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(self._listed())})"

    def __getstate__(self) -> dict[str, Any]:
        drawing, look = self._drawn()
        is_small = drawing is not None and len(drawing) <= MAX_PICKLED
        return vars(self) | ({"_drawing": drawing, "_look": look} if is_small else {})

    def __setstate__(self, state: dict[str, Any]) -> None:
        if "_drawing" in state:
            set_scene(self, (state.pop("_drawing"), state.pop("_look")))
        vars(self).update(state)


Kind = TypeVar("Kind", bound=Result)
blank, set_scene = object.__new__, vars(Result)["_scene"].__set__


def made(kind: type[Kind], values: dict[str, Any], source: Source, look: Mapping[str, Any]) -> Kind:
    """A frozen dataclass's `__init__` would take longer than solving a small contour."""
    result = blank(kind)
    result.__dict__.update(values)
    set_scene(result, (source, look))
    return result


class Indices:
    """A field that is given as packed integers, and becomes a list when it is first read."""

    def __get__(self, result: Result | None, _: type) -> list[int]:
        if result is None:
            raise AttributeError("the field has no default")
        state = vars(result)
        if "_hull" in state:
            state["hull"] = memoryview(state["_hull"]).cast("I").tolist()
            state.pop("_hull", None)
        hull: list[int] = state["hull"]
        return hull

    def __set__(self, result: Result, indices: bytes | list[int]) -> None:
        vars(result)["_hull" if isinstance(indices, bytes) else "hull"] = indices


class Outline(Result):
    """Shapely's `shape` takes it as a polygon; NumPy and matplotlib, as its corners."""

    def _corners(self) -> Sequence[Point]:
        raise NotImplementedError

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        corners, boundary = self._corners(), vars(self).get("boundary")
        return boundary or {"type": "Polygon", "coordinates": [[*corners, corners[0]]]}

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Any:
        import numpy

        return numpy.array(self._corners(), dtype=dtype, copy=True if copy is None else copy)


@dataclass(frozen=True, repr=False)
class InscribedPolygon(Outline):
    """A convex polygon inside the shape, counter-clockwise."""

    indices: list[int | Any]
    """Places among the points as given, from 0. Inside an outline, other corners have None."""
    vertices: list[Point]
    area: float
    ground_area: float | None = None
    """In square metres, if the axes are a map's."""
    area_at_most: float | None = None
    """Inside an outline: no polygon there with so many corners has a greater area."""
    shape_area: float | None = None
    """Inside an outline: the shape's own area."""
    shape_ground_area: float | None = None
    note: str | None = None
    """Present only if this is the best found, and may not be the largest."""
    boundary: dict[str, Any] | None = None
    """On a map, a GeoJSON geometry, if joining the corners in degrees would be wrong."""

    def _corners(self) -> Sequence[Point]:
        return self.vertices


@dataclass(frozen=True, repr=False)
class EnclosingPolygon(Outline):
    """A convex polygon around the points."""

    vertices: list[Point]
    """Counter-clockwise. They are rounded outwards, so they contain every point."""
    area: float
    ground_area: float | None = None
    """In square metres, if the axes are a map's."""
    boundary: dict[str, Any] | None = None
    """On a map, a GeoJSON geometry, if joining the corners in degrees would be wrong."""

    def _corners(self) -> Sequence[Point]:
        return self.vertices


EnclosingTriangle = EnclosingPolygon


@dataclass(frozen=True, repr=False)
class Solution(Result):
    """What `solve` gives."""

    hull: Indices = Indices()
    """The hull's vertices, counter-clockwise, as indices into the points."""
    inscribed: InscribedPolygon = field(kw_only=True)
    """The largest triangle inside the outline, or inside the hull."""
    enclosing: EnclosingPolygon = field(kw_only=True)
    """The smallest triangle around it."""
    hull_area: float = math.nan
    hull_ground_area: float | None = None
    """In square metres, if the axes are a map's."""

    def __repr__(self) -> str:
        return "Solution(\n" + "".join(f"    {part},\n" for part in self._listed()) + ")"


@dataclass(frozen=True, repr=False)
class AnchoredTriangle(Outline):
    """The largest triangle whose base, bc, is at right angles to a direction."""

    a: Point
    b: Point
    c: Point
    area: float
    ground_area: float | None = None
    """In square metres, if the axes are a map's."""
    boundary: dict[str, Any] | None = None
    """On a map, a GeoJSON geometry, if joining the corners in degrees would be wrong."""

    @property
    def vertices(self) -> list[Point]:
        return [self.a, self.b, self.c]

    def _corners(self) -> Sequence[Point]:
        return self.vertices


@dataclass(frozen=True, repr=False)
class Place:
    """Exactly at the point `vertex`, or `fraction` of the way between the two of `edge`.

    In a convex piece of a concave shape, a vertex that is not one of the points is None.
    """

    vertex: int | None = None
    edge: tuple[int | Any, int | Any] | None = None
    fraction: float | None = None

    def __repr__(self) -> str:
        if self.edge is None:
            return f"Place(vertex={self.vertex})"
        return f"Place(edge={self.edge}, fraction={self.fraction})"


class Places(NamedTuple):
    a: Place
    b: Place
    c: Place


@dataclass(frozen=True, repr=False, kw_only=True)
class Step(AnchoredTriangle):
    """One moment at which something happens, with the triangle as it is just afterwards."""

    phase: str
    angle: float
    """Of u, in degrees: 0 in the descent, then rising to 360. A search has no u, and gives 0."""
    direction: Point
    events: list[str]
    """Several, when they tie."""
    motion: str
    """What follows, until the next step."""
    places: Places
    best: InscribedPolygon | None
    """The largest triangle of three vertices met so far."""

    def __repr__(self) -> str:
        moment = f"phase={self.phase!r}, angle={self.angle}, events={self.events}"
        return f"Step({moment}, motion={self.motion!r}, area={self.area}, …)"


@dataclass(frozen=True)
class Work:
    steps: int
    comparisons: int
    """The steps that compare the areas of two triangles."""
