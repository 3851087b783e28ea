"""Every kind of input gives the same answer, or an error that says why not."""

from decimal import Decimal
from fractions import Fraction

import cv2
import numpy
import pandas
import pytest
import shapely

import anchored_triangle as at

POINTS = [(0, 0), (4, 0), (5, 3), (1, 4), (2, 2)]
ARRAY = numpy.array(POINTS)
BIG = 2**53 + 1
TYPES = ["i1", "u1", "i2", "i4", ">i4", "u4", "i8", "u8", "f2", "f4", "f8", ">f8", "g", "O"]


@pytest.mark.parametrize(
    "points",
    [
        *(ARRAY.astype(kind) for kind in TYPES),
        numpy.asfortranarray(ARRAY, float),
        numpy.repeat(ARRAY, 3, axis=0).astype(float)[::3],
        ARRAY[::-1, ::-1].astype(float)[::-1, ::-1],
        numpy.frombuffer(b"." + ARRAY.astype(float).tobytes(), offset=1).reshape(-1, 2),
        numpy.ma.array(ARRAY),
        list(ARRAY),
        iter(POINTS),
        [[Fraction(x), Decimal(y)] for x, y in POINTS],
        pandas.DataFrame(POINTS),
        pandas.DataFrame(POINTS).astype({1: float}),
        pandas.DataFrame(POINTS).astype("Int64"),
        pandas.Series(POINTS),
        shapely.MultiPoint(POINTS),
        list(map(shapely.Point, POINTS)),
        shapely.LineString([(x, y, 7) for x, y in POINTS]),
        shapely.GeometryCollection([shapely.Point(), *map(shapely.Point, POINTS)]),
        {"type": "Feature", "geometry": {"type": "MultiPoint", "coordinates": POINTS}},
    ],
)
def test_kinds_of_points(points):
    solution = at.solve(points)
    assert solution == at.solve(POINTS)
    assert (solution.inscribed.area, sorted(solution.hull)) == (8.5, [0, 1, 2, 3])


def test_a_contour():
    image = cv2.rectangle(numpy.zeros((60, 60), "u1"), (10, 20), (50, 30), 255, -1)
    (contour,), _ = cv2.findContours(image, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_NONE)
    corners = contour[at.largest(contour, 4).indices, 0].tolist()
    assert sorted(corners) == [[10, 20], [10, 30], [50, 20], [50, 30]]


L = [(0, 0), (10, 0), (10, 1), (1, 1), (1, 7), (0, 7)]


@pytest.mark.parametrize(
    ("geometry", "area"),
    [
        (shapely.Polygon(L), 50 / 9),
        (shapely.box(0, 0, 3, 3) - shapely.box(1, 1, 2, 2), 2.25),
        (shapely.box(0, 0, 4, 4) | shapely.box(5, 5, 6, 7), 8),
    ],
)
def test_a_polygons_answer_is_inside_it(geometry, area):
    found = at.largest(geometry)
    assert geometry.covers(shapely.geometry.shape(found))
    assert (found.area, found.area_at_most) == pytest.approx((area, area), rel=1e-6)
    assert (found.shape_area, found.note) == (geometry.area, None)
    assert at.solve(geometry).inscribed == found
    for index, corner in zip(found.indices, found.vertices, strict=True):
        assert index is None or tuple(shapely.get_coordinates(geometry)[index]) == corner
    assert at.largest(geometry, within="hull").area == at.largest(geometry.convex_hull).area


def test_a_contour_is_an_outline_and_an_array_is_not():
    array = numpy.array(L, "i4")
    contour = array.reshape(-1, 1, 2)
    assert at.largest(array).area == at.largest(contour, within="hull").area == 35
    assert at.largest(contour).area == at.largest(array, within="outline").area < 6
    assert at.solve(contour.astype("i8"), within="hull") == at.solve(L)
    assert at.largest(contour[[0, 2, 1, 3, 4, 5]]).area == 35
    with pytest.raises(at.Error, match="within") as raised:
        at.largest(contour, 5)
    assert raised.value.code == "not-convex"


