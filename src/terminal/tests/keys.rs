//! From what a terminal or a Windows console reports to what the app is told.

use crossterm::event::KeyCode::{self, Char, Enter, Left, Right, Tab};
use crossterm::event::{
    Event, KeyEvent, KeyEventKind, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};

use crate::harness::Driver;
use crate::harness::testing::{open, opening_screen, screen};
use crate::picture::Point;
use crate::terminal::console_keys::ConsoleKeys;
use crate::terminal::events::app_event;
use crate::ui;

fn down_with(code: KeyCode, modifiers: KeyModifiers) -> Event {
    Event::Key(KeyEvent::new(code, modifiers))
}

fn down(code: KeyCode) -> Event {
    down_with(code, KeyModifiers::NONE)
}

fn up(code: KeyCode) -> Event {
    let key = KeyEvent::new_with_kind(code, KeyModifiers::NONE, KeyEventKind::Release);
    Event::Key(key)
}

fn key_for(c: char) -> KeyCode {
    match c {
        '\n' => Enter,
        '\t' => Tab,
        _ => Char(c),
    }
}

/// Each character's key going down and up, as a Windows console reports it.
fn struck(text: &str) -> Vec<Event> {
    let keys = text.chars().map(key_for);
    keys.flat_map(|key| [down(key), up(key)]).collect()
}

fn pressed(text: &str) -> Vec<Event> {
    text.chars().map(key_for).map(down).collect()
}

/// What is passed on of events that come in these bursts.
fn told(bursts: &[Vec<Event>]) -> Vec<Event> {
    let mut console = ConsoleKeys::default();
    let mut told = Vec::new();
    for burst in bursts {
        let mut events = burst.iter().cloned();
        let first = events.next().unwrap();
        told.extend(console.burst(first, |_| Ok(events.next())).unwrap());
    }
    told
}

fn report(driver: &mut Driver, event: Event) {
    if let Some(event) = app_event(event) {
        driver.send(&event);
    }
}

#[test]
fn a_key_that_is_released_does_nothing() {
    let mut driver = open("--text abracadabra");
    report(&mut driver, up(Right));
    assert_eq!(screen(&mut driver), opening_screen("--text abracadabra"));
}

#[test]
fn a_key_with_super_held_is_no_command() {
    let mut driver = open("--text abracadabra");
    report(&mut driver, down_with(Right, KeyModifiers::SUPER));
    assert_eq!(screen(&mut driver), opening_screen("--text abracadabra"));
}

#[test]
fn a_field_has_the_editing_keys_of_a_shell() {
    let mut driver = open("--text abracadabra");
    driver.type_in("eone two three");
    report(&mut driver, down_with(Left, KeyModifiers::CONTROL));
    report(
        &mut driver,
        down_with(KeyCode::Backspace, KeyModifiers::ALT),
    );
    report(&mut driver, down_with(Char('a'), KeyModifiers::CONTROL));
    report(&mut driver, down(KeyCode::Delete));
    report(&mut driver, down_with(Char('O'), KeyModifiers::SHIFT));
    report(&mut driver, down(Enter));
    assert_eq!(screen(&mut driver), opening_screen("--text 'One three'"));
}

fn mouse(kind: MouseEventKind) -> Option<ui::Event> {
    app_event(Event::Mouse(MouseEvent {
        kind,
        column: 7,
        row: 3,
        modifiers: KeyModifiers::NONE,
    }))
}

#[test]
fn only_the_wheel_and_the_left_button_reach_the_app() {
    let click = ui::Event::Click(Point { x: 7, y: 3 });
    assert_eq!(mouse(MouseEventKind::Down(MouseButton::Left)), Some(click));
    assert_eq!(mouse(MouseEventKind::ScrollUp), Some(ui::Event::WheelUp));
    assert_eq!(
        mouse(MouseEventKind::ScrollDown),
        Some(ui::Event::WheelDown)
    );
    assert_eq!(mouse(MouseEventKind::Down(MouseButton::Right)), None);
    assert_eq!(mouse(MouseEventKind::Moved), None);
}

#[test]
fn on_windows_enter_confirms_a_dialog_though_its_release_follows_it() {
    let mut driver = open("--text abracadabra");
    let keys = "gcodes:2\n".chars().map(key_for);
    let bursts: Vec<_> = keys.map(|key| vec![down(key), up(key)]).collect();
    for event in told(&bursts) {
        report(&mut driver, event);
    }
    assert_eq!(
        screen(&mut driver),
        opening_screen("--text abracadabra --at codes:2")
    );
}

#[test]
fn on_windows_a_burst_is_a_paste_only_if_nobody_could_have_typed_it() {
    for table in ["a 5\nb 2\n", "a\t5", "a:45,b:13,c:12"] {
        assert_eq!(told(&[struck(table)]), [Event::Paste(table.into())]);
    }
    assert_eq!(
        told(&[struck("twelve chars\n")]),
        [Event::Paste("twelve chars".into()), down(Enter)]
    );
    for keys in [
        "\n",
        "\n\n",
        "g12\n",
        "\nq",
        "eleven char",
        "llllllllllllllll",
    ] {
        assert_eq!(told(&[struck(keys)]), pressed(keys));
    }
}

#[test]
fn on_windows_altgr_and_alt_codes_type_their_characters() {
    let alt_gr = KeyModifiers::CONTROL | KeyModifiers::ALT;
    let question_mark = vec![down_with(Char('?'), alt_gr), up(Char('w'))];
    assert_eq!(told(&[question_mark]), pressed("?"));
    let shortcut = down_with(Char('q'), alt_gr);
    assert_eq!(told(&[vec![shortcut.clone()]]), [shortcut]);
    assert_eq!(told(&[vec![up(Char('ż'))]]), pressed("ż"));
    // Shift is let go first, and then come a dead key and the Enter that started the program.
    let bursts = [
        pressed("Ż"),
        vec![up(Char('ż'))],
        vec![up(Char('´'))],
        vec![up(Enter)],
    ];
    assert_eq!(told(&bursts), pressed("Ż"));
}
