//! Which forks are drawn with their children. The rarest subtrees are folded first.

use std::collections::HashSet;

use crate::picture::tree::commonest::CommonestFirst;
use crate::picture::tree::nodes::{Id, Nodes};
use crate::picture::width::{is_word, width_of};

/// Stands for a fork and all that is below it.
pub(super) const FOLD: &str = "▲";

/// The columns that a label takes, with any gap that it needs.
pub(super) fn label_columns(label: &str) -> i32 {
    width_of(label) + i32::from(is_word(label))
}

pub(super) enum OpenForks {
    All,
    Only(HashSet<Id>),
}

impl OpenForks {
    /// As many as leave the tree at most `width` wide and `deepest` deep.
    pub fn fitting(nodes: &dyn Nodes, root: Id, width: i32, deepest: i32) -> OpenForks {
        let mut opened = HashSet::new();
        let mut used = tip_columns(nodes, Some(root));
        let mut walk = CommonestFirst::from(nodes, root);
        while let Some((node, depth)) = walk.take() {
            let children = nodes.children(node);
            if children.is_empty() || depth >= deepest {
                continue;
            }
            used -= label_columns(FOLD);
            for &child in &children {
                used += tip_columns(nodes, child);
            }
            if used > width {
                break;
            }
            opened.insert(node);
            for child in children.into_iter().flatten() {
                walk.add(child, depth + 1);
            }
        }
        OpenForks::Only(opened)
    }

    pub fn includes(&self, fork: Id) -> bool {
        match self {
            OpenForks::All => true,
            OpenForks::Only(forks) => forks.contains(&fork),
        }
    }
}

/// The columns that a node takes while it is not opened. A missing child keeps one.
fn tip_columns(nodes: &dyn Nodes, node: Option<Id>) -> i32 {
    match node {
        Some(leaf) if nodes.leaf_depths(leaf).furthest == 0 => label_columns(&nodes.label(leaf)),
        _ => label_columns(FOLD),
    }
}
