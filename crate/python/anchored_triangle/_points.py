"""From whatever holds points to doubles, each exactly as it was given."""

import math
import reprlib
import sys
from collections.abc import Iterable, Mapping, Set
from dataclasses import replace
from decimal import Decimal
from numbers import Integral, Real
from typing import Any, Protocol, SupportsFloat, get_args

from . import _native
from ._drawing import PAIR, Axes, Drawing, Source, Within
from ._errors import Error, note


class Array(Protocol):
    def __array__(self) -> Any: ...


class Geometry(Protocol):
    @property
    def __geo_interface__(self) -> Any: ...


Points = Iterable[Iterable[SupportsFloat]] | Array | Geometry | Mapping[str, Any] | memoryview
"""Pairs, an array of shape (n, 2) or (n, 1, 2), a table, a geometry, GeoJSON, or a `Drawing`."""


CONTOUR = (1, 2)
"""The shape of one point in an OpenCV contour."""

ARRAY_AXES: dict[tuple[int, ...], Axes] = {(2,): "y-up", CONTOUR: "y-down"}
"""By the shape of one point."""


def as_source(points: Any, axes: Axes | None, within: Within | None) -> Source:
    """Like `as_drawing`, with a short cut for arrays of doubles, singles and 32-bit integers."""
    if axes is None and type(points) is getattr(sys.modules.get("numpy"), "ndarray", None):
        usual = ARRAY_AXES.get(points.shape[1:])
        is_loose = within == "hull" or (within is None and points.ndim == 2)
        if usual and is_loose and points.dtype.char in "dfi":
            return points.astype(float, copy=False).tobytes(), usual
    return as_drawing(points, axes, within)


def as_drawing(points: Any, axes: Axes | None = None, within: Within | None = None) -> Drawing:
    """Unless `axes` and `within` are given, the points' own form suggests them."""
    drawing = points if isinstance(points, Drawing) else from_anything(points)
    if axes is not None and axes != drawing.axes:
        if axes not in get_args(Axes):
            raise Error("bad-axes", f"axes: {reprlib.repr(axes)} is not y-up, y-down or map")
        drawing = replace(drawing, axes=axes)
    # `read` has told of its own doubts.
    is_new_map = drawing.axes == "map" and drawing is not points
    if is_new_map and (doubt := _native.doubt_of_map(drawing)):
        note(doubt)
    if within not in (None, *get_args(Within)):
        raise Error("bad-within", f"within: {reprlib.repr(within)} is not outline or hull")
    return drawing if within is None else replace(drawing, within=within)


def from_anything(points: Any) -> Drawing:
    geometry = getattr(points, "__geo_interface__", points)
    if isinstance(geometry, Mapping):
        return in_system(Drawing(**_native.geometry(geometry)), getattr(points, "crs", None))
    if isinstance(points, list | tuple) and points and hasattr(points[0], "__geo_interface__"):
        return from_anything({"type": "GeometryCollection", "geometries": points})
    if hasattr(points, "columns"):
        return from_table(points)
    if hasattr(getattr(points, "geometry", None), "__geo_interface__"):
        # It is one row of a GeoDataFrame.
        return from_anything(points.geometry)
    if isinstance(points, memoryview) or hasattr(points, "__array__"):
        packed = pack_view(points) if isinstance(points, memoryview) else pack_array(points)
        is_contour = tuple(getattr(points, "shape", None) or ())[1:] == CONTOUR
        return from_contour(packed) if is_contour else Drawing(packed)
    if isinstance(points, str | bytes) or not isinstance(points, Iterable):
        expected = "pairs of numbers, an array or a geometry; `read` opens files"
        raise Error("bad-points", f"{reprlib.repr(points)} is not {expected}")
    return Drawing(pack_pairs(points))


def in_system(drawing: Drawing, crs: Any) -> Drawing:
    """`crs` is pyproj's, as GeoPandas has it, or else None."""
    if not hasattr(crs, "to_string"):
        return drawing
    is_map = crs.is_geographic and crs.axis_info[0].unit_name.lower().startswith("degree")
    return replace(drawing, crs=crs.to_string(), axes="map" if is_map else drawing.axes)


def each(frame: Any) -> list[Drawing]:
    """Give the shape of each row of a GeoDataFrame or a GeoSeries, in its coordinate system.

    A Shapely geometry does not know that its coordinates are degrees, but these shapes do.

    Parameters
    ----------
    frame
        A row with no geometry gives a shape with no points.

    Returns
    -------
    list of Drawing
        Pass each one to any function.

    Examples
    --------
    >>> import anchored_triangle as at, geopandas, shapely
    >>> fields = geopandas.GeoSeries([shapely.box(0, 0, 0.001, 0.001)], crs="EPSG:4326")
    >>> [round(at.largest(field).ground_area) for field in at.each(fields)]
    [6155]
    """
    if not hasattr(frame, "crs"):
        raise Error("bad-points", f"{reprlib.repr(frame)} is not a GeoDataFrame or a GeoSeries")
    # Asking pyproj about the system takes longer than most answers do.
    system = in_system(Drawing(b""), frame.crs)
    shapes = (as_drawing([] if one is None else one, system.axes) for one in frame.geometry)
    return [replace(shape, crs=system.crs) for shape in shapes]


