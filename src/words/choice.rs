//! An option with a few named values. The command line and the settings screen both read these.

pub trait Choice: Copy + PartialEq + Send + Sync + 'static {
    /// Each value with its name and its meaning, the default first.
    const ALL: &'static [(Self, &'static str, &'static str)];

    fn position(self) -> usize {
        Self::values().position(|value| value == self).unwrap_or(0)
    }

    fn name(self) -> &'static str {
        let (_, name, _) = Self::ALL[self.position()];
        name
    }

    fn meaning(self) -> &'static str {
        let (_, _, meaning) = Self::ALL[self.position()];
        meaning
    }

    fn named(wanted: &str) -> Option<Self> {
        for &(value, name, _) in Self::ALL {
            if name.eq_ignore_ascii_case(wanted) {
                return Some(value);
            }
        }
        None
    }

    fn values() -> impl Iterator<Item = Self> {
        Self::ALL.iter().map(|&(value, _, _)| value)
    }

    /// The value `by` places further on in the list, wrapping round at the ends.
    fn turned(self, by: isize) -> Self {
        let count = Self::ALL.len() as isize;
        let position = (self.position() as isize + by).rem_euclid(count);
        let (value, _, _) = Self::ALL[position as usize];
        value
    }
}

impl Choice for bool {
    const ALL: &'static [(Self, &'static str, &'static str)] =
        &[(false, "off", ""), (true, "on", "")];
}
