//! Why a lesson has no table of codes.

use crate::words::{Explain, OptionNames};

#[derive(Debug, thiserror::Error)]
pub enum NoTable {
    #[error("run-length encoding has no codes to list")]
    RunLength,
    #[error("there are no codes to list")]
    NoCodes,
    #[error("these codes cannot encode a text, so there is no encoding to list")]
    UnusableCodes,
}

impl Explain for NoTable {
    fn explain(&self, _: &dyn OptionNames) -> String {
        self.to_string()
    }
}
