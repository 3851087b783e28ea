"""Results are plain data, and suit the libraries and notebooks that people use."""

import json
import pickle
import signal
import threading
from dataclasses import asdict

import cv2
import marimo
import numpy
import pandas
import pytest
import shapely

import anchored_triangle as at

HOUSE = [(0, 0), (4, 0), (4, 3), (2, 4), (0, 3)]


def test_results_are_plain_data():
    solution = at.solve(HOUSE)
    results = [solution, at.largest(HOUSE, 4), at.smallest(HOUSE, 4), at.anchor(HOUSE, 9)]
    for result in [*results, *at.sweep(HOUSE)]:
        assert '"_' not in json.dumps(asdict(result))
        again = pickle.loads(pickle.dumps(result))
        assert again == result and again.figure.to_bytes("svg") == result.figure.to_bytes("svg")
    assert (asdict(solution)["hull"], solution.hull_area) == ([0, 1, 2, 3, 4], 14)
    columns = list(pandas.DataFrame([solution.inscribed] * 2))
    assert columns[:4] == ["indices", "vertices", "area", "ground_area"]
    assert columns[4:] == ["area_at_most", "shape_area", "shape_ground_area", "note", "boundary"]


def test_a_pickle_leaves_many_points_behind():
    triangle = at.largest(at.preset("random:100000:1"))
    pickled = pickle.dumps(triangle)
    again = pickle.loads(pickled)
    assert len(pickled) < 400 and again == triangle
    assert again._repr_mimebundle_()[0] == {"text/plain": repr(triangle)}
    with pytest.raises(at.Error, match="pickled"):
        again.figure  # noqa: B018


def test_the_smallest_polygon_covers_the_points_and_is_no_larger_than_opencvs():
    for seed in range(20):
        points = numpy.array(at.preset(f"cloud:60:{seed}"), dtype="f4")
        for corners in (4, 6):
            ours = at.smallest(points, corners)
            assert shapely.geometry.shape(ours).covers(shapely.MultiPoint(points))
            theirs = cv2.contourArea(cv2.approxPolyN(cv2.convexHull(points), corners))
            assert ours.area <= theirs * (1 + 1e-5)
        (_, (width, height), _) = cv2.minAreaRect(points)
        parallelogram = at.smallest(points, parallelogram=True).area
        assert at.smallest(points, 4).area <= parallelogram <= width * height * (1 + 1e-5)
    assert at.smallest(HOUSE) == at.solve(HOUSE).enclosing
    with pytest.raises(at.Error, match="a parallelogram has 4"):
        at.smallest(HOUSE, 5, parallelogram=True)


def axes_of(result):
    return json.loads(result.figure.to_bytes("json")).get("axes")


def test_the_form_of_the_points_suggests_their_axes():
    contour = numpy.array(HOUSE, dtype="i4").reshape(-1, 1, 2)
    field = pandas.DataFrame(numpy.array(HOUSE) / 1000 + 60, columns=["Lon", "Lat"])
    found = [at.largest(points) for points in (HOUSE, contour, memoryview(contour), field)]
    assert [axes_of(one) for one in found] == [None, "y-down", "y-down", "map"]
    assert [one.ground_area is None for one in found] == [True, True, True, False]
    assert axes_of(at.largest(contour, axes="y-up")) is None
    assert at.Widget(contour).axes == "y-down"
    with pytest.warns(at.Note, match="half the Earth"):
        at.largest([(-170, -60), (-60, 70), (60, -70), (170, 60), (0, 0)], axes="map")
    with pytest.raises(at.Error, match="polar"):
        at.largest(HOUSE, axes="polar")


def test_a_table_is_read_by_name_and_a_memoryview_by_shape():
    table = pandas.DataFrame(HOUSE, columns=["x", "y"]).assign(name="A", z=1.5)
    array = numpy.array(HOUSE, dtype=float)
    for points in (table[["name", "y", "z", "x"]], memoryview(array), memoryview(array.copy("F"))):
        assert at.solve(points) == at.solve(HOUSE)
    with pytest.warns(at.Note, match="by name"):
        assert at.solve(table[["y", "x"]]) == at.solve(HOUSE)
    for bad in (array.T, array.ravel(), array.astype(">f8")):
        with pytest.raises(at.Error, match="memoryview"):
            at.solve(memoryview(bad))


def test_a_row_with_a_geometry_is_that_geometry():
    row = pandas.Series({"name": "House", "geometry": shapely.Polygon(HOUSE)})
    assert at.solve(row) == at.solve(HOUSE, within="outline")


def test_marimo_shows_results_and_figures():
    for shown in (at.solve(HOUSE), at.smallest(HOUSE, 4), at.Figure(HOUSE)):
        assert "data:image/png;base64,iVBORw0KGgo" in marimo.as_html(shown).text


@pytest.mark.parametrize("name", [name for name in at.__all__ if name.islower()])
def test_help_gives_parameters_result_and_example(name):
    for heading in ("Parameters", "Returns", "Examples"):
        assert f"{heading}\n" in getattr(at, name).__doc__


@pytest.mark.parametrize(
    "search",
    [
        lambda ring: at.largest(ring, 9000),
        lambda ring: at.smallest(ring, 150),
        lambda ring: at.solve(ring[::60], algorithm="brute-force"),
        lambda ring: at.work(ring[::60], algorithm="brute-force"),
    ],
)
def test_ctrl_c_stops_a_long_search(search):
    """The signal comes again and again, and is only heeded the third time that Python sees it.

    A search that does not look for signals lets Python see one, as it ends.
    """
    ring, seen, done = numpy.array(at.preset("regular:100000")), [], threading.Event()

    def handle(_, frame):
        if frame.f_code.co_filename.endswith("_functions.py"):
            seen.append(frame.f_lasti)
            if seen[-3:] == [frame.f_lasti] * 3:
                raise KeyboardInterrupt

    def press():
        while not done.wait(0.01):
            signal.raise_signal(signal.SIGINT)

    usual, presser = signal.signal(signal.SIGINT, handle), threading.Thread(target=press)
    presser.start()
    try:
        with pytest.raises(KeyboardInterrupt):
            search(ring)
    finally:
        done.set()
        presser.join()
        signal.signal(signal.SIGINT, usual)
