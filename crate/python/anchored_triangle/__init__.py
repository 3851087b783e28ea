"""The largest polygon inside a shape, and the smallest polygon around it.

`solve` finds both triangles. `largest` and `smallest` take any number of corners.

>>> import anchored_triangle as at
>>> at.solve([(0, 0), (4, 0), (5, 3), (1, 4)]).inscribed.area
8.5
"""

from typing import TYPE_CHECKING

from . import _native
from ._drawing import Axes, Drawing, Point, Shape, Within
from ._errors import Error, Note
from ._figure import Figure
from ._functions import anchor, largest, preset, read, smallest, solve, sweep, work
from ._points import Points, each
from ._results import (
    AnchoredTriangle,
    EnclosingPolygon,
    EnclosingTriangle,
    InscribedPolygon,
    Place,
    Places,
    Solution,
    Step,
    Work,
)

__version__ = _native.VERSION
__all__ = [
    "AnchoredTriangle",
    "Axes",
    "Drawing",
    "EnclosingPolygon",
    "EnclosingTriangle",
    "Error",
    "Figure",
    "InscribedPolygon",
    "Note",
    "Place",
    "Places",
    "Point",
    "Points",
    "Shape",
    "Solution",
    "Step",
    "Within",
    "Work",
    "anchor",
    "each",
    "largest",
    "preset",
    "read",
    "smallest",
    "solve",
    "sweep",
    "work",
]

# The widget's library is optional, and slow to import.
if TYPE_CHECKING:
    from ._widget import Widget as Widget
else:

    def __getattr__(name: str) -> object:
        if name != "Widget":
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from ._widget import Widget

        return Widget
