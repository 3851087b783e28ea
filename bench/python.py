"""The contestants that are called from Python. It takes the native one's arguments."""

import json
import sys
import time
from collections.abc import Callable
from typing import Any

import cv2
import numpy
from numpy.typing import NDArray

import anchored_triangle as at

corners = int(sys.argv[3])
points: NDArray[Any] = numpy.fromfile(sys.argv[1]).reshape(-1, 2)
singles: NDArray[Any] = points.astype(numpy.float32).reshape(-1, 1, 2)
if (points % 1 == 0).all():
    # Whole numbers go to both libraries in the form that `findContours` gives them.
    points = singles = singles.astype(numpy.int32)

CALLS: dict[str, tuple[str, Callable[[], float]]] = {
    "solve": ("around", lambda: at.solve(points, within="hull").enclosing.area),
    "largest": ("inside", lambda: at.largest(points, corners, within="hull").area),
    "smallest": ("around", lambda: at.smallest(points, corners).area),
    "minEnclosingTriangle": ("around", lambda: cv2.minEnclosingTriangle(singles)[0]),
    "minEnclosingConvexPolygon": (
        "around",
        lambda: cv2.minEnclosingConvexPolygon(singles, corners)[0],
    ),
}
answer, call = CALLS[sys.argv[2]]

times: list[int] = []
began = time.perf_counter()
while time.perf_counter() - began < (1 if len(times) < 3 else 0.3):
    start = time.perf_counter_ns()
    area = call()
    times.append(time.perf_counter_ns() - start)
print(json.dumps({"ns": min(times), answer: area}))
