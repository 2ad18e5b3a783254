//! What a text comes to in bits, stored plainly and as runs.

use std::cmp::Ordering;

use super::text::RunText;
use crate::codec::{RunCode, RunForm, RunScheme};
use crate::words::counted;

/// What a text takes under one code.
#[derive(Clone, Copy, Default)]
pub struct RunSize {
    pub bits: u64,
    /// The runs that have a count.
    pub counts: u64,
    /// The symbols that have none.
    pub literals: u64,
}

pub struct WorkedSizes {
    /// `3 runs × (4 + 8) bits = 36 bits`
    pub coded: String,
    /// The same for the plain text.
    pub plain: String,
    /// `saves 12 bits`, `loses 3 bits`.
    pub outcome: String,
}

impl RunText {
    pub fn plain_bits(&self) -> u64 {
        self.symbols * u64::from(self.code.symbol_bits)
    }

    pub fn size(&self, code: RunCode) -> RunSize {
        let mut size = RunSize::default();
        code.encode(&self.letters, |run| {
            size.bits += code.bits(run);
            if run.form == RunForm::Literal {
                size.literals += run.count as u64;
            } else {
                size.counts += 1;
            }
        });
        size
    }

    pub fn worked_sizes(&self) -> WorkedSizes {
        let size = self.size(self.code);
        let plain = self.plain_bits();
        let outcome = match size.bits.cmp(&plain) {
            Ordering::Less => format!("saves {}", counted(plain - size.bits, "bit")),
            Ordering::Equal => "saves nothing".into(),
            Ordering::Greater => format!("loses {}", counted(size.bits - plain, "bit")),
        };
        WorkedSizes {
            coded: format!("{} = {}", terms(size, self.code), counted(size.bits, "bit")),
            plain: format!(
                "{} × {} = {}",
                counted(self.symbols, self.noun()),
                counted(self.code.symbol_bits, "bit"),
                counted(plain, "bit")
            ),
            outcome,
        }
    }
}

/// The sum that gives a size: `3 runs × (4 + 8) bits`.
fn terms(size: RunSize, code: RunCode) -> String {
    let RunCode {
        count_bits,
        symbol_bits,
        scheme,
    } = code;
    let runs = counted(size.counts, "run");
    match scheme {
        RunScheme::Pairs => format!("{runs} × ({count_bits} + {symbol_bits}) bits"),
        RunScheme::Rows { .. } => {
            format!(
                "{} × {}",
                counted(size.counts, "count"),
                counted(count_bits, "bit")
            )
        }
        RunScheme::Flag { .. } => format!(
            "{runs} × ({symbol_bits} + {count_bits} + {symbol_bits}) + {} × {symbol_bits}",
            counted(size.literals, "symbol")
        ),
    }
}
