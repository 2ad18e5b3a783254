//! The app in a pseudo-terminal.

use std::io::Read;

use crate::pty::{self, END, LEFT, Pty, RIGHT};
use crate::{Folder, eventually};

const LESSON: &str = "exec huffwalk --text abracadabra";
const READY: &str = "q quit";

#[test]
fn the_right_arrow_alone_leads_to_a_verified_round_trip() {
    let lessons = [
        ("exec huffwalk", 100),
        ("exec huffwalk --text mississippi", 100),
        ("seq 200000 > text; exec huffwalk text", 150),
    ];
    for (line, presses) in lessons {
        let mut app = Pty::start(line);
        app.expect("start the lesson")
            .press(&RIGHT.repeat(presses))
            .expect("That is Huffman coding")
            .expect("Round trip verified");
        app.press(&LEFT.repeat(presses))
            .expect("start the lesson")
            .press("q")
            .expect_restored();
        assert_eq!(app.status(), 0);
    }
}

#[test]
fn a_push_ends_in_its_place_and_the_left_arrow_gives_the_screen_before() {
    let mut app = Pty::start(&format!("{LESSON} --at build:13"));
    let before = app.expect("Join them").expect(READY).cells();
    app.press(RIGHT)
        .expect("Push the new tree")
        .expect("└ queue, lightest first ───────────┴────────┘");
    app.press(LEFT).expect("Join them");
    assert!(eventually(|| app.cells() == before));
}

#[test]
fn a_terminal_of_16_colours_is_sent_no_others() {
    let mut app = Pty::start("TERM=linux exec huffwalk --text abracadabra --at build:12");
    let colours = app
        .expect(READY)
        .cells()
        .into_iter()
        .flat_map(|cell| cell.1);
    let colours: Vec<_> = colours
        .filter(|&colour| colour != vt100::Color::Default)
        .collect();
    assert!(
        !colours.is_empty()
            && colours
                .iter()
                .all(|colour| matches!(colour, vt100::Color::Idx(..16)))
    );
}

#[test]
fn the_keys_work_when_the_text_comes_down_a_pipe() {
    let mut app = Pty::start("echo banana | huffwalk");
    app.expect(READY)
        .press(END)
        .expect("6 symbols in, the same out")
        .press("\x03")
        .expect_restored();
    assert_eq!(app.status(), 0);
}

#[test]
fn a_resize_keeps_the_place() {
    let mut app = Pty::start(&format!("{LESSON} --at build:12"));
    app.expect(READY)
        .resize(30, 8)
        .expect("More room")
        .resize(120, 40)
        .expect("abracadabra   merge 2 of 4");
}

#[test]
fn sigterm_restores_the_terminal() {
    let mut app = Pty::start(LESSON);
    app.expect(READY);
    app.folder
        .ok(&format!("kill -TERM {}", app.child.process_id().unwrap()));
    assert_ne!(app.expect_restored().status(), 0);
}

#[test]
fn a_hang_up_ends_the_app_even_if_the_signal_is_ignored() {
    for line in [LESSON.to_owned(), format!("trap '' HUP; {LESSON}")] {
        let (folder, pair) = (
            Folder::new(),
            portable_pty::native_pty_system()
                .openpty(pty::size(80, 24))
                .unwrap(),
        );
        let mut child = pair
            .slave
            .spawn_command(pty::shell(&folder, &line))
            .unwrap();
        pair.master
            .try_clone_reader()
            .unwrap()
            .read_exact(&mut [0; 1000])
            .unwrap();
        drop(pair);
        assert!(eventually(|| child.try_wait().unwrap().is_some()), "{line}");
    }
}

#[test]
fn ctrl_z_gives_the_terminal_back_and_fg_resumes() {
    let mut app =
        Pty::start("set -m; huffwalk --text abracadabra --at build:12; echo paused; read line; fg");
    app.expect(READY)
        .press("\x1a")
        .expect("paused")
        .expect_restored();
    app.press("\n")
        .expect("merge 2 of 4")
        .expect("push that tree")
        .press(END)
        .expect("Round trip verified");
    assert_eq!(app.press("q").status(), 0);
}

#[cfg(target_os = "linux")]
#[test]
fn the_idle_app_is_never_woken() {
    let mut app = Pty::start(LESSON);
    let threads = format!(
        "/proc/{}/task",
        app.expect(READY)
            .press("2")
            .press(RIGHT)
            .expect("leaf 1 of 5")
            .child
            .process_id()
            .unwrap()
    );
    let activity = || {
        app.folder
            .ok(&format!(
                "grep -h -e State -e ctxt_switches {threads}/*/status"
            ))
            .out
    };
    assert!(eventually(|| {
        let before = activity();
        std::thread::sleep(std::time::Duration::from_millis(1200));
        activity() == before && !before.contains("running")
    }));
}

#[test]
fn a_held_key_is_drawn_far_less_often_than_it_repeats() {
    let mut app = Pty::start("seq 2000 > text; exec huffwalk text --pace full --at count");
    app.expect(READY)
        .press(&RIGHT.repeat(1000))
        .expect("symbol 1,000 of");
    // Every frame ends by hiding the cursor.
    assert!(app.output().matches("\x1b[?25l").count() < 250);
}

