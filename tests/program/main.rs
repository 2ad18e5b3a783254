//! Tests of the real program, run as a user would run it.
#![cfg(unix)]

mod browser;
mod class;
mod commands;
mod config;
mod docs;
mod files;
mod homework;
mod other_tools;
mod pty;
mod published;
mod slides;
mod tables;
mod terminal;
mod worksheets;

use std::path::PathBuf;

use serde_json::Value;

const PROGRAM: &str = env!("CARGO_BIN_EXE_huffwalk");

/// An empty folder to run commands in.
struct Folder(tempfile::TempDir);

struct Ran {
    status: Option<i32>,
    bytes: Vec<u8>,
    out: String,
    err: String,
}

/// `PATH`, with the program first.
fn path() -> String {
    format!(
        "{}:{}",
        PathBuf::from(PROGRAM).parent().unwrap().display(),
        std::env::var("PATH").unwrap()
    )
}

impl Folder {
    fn new() -> Folder {
        Folder(tempfile::tempdir().unwrap())
    }

    fn with(files: &[(&str, &[u8])]) -> Folder {
        let folder = Folder::new();
        files
            .iter()
            .for_each(|(name, bytes)| std::fs::write(folder.path(name), bytes).unwrap());
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn read(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap()
    }

    fn names(&self) -> Vec<String> {
        let mut names: Vec<_> = self
            .0
            .path()
            .read_dir()
            .unwrap()
            .map(|entry| entry.unwrap().file_name().into_string().unwrap())
            .collect();
        names.sort();
        names
    }

    /// Runs a line of shell.
    fn run(&self, line: &str) -> Ran {
        let mut command = assert_cmd::Command::new("sh");
        command
            .args(["-c", line])
            .current_dir(&self.0)
            .env("PATH", path())
            .env("HUFFWALK_CONFIG", "")
            .env_remove("COLUMNS");
        let output = command
            .timeout(std::time::Duration::from_secs(120))
            .output()
            .unwrap();
        let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
        Ran {
            status: output.status.code(),
            out: text(&output.stdout),
            err: text(&output.stderr),
            bytes: output.stdout,
        }
    }

    #[track_caller]
    fn ok(&self, line: &str) -> Ran {
        let ran = self.run(line);
        assert_eq!(ran.status, Some(0), "{line}: {}{}", ran.err, ran.out);
        ran
    }

    /// The line must fail with this status, and one line that holds these words.
    #[track_caller]
    fn refused(&self, line: &str, status: i32, words: &str) {
        let ran = self.run(line);
        assert_eq!(
            (ran.status, ran.err.lines().count()),
            (Some(status), 1),
            "{line}: {}",
            ran.err
        );
        assert!(ran.err.contains(words), "{line}: {}", ran.err);
    }
}

impl Ran {
    fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap()
    }
}

#[track_caller]
fn ok(line: &str) -> Ran {
    Folder::new().ok(line)
}

/// Waits for something that another process does.
#[track_caller]
fn eventually(mut happened: impl FnMut() -> bool) -> bool {
    (0..3000).any(|_| {
        happened() || {
            std::thread::sleep(std::time::Duration::from_millis(10));
            false
        }
    })
}
