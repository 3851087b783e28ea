//! Finds a compiler that can produce WebAssembly.

use crate::shell::{apt_install, output_of, say};
use anyhow::{Context, Result, bail, ensure};
use std::{
    env,
    path::Path,
    process::Command,
    thread,
    time::{Duration, Instant},
};

pub const TARGET: &str = "wasm32-unknown-unknown";
const DEBIAN_PACKAGES: [&str; 4] = ["rustc-web", "cargo-web", "rust-web-src", "lld-22"];
const RUSTUP_PATIENCE: Duration = Duration::from_secs(120);

#[derive(Clone, Copy)]
pub enum Route {
    /// The user's own toolchain, with its wasm target.
    Rustup,
    /// Debian's compiler, which needs no rustup download. It has no standard library for wasm, so it
    /// builds one from source. Nothing else differs.
    Debian,
}

impl Route {
    pub fn prepare() -> Result<Self> {
        match env::var("WASM_ROUTE").as_deref() {
            Ok("rustup") => {
                ensure!(has_target() || add_target(), "`rustup target add {TARGET}` failed");
                Ok(Self::Rustup)
            }
            Ok("debian") => Self::debian(),
            Ok(other) => bail!("WASM_ROUTE is `{other}`; it can be `rustup` or `debian`"),
            Err(_) if has_target() => Ok(Self::Rustup),
            Err(_) if !has_debian_packages() && add_target() => Ok(Self::Rustup),
            Err(_) => Self::debian()
                .with_context(|| format!("no wasm compiler; try `rustup target add {TARGET}`")),
        }
    }

    fn debian() -> Result<Self> {
        if !has_debian_packages() {
            apt_install(&DEBIAN_PACKAGES)?;
        }
        Ok(Self::Debian)
    }

    /// Each compiler has a folder of its own, so that neither spoils the other's cache.
    pub fn folder(self) -> &'static str {
        match self {
            Self::Rustup => "wasm-rustup",
            Self::Debian => "wasm-debian",
        }
    }

    pub fn cargo_build(self) -> Command {
        let mut cargo = Command::new(match self {
            Self::Rustup => "cargo",
            Self::Debian => "/usr/bin/cargo",
        });
        cargo.args(["build", "--target", TARGET]);
        if let Self::Debian = self {
            cargo
                .arg("-Zbuild-std=std,panic_abort")
                .env_remove("LD_LIBRARY_PATH")
                .env("RUSTC", "/usr/bin/rustc")
                .env("RUSTC_BOOTSTRAP", "1")
                .env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", "wasm-ld-22");
        }
        cargo
    }
}

fn has_target() -> bool {
    output_of("rustc", &["--print", "target-libdir", "--target", TARGET])
        .is_some_and(|folder| Path::new(&folder).is_dir())
}

fn has_debian_packages() -> bool {
    DEBIAN_PACKAGES.iter().all(|package| {
        output_of("dpkg-query", &["-Wf", "${db:Status-Status}", package]).as_deref()
            == Some("installed")
    })
}

fn add_target() -> bool {
    say(&format!("Asking rustup for {TARGET}"));
    let Ok(mut rustup) = Command::new("rustup").args(["target", "add", TARGET]).spawn() else {
        return false;
    };
    let deadline = Instant::now() + RUSTUP_PATIENCE;
    while matches!(rustup.try_wait(), Ok(None)) && Instant::now() < deadline {
        thread::sleep(Duration::from_millis(200));
    }
    // Killing fails only if it has ended already.
    let _ = rustup.kill();
    rustup.wait().is_ok_and(|status| status.success()) && has_target()
}
