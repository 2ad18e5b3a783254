//! How many digits a code is written in. Huffman's codes are binary unless a course asks for more.

use std::fmt;

use super::bit::Bit;
use super::count::Weight;
use crate::words::Choice;

/// One digit of a code, which is also the place of an edge among its siblings, from the left.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Digit(pub u8);

impl Digit {
    #[inline]
    pub fn index(self) -> usize {
        self.0.into()
    }
}

impl From<Bit> for Digit {
    #[inline]
    fn from(bit: Bit) -> Digit {
        Digit(bit as u8)
    }
}

impl fmt::Display for Digit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.0)
    }
}

/// The number of different digits, and so of the children of a fork: from 2 to 10.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Radix(u8);

impl Default for Radix {
    fn default() -> Radix {
        Radix::BINARY
    }
}

impl Choice for Radix {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (Radix(2), "2", "binary codes, of the bits 0 and 1"),
        (Radix(3), "3", "ternary codes, of the digits 0 to 2"),
        (Radix(4), "4", "quaternary codes, of the digits 0 to 3"),
        (Radix(5), "5", "codes of the digits 0 to 4"),
        (Radix(6), "6", "codes of the digits 0 to 5"),
        (Radix(7), "7", "codes of the digits 0 to 6"),
        (Radix(8), "8", "octal codes, of the digits 0 to 7"),
        (Radix(9), "9", "codes of the digits 0 to 8"),
        (Radix(10), "10", "decimal codes, of the digits 0 to 9"),
    ];
}

impl fmt::Display for Radix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.0)
    }
}

impl Radix {
    pub const BINARY: Radix = Radix(2);

    #[inline]
    pub fn get(self) -> usize {
        self.0.into()
    }

    #[inline]
    pub fn is_binary(self) -> bool {
        self.0 == 2
    }

    /// What one digit is called.
    pub fn unit(self) -> &'static str {
        if self.is_binary() { "bit" } else { "digit" }
    }

    pub fn units(self) -> &'static str {
        if self.is_binary() { "bits" } else { "digits" }
    }

    pub fn digits(self) -> impl DoubleEndedIterator<Item = Digit> {
        (0..self.0).map(Digit)
    }

    pub fn last_digit(self) -> Digit {
        Digit(self.0 - 1)
    }

    /// The digit of the `nth` node popped for a merge. They count down if the first is to get the
    /// highest.
    pub fn digit_of_popped(self, nth: usize, first_bit: Bit) -> Digit {
        Digit(if first_bit == Bit::Zero {
            nth as u8
        } else {
            self.0 - 1 - nth as u8
        })
    }

    /// The bits that a digit is packed in. They divide 8, so that no digit straddles two bytes.
    #[inline]
    pub fn digit_width(self) -> usize {
        match self.0 {
            ..=2 => 1,
            3..=4 => 2,
            _ => 4,
        }
    }

    /// The information that one digit can carry.
    pub fn bits_per_digit(self) -> f64 {
        f64::from(self.0).log2()
    }

    /// The share of a tree that a code of this length takes up: its term of the Kraft sum.
    pub fn share(self, length: usize) -> f64 {
        f64::from(self.0).powi(-(length as i32))
    }

    /// The digits that a fixed-length code needs for this many symbols, which is also the least
    /// limit that can work.
    pub fn least_length(self, symbols: usize) -> usize {
        (symbols.max(2) as Weight - 1).ilog(self.0.into()) as usize + 1
    }

    /// The digits that one byte of plain text takes.
    pub fn byte_length(self) -> usize {
        self.least_length(256)
    }

    /// Each merge leaves D − 1 fewer trees. This many leaves of weight 0 make that end at exactly
    /// one.
    pub fn dummies(self, symbols: usize) -> usize {
        let joined = symbols.saturating_sub(1);
        joined.next_multiple_of(self.get() - 1) - joined
    }

    /// The last `length` digits of a number in this base.
    pub fn spell(self, mut number: usize, length: usize) -> String {
        let mut digits = vec![b'0'; length];
        for digit in digits.iter_mut().rev() {
            *digit += (number % self.get()) as u8;
            number /= self.get();
        }
        digits.into_iter().map(char::from).collect()
    }
}
