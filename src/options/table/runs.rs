//! The options for run-length encoding.

use crate::codec::RunCode;
use crate::input::{Colours, Marker, Notation};
use crate::options::row::{
    HelpHeading, LinePart, OptionField, OptionHelp, OptionRow, Setting, SettingSteps,
};
use crate::options::values::{ValueKind, choices_of, if_chosen, names_of, parses_as};
use crate::words::OptionName;

pub const RUNS: &[OptionRow] = &[
    OptionRow {
        name: OptionName::NOTATION,
        value_name: "NOTATION",
        values: ValueKind::OneOf(choices_of::<Notation>),
        heading: HelpHeading::Runs,
        help: OptionHelp::Made(|| {
            let names = names_of::<Notation>();
            format!("{names}: 3W1B2W, 3WB2W, 3 W 1 B 2 W, W3BW2, 3,1,2 or AB*5C")
        }),
        field: OptionField::Request {
            read: |request| if_chosen(request.runs.notation),
            write: |request, value| request.runs.notation = value.choice(),
        },
        in_line: Some((LinePart::Runs, 10)),
        setting: Some(Setting {
            rank: 240,
            label: "Run notation",
            about: "run-length encoding as your course writes it",
            unset: Some("none"),
            // Each of these belongs to one notation.
            after_step: |request| {
                request.runs.marker = None;
                request.runs.colours = None;
            },
            ..Setting::BLANK
        }),
        ..OptionRow::BLANK
    },
    OptionRow {
        name: OptionName::COUNT_BITS,
        value_name: "N",
        values: ValueKind::Number {
            least: 1,
            most: RunCode::MOST_COUNT_BITS,
        },
        heading: HelpHeading::Runs,
        help: OptionHelp::Fixed("Split runs to fit counts of N bits, and work out the size"),
        field: OptionField::Request {
            read: |request| Some(request.runs.count_bits?.to_string()),
            write: |request, value| request.runs.count_bits = value.number(),
        },
        in_line: Some((LinePart::Runs, 20)),
        setting: Some(Setting {
            rank: 250,
            label: "Count bits",
            about: "run-length encoding with counts of this many bits",
            unset: Some("auto"),
            steps: SettingSteps::UpTo(16),
            ..Setting::BLANK
        }),
        ..OptionRow::BLANK
    },
    OptionRow {
        name: OptionName::MARKER,
        value_name: "SIGN",
        values: ValueKind::Checked(parses_as::<Marker>),
        allows_dash: true,
        heading: HelpHeading::Runs,
        help: OptionHelp::Fixed("The sign that starts a run in flag notation [default: *]"),
        field: OptionField::Request {
            read: |request| Some(request.runs.marker?.0.to_string()),
            write: |request, value| request.runs.marker = value.parsed(),
        },
        in_line: Some((LinePart::Runs, 30)),
        ..OptionRow::BLANK
    },
    OptionRow {
        name: OptionName::COLOURS,
        alias: Some("colors"),
        value_name: "TWO",
        values: ValueKind::Checked(parses_as::<Colours>),
        allows_dash: true,
        heading: HelpHeading::Runs,
        help: OptionHelp::Fixed("The first and the second colour in rows notation: 01, WB"),
        field: OptionField::Request {
            read: |request| Some(String::from_iter(request.runs.colours?.0)),
            write: |request, value| request.runs.colours = value.parsed(),
        },
        in_line: Some((LinePart::Runs, 40)),
        ..OptionRow::BLANK
    },
];
