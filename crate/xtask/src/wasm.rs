//! Rust to optimised WebAssembly and its JavaScript glue, in www/generated.

use crate::GENERATED;
use crate::shell::{is_newer, run, say};
use crate::toolchain::{Route, TARGET};
use anyhow::{Result, ensure};
use lzma_rust2::{CheckType, XzOptions, XzWriter};
use std::{env, fs, io::Write, path::Path, path::PathBuf, process::Command};
use wasm_bindgen_cli_support::Bindgen;

/// Each module's package, and the name of its files.
const MODULES: [(&str, &str); 4] = [
    ("anchored-triangle-wasm", "core"),
    ("anchored-triangle-wasm-formats", "formats"),
    ("anchored-triangle-wasm-figures", "figures"),
    ("anchored-triangle-wasm-practice", "practice"),
];

/// Builds the modules with these names, or all if none is named.
pub fn build(only: &[&str]) -> Result<()> {
    let modules = MODULES.into_iter().filter(|(_, name)| only.is_empty() || only.contains(name));
    ensure!(modules.clone().count() >= only.len(), "{only:?} are not all names of modules");
    let route = Route::prepare()?;
    let root = env::var_os("CARGO_TARGET_DIR").map_or_else(|| "target".into(), PathBuf::from);
    let folder = root.join(route.folder());

    say("Compiling Rust to WebAssembly (minutes the first time, then seconds)");
    let mut cargo = route.cargo_build();
    cargo.args(["--profile", "wasm", "--target-dir"]).arg(&folder);
    // This variable outranks the user's own flags, which are meant for native builds. The places of
    // panics would take room, and would name the builder's home folder.
    cargo.env("CARGO_ENCODED_RUSTFLAGS", "-Zlocation-detail=none");
    run(cargo.args(modules.clone().flat_map(|(package, _)| ["--package", package])))?;

    for (package, name) in modules {
        let compiled = folder.join(format!("{TARGET}/wasm/{}.wasm", package.replace('-', "_")));
        let optimised = Path::new(GENERATED).join(format!("{name}.wasm"));
        if !is_newer(&optimised, &compiled) {
            say(&format!("Binding and optimising {name}.wasm"));
            bind_and_optimise(&compiled, name, &optimised)?;
        }
        let packed = optimised.with_extension("wasm.xz");
        if name == "core" && !is_newer(&packed, &optimised) {
            pack(&optimised, &packed)?;
        }
    }
    Ok(())
}

/// For the scripts that carry the module inside them. xz makes it a fifth smaller than gzip does.
fn pack(module: &Path, packed: &Path) -> Result<()> {
    let mut options = XzOptions::with_preset(6);
    // The page allocates a dictionary of this size, and the whole module fits in it.
    options.lzma_options.dict_size = 1 << 20;
    // WebAssembly's instructions are not aligned.
    options.lzma_options.pb = 0;
    options.set_check_sum_type(CheckType::Crc32);
    let mut writer = XzWriter::new(Vec::new(), options)?;
    writer.write_all(&fs::read(module)?)?;
    Ok(fs::write(packed, writer.finish()?)?)
}

fn bind_and_optimise(compiled: &Path, name: &str, optimised: &Path) -> Result<()> {
    Bindgen::new()
        .input_path(compiled)
        .out_name(name)
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .generate(GENERATED)?;
    let bound = Path::new(GENERATED).join(format!("{name}_bg.wasm"));
    if name == "core" {
        silence_panics(&bound)?;
    }
    run(Command::new("node")
        .arg("node_modules/binaryen/bin/wasm-opt")
        .args(["-Oz", "--low-memory-unused", "--strip-target-features", "--strip-producers"])
        // These two leave similar code side by side, where it packs better.
        .args(["--one-caller-inline-max-function-size=20", "--reorder-functions-by-name"])
        .arg(&bound)
        .arg("-o")
        .arg(optimised))?;
    Ok(fs::remove_file(bound)?)
}

/// Every page with a figure downloads this module, so a panic in it traps with no message. The optimiser
/// then drops all that would have led up to one.
fn silence_panics(path: &Path) -> Result<()> {
    let mut module = walrus::Module::from_file(path)?;
    for function in module.funcs.iter_mut() {
        let name = function.name.as_deref().unwrap_or_default();
        if name.starts_with("core") && (name.contains("::panicking::") || name.contains("_fail")) {
            let mut body = function.kind.unwrap_local_mut().builder_mut().func_body();
            body.instrs_mut().clear();
            body.unreachable();
        }
    }
    module.emit_wasm_file(path)
}
