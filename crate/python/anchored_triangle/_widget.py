"""The element, as a notebook widget. Its other half is www/widget.ts."""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any, get_args

from . import _native
from ._drawing import Axes, Drawing, Point, Within
from ._errors import Error, whole
from ._figure import Figure, degrees, family_size, layers, tidy_names
from ._functions import SWEEP, largest, preset, smallest, solve
from ._points import Points, as_drawing
from ._results import EnclosingPolygon, InscribedPolygon, Solution

try:
    import anywidget
    from traitlets import Any as Anything
    from traitlets import Bool, Enum, Int, validate
except ModuleNotFoundError as missing:
    raise ModuleNotFoundError("Widget needs anywidget: pip install anywidget") from missing


def doubles(points: list[list[float]], _: object) -> list[Point]:
    """JavaScript writes a large double as its shortest digits, which Python takes for an int."""
    return [(float(x), float(y)) for x, y in points]


def runs(flat: list[int], _: object) -> list[tuple[int, int]]:
    return list(zip(flat[::2], flat[1::2], strict=True))


def flattened(pairs: list[tuple[int, int]], _: object) -> list[int]:
    return [number for pair in pairs for number in pair]


DESCRIPTIONS = ("outlines", "parts", "names", "axes", "crs", "within")
"""The traits that make a shape of the points. They are named as a `Drawing`'s fields are."""


class Widget(anywidget.AnyWidget):
    """A figure that plays, and whose points can be dragged.

    Parameters
    ----------
    points
        As for `solve`. By default they are the preset "nine-gon".
    **traits
        Any of `names`, `axes`, `within`, `angle`, `show`, `family`, `algorithm`, `corners` and
        `theme`, as for `Figure`; `controls` and `editable`, which are on; and `height`, in pixels.
        Setting a trait later changes the figure, and what the reader does to the figure changes
        the traits.

    Examples
    --------
    >>> import anchored_triangle as at
    >>> widget = at.Widget([(0, 0), (4, 0), (5, 3), (1, 4)], height=400)
    >>> widget.result.inscribed.area
    8.5
    """

    _esm = Path(__file__).with_name("widget.js").read_text(encoding="utf-8")

    points = Anything([]).tag(sync=True, from_json=doubles)
    names = Anything([]).tag(sync=True)
    axes = Enum(get_args(Axes), "y-up").tag(sync=True)
    outlines = Anything([]).tag(sync=True, from_json=runs, to_json=flattened)
    parts = Anything([]).tag(sync=True, from_json=runs, to_json=flattened)
    crs = Anything(None, allow_none=True).tag(sync=True)
    within = Enum(get_args(Within), None, allow_none=True).tag(sync=True)
    angle = Anything(0.0).tag(sync=True)
    show = Anything(_native.DEFAULT_SHOW).tag(sync=True)
    family = Anything(_native.DEFAULT_FAMILY).tag(sync=True)
    algorithm = Anything(SWEEP).tag(sync=True)
    corners = Anything(None, allow_none=True).tag(sync=True)
    controls = Bool(True).tag(sync=True)
    editable = Bool(True).tag(sync=True)
    height = Int(550, min=200).tag(sync=True)
    theme = Enum(["auto", "light", "dark"], "auto").tag(sync=True)
    _staging = Anything({}).tag(sync=True)
    """The rest of a saved figure's settings, such as its marks."""

    def __init__(self, points: Points | None = None, **traits: Any) -> None:
        for name in traits.keys() - self.trait_names():
            raise TypeError(f"Widget has no trait {name!r}")
        drawing = as_drawing(preset("nine-gon") if points is None else points)
        saved = {name: value for name, value in drawing._look.items() if name != "step"}
        rest = {name: saved.pop(name) for name in saved.keys() - self.trait_names()}
        if "names" in traits:
            saved.setdefault("show", f"{_native.DEFAULT_SHOW} names")
        given = {"points": drawing.points} | {name: getattr(drawing, name) for name in DESCRIPTIONS}
        super().__init__(**given | saved | traits, _staging=rest)

    @property
    def _drawing(self) -> Drawing:
        described = {name: getattr(self, name) for name in DESCRIPTIONS}
        return replace(as_drawing(self.points), **described, _look=self._staging)

    @property
    def result(self) -> Solution | None:
        """What `solve` gives for the points as they are now; None if they have no interior."""
        return solve(self._drawing, algorithm=self.algorithm) if has_interior(self.points) else None

    @property
    def largest(self) -> InscribedPolygon | None:
        """Likewise what `largest` gives, for `corners`; None if that is not set."""
        is_there = self.corners and has_interior(self.points)
        return largest(self._drawing, self.corners) if is_there else None

    @property
    def smallest(self) -> EnclosingPolygon | None:
        """Likewise what `smallest` gives."""
        is_there = self.corners and has_interior(self.points)
        return smallest(self._drawing, self.corners) if is_there else None

    @property
    def figure(self) -> Figure:
        """The picture as it is now, which can be saved."""
        moment: dict[str, Any] = {"angle": self.angle, "algorithm": self.algorithm}
        return Figure(
            self._drawing,
            names=self.names[: len(self.points)],
            show=[name for name in layers(self.show) if name in _native.showable()],
            family=self.family,
            **({"corners": self.corners} if self.corners else moment),
        )

    @validate("points", "names", "angle", "show", "family", "algorithm", "corners")
    def _check(self, proposal: Any) -> object:
        value = proposal.value
        match proposal.trait.name:
            case "points":
                drawing = as_drawing(value)
                has_interior(drawing)
                # The browser sends any outlines itself. Points from Python bring their own.
                if "points" not in self._property_lock and self.comm is not None:
                    self.outlines, self.parts = drawing.outlines, drawing.parts
                return list(drawing)
            case "names":
                return tidy_names(value)
            case "angle":
                return degrees(value)
            case "show":
                return " ".join(layers(value))
            case "family":
                return family_size(value)
            case "algorithm":
                _native.is_reliable(str(value))
                return str(value)
            case _:
                return (
                    None
                    if value is None
                    else min(whole(value, 3, "corners", "bad-corners"), 10**9 - 1)
                )

    def __repr__(self) -> str:
        return f"<Widget of {len(self.points):,} points>"

    def _repr_mimebundle_(self, **options: Any) -> Any:
        """The widget, and a picture for wherever widgets cannot run."""
        data, metadata = super()._repr_mimebundle_(**options) or ({}, {})
        # If there is nothing to draw, the widget says why.
        with suppress(Error):
            picture, size = self.figure._repr_mimebundle_()
            data, metadata = data | picture, metadata | size
        return data, metadata


def has_interior(points: Points) -> bool:
    """Any other fault of the points is raised."""
    try:
        largest(points, within="hull")
    except Error as error:
        if error.code not in ("too-few-points", "collinear"):
            raise
        return False
    return True
