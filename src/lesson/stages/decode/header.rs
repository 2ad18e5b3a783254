//! Decode's first steps: the tree grows from the header, one field at a time.

use super::DecodeStage;
use crate::codec::{Bit, Code, NodeId, brief};
use crate::format::{Field, FieldKind, Format};
use crate::lesson::stages::file::fields::{bead, gloss, is_table};
use crate::lesson::stages::file::parts::{FilePart, PartList, start_of_part};
use crate::picture::tree::Floor;
use crate::picture::{Bead, Canvas, Key, Line, Ribbon, Role, tape};
use crate::scene::{Band, Caption, Forest, MainPicture, Pseudocode, Scene, ShownCodes, caption};

/// The name of the ribbon of fields.
const FIELDS: &str = "header";

const TABLE: &[&str] =
    &["read label and length", "for each code in the file", "  grow the code's path", "  put the symbol at its end"];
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

impl DecodeStage {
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
        let forest = if file.format == Some(Format::Cse13s) {
            let lit = active.iter().flat_map(|&node| file.header.tree.children(node)).map(|(_, child)| child).collect();
            let (roots, titles) =
                (stack(read).into_iter().map(|node| node.0).collect(), ["stack, with its top on the right", "stack"]);
            let floor = Floor { roots, titles, active: active.map(|node| node.0), joined: true, ..Floor::default() };
            Forest { floor: Some(floor), active, lit, codes: ShownCodes::None, ..Forest::whole(&file.figure) }
        } else {
            let source = done.checked_sub(1).map(|last| Key::bead(FIELDS, last as u64, 0));
            Forest { known, source, ..Forest::path_to(&file.figure, active) }
        };
        let pointed = field.map(|field| FilePart::of(field.kind));
        let part_list = move |canvas: &mut Canvas<'_>| {
            PartList { file, parts: &self.parts, written: &self.parts, pointed }
                .paint_alone(canvas, "All that the reader has")
        };
        let main = if known == 0 {
            MainPicture::Free { paint: Box::new(part_list), least_width: 100, forest: Some(forest) }
        } else {
            MainPicture::Forest(forest)
        };
        let caption = caption.or(field.map(|field| self.field_caption(field, active, done))).unwrap_or_default();
        Scene {
            progress: if known == 0 { "the file" } else { "rebuilding the tree" }.into(),
            band: (done > 0).then(|| self.fields_band(done, lit, active)),
            pseudocode: Some(self.header_listing(field)),
            ..Scene::new(main, caption)
        }
    }

    /// The fields that have been read, from the start of the part that the last is in.
    fn fields_band(&self, done: usize, lit: bool, active: Option<NodeId>) -> Band<'_> {
        let (file, recursive) = (&self.file, matches!(self.file.format, Some(Format::Preorder | Format::Algs4)));
        Band::new(&["file", "", "calls"][..if recursive { 3 } else { 2 }], move |canvas| {
            let look = canvas.look;
            let first = start_of_part(&file.header.fields[..done]);
            let field = |nth: usize| {
                let bead = bead(file, &file.header.fields[first + nth], lit && first + nth + 1 == done, look);
                Bead { identity: Some((first + nth) as u64), ..bead }
            };
            Ribbon::new(FIELDS, done - first, field).line(canvas, 0, done);
            canvas.text(0, 2, self.calls(active, canvas.width));
        })
    }

    /// The calls of `read` that have not returned, each named by the side it was called for.
    fn calls(&self, active: Option<NodeId>, width: i32) -> Line {
        let Some(path) = active.map(|node| self.path(node)) else { return Line::faint("none pending") };
        tape(width, path.len() + 1, path.len(), |depth| {
            let name = match depth.checked_sub(1).and_then(|above| path.bit(above)) {
                None => "root ← read()",
                Some(Bit::Zero) => "left ← read()",
                Some(Bit::One) => "right ← read()",
            };
            if depth == path.len() { Line::of(Role::Lit, name) } else { Line::plain(name).and(Role::Faint, " › ") }
        })
    }

    /// A node's path in the tree as the file has it, where a lone leaf is the root.
    fn path(&self, node: NodeId) -> Code {
        if node == NodeId(0) { Code::default() } else { self.file.figure.code(node) }
    }

    fn header_listing(&self, field: Option<&Field>) -> Pseudocode {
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
            _ => (TABLE, "read label"),
        };
        Pseudocode::at(lines, if field.is_some() { running } else { "" }, Vec::new())
    }

    fn field_caption(&self, field: &Field, active: Option<NodeId>, done: usize) -> Caption {
        let (file, gloss) = (&self.file, gloss(&self.file, field));
        let what = gloss.sentence("Read");
        let stacked = file.format == Some(Format::Cse13s);
        let why = match (field.kind, active) {
            (FieldKind::Entry { .. }, _) if done == self.leading => "That was the last code, so the reader has the whole tree. It has no weights, and needs none: only its shape matters now.".into(),
            (FieldKind::Entry { code, lengths_only: false, .. }, _) => format!("A code is a path. So draw the path {} down from the root, and put the symbol at its end.", brief(&code)),
            (FieldKind::Leaf(_, symbol), _) if stacked => format!("Push it on the stack. {}", if matches!(symbol.0, 0 | 255) { gloss.why.as_str() } else { "It waits there for an I to give it a parent." }),
            (FieldKind::Inner(_), _) if stacked => "Pop the right child, then the left, and push their parent. The right one was written last, so it is on top.".into(),
            (FieldKind::Inner(_), _) => "This call cannot return yet: it calls read() for its left subtree, and then again for its right.".into(),
            (FieldKind::Leaf(..), Some(node)) => match self.path(node).bits().filter(|&bit| bit == Bit::Zero).count() {
                0 => "This call returns, and so does every call that was waiting: the tree is complete.".into(),
                _ => "This call returns its leaf. The nearest call that still lacks a right subtree goes on.".into(),
            },
            _ => gloss.why,
        };
        caption(what, why)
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
