"""Points in the form that the native functions take, with whatever else came with them."""

import struct
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

Point = tuple[float, float]
Axes = Literal["y-up", "y-down", "map"]
"""What the coordinates mean: y-down is for pixels, and map for longitude and latitude."""
Within = Literal["outline", "hull"]
"""What the largest polygon must fit inside: the shape's outline, or the hull of all its points."""
PAIR = struct.Struct("dd")


@dataclass(frozen=True)
class Shape:
    """One of the shapes in a file."""

    name: str
    point_count: int
    size: tuple[float, float]
    """Its width and height."""


@dataclass(frozen=True, repr=False)
class Drawing:
    """What `read` gives. Every function takes it in place of points."""

    _packed: bytes
    names: list[str] = field(default_factory=list)
    """Of the points in order, as far as any has one."""
    outlines: list[tuple[int, int]] = field(default_factory=list)
    """Closed runs of points, as a first index and a length. One inside another is a hole."""
    shapes: list[Shape] = field(default_factory=list)
    """All of the file's shapes, whichever was read."""
    readings: list[str] = field(default_factory=list)
    """The ways to read the file, if there are several. The first is the likeliest."""
    notes: list[str] = field(default_factory=list)
    _look: Mapping[str, Any] = field(default_factory=dict)
    axes: Axes = "y-up"
    parts: list[tuple[int, int]] = field(default_factory=list)
    """Runs of points that are separate shapes, if there are several. An answer lies in one."""
    crs: str | None = None
    """The name of the coordinate system."""
    within: Within | None = None
    """None unless it was chosen. The default is the outline, if there is one."""

    @cached_property
    def points(self) -> list[Point]:
        return list(self)

    def __iter__(self) -> Iterator[Point]:
        return PAIR.iter_unpack(self._packed)

    def __len__(self) -> int:
        return len(self._packed) // PAIR.size

    def __repr__(self) -> str:
        return f"<Drawing of {len(self):,} points>"


Source = Drawing | tuple[bytes, Axes]
"""What a result was found from. An array is not made into a `Drawing` until it is to be drawn."""
