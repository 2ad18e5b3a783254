//! The file of default flags, and flags before a command.

use crate::pty::{LEFT, Pty, RIGHT};
use crate::{Folder, Ran, assert_ends_with, ok};

const BANANA: &str = "huffwalk codes --text banana";

fn course(flags: &str) -> Folder {
    Folder::with(&[("course.txt", flags.as_bytes())])
}

fn under(line: &str) -> String {
    format!("export HUFFWALK_CONFIG=course.txt; {line}")
}

#[track_caller]
fn ok_under(flags: &str, line: &str) -> Ran {
    course(flags).ok(&under(line))
}

#[test]
fn a_files_flags_act_as_if_typed_and_are_announced() {
    let typed = ok(&format!("{BANANA} --first-bit 1 --ties heap")).out;
    assert_ne!(typed, ok(BANANA).out);
    for flags in [
        "# Our course\n\n--first-bit 1   # as in the notes\n  --ties=heap\n",
        "\u{feff}--first-bit '1'\r\n--ties=\"heap\"\r\n",
        "--first-bit 0\n--first-bit 1 --ties heap",
    ] {
        let ran = ok_under(flags, BANANA);
        assert_eq!(ran.out, typed, "{flags}");
        assert_eq!(
            ran.err,
            "huffwalk: note: using --first-bit 1 --ties heap from course.txt \
             (--no-config ignores it)\n"
        );
    }
    let utf16: Vec<_> = "\u{feff}--first-bit 1\r\n--ties heap\r\n"
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    assert_eq!(
        Folder::with(&[("course.txt", &utf16)])
            .ok(&under(BANANA))
            .out,
        typed
    );
}

#[test]
fn without_the_variable_the_systems_folder_for_settings_has_the_file() {
    let folder = if cfg!(target_os = "macos") {
        "Library/Application Support"
    } else {
        ".config"
    };
    let line = format!(
        "mkdir -p '{folder}/huffwalk'; echo --first-bit 1 > '{folder}/huffwalk/config'; \
         unset HUFFWALK_CONFIG XDG_CONFIG_HOME; HOME=$PWD {BANANA}"
    );
    assert_eq!(ok(&line).out, ok(&format!("{BANANA} --first-bit 1")).out);
}

#[test]
fn the_command_line_overrides_the_file() {
    let cases = [
        ("--first-bit 1", "--text banana --first-bit 0", ""),
        ("--first-bit 1", "--text banana --no-config", ""),
        ("nonsense", "--text banana --no-config", ""),
        ("--sample pangram", "--text banana", ""),
        (
            "--first-bit 1\n--ties heap",
            "--text banana --codes a=1,b=00,n=01",
            "",
        ),
        (
            "--view columns\n--eof",
            "--text banana --method shannon",
            "--eof",
        ),
        (
            "--format cse13s\n--magic 0xBEEFD00D\n--first-bit 1",
            "--text banana --arity 3",
            "--first-bit 1",
        ),
        (
            "--decoder lookup",
            "--text banana --lookup-bits 2",
            "--decoder lookup",
        ),
        (
            "--encoding utf-8\n--max-length 4",
            "--text banana --codes a=1,b=00,n=01",
            "",
        ),
    ];
    for (flags, typed, kept) in cases {
        let ran = ok_under(flags, &format!("huffwalk codes {typed}"));
        assert_eq!(
            ran.out,
            ok(&format!("huffwalk codes {typed} {kept}")).out,
            "{flags}"
        );
        assert_eq!(
            ran.err.contains(&format!("using {kept} from")),
            !kept.is_empty(),
            "{flags}: {}",
            ran.err
        );
    }
}

#[test]
fn a_command_passes_over_the_flags_that_it_has_no_use_for() {
    let flags = "--theme projector\n--first-bit 1\n--notation flag\n--marker '#'\n\
                 --seed 4\n--format cse13s";
    assert_eq!(
        ok_under(flags, "huffwalk check --text banana --codes a=1,b=00,n=01").err,
        ""
    );
    assert_eq!(
        ok_under(flags, "huffwalk runs --text AAAAAAB").out,
        "#6AB\n"
    );
    assert!(
        ok_under(flags, BANANA)
            .err
            .contains("using --first-bit 1 --format cse13s from")
    );
    assert!(
        ok_under(flags, "huffwalk --text banana")
            .out
            .contains("Round trip verified")
    );
    assert_eq!(
        ok_under(flags, "huffwalk --text AAAAAAB --format rle").out,
        "#6AB\n"
    );
    let round_trip = "printf banana | huffwalk compress --no-config | huffwalk decompress";
    assert_eq!(ok_under(flags, round_trip).out, "banana");
    let round_trip = "printf banana | huffwalk compress | huffwalk decompress";
    assert_eq!(ok_under("--format algs4", round_trip).out, "banana");
    assert_eq!(ok_under("--arity 3", round_trip).out, "banana");
}

#[test]
fn a_default_that_gives_way_is_named_with_what_it_gave_way_to() {
    let cases = [
        (
            "--canonical",
            "codes --arity 3",
            "--canonical from course.txt gives way to --arity 3",
        ),
        (
            "--canonical\n--first-bit 1",
            "codes --arity 3",
            "using --first-bit 1 from course.txt (--no-config ignores it); \
             its --canonical gives way to --arity 3",
        ),
        (
            "--format cse13s\n--magic 0xBEEFD00D",
            "codes --arity 3",
            "--format cse13s and --magic 0xBEEFD00D from course.txt give way to --arity 3",
        ),
        (
            "--ties heap",
            "codes --codes a=1,b=00,n=01",
            "--ties heap from course.txt gives way to --codes",
        ),
        (
            "--format rle",
            "codes",
            "--format rle from course.txt gives way to `huffwalk codes`",
        ),
    ];
    for (flags, typed, notice) in cases {
        let ran = ok_under(flags, &format!("huffwalk {typed} --text banana"));
        assert_eq!(ran.err, format!("huffwalk: note: {notice}\n"));
    }
}

