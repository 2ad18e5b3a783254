//! Options that cannot go together.

use crate::format::RulesError;
use crate::words::{Explain, Flags, OptionNames};

#[derive(Debug, thiserror::Error)]
#[error("{}", self.explain(&Flags))]
pub enum Conflict {
    Rules(#[from] RulesError),
    // TRANSITIONAL: replace these two with variants that carry their facts.
    Data(String),
    Usage(String),
}

impl Explain for Conflict {
    fn explain(&self, names: &dyn OptionNames) -> String {
        match self {
            Self::Rules(error) => error.explain(names),
            Self::Data(text) | Self::Usage(text) => text.clone(),
        }
    }

    fn is_usage(&self) -> bool {
        match self {
            Self::Rules(error) => error.is_usage(),
            Self::Usage(_) => true,
            _ => false,
        }
    }
}
