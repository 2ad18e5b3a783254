//! Decode's first steps: the tree grows from the header, one field at a time.

use super::Decode;
use crate::codec::{Bit, Code, NodeId};
use crate::format::{Field, FieldKind, Format};
use crate::lesson::forest::Forest;
use crate::lesson::label::{brief, cut};
use crate::lesson::picture::{Line, Role, tape};
use crate::lesson::scene::{Caption, Listing, Panel, Scene, Side, Strip, caption};
use crate::lesson::stages::file::fields::{gloss, is_table, raw};
use crate::words::{counted, number};

const TABLE: &[&str] = &[
    "read the header",
    "for each table entry",
    "  read a symbol and its code",
    "  grow the code's path",
    "  put the symbol at its end",
];
const RECURSION: &[&str] = RECURSION_AND_SIZE.split_at(RECURSION_AND_SIZE.len() - 1).0;
const RECURSION_AND_SIZE: &[&str] = &[
    "read():",
    "  if the next mark is 1",
    "    return a leaf",
    "  make an inner node",
    "  left  ← read()",
    "  right ← read()",
    "root ← read()",
    "size ← the next 32 bits",
];
const STACK: &[&str] = &[
    "read the header",
    "for each mark in the dump",
    "  if L: push a leaf",
    "  if I: right ← pop",
    "    left ← pop",
    "    push their parent",
    "root ← pop",
];
const LENGTHS: &[&str] =
    &["read the header", "read the code lengths", "count out canonical codes", "grow the tree from them"];

