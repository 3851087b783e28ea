"""Pictures, in a notebook and in files."""

import math
import os
import re
import struct
from base64 import b64encode
from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, Literal, Self

from . import _native
from ._drawing import Axes, Within
from ._errors import Error, note, whole
from ._points import Points, as_drawing, double

IN_NOTEBOOK = {"width": "1040px", "height": "800px"}
PAPER_IN_NOTEBOOK = {"width": "1440px"}
Bundle = tuple[dict[str, Any], dict[str, Any]]
"""What a notebook shows: data and metadata, each by media type."""


class Figure:
    """A picture of some points, which a notebook shows and `save` writes to a file.

    Parameters
    ----------
    points
        As for `solve`. If they come from `read`, the file's own settings are the defaults.
    show
        The layers and plots to draw, such as "largest smallest names".
    angle, step, steps, corners
        Give at most one. They draw the sweep at an angle in degrees, the sweep at one of its
        steps, a slide for every step, or the largest polygon with so many corners.
    family
        How many triangles the layers `family` and `trail` have.
    algorithm
        Whose steps to draw.
    chord, pick
        A triangle in place of the algorithm's: one with its chord at a height from 0 to 1, or one
        on three of the points, given by their indices.
    upright
        Whether to turn the polygon so that u points up.
    marks
        Your own points, segments and polygons. Each is a dict with "on", and perhaps "label",
        "look" and "name", as in {"on": "a X", "label": "twice as high"}.
    highlight, fit
        The names of the parts to light up, and of the points or marks to keep in view.
    viewbox
        The part of the plane to show: its least x and y, its width and its height.
    from_, to
        The angles between which the slides run.
    names
        A name for each point.
    axes
        "y-up", "y-down" for pixels, or "map" for longitude and latitude.
    within
        "outline" or "hull", as for `solve`.
    theme
        "light", "dark", or "print" for black and white.
    code, plot
        Whether slides have the pseudocode, and the plot.
    words
        False leaves out labels such as "largest" and "area 16.7". Letters, numbers and names stay.
    width, height
        The size of the page, with a unit: "8cm", "3in", "600px", or "252texpt" for TeX's points.

    Examples
    --------
    >>> import anchored_triangle as at
    >>> figure = at.Figure(at.preset("heptagon"), corners=4, show="largest around", width="8cm")
    >>> figure.to_bytes("pdf")[:4]
    b'%PDF'
    """

    def __init__(
        self,
        points: Points,
        *,
        show: str | Iterable[str] | None = None,
        angle: float | None = None,
        step: int | None = None,
        steps: bool = False,
        family: int | None = None,
        algorithm: str | None = None,
        corners: int | None = None,
        chord: float | None = None,
        pick: Iterable[int] | None = None,
        upright: bool | None = None,
        marks: Iterable[Mapping[str, object]] | None = None,
        highlight: str | Iterable[str] | None = None,
        fit: str | Iterable[str] | None = None,
        viewbox: str | Iterable[float] | None = None,
        from_: float | None = None,
        to: float | None = None,
        names: Iterable[str] | None = None,
        axes: Axes | None = None,
        within: Within | None = None,
        theme: Literal["light", "dark", "print"] = "light",
        words: bool = True,
        code: bool = True,
        plot: bool = True,
        width: str | None = None,
        height: str | None = None,
    ) -> None:
        self._drawing = as_drawing(points, axes, within)
        if names is not None:
            self._drawing = replace(self._drawing, names=tidy_names(names))
            if len(self._drawing.names) > len(self._drawing):
                raise Error("bad-figure", "names: there are more names than points")
            show = f"{_native.DEFAULT_SHOW} names" if show is None and family is None else show
        refuse_together(angle=angle, step=step, steps=steps or None, corners=corners)
        refuse_together(algorithm=algorithm, corners=corners)
        refuse_together(chord=chord, pick=pick, corners=corners)
        refuse_together(viewbox=viewbox, fit=fit)
        self._options: dict[str, Any] = {
            "asked": {
                "show": None if show is None else _native.shown(" ".join(layers(show))),
                "angle": None if angle is None else degrees(angle),
                "step": None if step is None else whole(step, 0, "step", "bad-figure"),
                "family": None if family is None else family_size(family),
                "algorithm": None if algorithm is None else str(algorithm),
                "corners": None if corners is None else whole(corners, 3, "corners", "bad-corners"),
                "chord": None if chord is None else double(chord, "chord", "bad-figure"),
                "pick": None if pick is None else three_indices(pick),
                "upright": None if upright is None else bool(upright),
                "marks": None if marks is None else [tidy_mark(mark) for mark in marks],
                "highlight": spaced(highlight),
                "fit": spaced(fit),
                "viewbox": spaced(viewbox),
                "from": None if from_ is None else double(from_, "from_", "bad-figure"),
                "to": None if to is None else double(to, "to", "bad-figure"),
            },
            "theme": str(theme),
            "width": None if width is None else str(width),
            "height": None if height is None else str(height),
            "steps": bool(steps),
            "paper": False,
            "words": bool(words),
            "code": bool(code),
            "plot": bool(plot),
        }

    @classmethod
    def paper(
        cls,
        *,
        family: int | None = None,
        theme: Literal["light", "dark", "print"] = "light",
        width: str | None = None,
        height: str | None = None,
    ) -> Self:
        """Both panels of the figure in Kallus's paper. The right one has `family` triangles."""
        figure = cls([], family=family, theme=theme, width=width, height=height)
        figure._options["paper"] = True
        return figure

    def to_bytes(self, format: str) -> bytes:
        """The file's content, as svg, pdf, png, tex, ipe, json or csv."""
        return self._write(str(format), self._options)

    def save(self, path: str | os.PathLike[str], format: str | None = None) -> None:
        """Writes a file, in the format that its name ends in unless one is given."""
        content = self.to_bytes(format or Path(path).suffix[1:].lower())
        Path(path).write_bytes(content)

    def __repr__(self) -> str:
        subject = "Kallus's paper" if self._options["paper"] else f"{len(self._drawing):,} points"
        return f"<Figure of {subject}>"

    def _repr_mimebundle_(self, **_: object) -> Bundle:
        """marimo takes a picture with its size only in this form."""
        png, size = self._repr_png_()
        return {"image/png": b64encode(png).decode()}, {"image/png": size}

    def _repr_png_(self) -> tuple[bytes, dict[str, int]]:
        options = self._options | {"steps": False}
        sides = f"{options['width']} {options['height']}"
        # Dots to a pixel: the usual size is drawn twice over to be sharp, and print is at 300 dpi.
        scale = 1 if "px" in sides else 300 / 96
        if options["width"] is options["height"] is None:
            options, scale = options | (PAPER_IN_NOTEBOOK if options["paper"] else IN_NOTEBOOK), 2
        png = self._write("png", options)
        width, height = struct.unpack_from(">II", png, 16)
        return png, {"width": round(width / scale), "height": round(height / scale)}

    def _write(self, format: str, options: dict[str, Any]) -> bytes:
        drawing = self._drawing
        content, notes = _native.write(drawing, options | {"saved": drawing._look}, format)
        for sentence in notes:
            note(sentence)
        return content


