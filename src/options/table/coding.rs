//! The options that decide the codes and the file.

use crate::codec::{Algorithm, Bit, BlockSize, Order, Radix, Ties};
use crate::format::{Format, Magic};
use crate::options::request::Request;
use crate::options::row::{
    HelpHeading, LinePart, OptionField, OptionHelp, OptionRow, Setting, SettingSteps,
};
use crate::options::values::{
    NamedChoice, OptionValue, ValueKind, alternatives, choices_of, if_changed, if_chosen, names_of,
};
use crate::words::{Choice, OptionName};

/// A course's rules for the merges.
pub const CONVENTIONS: &[OptionRow] = &[
    OptionRow {
        name: OptionName::FIRST_BIT,
        value_name: "BIT",
        values: ValueKind::OneOf(choices_of::<Bit>),
        heading: HelpHeading::Variant,
        help: OptionHelp::Fixed("0 or 1: the bit of the node popped first"),
        field: OptionField::Request {
            read: |request| if_changed(request.options.first_bit),
            write: |request, value| request.options.first_bit = value.choice_or_default(),
        },
        in_line: Some((LinePart::Merging, 10)),
        setting: Some(Setting {
            rank: 10,
            label: "First bit",
            ..Setting::BLANK
        }),
        ..OptionRow::BLANK
    },
    OptionRow {
        name: OptionName::TIES,
        value_name: "RULE",
        values: ValueKind::OneOf(choices_of::<Ties>),
        heading: HelpHeading::Variant,
        help: OptionHelp::Made(names_of::<Ties>),
        field: OptionField::Request {
            read: |request| if_chosen(request.options.ties),
            write: |request, value| request.options.ties = value.choice(),
        },
        in_line: Some((LinePart::Merging, 20)),
        setting: Some(Setting {
            rank: 20,
            label: "Ties",
            in_force: Some(|request| request.options.convention().ties.name()),
            ..Setting::BLANK
        }),
        ..OptionRow::BLANK
    },
    OptionRow {
        name: OptionName::ORDER,
        value_name: "ORDER",
        values: ValueKind::OneOf(choices_of::<Order>),
        heading: HelpHeading::Variant,
        help: OptionHelp::Made(|| format!("Equal leaves: {}", names_of::<Order>())),
        field: OptionField::Request {
            read: |request| if_changed(request.options.order),
            write: |request, value| request.options.order = value.choice_or_default(),
        },
        in_line: Some((LinePart::Merging, 30)),
        setting: Some(Setting {
            rank: 30,
            label: "Leaf order",
            ..Setting::BLANK
        }),
        ..OptionRow::BLANK
    },
];

