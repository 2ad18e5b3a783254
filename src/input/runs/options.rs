//! The choices in how runs are written and stored.

use super::error::RunError;
use super::notation::Notation;
use super::reading::{SpelledRun, read_flagged, read_rows};
use super::signs::{Colours, Marker};
use crate::words::OptionName;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct RunOptions {
    pub notation: Option<Notation>,
    pub count_bits: Option<u8>,
    pub marker: Option<Marker>,
    pub colours: Option<Colours>,
}

impl RunOptions {
    pub fn notation(self) -> Notation {
        self.notation.unwrap_or_default()
    }

    pub fn are_given(self) -> bool {
        self.notation.is_some() || self.count_bits.is_some()
    }

    pub fn checked(self) -> Result<RunOptions, RunError> {
        if self.marker.is_some() && self.notation() != Notation::Flag {
            return Err(RunError::NeedsNotation {
                option: OptionName::MARKER,
                notation: Notation::Flag,
            });
        }
        if self.colours.is_some() && self.notation() != Notation::Rows {
            return Err(RunError::NeedsNotation {
                option: OptionName::COLOURS,
                notation: Notation::Rows,
            });
        }
        Ok(self)
    }

    /// Returns each run's count and its symbol's bytes.
    pub fn parse(self, text: &str) -> Result<Vec<SpelledRun>, RunError> {
        let runs = if let Some(colours) = self.colours {
            read_rows(text, colours)?
        } else if let Some(marker) = self.marker {
            read_flagged(text, marker)?
        } else {
            self.notation().parse(text)?
        };
        if let Some(count_bits) = self.count_bits
            && let Some(run) = runs.iter().find(|run| run.count as u64 >> count_bits > 0)
        {
            return Err(RunError::CountDoesNotFit {
                count: run.count,
                count_bits,
            });
        }
        Ok(runs)
    }
}
