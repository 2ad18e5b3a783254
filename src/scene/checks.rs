//! What passed and what failed: a list of checks, a verdict, a fault, and a file's size.

use std::cmp::Ordering;

use super::band::Band;
use super::captions::{Caption, caption};
use super::hex_dump;
use super::main_picture::MainPicture;
use crate::format::Fault;
use crate::picture::{Canvas, Line, Role, centred_page_of, wrap};
use crate::words::{counted, number, percent};

pub enum Check {
    Passed(String),
    Failed(String),
    Unchecked(String),
}

impl Check {
    /// Its mark, and its text wrapped beside the mark.
    fn lines(&self, width: i32) -> Vec<Line> {
        const INDENT: &str = "  ";
        let (role, mark, text) = match self {
            Check::Passed(text) => (Role::Good, "✓ ", text),
            Check::Failed(text) => (Role::Bad, "✗ ", text),
            Check::Unchecked(text) => (Role::Marked, "? ", text),
        };
        let mut lines = Vec::new();
        for row in wrap(text, width - INDENT.len() as i32) {
            let start = if lines.is_empty() { mark } else { INDENT };
            lines.push(Line::of(role, start).and(Role::Plain, row));
        }
        lines
    }
}

pub fn checklist<'a>(checks: Vec<Check>) -> MainPicture<'a> {
    MainPicture::free(0, move |canvas| paint_checks(canvas, &checks))
}

fn paint_checks(canvas: &mut Canvas<'_>, checks: &[Check]) {
    /// A canvas of this height has room for an empty row above each check.
    const ROOMY: i32 = 13;
    let mut lines = Vec::new();
    for check in checks {
        if canvas.height >= ROOMY {
            lines.extend(vec![Line::default(); canvas.zoom().pick(1, 2, 3)]);
        }
        lines.extend(check.lines(canvas.width));
    }
    centred_page_of(canvas, &lines);
}

/// The line that stays on screen from the comparison to the last step. Where the whole does not
/// fit, it does without the details.
pub fn verdict_band<'a>(passed: bool, verdict: &str, details: Option<String>) -> Band<'a> {
    let role = if passed { Role::Good } else { Role::Bad };
    let mark = if passed { '✓' } else { '✗' };
    let short = Line::of(role, format!("{mark} {verdict}"));
    let whole = match details {
        Some(details) => Line::of(role, format!("{mark} {verdict}: {details}")),
        None => short.clone(),
    };
    Band::new(&[""], move |canvas| {
        let line = if whole.width() <= canvas.width {
            &whole
        } else {
            &short
        };
        canvas.text(0, 0, line.clone());
    })
}

/// The file in hexadecimal with the fault marked, and its explanation.
pub fn fault_view<'a>(bytes: &'a [u8], fault: &Fault) -> (MainPicture<'a>, Caption) {
    let offset = fault.offset as usize;
    let picture = MainPicture::free(0, move |canvas| paint_fault(canvas, bytes, offset));
    (picture, fault_caption(fault))
}

fn paint_fault(canvas: &mut Canvas<'_>, bytes: &[u8], offset: usize) {
    // The fault may be that the byte is missing.
    let example = bytes.get(offset).or(bytes.first()).copied().unwrap_or(0);
    let top = hex_dump::explain(canvas, example);
    let marked = offset..offset + 1;
    hex_dump::dump(
        &mut canvas.below(top),
        bytes,
        bytes.len(),
        marked,
        Role::Fault,
    );
}

/// The cause may lie earlier than the place where it shows.
pub fn fault_caption(fault: &Fault) -> Caption {
    let offset = number(fault.offset);
    caption(
        format!("The file is damaged: it shows at byte {offset}."),
        format!("Expected {}; found {}.", fault.expected, fault.found),
    )
}

/// A sentence that compares a file's size with its text's, both in bytes.
pub fn compare_sizes(name: &str, file: u64, text: u64) -> String {
    let file_size = counted(file, "byte");
    let sizes = format!("{file_size} against {}", number(text));
    match file.cmp(&text) {
        Ordering::Less => {
            let saved = percent((text - file) as f64, text as f64);
            format!("{name} is {saved} smaller than the text: {sizes}.")
        }
        Ordering::Equal => format!("{name} is the same size as the text, {file_size}."),
        Ordering::Greater => format!("{name} is larger than the text: {sizes}."),
    }
}
