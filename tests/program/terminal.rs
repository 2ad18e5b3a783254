//! The app in a pseudo-terminal.

use std::io::Read;

use vt100::Color;

use crate::pty::{self, END, ESC, LEFT, Pty, RIGHT};
use crate::{Folder, eventually};

const LESSON: &str = "exec huffwalk --text abracadabra";
const READY: &str = "q quit";
const CTRL_C: &str = "\x03";
const CTRL_Z: &str = "\x1a";
const ALTERNATE_SCREEN: &str = "\x1b[?1049h";
const HIDE_CURSOR: &str = "\x1b[?25l";
/// What a terminal sends before and after pasted text.
const PASTE_START: &str = "\x1b[200~";
const PASTE_END: &str = "\x1b[201~";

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
    let cells = app.expect(READY).cells();
    let mut colours: Vec<_> = cells.iter().flat_map(|cell| cell.colours).collect();
    colours.retain(|&colour| colour != Color::Default);
    assert!(!colours.is_empty());
    for colour in colours {
        assert!(matches!(colour, Color::Idx(..16)), "{colour:?}");
    }
}

#[test]
fn the_keys_work_when_the_text_comes_down_a_pipe() {
    let mut app = Pty::start("echo banana | huffwalk");
    app.expect(READY)
        .press(END)
        .expect("6 symbols in, the same out")
        .press(CTRL_C)
        .expect_restored();
    assert_eq!(app.status(), 0);
}

#[test]
fn what_was_read_is_shown_at_whichever_step_the_app_opens() {
    let mut app = Pty::start("huffwalk --weights p:3,q:0,r:1 --at build:2");
    app.expect("Read 2 weights: p=3, r=1.")
        .expect("left out 'q'")
        .press(CTRL_C)
        .expect_restored();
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
        let folder = Folder::new();
        let pair = pty::open();
        let shell = pty::shell(&folder, &line);
        let mut child = pair.slave.spawn_command(shell).unwrap();
        // Wait until the app is drawing, and then close every handle on the terminal.
        let mut reader = pair.master.try_clone_reader().unwrap();
        reader.read_exact(&mut [0; 1000]).unwrap();
        drop(reader);
        drop(pair);
        assert!(eventually(|| child.try_wait().unwrap().is_some()), "{line}");
    }
}

#[test]
fn ctrl_z_gives_the_terminal_back_and_fg_resumes() {
    let mut app =
        Pty::start("set -m; huffwalk --text abracadabra --at build:12; echo paused; read line; fg");
    app.expect(READY)
        .press(CTRL_Z)
        .expect("paused")
        .expect_restored();
    app.press("\n")
        .expect("merge 2 of 4")
        .expect("push that tree")
        .press(END)
        .expect("Round trip verified");
    assert_eq!(app.press("q").status(), 0);
}

/// Whether every thread of the app sleeps for more than a second without once being scheduled.
#[cfg(target_os = "linux")]
fn stays_asleep(app: &Pty) -> bool {
    let process = app.child.process_id().unwrap();
    let show_activity = format!("grep -h -e State -e ctxt_switches /proc/{process}/task/*/status");
    let before = app.folder.ok(&show_activity).out;
    std::thread::sleep(std::time::Duration::from_millis(1200));
    let after = app.folder.ok(&show_activity).out;
    after == before && !before.contains("running")
}

#[cfg(target_os = "linux")]
#[test]
fn the_idle_app_is_never_woken() {
    let mut app = Pty::start(LESSON);
    app.expect(READY)
        .press("2")
        .press(RIGHT)
        .expect("leaf 1 of 5");
    assert!(eventually(|| stays_asleep(&app)));
}

#[test]
fn a_held_key_is_drawn_far_less_often_than_it_repeats() {
    let mut app = Pty::start("seq 2000 > text; exec huffwalk text --pace full --at count");
    app.expect(READY)
        .press(&RIGHT.repeat(1000))
        .expect("symbol 1,000 of");
    // Every frame ends by hiding the cursor.
    assert!(app.output().matches(HIDE_CURSOR).count() < 250);
}

#[test]
fn without_colour_or_unicode_the_active_node_still_stands_out() {
    let mut app = Pty::start("NO_COLOR=1 exec huffwalk --text abracadabra --at build:12 --ascii");
    let cells = app.expect(">  r").expect(READY).cells();
    let mut inverse_text = String::new();
    for cell in cells {
        assert_eq!(cell.colours, [Color::Default; 2]);
        if cell.is_inverse {
            inverse_text += &cell.text;
        }
    }
    assert_eq!(inverse_text, "[Build][2]");
    assert!(app.output().is_ascii());
}

#[test]
fn escape_sequences_in_a_text_or_a_name_never_reach_the_terminal() {
    // A sequence that sets the window's title, and the right-to-left override.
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
        .press(ESC)
        .expect("That is Huffman coding");
    app.press("x")
        .expect("To reopen")
        .press(ESC)
        .expect("That is Huffman coding");
    app.press(&format!("{PASTE_START}\x1b]0;y\x07{PASTE_END}"))
        .expect("text › \\x1b]0;y");
    let output = app.output();
    assert!(!output.contains("\x1b]"));
    assert!(!output.contains(['\x07', '\u{202e}']));
}

