//! An option with a few named values. The command line and the settings screen both read these.

pub trait Choice: Copy + PartialEq + Send + Sync + 'static {
    /// Each value with its name and its meaning, the default first.
    const ALL: &'static [(Self, &'static str, &'static str)];

    fn position(self) -> usize {
        Self::ALL
            .iter()
            .position(|entry| entry.0 == self)
            .unwrap_or(0)
    }

    fn name(self) -> &'static str {
        Self::ALL[self.position()].1
    }

    fn meaning(self) -> &'static str {
        Self::ALL[self.position()].2
    }

    fn named(name: &str) -> Option<Self> {
        Self::ALL
            .iter()
            .find(|entry| entry.1.eq_ignore_ascii_case(name))
            .map(|entry| entry.0)
    }

    fn values() -> impl Iterator<Item = Self> {
        Self::ALL.iter().map(|entry| entry.0)
    }

    /// The value `by` places further on in the list, wrapping round at the ends.
    fn turned(self, by: isize) -> Self {
        Self::ALL[(self.position() as isize + by).rem_euclid(Self::ALL.len() as isize) as usize].0
    }
}

impl Choice for bool {
    const ALL: &'static [(Self, &'static str, &'static str)] =
        &[(false, "off", ""), (true, "on", "")];
}
