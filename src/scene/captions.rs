//! The words under a picture.

use std::fmt;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Caption {
    /// What just happened, with the real values.
    pub what: String,
    pub why: String,
}

pub fn caption(what: impl Into<String>, why: impl Into<String>) -> Caption {
    Caption {
        what: what.into(),
        why: why.into(),
    }
}

impl fmt::Display for Caption {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.why.is_empty() {
            f.write_str(&self.what)
        } else {
            write!(f, "{} {}", self.what, self.why)
        }
    }
}