@pytest.mark.parametrize("seed", range(8))
def test_a_shape_passes_whole_through_files_and_the_widget(seed, tmp_path):
    centres = numpy.random.default_rng(seed).uniform(0, 9, (12, 2))
    geometry = shapely.union_all([shapely.box(x, y, x + 2, y + 2) for x, y in centres])
    options = {"axes": ["y-up", "y-down"][seed % 2], "within": [None, "hull"][seed // 4]}
    at.Figure(geometry, **options).save(tmp_path / "first.json")
    first = at.read(tmp_path / "first.json")
    assert at.largest(first) == at.largest(geometry, **options)
    assert len(first.outlines) == len(shapely.get_rings(shapely.get_parts(geometry)))

    for figure, name in (at.Figure(first), "again.csv"), (at.Widget(first).figure, "again.json"):
        figure.save(tmp_path / name)
        again = at.read(tmp_path / name)
        for field in "points", "outlines", "parts", "axes", "crs", "within":
            assert getattr(again, field) == getattr(first, field)


@pytest.mark.parametrize(
    "points",
    [
        [(0, 0), (1, 0), (0, BIG)],
        [(0, 0), (1, 0), (0.5, numpy.int64(-BIG))],
        [(0, 0), (1, 0), (0, Fraction(1, 3))],
        numpy.array([(0, 0), (1, 0), (0, BIG)]),
        numpy.array([(0, 0), (1, 0), (0, -BIG)]),
        numpy.array([(0, 0), (1, 0), (0, 2**64 - 1)], "u8"),
        numpy.array([(0, 0), (1, 0), (0, 2**70 + 1)]),
        pandas.DataFrame({"x": [0, 1, 0.5], "y": [0, 0, BIG]}),
        {"type": "MultiPoint", "coordinates": [(0, 0), (1, 0), (0, BIG)]},
    ],
)
def test_nothing_is_rounded_in_silence(points):
    with pytest.raises(at.Error, match=r"point 2: .* would be rounded") as raised:
        at.solve(points)
    assert raised.value.code == "inexact"


def test_large_integers_that_are_doubles_are_taken():
    points = [(0, 0), (2, 0), (0, 2**62)]
    assert at.largest(points).area == at.largest(numpy.array(points)).area == 2**62
    for huge in 10**400, 10**5000:
        with pytest.raises(at.Error) as raised:
            at.solve([*points, (0, huge)])
        assert raised.value.code == "too-large"


@pytest.mark.parametrize(
    ("points", "words"),
    [
        (None, "None is not pairs"),
        ("points.csv", "`read` opens files"),
        ([0, 0, 4, 0, 0, 3], "point 0 is not a pair"),
        ([(0, 0), (1, 2, 3)], "point 1 is not a pair"),
        ([(0, 0), {1, 2}], "point 1 is not a pair"),
        ([{0: 5, 1: 6}], "point 0 is not a pair"),
        ([(0, 0), ("1", "2")], "point 1: '1' is not a number"),
        ([(0, None)], "None is not a number"),
        (ARRAY.T, "transpose"),
        (["30"], "point 0 is not a pair of numbers: '30'"),
        ((ARRAY.reshape(-1, 1, 2),), "give just one"),
        (pandas.DataFrame(POINTS).assign(name="A"), r"columns \[0, 1, 'name'\]"),
        (ARRAY.ravel(), r"shape \(10,\)"),
        (numpy.zeros((4, 3)), r"shape \(4, 3\)"),
        (numpy.array(1.0), r"shape \(\)"),
        (ARRAY * 1j, "complex"),
        (ARRAY > 1, "bool"),
        (numpy.ma.masked_equal(ARRAY, 5), "masked"),
        ({"x": [0, 1, 0], "y": [0, 0, 1]}, "not a GeoJSON geometry"),
        ({"type": "Polygon", "coordinates": 3}, "not a GeoJSON geometry"),
    ],
)
def test_bad_points(points, words):
    with pytest.raises(at.Error, match=words) as raised:
        at.solve(points)
    assert raised.value.code == "bad-points"


def test_a_result_does_not_change_with_the_array():
    array = ARRAY.astype(float)
    solution = at.solve(array)
    array[:] = 0
    assert solution.figure.to_bytes("csv") == b"x,y\n0,0\n4,0\n5,3\n1,4\n2,2\n"