def from_contour(packed: bytes) -> Drawing:
    outlines = [] if _native.crosses_itself(packed) else [(0, len(packed) // PAIR.size)]
    return Drawing(packed, outlines=outlines, axes=ARRAY_AXES[CONTOUR])


def from_table(table: Any) -> Drawing:
    columns = list(getattr(table, "column_names", table.columns))
    axes: Axes = "y-up"
    if named := _native.columns([str(column) for column in columns]):
        places, is_geographic = named
        if len(columns) == 2 and places[0] == 1:
            note(f"The columns are read by name, so each point is ({columns[1]}, {columns[0]}).")
        columns, axes = [columns[place] for place in places], "map" if is_geographic else "y-up"
    elif len(columns) != 2:
        advice = "name two of them x and y, or give only those two"
        raise Error("bad-points", f"the table has the columns {reprlib.repr(columns)}; {advice}")
    elif columns[0] == columns[1]:
        return Drawing(pack_array(table))

    import numpy

    x, y = (numpy.asarray(table[column]) for column in columns)
    # In one array, integers would be rounded to suit the other column.
    kind = x.dtype if x.dtype == y.dtype else numpy.dtype(object)
    return Drawing(pack_array(numpy.stack([x.astype(kind), y.astype(kind)], axis=1)), axes=axes)


def pack_view(view: memoryview) -> bytes:
    if (view.shape or ())[1:] not in ARRAY_AXES:
        raise Error("bad-points", f"the memoryview has shape {view.shape}, not (n, 2)")
    try:
        rows: list[Any] = view.tolist()
    except NotImplementedError:
        advice = "pass it through numpy.asarray"
        raise Error("bad-points", f"the memoryview has format {view.format!r}; {advice}") from None
    return pack_pairs(rows if view.ndim == 2 else (row[0] for row in rows))


def pack_pairs(points: Iterable[Any]) -> bytes:
    return b"".join(PAIR.pack(*pair(point, f"point {k}")) for k, point in enumerate(points))


def pair(value: Any, name: str, code: str = "bad-points") -> tuple[float, float]:
    try:
        if type(value) not in (tuple, list) and isinstance(value, Set | Mapping | str | bytes):
            raise TypeError("these unpack, but not as x and y")
        x, y = value
    except (TypeError, ValueError):
        is_contour = getattr(value, "ndim", None) == 3
        found = "it is a contour; give just one" if is_contour else reprlib.repr(value)
        raise Error(code, f"{name} is not a pair of numbers: {found}") from None
    return double(x, name, code), double(y, name, code)


def double(number: object, name: str, code: str) -> float:
    if type(number) is float:
        return number
    if isinstance(number, bool) or not isinstance(number, Real | Decimal):
        raise Error(code, f"{name}: {reprlib.repr(number)} is not a number")
    # NumPy would compare its own integers only after rounding them.
    exact = int(number) if isinstance(number, Integral) else number
    try:
        nearest = float(exact)
    except OverflowError:
        raise Error("too-large", f"{name} has a number beyond ±1e150") from None
    except ValueError:
        return math.nan
    if nearest != exact and not math.isnan(nearest):
        remedy = "convert it to float to accept that, or move the origin closer"
        raise Error("inexact", f"{name}: {number!s} would be rounded to a double; {remedy}")
    return nearest


def pack_array(points: Array) -> bytes:
    import numpy

    if "numpy.ma" in sys.modules and numpy.ma.is_masked(points):
        raise Error("bad-points", "the array has masked values; leave those points out")
    array = numpy.asarray(points)
    if (array.dtype.kind == "O" and array.ndim == 1) or array.shape == (0,):
        return pack_pairs(array)
    if array.shape[1:] not in ARRAY_AXES:
        hint = "; its transpose, `.T`, would do" if array.shape[:-1] == (2,) else ""
        raise Error("bad-points", f"the array has shape {array.shape}, not (n, 2){hint}")
    array, kind, size = array.reshape(-1, 2), array.dtype.kind, array.dtype.itemsize
    if kind not in "fiuO":
        raise Error("bad-points", f"the array holds {array.dtype}, not real numbers")
    is_wide = kind in "iu" and size > 4 and array.size > 0
    if kind == "O" or size > 8 or (is_wide and max(int(array.max()), -int(array.min())) > 2**53):
        return pack_pairs(array)
    return array.astype(float, copy=False).tobytes()


def position(value: Any, index: int) -> tuple[float, float]:
    """For the native half, as it reads a geometry. Any z is dropped."""
    is_sequence = hasattr(value, "__getitem__") and not isinstance(value, Mapping)
    return pair(value[:2] if is_sequence else value, f"point {index}")
