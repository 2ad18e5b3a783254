//! What passed and what failed: a list of checks, a verdict, a fault, and a text above its copy.

use super::hex_dump;
use super::layout::{Band, Caption, MainPicture, caption};
use crate::format::Fault;
use crate::picture::{Area, Bead, Canvas, Gap, Line, Ribbon, Role, page_of, page_padding, wrap};
use crate::words::{counted, number, percent};

pub enum Check {
    Passed(String),
    Failed(String),
    Unchecked(String),
}

pub fn checklist<'a>(checks: Vec<Check>) -> MainPicture<'a> {
    MainPicture::free(0, move |canvas| {
        let mut lines = Vec::new();
        for check in &checks {
            let (role, mark, text) = match check {
                Check::Passed(text) => (Role::Good, "✓ ", text),
                Check::Failed(text) => (Role::Bad, "✗ ", text),
                Check::Unchecked(text) => (Role::Marked, "? ", text),
            };
            lines.extend((canvas.height > 12).then(Line::default));
            let wrapped = wrap(text, canvas.width - 2).into_iter().enumerate();
            lines.extend(wrapped.map(|(row, text)| {
                Line::of(role, if row == 0 { mark } else { "  " }).and(Role::Plain, text)
            }));
        }
        page_of(canvas, &lines);
    })
}

/// The line that stays on screen from the comparison to the last step.
pub fn verdict_band<'a>(passed: bool, text: String) -> Band<'a> {
    let (role, mark) = if passed {
        (Role::Good, '✓')
    } else {
        (Role::Bad, '✗')
    };
    Band::new(&[""], move |canvas| {
        // Where the whole does not fit, the verdict does without the details after its colon.
        let whole = Line::of(role, format!("{mark} {text}"));
        let short = Line::of(
            role,
            format!("{mark} {}", text.split(':').next().unwrap_or_default()),
        );
        canvas.text(
            0,
            0,
            if whole.width() <= canvas.width {
                whole
            } else {
                short
            },
        );
    })
}

/// The file in hexadecimal with the fault marked, and its explanation.
pub fn fault_view<'a>(bytes: &'a [u8], fault: &Fault) -> (MainPicture<'a>, Caption) {
    let offset = fault.offset as usize;
    let paint = move |canvas: &mut Canvas<'_>| {
        let top = hex_dump::explain(
            canvas,
            bytes.get(offset).or(bytes.first()).copied().unwrap_or(0),
        );
        hex_dump::dump(
            &mut canvas.below(top),
            bytes,
            bytes.len(),
            offset..offset + 1,
            Role::Fault,
        );
    };
    (MainPicture::free(0, paint), fault_caption(fault))
}

/// The cause may lie earlier than the place where it shows.
pub fn fault_caption(fault: &Fault) -> Caption {
    caption(
        format!(
            "The file is damaged: it shows at byte {}.",
            number(fault.offset)
        ),
        format!("Expected {}; found {}.", fault.expected, fault.found),
    )
}

/// Draws the input above the output from `focus` on, with a tick or a cross on each `pair` that has
/// been compared.
pub fn compare(
    canvas: &mut Canvas<'_>,
    count: usize,
    focus: usize,
    pair: impl Fn(usize) -> [Line; 2],
    matches: impl Fn(usize) -> Option<bool>,
) {
    const NAMES: i32 = 9;
    let faces = |index: usize| {
        let ([text, output], mark) = (
            pair(index),
            matches(index).map(|is_same| {
                if is_same {
                    Line::of(Role::Good, "✓")
                } else {
                    Line::of(Role::Fault, "✗")
                }
            }),
        );
        [text, output, mark.unwrap_or_default()]
    };
    let bead = |index, padding| {
        let bead = Bead::new(faces(index), padding, Gap::Never);
        Bead {
            gap: if padding == 0 && bead.width() > 2 {
                Gap::Always
            } else {
                Gap::Never
            },
            ..bead
        }
    };
    let room = canvas.width - NAMES;
    let padding = if count < 100 {
        (room - (0..count).map(|index| bead(index, 0).width()).sum::<i32>()) / count.max(1) as i32
    } else {
        0
    }
    .clamp(0, 10);
    // A short text leaves room to draw both ribbons tall.
    let tall = padding > 0 && canvas.height >= 10;
    canvas.sheet(if tall { 9 } else { canvas.height }, |canvas| {
        canvas.text(0, tall.into(), Line::faint("went in"));
        canvas.text(0, if tall { 5 } else { 1 }, Line::faint("came out"));
        let mut canvas = canvas.part(Area::new(NAMES, 0, room, canvas.height));
        if !tall {
            // A sentence spreads over the page, if all of it fits that way.
            let is_short = count as u64 <= (room / 3 * ((canvas.height + 1) / 4)).max(0) as u64;
            let padding = padding.max(if is_short { 2 } else { page_padding(&canvas) });
            return Ribbon::new("compared", count, |index| bead(index, padding))
                .page(&mut canvas, focus);
        }
        for (row, name) in ["went in", "came out", "marks"].into_iter().enumerate() {
            let face = |index| {
                let (whole, face) = (bead(index, padding), faces(index)[row].clone());
                Bead::new([face.clone()], whole.width() - face.width(), Gap::Never)
            };
            Ribbon::new(name, count, face)
                .tall(row < 2)
                .line(&mut canvas, 4 * row as i32, 0);
        }
    });
}

pub fn compare_sizes(name: &str, file: u64, text: u64) -> String {
    let sizes = format!("{} against {}", counted(file, "byte"), number(text));
    match file.cmp(&text) {
        std::cmp::Ordering::Less => {
            format!(
                "{name} is {} smaller than the text: {sizes}.",
                percent((text - file) as f64, text as f64)
            )
        }
        std::cmp::Ordering::Equal => format!(
            "{name} is the same size as the text, {}.",
            counted(file, "byte")
        ),
        std::cmp::Ordering::Greater => format!("{name} is larger than the text: {sizes}."),
    }
}
