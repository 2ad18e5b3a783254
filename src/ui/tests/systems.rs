//! What differs between terminals and systems, tried on whichever runs the tests.

use crossterm::event::KeyCode::Char;
use crossterm::event::{KeyEvent, KeyEventKind, KeyModifiers};
use ratatui::backend::{Backend, CrosstermBackend};
use ratatui::buffer::Buffer;

use super::*;
use crate::ui::console_keys::ConsoleKeys;
use crate::ui::repaint::Repainter;

fn key(code: KeyCode, modifiers: KeyModifiers, kind: KeyEventKind) -> Event {
    Event::Key(KeyEvent::new_with_kind(code, modifiers, kind))
}

/// Each character's key going down and up, as a Windows console reports it.
fn struck(text: &str) -> Vec<Event> {
    let code = |c| match c {
        '\n' => Enter,
        '\t' => Tab,
        c => Char(c),
    };
    text.chars()
        .flat_map(|c| {
            [KeyEventKind::Press, KeyEventKind::Release]
                .map(|kind| key(code(c), KeyModifiers::NONE, kind))
        })
        .collect()
}

fn pressed(text: &str) -> Vec<Event> {
    struck(text).into_iter().step_by(2).collect()
}

/// What the app is told of events that come in these bursts.
fn told(bursts: impl IntoIterator<Item = Vec<Event>>) -> Vec<Event> {
    let mut console = ConsoleKeys::default();
    let read = |burst: Vec<Event>| {
        let mut events = burst.into_iter();
        console
            .burst(events.next().unwrap(), |_| Ok(events.next()))
            .unwrap()
    };
    bursts.into_iter().flat_map(read).collect()
}

#[test]
fn on_windows_enter_confirms_a_dialog_though_its_release_follows_it() {
    let mut driver = open("--text abracadabra");
    told("gcodes:2\n".split_inclusive(|_| true).map(struck))
        .iter()
        .for_each(|event| driver.send(event));
    assert_eq!(
        screen(&mut driver),
        after("--text abracadabra --at codes:2", &[])
    );
}

#[test]
fn on_windows_a_burst_is_a_paste_only_if_nobody_could_have_typed_it() {
    for table in ["a 5\nb 2\n", "a\t5", "a:45,b:13,c:12"] {
        assert_eq!(told([struck(table)]), [Event::Paste(table.into())]);
    }
    assert_eq!(
        told([struck("twelve chars\n")]),
        [
            Event::Paste("twelve chars".into()),
            Event::Key(Enter.into())
        ]
    );
    for keys in [
        "\n",
        "\n\n",
        "g12\n",
        "\nq",
        "eleven char",
        "llllllllllllllll",
    ] {
        assert_eq!(told([struck(keys)]), pressed(keys));
    }
}

#[test]
fn on_windows_altgr_and_alt_codes_type_their_characters() {
    let (alt_gr, none) = (
        KeyModifiers::CONTROL | KeyModifiers::ALT,
        KeyModifiers::NONE,
    );
    let [down, up] = [KeyEventKind::Press, KeyEventKind::Release];
    assert_eq!(
        told([vec![key(Char('?'), alt_gr, down), key(Char('w'), none, up)]]),
        pressed("?")
    );
    assert_eq!(
        told([vec![key(Char('q'), alt_gr, down)]]),
        [key(Char('q'), alt_gr, down)]
    );
    assert_eq!(told([vec![key(Char('ż'), none, up)]]), pressed("ż"));
    // Shift is let go first, and then come a dead key and the Enter that started the program.
    let releases = [Char('ż'), Char('´'), Enter].map(|code| vec![key(code, none, up)]);
    assert_eq!(
        told([pressed("Ż")].into_iter().chain(releases)),
        pressed("Ż")
    );
}

#[test]
fn ctrl_c_quits_with_caps_lock_on() {
    let action = crate::ui::keys::action(&[], KeyEvent::new(Char('C'), KeyModifiers::CONTROL));
    assert_eq!(action, Some(crate::ui::keys::Action::Quit));
}

const CONTESTED: [&str; 3] = [
    "--text 'বাংলা ভাষা'",
    "--text 'മലയാളം ｶﾞｷﾞ'",
    "--weights 'বাংলা:2,ভাষা:1,🇵🇱:1'",
];

#[test]
fn a_spacing_mark_has_a_cell_of_its_own() {
    let cells = open("--text 'বাংলা'").cells(80, 24);
    assert!(cells.content.iter().any(|cell| cell.symbol() == "া"));
    assert!(
        cells
            .content
            .iter()
            .all(|cell| cell.symbol().chars().count() == 1)
    );
}

/// vt100 gives these marks no column, as some terminals do, and the app gives them one.
#[test]
fn stepping_leaves_no_debris_on_a_terminal_that_measures_marks_otherwise() {
    let show = |terminal: &mut vt100::Parser,
                repainter: &mut Repainter,
                before: &Buffer,
                frame: &Buffer| {
        let mut bytes = Vec::new();
        CrosstermBackend::new(&mut bytes)
            .draw(before.diff(frame).into_iter())
            .unwrap();
        terminal.process(&[bytes, repainter.after(frame).unwrap()].concat());
    };
    for line in CONTESTED {
        let blank = Buffer::empty(ratatui::layout::Rect::new(0, 0, 80, 24));
        let (mut stepped, mut repainter, mut before) = (
            vt100::Parser::default(),
            Repainter::default(),
            blank.clone(),
        );
        walk(line, |driver| {
            let (frame, mut fresh) = (driver.cells(80, 24), vt100::Parser::default());
            show(&mut stepped, &mut repainter, &before, &frame);
            show(&mut fresh, &mut Repainter::default(), &blank, &frame);
            let rows = |terminal: &vt100::Parser| {
                terminal
                    .screen()
                    .rows(0, 80)
                    .map(|row| row.trim_end().to_owned())
                    .collect::<Vec<_>>()
            };
            assert_eq!(rows(&stepped), rows(&fresh), "{line}");
            before = frame;
        });
    }
}

#[test]
fn a_guess_about_a_pasted_table_is_said_before_it_is_confirmed() {
    let mut driver = open("--weights a:1,b:2");
    driver.send(&Event::Paste("a,5\n,9\nb,2".into()));
    assert!(
        screen(&mut driver).contains("row 2 has no symbol, so it is taken for the space"),
        "{}",
        screen(&mut driver)
    );
}
