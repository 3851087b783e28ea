//! Runs the program that is being checked, once.

use anchored_triangle_practice::checker::Outcome;
use anyhow::{Context, Result};
use process_wrap::std::{ChildWrapper, CommandWrap};
use signal_hook::consts::TERM_SIGNALS;
use std::ffi::{OsString, c_int};
use std::fs::File;
use std::io::{Read, Seek, SeekFrom, Write};
use std::process::Command;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

/// In bytes: the most that is kept of a stream, and how much of the end is read.
const MAX_WRITTEN: u64 = 64_000_000;
const MAX_READ: u64 = 2_000;

const POLL: Duration = Duration::from_micros(200);

pub struct Program {
    words: Vec<OsString>,
    limit: f64,
    is_interrupted: Arc<AtomicBool>,
}

impl Program {
    pub fn new(words: Vec<OsString>, limit: f64) -> Result<Self> {
        // The program has a process group of its own, which Ctrl+C does not reach.
        let is_interrupted = Arc::default();
        for signal in ending_signals() {
            signal_hook::flag::register(signal, Arc::clone(&is_interrupted))?;
        }
        Ok(Self { words, limit, is_interrupted })
    }

    /// Gives the seconds that it took too. Its streams are files, which unlike pipes never block.
    pub fn run(&self, input: &str) -> Result<(Outcome, f64)> {
        let file = || tempfile::tempfile().context("cannot make a temporary file");
        let (mut stdin, stdout, mut stderr) = (file()?, file()?, file()?);
        stdin.write_all(input.as_bytes())?;
        stdin.rewind()?;
        let (name, arguments) = self.words.split_first().context("no program was given")?;
        let mut command = Command::new(name);
        command
            .args(arguments)
            .stdin(stdin)
            .stdout(stdout.try_clone()?)
            .stderr(stderr.try_clone()?);
        let mut command = CommandWrap::from(command);
        #[cfg(unix)]
        command.wrap(process_wrap::std::ProcessGroup::leader());
        #[cfg(windows)]
        command.wrap(process_wrap::std::JobObject);

        let start = Instant::now();
        let child = command.spawn().with_context(|| {
            format!(
                "cannot run {} (give a command such as `./a.out` or `python3 mine.py`)",
                name.display()
            )
        })?;
        let mut running = Running(child);
        let outcome = loop {
            anyhow::ensure!(!self.is_interrupted.load(Ordering::Relaxed), "interrupted");
            match running.0.try_wait()? {
                Some(status) if status.success() => break Outcome::Printed(end_of(&stdout)?),
                Some(status) => {
                    break Outcome::Crashed(format!("{}\n{status}", end_of(&stderr)?.trim_end()));
                }
                None if start.elapsed().as_secs_f64() > self.limit => break Outcome::TimedOut,
                None if stdout.metadata()?.len() > MAX_WRITTEN => {
                    break Outcome::Printed("(over 64 MB of output, so it was stopped)".into());
                }
                // A program may log as much as it likes. Only the end of its log is ever shown.
                None if stderr.metadata()?.len() > MAX_WRITTEN => {
                    stderr.set_len(0)?;
                    stderr.rewind()?;
                }
                None => std::thread::sleep(POLL),
            }
        };
        Ok((outcome, start.elapsed().as_secs_f64()))
    }
}

/// However the run ends, nothing that the program started is left running.
struct Running(Box<dyn ChildWrapper>);

impl Drop for Running {
    fn drop(&mut self) {
        let _ = (self.0.start_kill(), self.0.wait());
    }
}

#[cfg(not(unix))]
fn ending_signals() -> Vec<c_int> {
    TERM_SIGNALS.into()
}

/// A signal that the caller ignores, as `nohup` does SIGHUP, must stay ignored.
#[cfg(unix)]
fn ending_signals() -> Vec<c_int> {
    #[expect(unsafe_code, reason = "neither std nor signal-hook can ask how a signal is handled")]
    let is_ignored = |signal| {
        // SAFETY: all zeros are a valid `sigaction`, and with no new action the call only fills it in.
        unsafe {
            let mut action: libc::sigaction = std::mem::zeroed();
            libc::sigaction(signal, std::ptr::null(), &mut action) == 0
                && action.sa_sigaction == libc::SIG_IGN
        }
    };
    TERM_SIGNALS
        .iter()
        .copied()
        .chain([libc::SIGHUP])
        .filter(|&signal| !is_ignored(signal))
        .collect()
}

/// Text that was cut starts with an ellipsis, and so is never taken for a number.
fn end_of(mut file: &File) -> Result<String> {
    let (start, mut bytes) = (file.metadata()?.len().saturating_sub(MAX_READ), vec![]);
    file.seek(SeekFrom::Start(start))?;
    file.take(MAX_READ).read_to_end(&mut bytes)?;
    Ok(format!("{}{}", if start > 0 { "…" } else { "" }, String::from_utf8_lossy(&bytes)))
}
