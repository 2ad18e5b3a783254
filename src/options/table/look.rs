//! The options for how a lesson is shown.

use crate::options::pace::Pace;
use crate::options::row::{HelpHeading, OptionField, OptionHelp, OptionRow, Setting};
use crate::options::theme::Theme;
use crate::options::values::{ValueKind, choices_of, if_changed, names_of};
use crate::picture::Charset;
use crate::words::{Choice, OptionName};

pub const PACE: &[OptionRow] = &[OptionRow {
    name: OptionName::PACE,
    value_name: "PACE",
    values: ValueKind::OneOf(choices_of::<Pace>),
    help: OptionHelp::Fixed("guided, which skips repeated steps, or full"),
    field: OptionField::Preferences {
        read: |preferences| if_changed(preferences.pace),
        write: |preferences, value| preferences.pace = value.choice_or_default(),
    },
    setting: Some(Setting {
        rank: 130,
        label: "Pace",
        ..Setting::BLANK
    }),
    ..OptionRow::BLANK
}];

pub const LOOK: &[OptionRow] = &[
    OptionRow {
        name: OptionName::new("theme"),
        value_name: "THEME",
        values: ValueKind::OneOf(choices_of::<Theme>),
        heading: HelpHeading::Look,
        help: OptionHelp::Made(names_of::<Theme>),
        field: OptionField::Preferences {
            read: |preferences| if_changed(preferences.theme),
            write: |preferences, value| preferences.theme = value.choice_or_default(),
        },
        setting: Some(Setting {
            rank: 150,
            label: "Theme",
            ..Setting::BLANK
        }),
        ..OptionRow::BLANK
    },
    OptionRow {
        name: OptionName::new("motion"),
        value_name: "on|off",
        values: ValueKind::OneOf(choices_of::<bool>),
        heading: HelpHeading::Look,
        help: OptionHelp::Fixed("Whether things travel to their new places"),
        field: OptionField::Preferences {
            read: |preferences| Some(preferences.motion.name().into()),
            write: |preferences, value| preferences.motion = value.is_on(),
        },
        setting: Some(Setting {
            rank: 140,
            label: "Motion",
            about: "whether things travel to their new places",
            ..Setting::BLANK
        }),
        ..OptionRow::BLANK
    },
];

pub const CHARSET: &[OptionRow] = &[OptionRow {
    name: OptionName::new("ascii"),
    heading: HelpHeading::Look,
    help: OptionHelp::Fixed("Draw with ASCII characters only"),
    field: OptionField::Request {
        read: |request| if_changed(request.charset == Charset::Ascii),
        write: |request, value| {
            request.charset = if value.is_on() {
                Charset::Ascii
            } else {
                Charset::Unicode
            }
        },
    },
    setting: Some(Setting {
        rank: 160,
        label: "ASCII only",
        about: "for a font that has no box-drawing characters",
        ..Setting::BLANK
    }),
    ..OptionRow::BLANK
}];
