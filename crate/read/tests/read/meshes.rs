use crate::*;

#[test]
fn files_of_the_field() {
    assert_all_are_quad(&[
        "NAME : q\nCOMMENT : 4 towns (1990)\nDIMENSION : 4\nEDGE_WEIGHT_TYPE : ATT\nNODE_COORD_SECTION\n1 0 0.5\n2 4.25 -1\n3 5 3\n4 1 4e3\nDEMAND_SECTION\n1 9\n",
        "# by hand\nCOFF 4 1 4\n0 0.5 0 255 0 0\n4.25 -1 0 0 0 0\n5 3 0 0 0 0\n1 4000 0 9 9 9\n4 0 1 2 3\n",
        "mtllib a.mtl\no Plane\nv 0 0 0.5\nv 4.25 0 -1\nv 5 0 3\nv 1 0 4000\nvn 0 1 0\nvt 7 7\nf 1/1/1 2/1/1 3/1/1\n",
        "# a .poly\n4 2 1 1\n0 0 0.5 9.5 1\n1 4.25 -1 9 1\n2 5 3 9 1\n3 1 4000 9 0\n2 0\n0 0 1\n1 1 2\n1\n0 70 70\n",
    ]);
    assert_refused(&[
        ("NAME: q\nDIMENSION: 3\nNODE_COORD_SECTION\n1 0 0\n2 4 0\nEOF", 2, "announces 3"),
        ("OFF\n3 1 0\n0 0 0\n4 0 0\n3 0 1 2\n", 2, "3 vertices and 1 faces"),
        ("v 0 0 0\nv 1 0 0\nv 0 1 0\nv 1 one 0\n", 4, "“one”"),
        ("4 2 0 0\n1 0 0\n2 4 0\n3 0 4\n", 1, "announces 4"),
        ("0 2 0 1\n3 0\n1 1 2\n", 1, ".node"),
    ]);
}

#[test]
fn a_flat_model_keeps_its_plane_whatever_the_rounding() {
    for (flat, level, noise) in [(0, 0.0, 6e-17), (1, 0.0, 1e-6), (1, 70.0, 8e-6), (2, 5.0, 1e-9)] {
        let rows = |pattern: &str| {
            let row = |(k, point): (usize, &[f64; 2])| {
                let mut vertex = point.to_vec();
                vertex.insert(flat, level + noise * (k % 2) as f64);
                let [x, y, z] = [0, 1, 2].map(|axis| vertex[axis].to_string());
                pattern.replace('A', &x).replace('B', &y).replace('C', &z)
            };
            QUAD.iter().enumerate().map(row).collect::<String>()
        };
        assert_all_are_quad(&[
            &rows("v A B C\n"),
            &format!("OFF\n4 0 0\n{}", rows("A B C\n")),
            &format!("x,y,z\n{}", rows("A,B,C\n")),
            &format!("[{}]", rows("[A, B, C], ")),
            &rows("x=A y=B z=C\n"),
        ]);
    }
    // A sliver that is flat in z is still a sliver.
    assert_eq!(open("v 0 0 3\nv 1 0 3\nv 0 1e-9 3").shape.points[2], [0.0, 1e-9]);
}

#[test]
fn what_is_known_and_not_read_is_refused_by_its_name() {
    let files: [(&[u8], &str); 16] = [
        (b"ply\nformat ascii 1.0\nelement vertex 3\nend_header\n0 0 0\n1 0 0\n0 1 0\n", "PLY"),
        (b"solid part\n facet normal 0 0 1\n", "STL"),
        (b"  0\nSECTION\n  2\nENTITIES\n", "DXF"),
        (b"999\nmade by a program\n0\nSECTION\n2\nHEADER\n", "DXF"),
        (b"{\n \"cells\": [\n  {\n   \"cell_type\": \"code\"}]}", "Jupyter"),
        (b"{\"type\": \"excalidraw\", \"elements\": [[1, 2]]}", "Excalidraw"),
        (b"# .PCD v.7\nVERSION .7\nFIELDS x y z\nSIZE 4 4 4\n", "PCD"),
        (b"M 0,0 L 4,0 L 1,3 Z", "path data"),
        (b"clip-path: polygon(0% 0%, 50% 0%, 0% 50%)", "CSS"),
        (b"<kml><Placemark/></kml>", "KML"),
        (b"<!DOCTYPE html><p>1 2<br>", "web page"),
        (b"\x93NUMPY\x01\0", "savetxt"),
        (b"\xff\xd8\xff\xe0", "JPEG"),
        (b"\0\0\x27\x0a\0", "shapefile"),
        (b"EDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_SECTION\n0 1\n1 0\n", "no coordinates"),
        (b" geom\n-----\n 0101000000000000000000F03F0000000000000040\n(1 row)\n", "ST_AsText"),
    ];
    for (file, name) in files {
        assert!(refusal(file).cause.contains(name), "{}", refusal(file));
    }
}