#[test]
fn a_default_stays_if_its_only_rival_has_to_go() {
    let ran = ok_under(
        "--as dot\n--every step",
        "huffwalk export --text ab -o x.html",
    );
    assert_eq!(
        ran.err,
        "huffwalk: note: using --as dot from course.txt (--no-config ignores it); \
         its --every step gives way to `huffwalk export`\n"
    );
}

#[test]
fn a_default_that_is_typed_over_needs_no_notice() {
    let ran = ok_under("--arity 4", &format!("{BANANA} --arity 3"));
    assert_eq!(ran.err, "");
}

#[test]
fn the_file_can_say_what_export_writes() {
    let export = "huffwalk export --text banana";
    assert!(ok_under("--as dot", export).out.contains("digraph"));
    let ran = course("--first-bit 1").run(&under(export));
    assert_eq!(ran.status, Some(2));
    assert!(ran.err.contains("--as <KIND>"), "{}", ran.err);
}

#[test]
fn an_error_gives_the_file_and_the_line() {
    let cases = [
        (
            "--frist-bit 1",
            "'--frist-bit' is not a flag (did you mean --first-bit?)",
        ),
        (
            "first-bit 1",
            "'first-bit' is not a flag (did you mean --first-bit?)",
        ),
        (
            "--first-bit 2",
            "--first-bit 2 is not possible: it can be 0, 1",
        ),
        (
            "--block many",
            "--block many is not possible: give a whole number from 1 to 255",
        ),
        ("--ties", "--ties needs a value on the same line"),
        (
            "--eof yes",
            "--eof takes no value, and is followed by 'yes'",
        ),
        ("--marker '#", "a quote is opened and never closed"),
        ("--force", "--force can only be given on the command line"),
        (
            "--arity 3",
            "--canonical counts in binary, so it cannot take --arity 3",
        ),
    ];
    for (line, why) in cases {
        let folder = course(&format!(
            "# Our course\n--canonical\n{line}\n--order reverse"
        ));
        folder.refused(&under(BANANA), 2, &format!("course.txt, line 3: {why}"));
        folder.ok(&under(
            "huffwalk --help && huffwalk codes --help && huffwalk man",
        ));
    }
    Folder::new().refused(&under(BANANA), 2, "cannot open course.txt");
}

#[test]
fn a_refusal_that_names_a_default_says_where_it_comes_from() {
    const COMPRESS: &str = "huffwalk compress text -o out";
    let cases: [(&str, &[u8], &str); 5] = [
        ("--max-length 1", b"", BANANA),
        ("--max-length 1", b"banana", COMPRESS),
        (
            "--max-length 1",
            b"banana",
            "huffwalk check text --codes a=0,b=10,n=11",
        ),
        ("--symbols chars", b"\xff", COMPRESS),
        ("--format algs4", b"", COMPRESS),
    ];
    for (default, text, line) in cases {
        let config = format!("\n{default}");
        let folder = Folder::with(&[("course.txt", config.as_bytes()), ("text", text)]);
        let origin = format!("({default} comes from course.txt, line 2)\n");
        assert_ends_with(&folder.run(&under(line)).err, &origin);
    }
}

#[test]
fn a_path_in_the_file_starts_from_its_folder() {
    let line = "mkdir a; printf 'x,2\\ny,1' > a/w.csv; echo --weights-file w.csv > a/c; \
                HUFFWALK_CONFIG=a/c huffwalk codes --json";
    assert_eq!(ok(line).json()["symbols"][0]["symbol"], "x");
}

#[test]
fn the_app_says_that_the_conventions_are_in_force() {
    let mut app = Pty::start_in(course("--first-bit 1"), &under("huffwalk --at build:end"));
    app.expect("Using --first-bit 1 from course.txt")
        .press(RIGHT)
        .expect("config: --first-bit 1");
    app.press(LEFT)
        .expect("Using --first-bit 1")
        .press("x")
        .expect("huffwalk --first-bit 1 --no-config --at");
}

#[test]
fn the_app_names_a_default_that_gave_way() {
    Pty::start_in(course("--canonical"), &under("huffwalk --arity 3"))
        .expect("--canonical from course.txt gives way to --arity 3.");
}

#[test]
fn flags_work_before_a_command() {
    let after = ok(&format!("{BANANA} --first-bit 1 --ascii")).out;
    for line in [
        "--first-bit 1 --ascii codes --text banana",
        "--text banana --ascii --first-bit=1 --no-config codes",
    ] {
        assert_eq!(ok(&format!("huffwalk {line}")).out, after, "{line}");
    }
    assert_eq!(
        ok("printf aab > in; huffwalk -fo out compress in; huffwalk -o - decompress out").out,
        "aab"
    );
    assert!(ok("huffwalk --text codes").out.contains("codes is "));
    assert!(
        ok("printf aab > runs; huffwalk --first-bit 1 runs")
            .out
            .contains("aab is ")
    );
    assert!(
        Folder::new()
            .run("huffwalk --theme mono codes")
            .err
            .contains("unexpected argument '--theme'")
    );
}
