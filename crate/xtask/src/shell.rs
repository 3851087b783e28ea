//! Running other programs, and saying so.

use anyhow::{Context, Result, bail, ensure};
use std::{env, fs, path::Path, process::Command};

pub const NPM: &str = if cfg!(windows) { "npm.cmd" } else { "npm" };

pub fn say(message: &str) {
    eprintln!("▸ {message}");
}

/// Everything goes to standard error, which leaves `npm pack --json` its own output.
pub fn run(command: &mut Command) -> Result<()> {
    let status = command.stdout(std::io::stderr()).status();
    let status = status.with_context(|| format!("could not start {command:?}"))?;
    ensure!(status.success(), "{command:?} failed");
    Ok(())
}

/// What the program prints, if it is there and succeeds.
pub fn output_of(program: &str, arguments: &[&str]) -> Option<String> {
    let output = Command::new(program).args(arguments).output().ok()?;
    output.status.success().then(|| String::from_utf8_lossy(&output.stdout).trim().to_owned())
}

pub fn is_on_path(program: &str) -> bool {
    let path = env::var_os("PATH").unwrap_or_default();
    env::split_paths(&path).any(|folder| folder.join(program).is_file())
}

pub fn is_newer(made: impl AsRef<Path>, source: impl AsRef<Path>) -> bool {
    let time = |path: &Path| fs::metadata(path).and_then(|file| file.modified()).ok();
    time(made.as_ref()).is_some_and(|made| Some(made) >= time(source.as_ref()))
}

pub fn is_root_on_debian() -> bool {
    Path::new("/etc/debian_version").exists() && output_of("id", &["-u"]).as_deref() == Some("0")
}

pub fn apt_install(packages: &[&str]) -> Result<()> {
    let list = packages.join(" ");
    if !is_root_on_debian() {
        bail!("system packages are missing. On Debian:\n\n    sudo apt-get install {list}\n");
    }
    say(&format!("Installing Debian packages, as root: {list}"));
    run(Command::new("apt-get").arg("update"))?;
    run(Command::new("apt-get")
        .env("DEBIAN_FRONTEND", "noninteractive")
        .args(["install", "-y", "--no-install-recommends"])
        .args(packages))
}