pub const CODING: &[OptionRow] = &[
    OptionRow {
        name: OptionName::FORMAT,
        value_name: "FORMAT",
        values: ValueKind::OneOf(choices_of::<Format>),
        heading: HelpHeading::Variant,
        help: OptionHelp::Made(names_of::<Format>),
        field: OptionField::Request {
            read: |request| if_chosen(request.chosen_format()),
            write: |request, value| {
                request.options.format = value.choice_or_default();
                request.format_chosen = true;
            },
        },
        in_line: Some((LinePart::Input, 90)),
        setting: Some(Setting {
            rank: 70,
            label: "File format",
            // Stepping round to the default does not ask for it, unless it is to read a file.
            after_step: |request| request.format_chosen = request.reading.compressed,
            ..Setting::BLANK
        }),
        ..OptionRow::BLANK
    },
    OptionRow {
        name: OptionName::MAGIC,
        value_name: "HEX",
        values: ValueKind::Checked(check_magic),
        heading: HelpHeading::Variant,
        help: OptionHelp::Made(|| {
            let formats = Format::names_where(|format| !format.magic_choices().is_empty());
            format!("The magic number that {formats} writes")
        }),
        field: OptionField::Request {
            read: read_magic,
            write: write_magic,
        },
        in_line: Some((LinePart::Input, 100)),
        setting: Some(Setting {
            rank: 80,
            label: "  magic",
            steps: SettingSteps::Listed(magics_of_format),
            applies: |request| !request.options.format.magic_choices().is_empty(),
            ..Setting::BLANK
        }),
        ..OptionRow::BLANK
    },
    OptionRow {
        name: OptionName::CANONICAL,
        heading: HelpHeading::Variant,
        help: OptionHelp::Fixed("Make the codes canonical"),
        field: OptionField::Request {
            read: |request| if_changed(request.options.canonical),
            write: |request, value| request.options.canonical = value.is_on(),
        },
        in_line: Some((LinePart::Building, 10)),
        setting: Some(Setting {
            rank: 90,
            label: "Canonical",
            about: "a stage that remakes the codes from their lengths",
            in_force: Some(|request| request.options.is_canonical().name()),
            ..Setting::BLANK
        }),
        ..OptionRow::BLANK
    },
    OptionRow {
        name: OptionName::MAX_LENGTH,
        value_name: "N",
        values: ValueKind::Number {
            least: 0,
            most: u8::MAX,
        },
        heading: HelpHeading::Variant,
        help: OptionHelp::Fixed("Allow no code of more than N bits"),
        field: OptionField::Request {
            read: |request| Some(request.options.max_length?.to_string()),
            write: |request, value| request.options.max_length = value.number(),
        },
        in_line: Some((LinePart::Building, 20)),
        setting: Some(Setting {
            rank: 100,
            label: "Longest code",
            about: "a stage that finds the best code within a limit",
            unset: Some("any"),
            steps: SettingSteps::CodeLengths,
            ..Setting::BLANK
        }),
        ..OptionRow::BLANK
    },
    OptionRow {
        name: OptionName::METHOD,
        value_name: "NAME",
        values: ValueKind::OneOf(choices_of::<Algorithm>),
        heading: HelpHeading::Homework,
        help: OptionHelp::Made(names_of::<Algorithm>),
        field: OptionField::Request {
            read: |request| if_changed(request.options.algorithm),
            write: |request, value| request.options.algorithm = value.choice_or_default(),
        },
        in_line: Some((LinePart::Building, 40)),
        setting: Some(Setting {
            rank: 170,
            label: "Method",
            example: Some("build:end"),
            ..Setting::BLANK
        }),
        ..OptionRow::BLANK
    },
    OptionRow {
        name: OptionName::ARITY,
        value_name: "D",
        values: ValueKind::OneOf(choices_of::<Radix>),
        heading: HelpHeading::Homework,
        help: OptionHelp::Fixed("Codes of D digits, from 2 to 10"),
        field: OptionField::Request {
            read: |request| if_changed(request.options.radix),
            write: |request, value| request.options.radix = value.choice_or_default(),
        },
        in_line: Some((LinePart::Building, 50)),
        setting: Some(Setting {
            rank: 190,
            label: "Digits",
            ..Setting::BLANK
        }),
        ..OptionRow::BLANK
    },
    OptionRow {
        name: OptionName::BLOCK,
        value_name: "N",
        values: ValueKind::Checked(|text| match block_size(OptionValue(Some(text))) {
            Some(_) => Ok(()),
            None => Err("give a whole number from 1 to 255".into()),
        }),
        heading: HelpHeading::Homework,
        help: OptionHelp::Fixed("Code N symbols at a time"),
        field: OptionField::Request {
            read: |request| {
                let block = request.options.block;
                (!block.is_single()).then(|| block.get().to_string())
            },
            write: |request, value| request.options.block = block_size(value).unwrap_or_default(),
        },
        in_line: Some((LinePart::Building, 60)),
        setting: Some(Setting {
            rank: 200,
            label: "Block size",
            about: "how many symbols are coded at a time",
            steps: SettingSteps::UpTo(8),
            ..Setting::BLANK
        }),
        ..OptionRow::BLANK
    },
    OptionRow {
        name: OptionName::EOF,
        heading: HelpHeading::Homework,
        help: OptionHelp::Fixed("Add an end symbol, and stop decoding there"),
        field: OptionField::Request {
            read: |request| if_changed(request.options.end_symbol),
            write: |request, value| request.options.end_symbol = value.is_on(),
        },
        in_line: Some((LinePart::Building, 70)),
        setting: Some(Setting {
            rank: 210,
            label: "End symbol",
            about: "a symbol after the text, which tells the reader to stop",
            ..Setting::BLANK
        }),
        ..OptionRow::BLANK
    },
];

fn block_size(value: OptionValue<'_>) -> Option<BlockSize> {
    BlockSize::new(value.parsed()?)
}

fn all_magics() -> impl Iterator<Item = &'static Magic> {
    Format::values().flat_map(Format::magic_choices)
}

/// The magic number of any format. Its `0x` may be left out.
pub fn find_magic(text: &str) -> Option<&'static Magic> {
    let prefixed = format!("0x{text}");
    all_magics().find(|magic| {
        magic.name.eq_ignore_ascii_case(text) || magic.name.eq_ignore_ascii_case(&prefixed)
    })
}

fn check_magic(text: &str) -> Result<(), String> {
    if find_magic(text).is_some() {
        return Ok(());
    }
    let names = all_magics().map(|magic| magic.name).collect();
    Err(format!("it can be {}", alternatives(names)))
}

fn read_magic(request: &Request) -> Option<String> {
    let magic = request.options.chosen_magic()?;
    (request.options.magic > 0).then(|| magic.name.into())
}

fn write_magic(request: &mut Request, value: OptionValue<'_>) {
    let wanted = value.0.and_then(find_magic);
    let choices = request.options.format.magic_choices();
    let index = choices.iter().position(|magic| Some(magic) == wanted);
    request.options.magic = index.unwrap_or(0);
}

fn magics_of_format(request: &Request) -> Vec<NamedChoice> {
    let mut choices = Vec::new();
    for magic in request.options.format.magic_choices() {
        choices.push(NamedChoice {
            name: magic.name,
            meaning: magic.about,
        });
    }
    choices
}
