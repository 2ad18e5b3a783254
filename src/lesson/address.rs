//! A place in a lesson as the user writes it.

use std::str::FromStr;

use super::stage::StageName;
use crate::words::{Choice, quoted};

/// `build`, `build:7`, `build:end`, `build:50%`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Address {
    pub stage: StageName,
    pub step: StepNumber,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum StepNumber {
    /// Counted from 1.
    Nth(u64),
    Percent(f64),
}

impl FromStr for StepNumber {
    type Err = String;

    fn from_str(text: &str) -> Result<StepNumber, String> {
        let step = match text.trim().strip_suffix('%') {
            _ if text.trim().eq_ignore_ascii_case("end") => Some(StepNumber::Percent(100.0)),
            Some(percent) => percent
                .trim()
                .parse()
                .ok()
                .filter(|percent| (0.0..=100.0).contains(percent))
                .map(StepNumber::Percent),
            None => text
                .trim()
                .replace(',', "")
                .parse()
                .ok()
                .filter(|&nth| nth > 0)
                .map(StepNumber::Nth),
        };
        step.ok_or_else(|| {
            format!(
                "{} is no step: give a number from 1, a percentage or `end`",
                quoted(text)
            )
        })
    }
}

impl FromStr for Address {
    type Err = String;

    fn from_str(text: &str) -> Result<Address, String> {
        let (name, step) = text.split_once(':').unwrap_or((text, "1"));
        let names = || {
            StageName::values()
                .map(StageName::name)
                .collect::<Vec<_>>()
                .join(", ")
        };
        let stage = StageName::named(name.trim()).ok_or_else(|| {
            format!(
                "no stage is called {}: the stages are {}",
                quoted(name),
                names()
            )
        })?;
        Ok(Address {
            stage,
            step: step.parse()?,
        })
    }
}
