//! Decode's first steps: the tree grows from the header, one field at a time.

use super::state::DecodeStage;
use crate::codec::{Bit, Code, NodeId};
use crate::format::{Field, StoredTree, Value};
use crate::lesson::huffman::stages::file::fields::bead;
use crate::lesson::huffman::stages::file::parts::{PartList, start_of_part};
use crate::picture::tree::Floor;
use crate::picture::{Bead, Canvas, Key, Line, Ribbon, Role, tape};
use crate::scene::{Band, Caption, Forest, MainPicture, Pseudocode, Scene, ShownCodes, caption};

/// The name of the ribbon of fields.
const FIELDS: &str = "header";

impl DecodeStage {
    /// The screen once `done` fields are read. With `lit`, the last of them is this step's.
    pub(super) fn header_scene(
        &self,
        done: usize,
        lit: bool,
        caption: Option<Caption>,
    ) -> Scene<'_> {
        let file = &self.file;
        let read = &file.header.fields[..done];
        let field = read.last().filter(|_| lit);
        let active = field.and_then(|field| match field.value {
            Value::Fork(node) | Value::Leaf(node, _) => Some(node),
            Value::Code(_, code) | Value::CodeLength(_, code) => file.header.tree.follow(&code),
            _ => None,
        });
        let known = read.last().map_or(0, |field| field.nodes);
        let source = done
            .checked_sub(1)
            .map(|last| Key::bead(FIELDS, last as u64, 0));
        let forest = if let Some(rebuild) = &self.rebuild {
            Forest {
                source,
                ..rebuild.queue(known)
            }
        } else if file.stored_tree() == Some(StoredTree::PostOrder) {
            let lit = active
                .iter()
                .flat_map(|&node| file.header.tree.children(node))
                .map(|(_, child)| child)
                .collect();
            let (roots, titles) = (
                stack(read).into_iter().map(|node| node.0).collect(),
                ["stack, with its top on the right", "stack"],
            );
            let floor = Floor {
                roots,
                titles,
                active: active.map(|node| node.0),
                joined: true,
                ..Floor::default()
            };
            Forest {
                floor: Some(floor),
                active,
                lit,
                codes: ShownCodes::None,
                ..Forest::whole(&file.figure)
            }
        } else {
            Forest {
                known,
                source,
                ..Forest::path_to(&file.figure, active)
            }
        };
        let pointed = field.map(|field| field.kind.part);
        let part_list = move |canvas: &mut Canvas<'_>| {
            PartList {
                file,
                parts: &self.parts,
                written: &self.parts,
                pointed,
            }
            .paint_alone(canvas, "All that the reader has")
        };
        let main = if known == 0 {
            MainPicture::Free {
                paint: Box::new(part_list),
                least_width: 100,
                forest: Some(forest),
            }
        } else {
            MainPicture::Forest(forest)
        };
        let caption = caption
            .or(field.map(|field| self.field_caption(field)))
            .unwrap_or_default();
        let running = field.map_or("", |field| field.kind.read_at);
        Scene {
            progress: if known == 0 {
                "the file"
            } else {
                "rebuilding the tree"
            }
            .into(),
            band: (done > 0).then(|| self.fields_band(done, lit, active)),
            pseudocode: file
                .layout()
                .map(|layout| Pseudocode::at(layout.reading, running, Vec::new())),
            ..Scene::new(main, caption)
        }
    }

    /// The fields that have been read, from the start of the part that the last is in.
    pub(super) fn fields_band(&self, done: usize, lit: bool, active: Option<NodeId>) -> Band<'_> {
        let (file, recursive) = (
            &self.file,
            self.file.stored_tree() == Some(StoredTree::PreOrder),
        );
        Band::new(
            &["file", "", "calls"][..if recursive { 3 } else { 2 }],
            move |canvas| {
                let look = canvas.look;
                let first = start_of_part(&file.header.fields[..done]);
                let field = |nth: usize| {
                    let bead = bead(
                        file,
                        &file.header.fields[first + nth],
                        lit && first + nth + 1 == done,
                        look,
                    );
                    Bead {
                        identity: Some((first + nth) as u64),
                        ..bead
                    }
                };
                Ribbon::new(FIELDS, done - first, field).line(canvas, 0, done);
                if recursive {
                    canvas.text(0, 2, self.calls(active, canvas.width));
                }
            },
        )
    }

    /// The calls of `read` that have not returned, each named by the side it was called for.
    fn calls(&self, active: Option<NodeId>, width: i32) -> Line {
        let Some(path) = active.map(|node| self.path(node)) else {
            return Line::faint(if self.file.header.end.is_some() {
                "none pending"
            } else {
                ""
            });
        };
        tape(width, path.len() + 1, path.len(), |depth| {
            let name = match depth.checked_sub(1).and_then(|above| path.bit(above)) {
                None => "root ← read()",
                Some(Bit::Zero) => "left ← read()",
                Some(Bit::One) => "right ← read()",
            };
            if depth == path.len() {
                Line::of(Role::Lit, name)
            } else {
                Line::plain(name).and(Role::Faint, " › ")
            }
        })
    }

    /// The format explains the field. What it means for the tree on screen is added here.
    fn field_caption(&self, field: &Field) -> Caption {
        let (file, explanation) = (&self.file, self.file.explain(field));
        let what = explanation.sentence("Read");
        let why = match field.value {
            Value::Code(..) | Value::CodeLength(..) if file.header.end == Some(field.bits.end) => {
                "That was the last code, so the reader has the whole tree. It has no weights, and needs none: only its shape matters now."
            }
            Value::Leaf(leaf, _) if file.stored_tree() == Some(StoredTree::PreOrder) => {
                match self.path(leaf).bits().all(|bit| bit == Bit::One) {
                    true => {
                        "This call returns, and so does every call that was waiting: the tree is complete."
                    }
                    false => {
                        "This call returns its leaf. The nearest call that still lacks a right subtree goes on."
                    }
                }
            }
            _ => &explanation.why_read,
        };
        caption(what, why)
    }

    /// A node's path in the tree as the file has it, where a lone leaf is the root.
    fn path(&self, node: NodeId) -> Code {
        if node == NodeId(0) {
            Code::default()
        } else {
            self.file.figure.code(node)
        }
    }
}

/// The trees on a post-order reader's stack after these fields.
fn stack(fields: &[Field]) -> Vec<NodeId> {
    let mut stack = Vec::new();
    for field in fields {
        match field.value {
            Value::Leaf(leaf, _) => stack.push(leaf),
            Value::Fork(parent) => {
                stack.truncate(stack.len().saturating_sub(2));
                stack.push(parent);
            }
            _ => {}
        }
    }
    stack
}