def refuse_together(**options: object) -> None:
    given = [name for name, value in options.items() if value is not None]
    if len(given) > 1:
        raise Error("bad-figure", f"{given[0]} and {given[1]} cannot both be given")


def layers(show: str | Iterable[str]) -> list[str]:
    return (show if isinstance(show, str) else " ".join(show)).replace(",", " ").split()


def spaced(words: object) -> str | None:
    """As an attribute has it. A pair of coordinates is one word."""
    if isinstance(words, str) or not isinstance(words, Iterable):
        return None if words is None else str(words)
    return " ".join((spaced(word) or "").replace(" ", ",") for word in words)


def three_indices(pick: Iterable[int]) -> list[int]:
    indices = [whole(index, 0, "pick", "bad-figure") for index in pick]
    if len(indices) != 3:
        raise Error("bad-figure", "pick: expected the indices of three points")
    return indices


def tidy_mark(mark: object) -> dict[str, str | None]:
    keys = {"on", "label", "look", "name"}
    if not isinstance(mark, Mapping) or mark.get("on") is None or mark.keys() - keys:
        expected = 'a dict with "on", and perhaps "label", "look" and "name"'
        raise Error("bad-figure", f"marks: each must be {expected}")
    return {key: spaced(value) for key, value in mark.items()}


def degrees(angle: object) -> float:
    value = double(angle, "angle", "bad-direction")
    if not math.isfinite(value):
        raise Error("bad-direction", f"angle: {value} is not a finite number")
    return value


def family_size(family: object) -> int:
    size = whole(family, 1, "family", "bad-figure")
    if size > _native.MAX_FAMILY:
        raise Error("bad-figure", f"family: {family} is more than {_native.MAX_FAMILY:,}")
    return size


def tidy_names(names: Iterable[object]) -> list[str]:
    """Each on one line."""
    if isinstance(names, str):
        raise Error("bad-figure", "names: expected a list, with a name for each point")
    texts = ("" if name is None else str(name) for name in names)
    return [re.sub(r"[\0-\x1f\x7f-\x9f]", " ", text).strip() for text in texts]
