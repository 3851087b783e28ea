//! The readers' files import one another in no circle.

use regex_lite::Regex;
use std::collections::BTreeMap;
use std::{fs, path::Path};

/// The source of each module, by its path.
fn modules(folder: &Path, module: &str, all: &mut BTreeMap<String, String>) {
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let name = match path.file_stem().unwrap().to_str().unwrap() {
            "mod" | "lib" => module.into(),
            name => format!("{module}::{name}"),
        };
        if path.is_dir() {
            modules(&path, &name, all);
        } else {
            all.insert(name, fs::read_to_string(path).unwrap());
        }
    }
}

#[test]
fn no_module_imports_one_that_imports_it() {
    let mut all = BTreeMap::new();
    modules(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), "crate", &mut all);
    let path = Regex::new(r"\b(use |super::|crate::)((?:\w+::)*)(\{[^}]*\}|\w+)").unwrap();
    let mut imports: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
    for (module, source) in &all {
        let parent = module.rsplit_once("::").map_or("", |(parent, _)| parent);
        let targets = imports.entry(module).or_default();
        for found in path.captures_iter(source) {
            for leaf in found[3].trim_matches(['{', '}']).split(',').map(str::trim) {
                let written = format!("{}{}{leaf}", found[1].trim_start_matches("use "), &found[2]);
                let whole = match written.split_once("::") {
                    Some(("crate", _)) => written.clone(),
                    Some(("super", rest)) => format!("{parent}::{rest}"),
                    _ => format!("{module}::{written}"),
                } + "::";
                let home = all.keys().rfind(|home| whole.starts_with(&format!("{home}::")));
                targets.extend(
                    home.filter(|home| *home != module && !leaf.is_empty()).map(String::as_str),
                );
            }
        }
    }
    assert!(imports["crate::collector"].contains(&"crate::curve"));
    assert!(imports["crate::formats::table::layout"].contains(&"crate::formats::table::header"));

    // What cannot be taken away, from the leaves up, is in a circle or imports one.
    while let Some((&leaf, _)) = imports
        .iter()
        .find(|(_, targets)| targets.iter().all(|target| !imports.contains_key(target)))
    {
        imports.remove(leaf);
    }
    assert!(imports.is_empty(), "{imports:#?}");
}
