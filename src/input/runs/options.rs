//! The choices in how runs are written and stored.

use super::error::{RunError, refuse};
use super::notation::Notation;
use super::school::{Colours, Marker, read_flagged, read_rows};
use crate::codec::Run;
use crate::words::{counted, number};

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
        match self.notation() {
            notation if self.marker.is_some() && notation != Notation::Flag => {
                Err(RunError::Usage("--marker needs --notation flag".into()))
            }
            notation if self.colours.is_some() && notation != Notation::Rows => {
                Err(RunError::Usage("--colours needs --notation rows".into()))
            }
            _ => Ok(self),
        }
    }

    /// Returns each run's count and its symbol's bytes.
    pub fn parse(self, text: &str) -> Result<Vec<Run<Vec<u8>>>, RunError> {
        let runs = match (self.colours, self.marker) {
            (Some(colours), _) => read_rows(text, colours),
            (_, Some(marker)) => read_flagged(text, marker),
            (None, None) => self.notation().parse(text),
        }?;
        let too_long = |bits: u8| {
            Some((
                bits,
                runs.iter().find(|run| run.count as u64 >> bits > 0)?.count,
            ))
        };
        match self.count_bits.and_then(too_long) {
            Some((bits, count)) => refuse(format!(
                "the count {count} does not fit in {}, which hold at most {}",
                counted(bits, "bit"),
                number((1u64 << bits) - 1)
            )),
            None => Ok(runs),
        }
    }
}
