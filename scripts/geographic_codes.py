"""Writes the list of geographic coordinate systems, from the database that comes with pyproj."""

from itertools import groupby
from pathlib import Path

from pyproj import CRS
from pyproj.database import get_codes, get_database_metadata
from pyproj.enums import PJType

KINDS = PJType.GEOGRAPHIC_2D_CRS, PJType.GEOGRAPHIC_3D_CRS, PJType.COMPOUND_CRS


def is_in_degrees_on_earth(crs: CRS) -> bool:
    radius = crs.ellipsoid.semi_major_metre if crs.ellipsoid else 0
    is_in_degrees = crs.axis_info[0].unit_name.lower().startswith("degree")
    return bool(crs.is_geographic) and is_in_degrees and 6.3e6 < radius < 6.4e6


codes = {
    int(code)
    for authority in ("EPSG", "ESRI")
    for kind in KINDS
    for code in get_codes(authority, kind, allow_deprecated=True)
    if is_in_degrees_on_earth(CRS.from_authority(authority, code))
}
runs = [
    [code for _, code in run]
    for _, run in groupby(enumerate(sorted(codes)), key=lambda pair: pair[1] - pair[0])
]
lines = [
    "# The coordinate systems whose coordinates are degrees on the Earth, as ranges of codes.",
    f"# From the EPSG Dataset {get_database_metadata('EPSG.VERSION')}, which IOGP owns, and Esri's"
    " additions, as PROJ lists them.",
    "# Written by scripts/geographic_codes.py.",
    *(f"{run[0]} {run[-1]}" for run in runs),
]
Path("crate/shape/src/map/geographic.txt").write_text("\n".join(lines) + "\n")
