//! The caption, and any remark or message with it, broken into lines.

use crate::picture::{Charset, Line, Role, Size, wrap};
use crate::scene::Scene;
use crate::ui::page::Page;

/// Longer lines than this are hard to read.
const WIDEST: i32 = 118;
/// Kept for the caption at every step, so that the picture stays where it is.
const ROWS: usize = 3;

pub struct Words {
    pub lines: Vec<Line>,
    /// Whether the end did not fit.
    pub is_clipped: bool,
}

fn paragraph(text: &str, role: Role, width: i32, charset: Charset) -> Vec<Line> {
    wrap(&charset.prose(text), width.min(WIDEST))
        .into_iter()
        .map(|line| Line::of(role, line))
        .collect()
}

/// The reason starts a line of its own if `rows` allows that.
fn caption(scene: &Scene<'_>, width: i32, rows: usize, charset: Charset) -> Vec<Line> {
    let (what, why) = (&scene.caption.what, &scene.caption.why);
    let apart = [
        paragraph(what, Role::Strong, width, charset),
        paragraph(why, Role::Plain, width, charset),
    ]
    .concat();
    if apart.len() <= rows {
        return apart;
    }
    let mut strong = charset.prose(what).len();
    let split = |line: String| {
        let at = (0..=strong.min(line.len()))
            .rfind(|&at| line.is_char_boundary(at))
            .unwrap_or(0);
        strong = strong.saturating_sub(line.len() + 1);
        Line::strong(&line[..at]).and(Role::Plain, &line[at..])
    };
    wrap(
        charset.prose(&scene.caption.to_string()).trim(),
        width.min(WIDEST),
    )
    .into_iter()
    .map(split)
    .collect()
}

fn remark(scene: &Scene<'_>, width: i32, charset: Charset) -> Vec<Line> {
    scene
        .remark
        .iter()
        .flat_map(|(role, text)| paragraph(text, *role, width, charset))
        .collect()
}

/// All of a scene's words, however many lines they take.
pub fn in_full(scene: &Scene<'_>, width: i32, charset: Charset) -> Vec<Line> {
    [
        caption(scene, width, usize::MAX, charset),
        remark(scene, width, charset),
    ]
    .concat()
}

impl Words {
    /// A remark or a message may take rows from the picture. So may a dialog's caption, since it has
    /// no key to read the rest.
    pub fn of(page: &Page<'_>, screen: Size, charset: Charset) -> Words {
        let (scene, width) = (&page.scene, screen.width - 2);
        let (usual, most) = (
            if page.close_up.tree && scene.forest().is_some() {
                1
            } else {
                ROWS
            },
            (screen.height as usize / 2).min(12),
        );
        let headline = || paragraph(&scene.caption.what, Role::Strong, width, charset);
        let (mut lines, rows) = match &page.message {
            Some((role, text)) => {
                let message = paragraph(text, *role, width, charset);
                let rows = message.len().max(usual);
                (
                    headline()
                        .into_iter()
                        .take(rows - message.len())
                        .chain(message)
                        .collect(),
                    rows,
                )
            }
            None => {
                let remark = remark(scene, width, charset);
                let caption = if usual == 1 {
                    headline()
                } else {
                    caption(scene, width, ROWS, charset)
                };
                match page.done {
                    Some(_) if screen.height < 16 => ([caption, remark].concat(), usual),
                    // On a small screen a dialog keeps its rows, unless the caption is feedback on what
                    // is typed.
                    None if screen.height < 16 && page.prompts.is_empty() && remark.is_empty() => {
                        (caption, usual)
                    }
                    Some(_) => (
                        remark.iter().cloned().chain(caption).collect(),
                        usual + remark.len(),
                    ),
                    None => (
                        remark
                            .iter()
                            .cloned()
                            .chain(caption.iter().cloned())
                            .collect(),
                        usual.max(remark.len() + caption.len()),
                    ),
                }
            }
        };
        let rows = rows.min(most);
        let is_clipped = lines.len() > rows;
        lines.resize(rows, Line::default());
        if is_clipped && let Some(last) = lines.last_mut() {
            *last = last.clone().and(Role::Plain, " …").cut(width);
        }
        Words { lines, is_clipped }
    }
}
