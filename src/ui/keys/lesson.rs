//! The keys of the lesson itself.

use super::action::Action::{self, Open};
use super::action::Dialog;
use super::binding::HelpSection::{CloserLook, Moving, OwnWork, Rest};
use super::binding::{Binding, BoundKeys, bare, bind, key};
use super::common::{ACROSS, DOWN, ENDS, ESC, PAN, QUIT, SWITCH};
use crate::ui::event::KeyCode::{Enter, F1, PageDown, PageUp};

/// A presenter's remote control sends these.
const CLICKER: BoundKeys = &[
    (bare(PageUp), Action::Across(-1)),
    (bare(PageDown), Action::Across(1)),
];
const DIGITS: BoundKeys = &[
    (key('0'), Action::Digit(0)),
    (key('1'), Action::Digit(1)),
    (key('2'), Action::Digit(2)),
    (key('3'), Action::Digit(3)),
    (key('4'), Action::Digit(4)),
    (key('5'), Action::Digit(5)),
    (key('6'), Action::Digit(6)),
    (key('7'), Action::Digit(7)),
    (key('8'), Action::Digit(8)),
    (key('9'), Action::Digit(9)),
];
const SPEED: BoundKeys = &[
    (key('+'), Action::Speed(1)),
    (key('='), Action::Speed(1)),
    (key('-'), Action::Speed(-1)),
];
const OPEN_HELP: BoundKeys = &[
    (key('?'), Open(Dialog::Help)),
    (bare(F1), Open(Dialog::Help)),
];

/// The footer and each section of the help list their keys in this order.
pub const LESSON: &[Binding] = &[
    ACROSS.footer("step").help(Moving, "one step back or on"),
    bind("PgUp PgDn", CLICKER).help(Moving, "the same, for clickers"),
    DOWN.help(Moving, "one round of a loop"),
    SWITCH
        .spare("stage")
        .help(Moving, "next stage; Shift: back"),
    bind("0-9", DIGITS).help(Moving, "a stage by its number"),
    ENDS.help(Moving, "first or last step"),
    bind("g", &[(key('g'), Open(Dialog::GoTo))]).help(Moving, "go to a step"),
    bind("a", &[(key('a'), Action::Pace)]).help(Moving, "all steps, or skip again"),
    bind("Space", &[(key(' '), Action::Play)])
        .spare("play")
        .help(Moving, "play or pause"),
    bind("+ -", SPEED).help(Moving, "faster or slower"),
    bind("e", &[(key('e'), Open(Dialog::Text))])
        .footer("your text")
        .help(OwnWork, "type a text, or weights"),
    bind("o", &[(key('o'), Open(Dialog::Browser))])
        .footer("open")
        .help(OwnWork, "open a file or a sample"),
    bind("b", &[(key('b'), Open(Dialog::Bits))])
        .footer("decode")
        .help(OwnWork, "decode bits that you are given"),
    bind("c", &[(key('c'), Open(Dialog::Codes))])
        .footer("check codes")
        .help(OwnWork, "check your own codes"),
    bind("p", &[(key('p'), Open(Dialog::Practice))]).help(OwnWork, "practise building a tree"),
    bind("r", &[(key('r'), Action::Runs)]).help(OwnWork, "run-length encoding, or back"),
    bind("v", &[(key('v'), Open(Dialog::Table))])
        .footer("table")
        .help(CloserLook, "all codes; the cost map"),
    bind("z", &[(key('z'), Action::Zoom)]).help(CloserLook, "a larger tree; a file in hex"),
    PAN.help(CloserLook, "scroll; HJKL goes far"),
    bind("i", &[(key('i'), Open(Dialog::Caption))]).help(CloserLook, "read the whole caption"),
    bind("t", &[(key('t'), Open(Dialog::Ties))]).help(CloserLook, "compare two rules for ties"),
    bind("f", &[(key('f'), Action::Flip)]).help(CloserLook, "in Decode, flip this bit"),
    bind("Enter", &[(bare(Enter), Action::Confirm)]).help(CloserLook, "try what a step offers"),
    ESC.help(CloserLook, "close what is open"),
    bind("s", &[(key('s'), Open(Dialog::Settings))]).help(Rest, "settings and variants"),
    bind("w", &[(key('w'), Action::Save)]).help(Rest, "write the compressed file"),
    bind("x", &[(key('x'), Open(Dialog::Export))]).help(Rest, "export this step"),
    bind("?", OPEN_HELP).footer("help"),
    QUIT.footer("quit").help(Rest, "quit, as Ctrl-C does"),
];