#[test]
fn binary_data_is_not_written_to_a_terminal() {
    let mut shell = Pty::start(
        "printf 'a\\033[5m' > text; huffwalk compress text -o -; \
         huffwalk compress text; huffwalk decompress < text.hw",
    );
    shell
        .expect("binary data is not written")
        .expect("cannot write standard output");
    assert_eq!(shell.status(), 1);
    assert!(!shell.output().contains("\x1b[5m"));
}

#[test]
fn keys_write_the_file_and_the_picture_and_overwrite_nothing() {
    let mut app = Pty::start_in(Folder::with(&[("abracadabra.hw", b"old")]), LESSON);
    app.expect(READY)
        .press("w")
        .expect("Wrote abracadabra-2.hw, 31 bytes.")
        .press("2x\r")
        .expect("Wrote abracadabra-build-1.svg");
    let decompressed = app.folder.ok("huffwalk decompress < abracadabra-2.hw");
    assert_eq!(decompressed.out, "abracadabra");
    assert_eq!(app.folder.read("abracadabra.hw"), b"old");
    let picture = app.folder.read("abracadabra-build-1.svg");
    assert!(picture.ends_with(b"</svg>\n"));
}

#[test]
fn esc_cancels_long_work_and_keeps_the_lesson() {
    let folder = Folder::new();
    folder.add_sparse_file("large", 250 * 1024 * 1024);
    let mut app = Pty::start_in(folder, &format!("{LESSON} --at build:12"));
    app.expect(READY)
        .press(&format!("olarge\r{ESC}"))
        .expect("Cancelled.")
        .press(ESC)
        .expect("merge 2 of 4");
}

/// A folder with a text that is large enough to be opened behind the screen.
fn with_large_text() -> Folder {
    Folder::with(&[("large", "gęś ".repeat(1 << 20).as_bytes())])
}

#[test]
fn keys_that_are_pressed_while_a_large_input_opens_are_not_lost() {
    for line in ["exec huffwalk large", "cat large | huffwalk"] {
        let mut app = Pty::start_in(with_large_text(), line);
        app.expect(READY)
            .press(END)
            .expect("4,194,304 symbols in, the same out")
            .press("q")
            .expect_restored();
        assert_eq!(app.status(), 0);
        assert_eq!(app.output().matches(ALTERNATE_SCREEN).count(), 1);
    }
}

#[test]
fn a_large_input_can_be_left_as_soon_as_the_screen_opens() {
    for key in ["q", CTRL_C] {
        let folder = Folder::new();
        folder.add_sparse_file("large", 250 * 1024 * 1024);
        let mut app = Pty::start_in(folder, "exec huffwalk large");
        app.expect(READY).press(key).expect_restored();
        assert_eq!(app.status(), 0);
    }
}

#[test]
fn an_error_in_a_large_lesson_is_printed_as_it_is_with_no_screen() {
    for flags in ["--at build:999", "--max-length 1"] {
        let line = format!("huffwalk large {flags}");
        let mut piped = Pty::start_in(with_large_text(), &format!("{line} > out"));
        let mut app = Pty::start_in(with_large_text(), &line);
        assert_eq!(app.status(), piped.status());
        let message = piped.expect("huffwalk: ").screen().contents();
        app.expect_restored()
            .expect(message.lines().next().unwrap());
    }
}

#[test]
fn a_small_input_goes_straight_to_its_lesson() {
    let mut app = Pty::start("seq 200000 > text; exec huffwalk text");
    assert!(!app.expect("start the lesson").output().contains("Loading"));
}

/// Answers every question from its second hint, after one wrong try.
fn answer_the_questions(app: &mut Pty) {
    for question in 1..=7 {
        app.press("\r")
            .expect(&format!("question {question} of 7"))
            .press("9\r")
            .expect("Not yet.");
        app.press("\t\t")
            .expect("The answer is")
            .expect("Esc leave");
        let screen = app.screen().contents();
        let (_, rest) = screen.split_once("The answer is ").unwrap();
        let answer = rest.lines().next().unwrap().trim();
        app.press(&format!("{answer}\r")).expect("Right:");
    }
    app.press("\r").expect("Finished: ");
}

/// Starts to practise on a text of three symbols.
fn start_practice(text: &str) -> Pty {
    let mut app = Pty::start(&format!("exec huffwalk practice --text {text} --seed 1"));
    app.expect("0 of 2 merged");
    app
}

/// Goes from the finished tree through the questions, and quits.
fn finish_practice(mut app: Pty) {
    answer_the_questions(&mut app);
    assert_eq!(app.expect("1 mistake, 2 hints").press("q").status(), 0);
}

#[test]
fn practice_is_played_to_the_end_by_a_right_a_tied_and_a_wrong_path() {
    // b with c, then that tree with a.
    let mut right = start_practice("aaaabbc");
    right
        .press(&format!("{RIGHT}\r\r"))
        .expect("Right: 2 + 1 = 3.")
        .press("\r\r")
        .expect("Your tree is optimal: it takes 10 bits.");
    finish_practice(right);

    // c with a, which the lesson's own rule would not choose.
    let mut tied = start_practice("abc");
    tied.press(&format!("{LEFT}\r{LEFT}\r"))
        .expect("either choice is right")
        .press("\r\r")
        .expect("Your tree is optimal: it takes 5 bits.");
    finish_practice(tied);

    // a with b, kept to the end.
    let mut wrong = start_practice("aaaabbc");
    wrong
        .press("\r\r")
        .expect("Not the lightest two")
        .press("\r\r\r")
        .expect("3 bits more than Huffman's");
    finish_practice(wrong);
}
