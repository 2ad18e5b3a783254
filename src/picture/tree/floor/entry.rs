//! One tree as a line of a list: its weight and its symbols, with the commonest first.
//!
//! ```text
//!   2,139 kHRj +14
//! ```

use crate::picture::line::{Line, Role};
use crate::picture::palette::Hue;
use crate::picture::tree::commonest::commonest_leaves;
use crate::picture::tree::nodes::{Id, Nodes};
use crate::picture::width::{is_word, width_of};
use crate::words::number;

pub(super) struct ListEntry {
    pub root: Id,
    pub weight: String,
    /// Its first symbols, each on its colour, with their widths.
    names: Vec<(Line, i32)>,
    leaves: usize,
}

impl ListEntry {
    /// It can name at most `most_named` symbols.
    pub fn of(nodes: &dyn Nodes, root: Id, most_named: usize) -> ListEntry {
        let mut names = Vec::new();
        let mut follows_word = false;
        for leaf in commonest_leaves(nodes, root, most_named) {
            let label = nodes.label(leaf);
            let has_gap = !names.is_empty() && (is_word(&label) || follows_word);
            follows_word = is_word(&label);
            let name =
                Line::plain(if has_gap { " " } else { "" }).and(nodes.face(leaf).fill, label);
            let width = name.width();
            names.push((name, width));
        }
        ListEntry {
            root,
            weight: nodes.weight(root).unwrap_or("•".into()),
            names,
            leaves: nodes.leaves(root),
        }
    }

    /// ` +14`, for the symbols after the first `named`.
    fn rest(&self, named: usize) -> String {
        match self.leaves.saturating_sub(named) {
            0 => String::new(),
            rest => format!(" +{}", number(rest)),
        }
    }

    pub fn symbols(&self, named: usize, is_shaded: bool) -> Line {
        let names = self.names.iter().take(named);
        let mut line: Line = names.map(|(name, _)| name.clone()).collect();
        for span in &mut line.0 {
            if is_shaded && span.role == Role::Name(Hue::GREY) {
                span.role = Role::Shaded;
            }
        }
        line.and(Role::Faint, self.rest(named))
    }

    /// The width of [`ListEntry::symbols`], which is quicker to find than the line.
    pub fn symbols_width(&self, named: usize) -> i32 {
        let names = self.names.iter().take(named);
        names.map(|&(_, width)| width).sum::<i32>() + width_of(&self.rest(named))
    }
}
