//! Decode's first steps: the tree grows from the header, one field at a time.

use super::state::DecodeStage;
use crate::codec::{Bit, Code, NodeId};
use crate::format::{Field, FormatLine, StoredTree, Value};
use crate::lesson::huffman::stages::file::fields::bead;
use crate::lesson::huffman::stages::file::parts::{PartList, start_of_part};
use crate::picture::tree::Floor;
use crate::picture::{Bead, Canvas, Key, Line, Ribbon, Role, tape};
use crate::scene::{Band, Caption, Forest, MainPicture, Pseudocode, Scene, ShownCodes, caption};

/// The name of the ribbon of fields.
const FIELDS: &str = "header";
/// The pseudocode is hidden if it would leave the list of parts narrower than this.
const PART_LIST_WIDTH: i32 = 100;

/// Reading one field of the header.
#[derive(Clone, Copy)]
pub struct FieldStep {
    /// Its place among the file's fields.
    index: usize,
    /// The node that it adds to the tree, if it adds one.
    node: Option<NodeId>,
}

impl DecodeStage {
    pub(super) fn field_step(&self, index: usize) -> FieldStep {
        let header = &self.file.header;
        let node = match header.fields[index].value {
            Value::Fork(node) | Value::Leaf(node, _) => Some(node),
            Value::Code(_, code) | Value::CodeLength(_, code) => header.tree.follow(&code),
            _ => None,
        };
        FieldStep { index, node }
    }

    fn field(&self, step: FieldStep) -> &Field {
        &self.file.header.fields[step.index]
    }

    /// With no `step`, the screen before the first field is read.
    pub(super) fn header_scene(&self, step: Option<FieldStep>, caption: Caption) -> Scene<'_> {
        let field = step.map(|step| self.field(step));
        let nodes = field.map_or(0, |field| field.nodes);
        let forest = self.growing_forest(step, nodes);
        // Until the tree has a node, the file's parts are shown in its place.
        let main = if nodes == 0 {
            self.part_list(field, forest)
        } else {
            MainPicture::Forest(forest)
        };
        let progress = if nodes == 0 {
            "the file"
        } else {
            "rebuilding the tree"
        };
        Scene {
            progress: progress.into(),
            band: step.map(|step| self.fields_band(Some(step))),
            pseudocode: self.header_listing(field),
            ..Scene::new(main, caption)
        }
    }

    fn header_listing(&self, field: Option<&Field>) -> Option<Pseudocode> {
        let lines = self.file.layout()?.reading;
        let running = field.and_then(|field| FormatLine::doing(field.kind.task, lines));
        Some(Pseudocode::of(lines, running, Vec::new()))
    }

    fn part_list<'a>(&'a self, field: Option<&Field>, forest: Forest<'a>) -> MainPicture<'a> {
        let list = PartList {
            file: &self.file,
            parts: &self.parts,
            written: &self.parts,
            pointed: field.map(|field| field.kind.part),
        };
        MainPicture::Free {
            paint: Box::new(move |canvas| list.paint_alone(canvas, "All that the reader has")),
            least_width: PART_LIST_WIDTH,
            forest: Some(forest),
        }
    }

    /// What the reader has of the tree, which is its first `nodes`.
    fn growing_forest(&self, step: Option<FieldStep>, nodes: usize) -> Forest<'_> {
        // A new node flies in from its field's card.
        let source = step.map(|step| Key::bead(FIELDS, step.index as u64, 0));
        if let Some(rebuild) = &self.rebuild {
            return Forest {
                source,
                ..rebuild.queue(nodes)
            };
        }
        if self.file.stored_tree() == Some(StoredTree::PostOrder) {
            return self.stack_forest(step);
        }
        let active = step.and_then(|step| step.node);
        Forest {
            known: nodes,
            source,
            ..Forest::path_to(&self.file.figure, active)
        }
    }

    /// The trees on a post-order reader's stack.
    fn stack_forest(&self, step: Option<FieldStep>) -> Forest<'_> {
        let header = &self.file.header;
        let active = step.and_then(|step| step.node);
        let fields_read = step.map_or(0, |step| step.index + 1);
        let stack = stack_after(&header.fields[..fields_read]);
        let floor = Floor {
            roots: stack.iter().map(|node| node.0).collect(),
            titles: ["stack, with its top last", "stack"],
            active: active.map(|node| node.0),
            active_names: ["top of the stack", "top"],
            joined: true,
            ..Floor::default()
        };
        let lit = match active {
            Some(node) => header.tree.children(node).map(|(_, child)| child).collect(),
            None => Vec::new(),
        };
        Forest {
            floor: Some(floor),
            active,
            lit,
            codes: ShownCodes::None,
            ..Forest::whole(&self.file.figure)
        }
    }

    /// The fields up to this step's, which is lit. With no `step`, up to the header's last.
    pub(super) fn fields_band(&self, step: Option<FieldStep>) -> Band<'_> {
        if self.file.stored_tree() != Some(StoredTree::PreOrder) {
            return Band::new(&["file", ""], move |canvas| self.paint_fields(canvas, step));
        }
        let node = step.and_then(|step| step.node);
        Band::new(&["file", "", "calls"], move |canvas| {
            self.paint_fields(canvas, step);
            canvas.text(0, 2, self.calls(node, canvas.width));
        })
    }

    /// The row starts with the part of the file that its last field is in.
    fn paint_fields(&self, canvas: &mut Canvas<'_>, step: Option<FieldStep>) {
        let fields = &self.file.header.fields;
        let lit = step.map(|step| step.index);
        let end = lit.map_or(self.header_fields, |index| index + 1);
        let first = start_of_part(&fields[..end]);
        let look = canvas.look;
        let ribbon = Ribbon::new(FIELDS, end - first, |nth| {
            let index = first + nth;
            Bead {
                identity: Some(index as u64),
                ..bead(&self.file, &fields[index], Some(index) == lit, look)
            }
        });
        ribbon.line(canvas, 0, end);
    }

    /// The calls of `read` that have not returned, each named by the side it was called for.
    fn calls(&self, active: Option<NodeId>, width: i32) -> Line {
        let Some(node) = active else {
            let is_whole = self.file.header.end.is_some();
            return Line::faint(if is_whole { "none pending" } else { "" });
        };
        let path = self.path(node);
        tape(width, path.len() + 1, path.len(), |depth| {
            pending_call(&path, depth)
        })
    }

    /// The format explains the field. What it means for the tree on screen is added here.
    pub(super) fn field_caption(&self, step: FieldStep) -> Caption {
        let file = &self.file;
        let field = self.field(step);
        let explanation = file.explain(field);
        let why = match field.value {
            Value::Code(..) | Value::CodeLength(..) if file.header.end == Some(field.bits.end) => {
                "That was the last code, so the reader has the whole tree. It has no weights, \
                 and needs none: only its shape matters now."
            }
            Value::Leaf(leaf, _) if file.stored_tree() == Some(StoredTree::PreOrder) => {
                let is_rightmost = self.path(leaf).bits().all(|bit| bit == Bit::One);
                if is_rightmost {
                    "This call returns, and so does every call that was waiting: the tree is \
                     complete."
                } else {
                    "This call returns its leaf. The nearest call that still lacks a right \
                     subtree goes on."
                }
            }
            _ => &explanation.why_read,
        };
        caption(explanation.sentence("Read"), why)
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

/// The call that reads the node at this depth of the path. The deepest is lit.
fn pending_call(path: &Code, depth: usize) -> Line {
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
}

/// The roots on a post-order reader's stack after these fields.
fn stack_after(fields: &[Field]) -> Vec<NodeId> {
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
