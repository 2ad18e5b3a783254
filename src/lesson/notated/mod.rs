//! TRANSITIONAL: what `LessonKind::Notated` still needs. The lesson itself is in `runs/`.

use std::sync::Arc;

pub use super::runs::NotatedRuns;
use super::runs::RunsLesson;
use super::stage::Stage;

pub fn stages(runs: &Arc<NotatedRuns>) -> Vec<Box<dyn Stage>> {
    RunsLesson::Notated(runs.clone()).stages()
}

impl RunsLesson {
    pub fn file(&self) -> &[u8] {
        self.stored_file().unwrap_or_default()
    }
}
