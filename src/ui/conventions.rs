//! The defaults from a course's file, as the app tells of them.

use crate::options::Request;

#[derive(Clone, Debug)]
pub struct Conventions {
    /// Names the flags and the file.
    pub notice: String,
    pub flags: Vec<String>,
}

impl Conventions {
    /// Those that shape this lesson's tree, unless the settings have changed them since.
    pub fn reminder(&self, request: &Request) -> Option<String> {
        let mut flags = request.building_flags();
        flags.retain(|flag| self.flags.contains(flag));
        (!flags.is_empty()).then(|| format!("config: {}", flags.join(" ")))
    }
}
