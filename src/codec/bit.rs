//! One binary digit.

use std::fmt;

/// One binary digit. In a tree, `Zero` is the left edge and `One` the right.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Bit {
    /// 0
    #[default]
    Zero,
    /// 1
    One,
}

impl Bit {
    pub(crate) const BOTH: [Bit; 2] = [Bit::Zero, Bit::One];

    #[inline]
    pub(crate) fn lowest_of(value: u64) -> Bit {
        if value & 1 == 1 { Bit::One } else { Bit::Zero }
    }
}

impl fmt::Display for Bit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", *self as u8)
    }
}
