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

impl StepNumber {
    fn read(text: &str) -> Option<StepNumber> {
        if text.eq_ignore_ascii_case("end") {
            return Some(StepNumber::Percent(100.0));
        }
        if let Some(percent) = text.strip_suffix('%') {
            let percent = percent.trim().parse().ok()?;
            let is_share = (0.0..=100.0).contains(&percent);
            return is_share.then_some(StepNumber::Percent(percent));
        }
        let nth = text.replace(',', "").parse().ok()?;
        (nth > 0).then_some(StepNumber::Nth(nth))
    }
}

/// Why a text names no place. Each variant holds the part of it that is wrong.
#[derive(Debug, thiserror::Error)]
pub enum AddressError {
    #[error("no stage is called {}: the stages are {}", quoted(.0), stage_names())]
    NoSuchStage(String),
    #[error("{} is no step: give a number from 1, a percentage or `end`", quoted(.0))]
    NotAStep(String),
}

fn stage_names() -> String {
    let names: Vec<_> = StageName::values().map(StageName::name).collect();
    names.join(", ")
}

impl FromStr for StepNumber {
    type Err = AddressError;

    fn from_str(text: &str) -> Result<StepNumber, AddressError> {
        StepNumber::read(text.trim()).ok_or_else(|| AddressError::NotAStep(text.into()))
    }
}

impl FromStr for Address {
    type Err = AddressError;

    fn from_str(text: &str) -> Result<Address, AddressError> {
        let (name, step) = text.split_once(':').unwrap_or((text, "1"));
        let Some(stage) = StageName::named(name.trim()) else {
            return Err(AddressError::NoSuchStage(name.into()));
        };
        Ok(Address {
            stage,
            step: step.parse()?,
        })
    }
}
