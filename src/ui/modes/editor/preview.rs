//! What the typed text, weights, codes or bits come to, shown before they are confirmed.

use super::form::{EditorField, EditorForm, EditorTab};
use super::request::request_of;
use crate::input::{Progress, Table};
use crate::judge::Verdict;
use crate::lesson::Lesson;
use crate::options::Request;
use crate::practice::CheckedCodes;
use crate::scene::{Scene, caption};
use crate::ui::error::AppError;
use crate::words::sentence;

pub enum Preview {
    Lesson(Lesson),
    Checked(CheckedCodes),
}

impl Preview {
    /// `lesson` is the one that is open.
    pub fn of(form: &EditorForm, lesson: &Lesson) -> Result<Preview, AppError> {
        let request = request_of(form, lesson)?;
        if form.tab() == EditorTab::Codes
            && let Some(codes) = &request.codes
        {
            return check(codes, &request, form, lesson).map(Preview::Checked);
        }
        let previewed = Lesson::new(request, Some(lesson), &Progress::default())?;
        Ok(Preview::Lesson(previewed))
    }

    /// Whether the codes clash or skip a lighter node, which the Judge stage can show step by step.
    pub fn has_fault_to_show(&self) -> bool {
        let Preview::Checked(CheckedCodes(checked)) = self else {
            return false;
        };
        let judgement = &checked.judgement;
        let skips_lighter_node = judgement.verdict == Verdict::Optimal && !judgement.is_greedy();
        judgement.verdict == Verdict::NotPrefixFree || skips_lighter_node
    }

    /// `lesson` is the one that is open.
    pub fn scene(&self, form: &EditorForm, lesson: &Lesson) -> Scene<'_> {
        match self {
            Preview::Lesson(previewed) if form.tab() == EditorTab::Text => previewed.overview(),
            Preview::Lesson(previewed) => with_guesses(previewed.overview(), &previewed.notices),
            Preview::Checked(checked) => checked_scene(checked, form, lesson),
        }
    }
}

/// Checks codes against the text in the form, or else against the input of the open lesson.
fn check(
    codes: &Table,
    request: &Request,
    form: &EditorForm,
    lesson: &Lesson,
) -> Result<CheckedCodes, AppError> {
    let has_new_input = form.given(EditorField::TextForCodes).is_some() || request.source.is_none();
    let loaded = if has_new_input {
        request.load(&Progress::default())?
    } else {
        lesson.loaded.clone()
    };
    let input = loaded.plain()?;
    Ok(CheckedCodes::new(
        codes,
        input,
        &request.options,
        request.charset,
    )?)
}

fn checked_scene<'a>(checked: &'a CheckedCodes, form: &EditorForm, lesson: &Lesson) -> Scene<'a> {
    let CheckedCodes(judged) = checked;
    let may_be_for_other_text = judged.judgement.verdict == Verdict::Incomplete
        && form.given(EditorField::TextForCodes).is_none();
    if !may_be_for_other_text {
        return with_guesses(checked.scene(), &judged.given.notes);
    }
    let why = format!(
        "They are being checked against {}. \
         If they are for another text, type it on the second line.",
        lesson.short_title()
    );
    Scene {
        caption: caption("", why),
        ..checked.scene()
    }
}

/// Adds the notes on what was assumed, so that the user sees them while the table can be edited.
fn with_guesses<'a>(mut scene: Scene<'a>, notes: &[String]) -> Scene<'a> {
    let guesses: String = notes.iter().map(|note| sentence(note) + " ").collect();
    scene.caption.why.insert_str(0, &guesses);
    scene
}
