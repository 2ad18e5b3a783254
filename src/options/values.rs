//! Options' values as text, which is how flags, the config file and the settings all give them.

use std::str::FromStr;

use crate::words::{Choice, listed};

/// What an option's value can be.
#[derive(Clone, Copy)]
pub enum ValueKind {
    /// Its flag takes no value. Where it needs one, it is `on` or `off`.
    Switch,
    /// One of a few names, of which the first is the default.
    OneOf(fn() -> Vec<NamedChoice>),
    Number {
        least: u8,
        most: u8,
    },
    /// Whatever this function accepts. Its error says what to give instead.
    Checked(fn(&str) -> Result<(), String>),
    Text,
    Path,
}

#[derive(Clone, Copy)]
pub struct NamedChoice {
    pub name: &'static str,
    pub meaning: &'static str,
}

impl ValueKind {
    /// Empty unless the values have names.
    pub fn choices(self) -> Vec<NamedChoice> {
        match self {
            ValueKind::Switch => choices_of::<bool>(),
            ValueKind::OneOf(choices) => choices(),
            _ => Vec::new(),
        }
    }

    /// The error says what the value can be.
    pub fn check(self, text: &str) -> Result<(), String> {
        match self {
            ValueKind::Switch | ValueKind::OneOf(_) => {
                let names: Vec<_> = self.choices().iter().map(|choice| choice.name).collect();
                if names.contains(&text) {
                    Ok(())
                } else {
                    Err(format!("it can be {}", names.join(", ")))
                }
            }
            ValueKind::Number { least, most } => match text.parse::<i64>() {
                Ok(number) if (least.into()..=most.into()).contains(&number) => Ok(()),
                Ok(number) => Err(format!("{number} is not in {least}..={most}")),
                Err(error) => Err(error.to_string()),
            },
            ValueKind::Checked(check) => check(text),
            ValueKind::Text | ValueKind::Path => Ok(()),
        }
    }
}

/// A value that has passed its option's check, or `None` for no value.
#[derive(Clone, Copy)]
pub struct OptionValue<'a>(pub Option<&'a str>);

impl OptionValue<'_> {
    pub fn choice<C: Choice>(self) -> Option<C> {
        C::named(self.0?)
    }

    pub fn choice_or_default<C: Choice + Default>(self) -> C {
        self.choice().unwrap_or_default()
    }

    pub fn is_on(self) -> bool {
        self.choice_or_default()
    }

    /// The value of a [`ValueKind::Number`].
    pub fn number(self) -> Option<u8> {
        self.parsed::<i64>()?.try_into().ok()
    }

    pub fn parsed<T: FromStr>(self) -> Option<T> {
        self.0?.parse().ok()
    }

    pub fn text(self) -> Option<String> {
        self.0.map(String::from)
    }
}

pub fn choices_of<C: Choice>() -> Vec<NamedChoice> {
    let mut choices = Vec::new();
    for &(_, name, meaning) in C::ALL {
        choices.push(NamedChoice { name, meaning });
    }
    choices
}

/// `a, b or c`
pub fn names_of<C: Choice>() -> String {
    alternatives(C::values().map(C::name).collect())
}

/// `a, b or c`
pub fn alternatives(names: Vec<&str>) -> String {
    let total = names.len();
    listed(names.into_iter().map(String::from), total, total, "or")
}

/// The value's name, unless it is the default.
pub fn if_changed<C: Choice>(value: C) -> Option<String> {
    (value.position() > 0).then(|| value.name().into())
}

/// The value's name, if there is a value.
pub fn if_chosen<C: Choice>(value: Option<C>) -> Option<String> {
    Some(value?.name().into())
}

/// A check for [`ValueKind::Checked`]: the text must parse as a `T`.
pub fn parses_as<T: FromStr<Err: ToString>>(text: &str) -> Result<(), String> {
    match text.parse::<T>() {
        Ok(_) => Ok(()),
        Err(error) => Err(error.to_string()),
    }
}

/// A check for [`ValueKind::Checked`].
pub fn counts_from_one(text: &str) -> Result<(), String> {
    match text.parse::<u64>() {
        Ok(1..) => Ok(()),
        _ => Err("give a whole number, counting from 1".into()),
    }
}