#[test]
fn without_colour_or_unicode_the_active_node_still_stands_out() {
    let mut app = Pty::start("NO_COLOR=1 exec huffwalk --text abracadabra --at build:12 --ascii");
    let cells = app.expect(">  r").expect(READY).cells();
    assert!(
        cells
            .iter()
            .all(|cell| cell.1 == [vt100::Color::Default; 2])
    );
    assert_eq!(
        cells
            .into_iter()
            .filter(|cell| cell.2)
            .map(|cell| cell.0)
            .collect::<String>(),
        "[Build][2]"
    );
    assert!(app.output().is_ascii());
}

#[test]
fn escape_sequences_in_a_text_or_a_name_never_reach_the_terminal() {
    let evil = "\x1b]0;x\x07\u{202e}";
    let mut app = Pty::start_in(
        Folder::with(&[(evil, format!("some words {evil}").as_bytes())]),
        "exec huffwalk ./*",
    );
    app.expect(READY)
        .press(END)
        .expect("Round trip verified")
        .press("o")
        .expect("Files in")
        .expect("\\x1b]0;x")
        .press("\x1b")
        .expect("That is Huffman coding");
    app.press("x")
        .expect("To reopen")
        .press("\x1b")
        .expect("That is Huffman coding");
    app.press("\x1b[200~\x1b]0;y\x07\x1b[201~")
        .expect("text › \\x1b]0;y");
    assert!(!app.output().contains("\x1b]") && !app.output().contains(['\x07', '\u{202e}']));
}

#[test]
fn binary_data_is_not_written_to_a_terminal() {
    let mut shell = Pty::start(
        r"printf 'a\033[5m' > text; huffwalk compress text -o -; huffwalk compress text; huffwalk decompress < text.hw",
    );
    shell
        .expect("binary data is not written")
        .expect("cannot write standard output");
    assert_eq!(
        (shell.status(), shell.output().contains("\x1b[5m")),
        (1, false)
    );
}

#[test]
fn keys_write_the_file_and_the_picture_and_overwrite_nothing() {
    let mut app = Pty::start_in(Folder::with(&[("abracadabra.hw", b"old")]), LESSON);
    app.expect(READY)
        .press("w")
        .expect("Wrote abracadabra-2.hw, 31 bytes.")
        .press("2x\r")
        .expect("Wrote abracadabra-build-1.svg");
    assert_eq!(
        app.folder
            .ok("huffwalk decompress < abracadabra-2.hw; cat abracadabra.hw")
            .out,
        "abracadabraold"
    );
    assert!(
        app.folder
            .read("abracadabra-build-1.svg")
            .ends_with(b"</svg>\n")
    );
}

#[test]
fn esc_cancels_long_work_and_keeps_the_lesson() {
    let folder = Folder::new();
    std::fs::File::create(folder.path("large"))
        .unwrap()
        .set_len(250 << 20)
        .unwrap();
    let mut app = Pty::start_in(folder, &format!("{LESSON} --at build:12"));
    app.expect(READY)
        .press("olarge\r\x1b")
        .expect("Cancelled.")
        .press("\x1b")
        .expect("merge 2 of 4");
}

/// Answers every question from its second hint, after one wrong try.
fn answer_the_questions(app: &mut Pty) {
    for question in 1..=7 {
        app.press("\r")
            .expect(&format!("question {question} of 7"))
            .press("9\r")
            .expect("Not yet.");
        let screen = app
            .press("\t\t")
            .expect("The answer is")
            .expect("Esc leave")
            .screen()
            .contents();
        let answer = screen
            .split_once("The answer is ")
            .unwrap()
            .1
            .lines()
            .next()
            .unwrap()
            .trim()
            .to_owned();
        app.press(&format!("{answer}\r")).expect("Right:");
    }
    app.press("\r").expect("Finished: ");
}

#[test]
fn practice_is_played_to_the_end_by_a_right_a_tied_and_a_wrong_path() {
    let paths = [
        // b with c, then that tree with a.
        (
            "aaaabbc",
            format!("{RIGHT}\r\r"),
            "Right: 2 + 1 = 3.",
            "\r\r",
            "Your tree is optimal: it takes 10 bits.",
        ),
        // c with a, which the lesson's own rule would not choose.
        (
            "abc",
            format!("{LEFT}\r{LEFT}\r"),
            "either choice is right",
            "\r\r",
            "Your tree is optimal: it takes 5 bits.",
        ),
        // a with b, kept to the end.
        (
            "aaaabbc",
            "\r\r".into(),
            "Not the lightest two",
            "\r\r\r",
            "3 bits more than Huffman's",
        ),
    ];
    for (text, first_merge, feedback, rest, verdict) in paths {
        let mut app = Pty::start(&format!("exec huffwalk practice --text {text} --seed 1"));
        app.expect("0 of 2 merged")
            .press(&first_merge)
            .expect(feedback)
            .press(rest)
            .expect(verdict);
        answer_the_questions(&mut app);
        assert_eq!(app.expect("1 mistake, 2 hints").press("q").status(), 0);
    }
}
