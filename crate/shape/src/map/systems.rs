//! Coordinate systems, by their names.

/// Each line has the first and the last of some consecutive codes.
const GEOGRAPHIC: &str = include_str!("geographic.txt");

/// The number at the end of a name such as `EPSG:4326` or `urn:ogc:def:crs:EPSG::4326`.
pub fn code_in(crs: &str) -> Option<u32> {
    crs.rsplit(|letter: char| !letter.is_ascii_digit())
        .find(|digits| !digits.is_empty())?
        .parse()
        .ok()
}

/// Whether its coordinates are longitude and latitude, in degrees.
pub fn is_geographic(crs: &str) -> bool {
    let range = |line: &str| {
        let (first, last) = line.split_once(' ')?;
        Some(first.parse().ok()?..=last.parse().ok()?)
    };
    let is_listed =
        |code: u32| GEOGRAPHIC.lines().filter_map(range).any(|codes| codes.contains(&code));
    let is_of_ogc = |name: &&str| crs.replace(':', "").contains(name);
    ["CRS84", "CRS83", "CRS27", "longlat"].iter().any(is_of_ogc)
        || code_in(crs).is_some_and(is_listed)
}

#[test]
fn systems_are_told_apart() {
    for name in
        ["EPSG:4326", "urn:ogc:def:crs:EPSG::4283", "EPSG:7844", "urn:ogc:def:crs:OGC:1.3:CRS84"]
    {
        assert!(is_geographic(name), "{name}");
    }
    // The third has the digits of WGS 84 in it, and the last is measured in grads.
    for name in ["EPSG:27700", "EPSG:3857", "EPSG:24326", "", "EPSG:4807"] {
        assert!(!is_geographic(name), "{name}");
    }
}
