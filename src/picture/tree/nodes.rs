//! The trait that a tree implements to be drawn. It is called only for the nodes in view.

use crate::picture::drawing::Key;
use crate::picture::line::{Line, Role};

pub type Id = u32;

pub trait Nodes {
    /// By digit, from left to right. A missing child keeps its place. A leaf has none at all.
    fn children(&self, node: Id) -> Vec<Option<Id>>;
    fn leaves(&self, node: Id) -> usize;
    fn leaf_depths(&self, node: Id) -> LeafDepths;
    /// What is written on a leaf.
    fn label(&self, leaf: Id) -> String;
    /// The number that is written under a leaf's label, or on an inner node.
    fn weight(&self, node: Id) -> Option<String>;
    fn face(&self, node: Id) -> Face;
}

/// The edges from a node down to its nearest leaf, and to its furthest.
#[derive(Clone, Copy, Debug)]
pub struct LeafDepths {
    pub nearest: i32,
    pub furthest: i32,
}

/// How a node looks at one step. Nothing here changes where any node is.
#[derive(Clone, Debug)]
pub struct Face {
    pub key: Key,
    /// A node that is not shown keeps its place empty.
    pub shown: bool,
    /// [`Role::Name`] for a leaf.
    pub fill: Role,
    pub pointer: Option<Role>,
    /// The role of the edge from its parent.
    pub edge: Role,
    /// Written below a leaf, if there is room.
    pub under: Line,
    pub arrives_from: Option<Key>,
}

impl Face {
    /// A node that is shown, with nothing about it highlighted.
    pub fn plain(key: Key, fill: Role) -> Face {
        Face {
            key,
            shown: true,
            fill,
            pointer: None,
            edge: Role::Plain,
            under: Line::default(),
            arrives_from: None,
        }
    }
}

/// The part of the tree that a step highlights.
#[derive(Clone, Debug, Default)]
pub struct Focus {
    /// From the root down: each digit, and the node that it leads to.
    pub path: Vec<(usize, Id)>,
    /// The two ends of the edge that was just walked.
    pub walked: Option<[Id; 2]>,
}
