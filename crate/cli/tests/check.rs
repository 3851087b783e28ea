//! How `check` runs a program. www/tests/slow/checker.test.ts has right and wrong programs in Python.
#![cfg(unix)]

use serde_json::Value;
use std::io::Read;
use std::process::{Command, Output};

const COMMAND: &str = env!("CARGO_BIN_EXE_anchored-triangle");

fn check(arguments: &[&str]) -> Output {
    Command::new(COMMAND).arg("check").args(arguments).output().unwrap()
}

fn failing(script: &str, limit: &str) -> Value {
    let output = check(&["--json", "--time-limit", limit, "--", "sh", "-c", script]);
    assert_eq!(output.status.code(), Some(1), "{script}");
    serde_json::from_slice(&output.stdout).unwrap()
}

#[test]
fn each_kind_of_failure_is_reported_as_that() {
    for (script, verdict, detail) in [
        ("echo 2; echo oops >&2; exit 3", "crash", "oops\nexit status: 3"),
        ("kill -SEGV $$", "crash", "SIGSEGV"),
        ("echo 'Enter n:' 2", "unreadable", "Enter n: 2"),
        (r"printf '\377'", "unreadable", "\u{fffd}"),
        ("echo x; printf %9999s 2", "unreadable", "…"),
        ("head -c 200000000 /dev/zero >&2; echo done", "unreadable", "done"),
        ("yes", "unreadable", "64 MB of output"),
    ] {
        let report = failing(script, "600");
        assert_eq!(report["verdict"], verdict, "{script}");
        assert!(report["failure"]["detail"].as_str().unwrap().contains(detail), "{report}");
    }
    assert_eq!(failing("sleep 600", "0.01")["verdict"], "time-out");
}

#[test]
fn a_program_that_cannot_be_run_is_no_verdict() {
    let output = check(&["--json", "--", "./no-such-program"]);
    assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0));
    assert!(String::from_utf8_lossy(&output.stderr).contains("cannot run ./no-such-program"));
}

#[test]
fn an_interrupted_check_leaves_nothing_running() {
    let folder = tempfile::tempdir().unwrap();
    let pipe = folder.path().join("pipe");
    assert!(Command::new("mkfifo").arg(&pipe).status().unwrap().success());
    let script = "exec 3> \"$0\"; sleep 9999 & kill -HUP $PPID; wait";
    let arguments = ["check", "--time-limit=9999", "--", "sh", "-c", script];
    let mut checking = Command::new(COMMAND).args(arguments).arg(&pipe).spawn().unwrap();
    // The pipe ends only when the shell and its child have both gone.
    std::fs::File::open(&pipe).unwrap().read_to_end(&mut vec![]).unwrap();
    assert_eq!(checking.wait().unwrap().code(), Some(2));
}

#[test]
fn under_nohup_a_hangup_does_not_end_the_check() {
    let arguments = [COMMAND, "check", "--json", "--", "sh", "-c", "kill -HUP $PPID; echo 7"];
    let output = Command::new("nohup").args(arguments).output().unwrap();
    let report: Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(report["verdict"], "wrong-answer");
}
