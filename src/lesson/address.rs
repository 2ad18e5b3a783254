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

impl FromStr for StepNumber {
    type Err = String;

    fn from_str(text: &str) -> Result<StepNumber, String> {
        StepNumber::read(text.trim()).ok_or_else(|| {
            let text = quoted(text);
            format!("{text} is no step: give a number from 1, a percentage or `end`")
        })
    }
}

impl FromStr for Address {
    type Err = String;

    fn from_str(text: &str) -> Result<Address, String> {
        let (name, step) = text.split_once(':').unwrap_or((text, "1"));
        let Some(stage) = StageName::named(name.trim()) else {
            let names: Vec<_> = StageName::values().map(StageName::name).collect();
            return Err(format!(
                "no stage is called {}: the stages are {}",
                quoted(name),
                names.join(", ")
            ));
        };
        Ok(Address {
            stage,
            step: step.parse()?,
        })
    }
}
