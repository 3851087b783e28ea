"""The answers, against brute force, other libraries and the command."""

import gc
import json
import pickle
import random
import re
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from itertools import combinations, islice

import cv2
import matplotlib.patches
import numpy
import pytest
import shapely

import anchored_triangle as at

NINE_GON = at.preset("nine-gon")


def twice_area(ring):
    return sum(x * v - y * u for (x, y), (u, v) in zip(ring, ring[1:] + ring[:1], strict=True))


@pytest.mark.parametrize("seed", range(40))
def test_against_brute_force_and_opencv(seed):
    chance = random.Random(seed)
    points = [(chance.randrange(30), chance.randrange(30)) for _ in range(25)]
    solution = at.solve(points)
    hull = [points[index] for index in solution.hull]
    assert shapely.Polygon(hull).equals(shapely.MultiPoint(points).convex_hull)
    assert 2 * solution.inscribed.area == max(
        abs(twice_area(three)) for three in combinations(points, 3)
    )
    assert at.largest(points) == solution.inscribed
    around, _ = cv2.minEnclosingTriangle(numpy.float32(points).reshape(-1, 1, 2))
    assert solution.enclosing.area == pytest.approx(around, rel=1e-4)
    for corners in range(3, len(hull) + 1):
        found = at.largest(points, corners=corners)
        assert found.vertices == [points[index] for index in found.indices]
        assert 2 * found.area == twice_area(found.vertices)
        assert 2 * found.area == max(map(twice_area, combinations(hull, corners)))
    assert at.largest(points, 10**30).area == twice_area(hull) / 2


def assert_same(ours, theirs):
    """Every key of the command's JSON is an attribute in snake case, with the same value."""
    if isinstance(theirs, dict):
        for key, value in theirs.items():
            assert_same(getattr(ours, re.sub("(?=[A-Z])", "_", key).lower()), value)
    else:
        assert json.loads(json.dumps(ours)) == theirs


@pytest.mark.parametrize("algorithm", ["kallus", "jin", "boyce"])
def test_names_and_meanings_are_those_of_the_json(command, algorithm):
    source = "--preset", "nine-gon"
    method = *source, "--algorithm", algorithm
    assert_same(
        at.solve(NINE_GON, algorithm=algorithm), json.loads(command("solve", *method, "--json"))
    )
    assert_same(
        at.anchor(NINE_GON, 33), json.loads(command("anchor", *source, "--angle=33", "--json"))
    )
    lines = command("steps", *method).splitlines()
    for step, line in zip(at.sweep(NINE_GON, algorithm=algorithm), lines, strict=True):
        assert_same(step, json.loads(line))
    assert at.work(NINE_GON, algorithm=algorithm).steps == len(lines)


def test_a_direction_is_an_angle_or_a_vector():
    square = [(0, 0), (2, 0), (2, 2), (0, 2)]
    for direction in 45, numpy.float32(45), numpy.int64(405), (1, 1), numpy.array([3, 3]):
        triangle = at.anchor(square, direction)
        assert (triangle.a, {triangle.b, triangle.c}) == ((0, 0), {(2, 0), (0, 2)})


def test_the_unreliable_algorithm_says_so():
    with pytest.warns(at.Note, match="unreliable") as notes:
        assert at.solve(NINE_GON, algorithm="dobkin-snyder").inscribed.area < 6_920_000
    assert notes[0].filename == __file__


def test_steps_are_lazy_and_can_change_threads():
    # All of them would be over 10¹⁴.
    steps = at.sweep(at.preset("regular:100000"), algorithm="brute-force")
    assert len(list(islice(steps, 100))) == 100
    with ThreadPoolExecutor(1) as pool:
        assert pool.submit(next, steps).result().phase == "search"
    del steps
    gc.collect()


@pytest.mark.parametrize(
    "call", [at.solve, at.largest, at.work, lambda points: at.anchor(points, 1)]
)
def test_other_threads_run_meanwhile(call):
    points = at.preset("regular:300000")
    has_returned = False

    def compute():
        nonlocal has_returned
        call(points)
        has_returned = True

    # With no time slices, this thread gets the GIL back only when the other gives it up.
    usual = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    try:
        thread = threading.Thread(target=compute)
        thread.start()
        ran_meanwhile = not has_returned
        thread.join()
    finally:
        sys.setswitchinterval(usual)
    assert ran_meanwhile and has_returned


@pytest.mark.parametrize(
    ("code", "call"),
    [
        ("too-few-points", lambda: at.solve([])),
        ("collinear", lambda: at.sweep([(0, 0), (1, 1), (2, 2)])),
        ("not-finite", lambda: at.solve([(0, 0), (1, 0), (0, float("nan"))])),
        ("too-large", lambda: at.solve([(0, 0), (1, 0), (0, 1e200)])),
        ("bad-algorithm", lambda: at.solve(NINE_GON, algorithm="quick")),
        ("bad-algorithm", lambda: at.work(NINE_GON, algorithm=None)),
        ("bad-corners", lambda: at.largest(NINE_GON, 2)),
        ("bad-corners", lambda: at.largest(NINE_GON, 3.5)),
        ("bad-direction", lambda: at.anchor(NINE_GON, (0, 0))),
        ("bad-direction", lambda: at.anchor(NINE_GON, "up")),
        ("bad-direction", lambda: at.anchor(NINE_GON, float("inf"))),
        ("bad-direction", lambda: at.anchor(NINE_GON, 1j)),
        ("bad-preset", lambda: at.preset("blob")),
        ("too-slow", lambda: at.solve(at.preset("regular:9999"), algorithm="brute-force")),
        ("too-slow", lambda: at.largest(at.preset("regular:100000"), 50_000)),
    ],
)
def test_errors_have_codes(code, call):
    with pytest.raises(ValueError) as raised:
        call()
    copy = pickle.loads(pickle.dumps(raised.value))
    assert (type(copy), copy.code, str(copy)) == (at.Error, code, str(raised.value))


def test_results_go_into_other_libraries():
    solution = at.solve(NINE_GON)
    for result in (
        solution.inscribed,
        solution.enclosing,
        at.largest(NINE_GON, 5),
        at.anchor(NINE_GON, 9),
    ):
        polygon = shapely.geometry.shape(result)
        assert polygon.area == pytest.approx(result.area) and polygon.exterior.is_ccw
        assert shapely.Polygon(result.vertices) == polygon
        assert (
            matplotlib.patches.Polygon(result).get_xy().tolist()
            == shapely.get_coordinates(polygon).tolist()
        )
    assert at.solve(solution.inscribed).inscribed.area == 6_920_000
    assert (
        numpy.array(NINE_GON)[solution.inscribed.indices].tolist()
        == numpy.array(solution.inscribed).tolist()
    )
    assert pickle.loads(pickle.dumps(solution)) == solution


def test_results_print_briefly():
    triangle = at.largest([(0, 0), (4, 0), (0, 3), (1, 1)])
    assert repr(triangle) == (
        "InscribedPolygon(indices=[0, 1, 2], vertices=[(0.0, 0.0), (4.0, 0.0), (0.0, 3.0)], "
        "area=6.0)"
    )
    printed = repr(at.solve(at.preset("regular:10000")))
    assert "9,997 more" in printed and len(printed) < 700


def test_it_can_be_first_imported_on_a_thread_that_then_ends():
    script = """
import threading

def work():
    import anchored_triangle as at
    print(at.solve(at.preset("nine-gon")).inscribed.area)

for _ in range(10):
    thread = threading.Thread(target=work)
    thread.start()
    thread.join()
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert (done.returncode, done.stdout) == (0, "6920000.0\n" * 10)
