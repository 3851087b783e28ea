//! The licences of the crates and the font that we ship, from Cargo.lock. scripts/notices.ts adds
//! those of the npm packages.

use crate::GENERATED;
use crate::shell::{is_newer, output_of, say};
use anyhow::{Context, Result, ensure};
use bundle_licenses_lib::bundle::BundleBuilder;
use bundle_licenses_lib::finalized_license::LICENSE_NOT_FOUNT_TEXT;
use cargo_metadata::{Metadata, MetadataCommand};
use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

/// Lists what is compiled into any product, for any system that a release has.
const SHIPPED: &str = "tree --locked --workspace --exclude xtask --edges normal,no-proc-macro \
    --prefix none --target wasm32-unknown-unknown --target x86_64-pc-windows-msvc \
    --target x86_64-unknown-linux-gnu --target aarch64-unknown-linux-gnu \
    --target x86_64-apple-darwin --target aarch64-apple-darwin";

/// Each licence's text, with whatever it covers.
type Notices = BTreeMap<String, Vec<String>>;

pub fn write() -> Result<()> {
    let path = Path::new(GENERATED).join("notices.json");
    if is_newer(&path, "Cargo.lock") {
        return Ok(());
    }
    say("Collecting the licences of the crates");
    let metadata = MetadataCommand::new().exec()?;
    let mut notices = of_crates(&metadata)?;

    // The font is inside a crate, under a licence of its own.
    let assets = fs::read_to_string(folder_of(&metadata, "typst-assets")?.join("NOTICE"))?;
    let font = assets.split("====").find(|part| part.contains("GUST Font License Version"));
    let font = font.context("typst-assets no longer gives the font's licence")?.trim();
    let letters = "some letters of the font New Computer Modern Math, by Antonis Tsolomitis";
    notices.insert(font.into(), vec![format!("{letters} (GUST Font License)")]);
    Ok(fs::write(path, serde_json::to_string(&notices)?)?)
}

fn of_crates(metadata: &Metadata) -> Result<Notices> {
    let shipped = output_of("cargo", &Vec::from_iter(SHIPPED.split(' ')));
    let shipped = shipped.with_context(|| format!("`cargo {SHIPPED}` failed"))?;
    let mut notices = Notices::new();
    for library in BundleBuilder::new().exec()?.third_party_libraries() {
        let name = format!("{} v{}", library.package_name, library.package_version);
        if !shipped.lines().any(|line| line == name) {
            continue;
        }
        let texts = if library.license.contains("AND") {
            licence_files(&folder_of(metadata, &library.package_name)?)?
        } else {
            // Where there is a choice, one licence is enough, and the shortest is taken.
            let texts = library.licenses.iter().map(|licence| licence.text.clone());
            let found = texts.filter(|text| text != LICENSE_NOT_FOUNT_TEXT);
            Vec::from_iter(found.min_by_key(String::len))
        };
        ensure!(!texts.is_empty(), "{name} comes without the text of its licence");
        for text in texts {
            let covered = notices.entry(text.trim().replace('\r', "")).or_default();
            covered.push(format!("{name} ({})", library.license));
        }
    }
    Ok(notices)
}

fn folder_of(metadata: &Metadata, package: &str) -> Result<PathBuf> {
    let found = metadata.packages.iter().find(|known| known.name.as_str() == package);
    let manifest = &found.with_context(|| format!("{package} is no longer used"))?.manifest_path;
    Ok(manifest.with_file_name("").into())
}

/// A further licence may have any name after `LICENSE`, so the library does not always find it.
fn licence_files(folder: &Path) -> Result<Vec<String>> {
    let files = fs::read_dir(folder)?.flatten();
    let licences = files.filter(|file| file.file_name().to_string_lossy().starts_with("LICENSE"));
    licences.map(|file| Ok(fs::read_to_string(file.path())?)).collect()
}