impl Decode {
    /// The screen once `done` fields are read. With `lit`, the last of them is this step's.
    pub(super) fn header_scene(&self, done: usize, lit: bool, caption: Option<Caption>) -> Scene<'_> {
        let file = &self.file;
        let read = &file.header.fields[..done];
        let field = read.last().filter(|_| lit);
        let active = field.and_then(|field| match field.kind {
            FieldKind::Inner(node) | FieldKind::Leaf(node, _) => Some(node),
            FieldKind::Entry { code, .. } => file.header.tree.follow(&code),
            _ => None,
        });
        let known = read.last().map_or(0, |field| field.nodes);
        let mut strips = vec![self.fields_strip(done, lit)];
        let mut scene = if file.format == Some(Format::Cse13s) {
            let stack = stack(read);
            strips.push(Strip::fixed("stack", Line::plain(counted(stack.len(), "tree"))));
            let lit = active.iter().flat_map(|&node| file.header.tree.children(node)).map(|(_, child)| child).collect();
            let forest = Forest { roots: stack, active, lit, wide: true, ..Forest::whole(&file.figure) };
            Scene::new(Panel::forest("The stack, with its top on the right", forest), Caption::default())
        } else {
            let entries = self.leaves_read.partition_point(|&field| field < done);
            let entries = if field.is_some_and(|field| field.kind == FieldKind::CodesFromLengths) {
                file.listed.entries.len()
            } else {
                entries
            };
            let newest = active
                .filter(|&node| file.header.tree.symbol(node).is_some())
                .and_then(|node| file.listed.row_of(&file.figure.code(node)));
            strips.push(if matches!(file.format, Some(Format::Preorder | Format::Algs4)) {
                self.calls_strip(active)
            } else {
                file.listed.strip(entries, newest)
            });
            Scene {
                side: Side::Aside(file.listed.panel(entries, newest.map_or(0..0, |row| row..row + 1), 0)),
                ..Scene::new(
                    Panel::forest("Tree read from the file", Forest { known, ..Forest::path_to(&file.figure, active) }),
                    Caption::default(),
                )
            }
        };
        scene.progress = format!("field {} of {}", number(done), number(self.leading));
        scene.strips = strips;
        scene.listing = self.header_listing(field, active);
        scene.caption = caption.or(field.map(|field| self.field_caption(field, active))).unwrap_or_default();
        scene
    }

    fn fields_strip(&self, done: usize, lit: bool) -> Strip<'_> {
        let file = &self.file;
        let item = move |index: usize| {
            let field = &file.header.fields[index];
            let text = match (file.format, field.kind) {
                (Some(Format::Preorder), FieldKind::Inner(_)) => "0".into(),
                (Some(Format::Preorder), FieldKind::Leaf(_, symbol)) => format!("1{}", file.labels().of(symbol)),
                (Some(Format::Cse13s), FieldKind::Inner(_)) => "I".into(),
                (Some(Format::Cse13s), FieldKind::Leaf(_, symbol)) => format!("L{}", file.labels().of(symbol)),
                _ => cut(&raw(file, field), 32),
            };
            (if lit && index + 1 == done {
                Line::active(text)
            } else {
                Line::of(if index < done { Role::Plain } else { Role::Faint }, text)
            })
            .and(Role::Plain, " ")
        };
        Strip::new("file", move |width| tape(width, self.leading, done.saturating_sub(1), item))
    }

    /// The calls of `read` that have not returned, each named by the side it was called for.
    fn calls_strip(&self, active: Option<NodeId>) -> Strip<'_> {
        let path = active.map(|node| self.path(node));
        let calls = path.map_or(0, |path| path.len() + 1);
        let call = move |depth: usize| {
            let name = match depth.checked_sub(1).and_then(|above| path?.bit(above)) {
                None => "root ← read()",
                Some(Bit::Zero) => "left ← read()",
                Some(Bit::One) => "right ← read()",
            };
            if depth + 1 == calls { Line::active(name) } else { Line::plain(name).and(Role::Faint, " › ") }
        };
        Strip::new("calls", move |width| {
            if calls == 0 { Line::of(Role::Faint, "none pending") } else { tape(width, calls, calls, call) }
        })
    }

    /// A node's path in the tree as the file has it, where a lone leaf is the root.
    fn path(&self, node: NodeId) -> Code {
        if node == NodeId(0) { Code::default() } else { self.file.figure.code(node) }
    }

    fn header_listing(&self, field: Option<&Field>, active: Option<NodeId>) -> Option<Listing> {
        let (lines, running) = match (self.file.format, field.map(|field| field.kind)) {
            (Some(Format::Cse13s), Some(FieldKind::Leaf(..))) => (STACK, "if L"),
            (Some(Format::Cse13s), Some(FieldKind::Inner(_))) => (STACK, "push their"),
            (Some(Format::Cse13s), _) => (STACK, "read the header"),
            (Some(format @ (Format::Preorder | Format::Algs4)), kind) => (
                if format == Format::Algs4 { RECURSION_AND_SIZE } else { RECURSION },
                match kind {
                    Some(FieldKind::Leaf(..)) => "return",
                    Some(FieldKind::Count(_)) => "size",
                    _ => "make",
                },
            ),
            (Some(Format::Gzip), Some(FieldKind::CodesFromLengths)) => (LENGTHS, "grow"),
            (Some(Format::Gzip), kind) => {
                (LENGTHS, if kind.is_some_and(is_table) { "read the code" } else { "read the header" })
            }
            (_, Some(FieldKind::Entry { .. })) => (TABLE, "grow"),
            _ => (TABLE, "read the header"),
        };
        let mut variables = Vec::from_iter(field.map(|field| ("offset", number(field.bits.start / 8))));
        variables.extend(active.map(|node| ("node", self.file.figure.tag(node))));
        Listing::at(lines, if field.is_some() { running } else { "" }, variables)
    }

    fn field_caption(&self, field: &Field, active: Option<NodeId>) -> Caption {
        let (file, gloss) = (&self.file, gloss(&self.file, field));
        let stacked = file.format == Some(Format::Cse13s);
        let why = match (field.kind, active) {
            (FieldKind::Entry { code, lengths_only: false, .. }, _) => format!("Grow the path {} from the root, and put the symbol at its end.", brief(&code)),
            (FieldKind::Leaf(_, symbol), _) if stacked => format!("Push it on the stack. {}", if matches!(symbol.0, 0 | 255) { gloss.why.as_str() } else { "It waits there for an I to give it a parent." }),
            (FieldKind::Inner(_), _) if stacked => "Pop the right child, then the left, and push their parent. The right one was written last, so it is on top.".into(),
            (FieldKind::Inner(_), _) => "This call cannot return yet: it calls read() for its left subtree, and then again for its right.".into(),
            (FieldKind::Leaf(..), Some(node)) => match self.path(node).bits().filter(|&bit| bit == Bit::Zero).count() {
                0 => "This call returns, and so does every call that was waiting: the tree is complete.".into(),
                _ => "This call returns its leaf. The nearest call that still lacks a right subtree goes on.".into(),
            },
            _ => gloss.why,
        };
        caption(format!("Read {}.", gloss.phrase), why)
    }
}

/// The trees on a post-order reader's stack after these fields.
fn stack(fields: &[Field]) -> Vec<NodeId> {
    let mut stack = Vec::new();
    for field in fields {
        match field.kind {
            FieldKind::Leaf(leaf, _) => stack.push(leaf),
            FieldKind::Inner(parent) => {
                stack.truncate(stack.len().saturating_sub(2));
                stack.push(parent);
            }
            _ => {}
        }
    }
    stack
}
