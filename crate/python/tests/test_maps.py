"""Maps anywhere on the globe, against GeographicLib's areas and Shapely's idea of inside."""

import math
import random

import geopandas
import pandas
import pytest
import shapely
from geographiclib.geodesic import Geodesic

import anchored_triangle as at


def ground(geometry, pieces=1000):
    """Sides are straight in degrees, so they are cut too short for geodesics to differ."""
    total = 0
    for part in shapely.get_parts(geometry.segmentize(geometry.length / pieces)):
        polygon = Geodesic.WGS84.Polygon()
        for lon, lat in part.exterior.coords:
            polygon.AddPoint(lat, lon)
        total += abs(polygon.Compute()[2])
    return total


def star(seed):
    """A concave ring of up to 1,000 km, which may lie across longitude 180."""
    chance = random.Random(seed)
    lon, lat = chance.choice([0, 100, 180]), chance.choice([0, 45, -60, 78])
    size = chance.choice([1e3, 5e4, 5e5])
    ends = [
        Geodesic.WGS84.Direct(
            lat, lon, 45 * k, size * chance.uniform(0.4, 1), Geodesic.ALL | Geodesic.LONG_UNROLL
        )
        for k in range(8)
    ]
    return shapely.Polygon([(end["lon2"], end["lat2"]) for end in ends])


def cut(polygon):
    """As GeoJSON would have it."""
    east = shapely.affinity.translate(polygon & shapely.box(180, -90, 360, 90), -360)
    return polygon & shapely.box(-180, -90, 180, 90) | east


@pytest.mark.parametrize("seed", range(40))
def test_an_answer_is_inside_and_has_the_area_that_a_gis_would_draw(seed):
    whole = star(seed)
    field = cut(whole)
    found = at.largest(field, axes="map")
    drawn = shapely.geometry.shape(found)
    assert all(-180 <= lon <= 180 for lon, _ in found.vertices)
    assert (drawn - field).area < 1e-4 * drawn.area
    assert found.ground_area == pytest.approx(ground(drawn), rel=1e-4)
    assert found.shape_ground_area == pytest.approx(ground(whole), rel=1e-4)
    # Where the shape is makes no difference, but its latitude does.
    moved = at.largest(shapely.affinity.translate(whole, -70), axes="map")
    assert found.ground_area == pytest.approx(moved.ground_area, rel=1e-4)


def test_small_and_thin_polygons_have_the_area_that_a_gis_would_draw():
    dice = random.Random(7)
    for _ in range(400):
        east, north = dice.uniform(-170, 170), dice.uniform(-85, 85)
        size, slope = 10 ** dice.uniform(-4, -0.37), dice.uniform(-0.5, 0.5)
        thinness = 10 ** dice.uniform(-2, -0.3)
        wide = size / math.cos(math.radians(north))
        offsets = [(dice.random(), dice.random()) for _ in range(8)]
        points = [(east + wide * x, north + size * (slope * x + thinness * y)) for x, y in offsets]
        solution = at.solve(points, axes="map")
        for found in (solution.inscribed, solution.enclosing, at.smallest(points, 4, axes="map")):
            drawn = shapely.geometry.shape(found)
            assert found.ground_area == pytest.approx(ground(drawn, 100), rel=1e-3)
        # Only a map that is searched in plain degrees has no `boundary`.
        if solution.inscribed.boundary is None:
            assert solution.inscribed.indices == at.largest(points).indices
            hull = shapely.Polygon([points[index] for index in solution.hull])
            assert solution.hull_ground_area == pytest.approx(ground(hull, 100), rel=1e-3)


def test_points_round_a_pole():
    solution = at.solve([(45 * k, 89.9) for k in range(8)], axes="map")
    found = solution.enclosing
    assert all(abs(lat) <= 90 for _, lat in found.vertices)
    radius = Geodesic.WGS84.Inverse(90, 0, 89.9, 0)["s12"]
    assert solution.hull_ground_area == pytest.approx(2 * math.sqrt(2) * radius**2, rel=1e-4)
    assert found.ground_area == pytest.approx(ground(shapely.geometry.shape(found)), rel=1e-3)


def test_each_row_keeps_its_system():
    field = shapely.Polygon([(10, 60), (10.004, 60), (10, 60.002)])
    fields = geopandas.GeoDataFrame(geometry=[field, None], crs=4326)
    first, missing = at.each(fields)
    assert at.largest(first).ground_area == pytest.approx(ground(field), rel=1e-6)
    assert (first.crs, len(missing.points)) == ("EPSG:4326", 0)
    projected = at.each(fields.to_crs(32632).geometry)[0]
    assert (projected.crs, at.largest(projected).ground_area) == ("EPSG:32632", None)


def test_a_row_that_covers_most_of_the_earth_is_noted():
    world = geopandas.GeoSeries([shapely.box(-80, -80, 80, 80) | shapely.box(0, -9, 175, 9)])
    with pytest.warns(at.Note, match="half the Earth"):
        at.each(world.set_crs(4326))


@pytest.mark.parametrize(
    "header", ["lat,long", "northing,easting", "Y (m),X (m)", "широта,долгота"]
)
def test_columns_are_found_as_the_command_finds_them(header):
    table = pandas.DataFrame([(60, 10), (60, 10.1), (60.1, 10)], columns=header.split(","))
    with pytest.warns(match="read by name"):
        assert sorted(at.largest(table).vertices) == [(10, 60), (10, 60.1), (10.1, 60)]
