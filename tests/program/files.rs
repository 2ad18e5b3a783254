//! `compress` and `decompress`: what they write, and what they must never touch.

use std::io::Write;
use std::os::unix::fs::{FileTypeExt, PermissionsExt};
use std::process::{Command, Stdio};

use crate::{Folder, PROGRAM, eventually};

/// Fibonacci counts, which want codes of more than 15 bits, and then every byte.
fn data() -> Vec<u8> {
    let counts = std::iter::successors(Some((300, 300)), |&(a, b)| Some((b, a + b))).take(16);
    let mut bytes: Vec<_> = counts
        .zip(b'a'..)
        .flat_map(|((count, _), byte)| vec![byte; count])
        .chain(0..=255)
        .collect();
    fastrand::Rng::with_seed(1952).shuffle(&mut bytes);
    bytes
}

fn mode(folder: &Folder, name: &str) -> u32 {
    folder.path(name).metadata().unwrap().permissions().mode() & 0o7777
}

#[test]
fn every_format_round_trips_through_files_and_pipes() {
    let refusal = Folder::new().run("huffwalk compress --format none").err;
    let formats = refusal
        .split_once("[possible values: ")
        .unwrap()
        .1
        .split_once(']')
        .unwrap()
        .0;
    for format in formats.split(", ") {
        let folder = Folder::with(&[("data", &data())]);
        let sizes = folder
            .ok(&format!(
                "huffwalk compress data --format {format} --verbose"
            ))
            .err;
        let name = folder.names().pop().unwrap();
        assert!(
            sizes.contains(" bytes in, ")
                && name.starts_with("data.")
                && sizes.ends_with(&format!("to {name}\n"))
        );
        folder.ok(&format!(
            "mv data original && huffwalk decompress {name} && cmp data original"
        ));
        let piped = format!(
            "cat data | huffwalk compress --format {format} | huffwalk decompress --format {format}"
        );
        assert!(folder.ok(&piped).bytes == data(), "{format}");
    }
}

#[test]
fn files_of_version_1_open_and_are_still_written_the_same() {
    let long = "abracadabra ".repeat(1500);
    let golden = [
        ("bytes", "abracadabra", ""),
        ("empty", "", ""),
        ("chars", "zażółć gęślą jaźń", "--symbols chars"),
        ("canonical", "abracadabra", "--canonical"),
        ("chunks", &long, ""),
    ];
    let path = |name| format!("'{}/tests/golden/v1-{name}.hw'", env!("CARGO_MANIFEST_DIR"));
    for (name, text, flags) in golden {
        let folder = Folder::with(&[("text", text.as_bytes())]);
        assert_eq!(
            folder
                .ok(&format!("huffwalk decompress < {}", path(name)))
                .out,
            text
        );
        folder.ok(&format!(
            "huffwalk compress text {flags} && cmp text.hw {}",
            path(name)
        ));
    }
    assert_eq!(
        crate::ok(&format!("huffwalk decompress < {}", path("names"))).out,
        "S0S1S0S2"
    );
}

#[test]
fn files_of_version_2_open_and_are_still_written_the_same() {
    let path = |name| format!("'{}/tests/golden/v2-{name}.hw'", env!("CARGO_MANIFEST_DIR"));
    for (name, flags) in [
        ("end", "--eof"),
        ("blocks", "--block 2"),
        ("all", "--block 2 --eof --canonical"),
    ] {
        let folder = Folder::with(&[("text", b"abracadabra")]);
        assert_eq!(
            folder
                .ok(&format!("huffwalk decompress < {}", path(name)))
                .out,
            "abracadabra"
        );
        folder.ok(&format!(
            "huffwalk compress text {flags} && cmp text.hw {}",
            path(name)
        ));
    }
    assert_eq!(
        crate::ok(&format!("huffwalk decompress < {}", path("filler"))).out,
        "aaba"
    );
}

#[test]
fn gzip_itself_opens_what_we_write() {
    for input in [
        &b""[..],
        b"e",
        b"eeeeeeeeeee",
        &(0..=255).collect::<Vec<u8>>(),
        &data(),
    ] {
        let folder = Folder::with(&[("data", input)]);
        assert!(
            folder
                .ok("huffwalk compress data --format gzip && gzip -t data.gz && gzip -dc data.gz")
                .bytes
                == input
        );
    }
    let folder = Folder::new();
    folder.refused(
        "seq 1000 | gzip > matches.gz && huffwalk decompress matches.gz",
        1,
        "gunzip",
    );
    assert_eq!(folder.names(), ["matches.gz"]);
}

#[test]
fn two_formats_with_one_extension_are_told_apart() {
    let folder = Folder::with(&[("text", b"abracadabra")]);
    for format in ["algs4", "stanford"] {
        folder.ok(&format!("huffwalk compress text --format {format} --force"));
        assert_eq!(
            folder.ok("huffwalk decompress text.huf -o -").out,
            "abracadabra",
            "{format}"
        );
    }
    assert_eq!(
        folder.ok("huffwalk decompress < text.huf").out,
        "abracadabra"
    );
    folder.refused(
        "sed s/99:/99=/ text.huf > bad.huf && huffwalk decompress bad.huf",
        1,
        "byte 15: expected a colon",
    );
}

#[test]
fn counts_that_do_not_match_the_text_get_a_note_and_a_cross() {
    let folder = Folder::with(&[("a.huf", b"{97:2, 256:1}\x07")]);
    let ran = folder.ok("huffwalk decompress a.huf -o -");
    assert_eq!(ran.out, "aaa");
    assert!(
        ran.err
            .contains("it has 0x61 ('a') 3 times, and the file's count is 2"),
        "{}",
        ran.err
    );
    assert!(
        folder
            .ok("huffwalk frame a.huf --at verify:2")
            .out
            .contains("✗ Decoded, but the text may be wrong")
    );
}

