//! Rust to optimised WebAssembly and its JavaScript glue, in www/generated.

use crate::GENERATED;
use crate::shell::{is_newer, run, say};
use crate::toolchain::{Route, TARGET};
use anyhow::{Result, ensure};
use lzma_rust2::{CheckType, XzOptions, XzWriter};
use std::{env, fs, io::Write, mem, path::Path, path::PathBuf, process::Command};
use wasm_bindgen_cli_support::{Bindgen, Output};

/// Each module's package, and the name of its files.
const MODULES: [(&str, &str); 5] = [
    ("anchored-triangle-wasm", "core"),
    ("anchored-triangle-wasm-lean", "lean"),
    ("anchored-triangle-wasm-formats", "formats"),
    ("anchored-triangle-wasm-figures", "figures"),
    ("anchored-triangle-wasm-practice", "practice"),
];

/// For wasm-opt. They take three times as long as `-Oz` alone, and save 1% more.
const SMALLEST: &[&str] = &["--low-memory-unused", "-Oz", "--flatten", "--rereloop", "-Oz", "-Oz"];

/// The modules that are compiled together, and so share their features; and their flags for cargo.
const GROUPS: [(&[&str], &[&str]); 3] = [
    // This makes the geometry up to twice as fast, and the module a seventh larger.
    (&["core"], &["--config=profile.wasm.package.anchored-triangle.opt-level=2"]),
    (&["lean"], &["--features=anchored-triangle-scene/lean"]),
    (&["formats", "figures", "practice"], &[]),
];

/// Builds the modules with these names, or all if none is named.
pub fn build(only: &[&str]) -> Result<()> {
    let modules = MODULES.into_iter().filter(|(_, name)| only.is_empty() || only.contains(name));
    ensure!(modules.clone().count() >= only.len(), "{only:?} are not all names of modules");
    let route = Route::prepare()?;
    let root = env::var_os("CARGO_TARGET_DIR").map_or_else(|| "target".into(), PathBuf::from);
    let folder = root.join(route.folder());

    say("Compiling Rust to WebAssembly (minutes the first time, then seconds)");
    for (names, flags) in GROUPS {
        let group = Vec::from_iter(modules.clone().filter(|(_, name)| names.contains(name)));
        let mut cargo = route.cargo_build();
        cargo.args(["--profile", "wasm", "--target-dir"]).arg(&folder).args(flags);
        // This variable outranks the user's own flags, which are meant for native builds.
        cargo.env("CARGO_ENCODED_RUSTFLAGS", shorter_paths().join("\x1f"));
        if !group.is_empty() {
            run(cargo.args(group.iter().flat_map(|(package, _)| ["--package", package])))?;
        }
    }

    for (package, name) in modules {
        let compiled = folder.join(format!("{TARGET}/wasm/{}.wasm", package.replace('-', "_")));
        let optimised = Path::new(GENERATED).join(format!("{name}.wasm"));
        if !is_newer(&optimised, &compiled) {
            say(&format!("Binding and optimising {name}.wasm"));
            bind_and_optimise(&compiled, name, &optimised)?;
        }
        let packed = optimised.with_extension("wasm.xz");
        if ["core", "lean"].contains(&name) && !is_newer(&packed, &optimised) {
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
    // Instructions are not aligned, so a byte's position says nothing about it.
    (options.lzma_options.lc, options.lzma_options.pb) = (4, 0);
    options.set_check_sum_type(CheckType::Crc32);
    let mut writer = XzWriter::new(Vec::new(), options)?;
    writer.write_all(&fs::read(module)?)?;
    Ok(fs::write(packed, writer.finish()?)?)
}

fn bind_and_optimise(compiled: &Path, name: &str, optimised: &Path) -> Result<()> {
    let mut output = Bindgen::new()
        .input_path(compiled)
        .out_name(name)
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .generate_output()?;
    if name == "lean" {
        trap_on_panic(&mut output);
        blank_source_paths(&mut output);
        emit_with_short_imports(output, name)?;
    } else {
        output.emit(GENERATED)?;
    }
    let bound = Path::new(GENERATED).join(format!("{name}_bg.wasm"));
    run(Command::new("node")
        .arg("node_modules/binaryen/bin/wasm-opt")
        .args(if name == "lean" { SMALLEST } else { &["-Oz"] })
        .args(["--strip-target-features", "--strip-producers"])
        .arg(&bound)
        .arg("-o")
        .arg(optimised))?;
    Ok(fs::remove_file(bound)?)
}

/// No input can cause a panic, so the lean module need not carry the code that describes one.
/// It still stops at the same place. To see the message, use the full script.
fn trap_on_panic(output: &mut Output) {
    const PANICKING: [&str; 4] =
        ["::panicking::", "::slice_index_fail", "::unwrap_failed", "::expect_failed"];
    let functions = &mut output.wasm_mut().funcs;
    let is_panic = |name: &String| PANICKING.iter().any(|part| name.contains(part));
    let panics: Vec<_> = functions
        .iter()
        .filter(|it| it.name.as_ref().is_some_and(is_panic))
        .map(|it| it.id())
        .collect();
    for (_, function) in functions.iter_local_mut().filter(|(id, _)| panics.contains(id)) {
        let mut body = function.builder_mut().func_body();
        body.instrs_mut().clear();
        body.unreachable();
    }
}

/// Only the messages of panics would use these. Each ends in a zero byte, and zeros compress to nothing.
fn blank_source_paths(output: &mut Output) {
    let is_in_path = |byte: &u8| byte.is_ascii_alphanumeric() || b"/._-".contains(byte);
    let data = &mut output.wasm_mut().data;
    for id in Vec::from_iter(data.iter().map(|segment| segment.id())) {
        let strings = data.get_mut(id).value.split_mut(|&byte| byte == 0);
        for path in strings.filter(|text| text.ends_with(b".rs") && text.iter().all(is_in_path)) {
            path.fill(0);
        }
    }
}

/// Each import's name ends in a hash, which does not compress, and is in both the module and its glue.
fn emit_with_short_imports(mut output: Output, name: &str) -> Result<()> {
    let imports = output.wasm_mut().imports.iter_mut().filter(|it| it.name.starts_with("__wbg_"));
    let shorten =
        |(import, number): (&mut _, u32)| (mem::replace(import, format!("i{number}")), number);
    let renamed: Vec<(String, u32)> =
        imports.map(|it| &mut it.name).zip(0..).map(shorten).collect();
    output.emit(GENERATED)?;
    let path = Path::new(GENERATED).join(format!("{name}.js"));
    let glue = renamed.iter().fold(fs::read_to_string(&path)?, |glue, (long, number)| {
        glue.replace(long, &format!("i{number}"))
    });
    Ok(fs::write(path, glue)?)
}

/// Panic messages name their source files. This keeps the builder's home folder out of them.
fn shorter_paths() -> Vec<String> {
    let usual = || Some(env::home_dir()?.join(".cargo"));
    let cargo_home =
        env::var_os("CARGO_HOME").map(PathBuf::from).or_else(usual).unwrap_or_default();
    let registries = fs::read_dir(cargo_home.join("registry/src")).into_iter().flatten().flatten();
    registries.map(|entry| format!("--remap-path-prefix={}=", entry.path().display())).collect()
}
