//! The caption, and any remark above it, broken into lines.

use crate::lesson::Charset;
use crate::lesson::picture::{Line, Role, wrap};
use crate::lesson::scene::Scene;

/// Longer lines than this are hard to read.
const WIDEST: usize = 118;

fn paragraph(text: &str, role: Role, width: usize) -> Vec<Line> {
    let lines = if text.is_empty() { Vec::new() } else { wrap(text, width.min(WIDEST)) };
    lines.into_iter().map(|line| Line::of(role, line)).collect()
}

/// The remark and the caption. The reason starts a line of its own if `rows` allows that.
pub fn lines(scene: &Scene<'_>, width: usize, rows: usize, charset: Charset) -> (Vec<Line>, Vec<Line>) {
    let remark = scene.remark.iter().flat_map(|(role, text)| paragraph(&charset.prose(text), *role, width)).collect();
    let (what, why) = (charset.prose(&scene.caption.what), charset.prose(&scene.caption.why));
    let apart = [paragraph(&what, Role::Strong, width), paragraph(&why, Role::Plain, width)].concat();
    if apart.len() <= rows {
        return (remark, apart);
    }
    let mut strong = what.len();
    let split = |line: String| {
        let at = (0..=strong.min(line.len())).rfind(|&at| line.is_char_boundary(at)).unwrap_or(0);
        strong = strong.saturating_sub(line.len() + 1);
        Line::of(Role::Strong, &line[..at]).and(Role::Plain, &line[at..])
    };
    (remark, wrap(&format!("{what} {why}"), width.min(WIDEST)).into_iter().map(split).collect())
}

/// Only what happened, for when the picture has the whole screen.
pub fn headline(scene: &Scene<'_>, width: usize, charset: Charset) -> Vec<Line> {
    paragraph(&charset.prose(&scene.caption.what), Role::Strong, width)
}