#[test]
fn a_compressed_file_opens_as_a_lesson_at_decode_even_when_damaged() {
    let folder = Folder::with(&[("text", b"abracadabra")]);
    folder.ok("huffwalk compress text --format cse13s && head -c 39 text.huff > cut.huff");
    assert!(
        folder
            .ok("huffwalk frame text.huff")
            .out
            .contains("[Decode]")
    );
    assert!(
        folder
            .ok("huffwalk frame text.huff --at verify:end")
            .out
            .contains("the tree is optimal")
    );
    assert!(
        folder
            .ok("huffwalk frame cut.huff --at decode:end")
            .out
            .contains("The file is damaged: it shows at byte 39.")
    );
    folder.refused("huffwalk decompress cut.huff", 1, "1 symbol missing");
    assert_eq!(folder.names(), ["cut.huff", "text", "text.huff"]);
}

#[test]
fn an_existing_file_needs_force_and_the_input_is_never_replaced() {
    let folder = Folder::with(&[("text", b"banana"), ("text.hw", b"old")]);
    folder.refused("huffwalk compress text", 1, "--force");
    folder.ok("ln text hard && ln -s text soft");
    for output in ["-o text", "-o hard", "-o soft", "-o - >> text"] {
        folder.refused(
            &format!("huffwalk compress text --force {output}"),
            1,
            "never overwritten",
        );
    }
    for input in [
        "text",
        "- < text",
        "--weights-file table",
        "--codes-file table",
    ] {
        let line = format!(
            "echo a=1 > table; huffwalk export {input} --as svg --force -o {}",
            input.rsplit(' ').next().unwrap()
        );
        folder.refused(&line, 1, "never overwritten");
    }
    folder.refused(
        "huffwalk compress text -o nowhere/out",
        1,
        "folder does not exist",
    );
    folder.refused("huffwalk decompress text", 1, "--format");
    assert_eq!(
        (folder.read("text"), folder.read("text.hw")),
        (b"banana".into(), b"old".into())
    );

    folder.ok("ln -s text.hw link && huffwalk compress text -o link --force");
    assert!(folder.path("link").is_symlink());
    assert_eq!(folder.ok("huffwalk decompress < text.hw").out, "banana");
}

#[test]
fn a_private_file_stays_private_and_cse13s_restores_only_safe_modes() {
    let folder = Folder::with(&[("text", b"banana")]);
    folder.ok("chmod 600 text && huffwalk compress text");
    assert_eq!(mode(&folder, "text.hw"), 0o600);
    folder.ok("chmod 4777 text && huffwalk compress text --format cse13s");
    folder
        .ok("umask 022 && huffwalk decompress text.huff -o back && umask 077 && huffwalk decompress text.huff -o own");
    folder.ok("umask 022 && huffwalk decompress text.huff -o text.hw --force");
    assert_eq!(
        ["back", "own", "text.hw"].map(|name| mode(&folder, name)),
        [0o755, 0o700, 0o600]
    );
    assert_eq!(
        folder.names(),
        ["back", "own", "text", "text.huff", "text.hw"]
    );
    assert_eq!(
        folder
            .ok("cat text | huffwalk compress --format cse13s")
            .bytes[4..6],
        [0x80, 0x81]
    );
}

#[test]
fn a_named_pipe_is_written_to_and_left_as_it_was() {
    let folder = Folder::with(&[("text", b"banana")]);
    folder.ok("huffwalk compress text --format cse13s && mkfifo -m 620 pipe");
    assert_eq!(
        folder
            .ok("cat pipe & huffwalk decompress text.huff -o pipe; wait")
            .out,
        "banana"
    );
    assert!(
        folder
            .path("pipe")
            .metadata()
            .unwrap()
            .file_type()
            .is_fifo()
    );
    assert_eq!(mode(&folder, "pipe"), 0o620);
}

#[test]
fn a_write_that_fails_leaves_the_old_file_and_no_other() {
    let folder = Folder::with(&[("data", &data()), ("out", b"old")]);
    folder.refused(
        "ulimit -f 20; huffwalk compress data -o out --force",
        1,
        "cannot write out",
    );
    assert!(
        folder
            .ok("huffwalk compress data --format preorder -o - | head -c 1")
            .err
            .contains("broken pipe")
    );
    assert_eq!(
        (folder.read("out"), folder.names()),
        (b"old".into(), vec!["data".into(), "out".into()])
    );
}

#[test]
fn a_signal_in_mid_write_leaves_the_old_file_and_no_other() {
    for signal in ["INT", "TERM"] {
        let folder = Folder::with(&[("out", b"old")]);
        let mut command = Command::new(PROGRAM);
        command.env("HUFFWALK_CONFIG", "");
        command
            .args(["compress", "--format", "rle", "-o", "out", "--force"])
            .current_dir(&folder.0);
        let mut child = command.stdin(Stdio::piped()).spawn().unwrap();
        let mut input = child.stdin.take().unwrap();
        input.write_all(&data()).unwrap();
        assert_eq!(folder.names().len(), 2);
        folder.ok(&format!("kill -{signal} {}", child.id()));
        assert!(eventually(|| child.try_wait().unwrap().is_some()));
        assert!(!child.wait().unwrap().success());
        assert_eq!(
            (folder.read("out"), folder.names()),
            (b"old".into(), vec!["out".into()])
        );
    }
}
