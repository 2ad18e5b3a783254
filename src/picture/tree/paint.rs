//! Painting laid-out trees: their edges, and then their nodes.

use super::layout::{PlacedNode, TreeLayout};
use super::nodes::{Face, Id, Nodes};
use super::scale::TreeScale;
use crate::picture::canvas::Canvas;
use crate::picture::drawing::{Key, Look, Shape};
use crate::picture::geometry::{Area, Point};
use crate::picture::line::{Line, Role};
use crate::picture::width::width_of;

/// An inner node's text where its weight is not shown.
pub(super) const DOT: &str = "•";
/// Digits run from 0 to 9 and then from a to z, so one fits in six bits of an edge's key.
const MOST_DIGITS: u32 = 36;
const DIGIT_BITS: u32 = 6;

pub(super) fn digit_sign(digit: usize) -> Option<char> {
    char::from_digit(digit as u32, MOST_DIGITS)
}

pub(super) fn edge_key(parent: &Face, digit: usize) -> Key {
    Key("edge", parent.key.1 << DIGIT_BITS | digit as u64)
}

/// Animates a marker from a parent to its child, or from a child to its parent.
pub(super) fn track_edge(canvas: &mut Canvas<'_>, from: Point, to: Point) {
    // The corner is on the parent's row, above the child.
    let corner = if from.y < to.y {
        Point::new(to.x, from.y)
    } else {
        Point::new(from.x, to.y)
    };
    canvas.track([from, corner, to]);
}

/// What decides a node's row.
///
/// ```text
///    Hanging         Standing
///    ╭─•──╮           ╭─•──╮
///    a  ╭─•─╮         │  ╭─•─╮
///       b   c         a  b   c
/// ```
#[derive(Clone, Copy)]
pub(super) enum Anchor {
    /// Its distance from the root.
    Hanging { root_row: i32 },
    /// Its distance from its lowest tip. The levels are those of a tree of this `depth`.
    Standing { tip_row: i32, depth: i32 },
}

pub(super) struct TreePainter<'a> {
    pub nodes: &'a dyn Nodes,
    pub layout: &'a TreeLayout,
    pub scale: TreeScale,
    /// The canvas's column for the layout's column 0.
    pub left: i32,
    pub anchor: Anchor,
}

struct ChildEdge {
    digit: usize,
    end: Point,
    role: Role,
}

impl TreePainter<'_> {
    /// Where a node branches. A leaf's tile starts on the row where an inner node's would.
    pub fn point(&self, placed: &PlacedNode) -> Point {
        let y = match self.anchor {
            Anchor::Hanging { root_row } => root_row + self.scale.rows_to(placed.depth),
            Anchor::Standing { tip_row, depth } => {
                let top_row = tip_row - self.scale.rows_to(depth);
                top_row + self.scale.rows_to(depth - placed.height)
            }
        };
        Point::new(self.left + placed.x, y)
    }

    pub fn paint(&self, canvas: &mut Canvas<'_>) {
        self.paint_some(canvas, &self.layout.nodes);
    }

    pub fn paint_some(&self, canvas: &mut Canvas<'_>, some: &[PlacedNode]) {
        let mut shown = Vec::new();
        for placed in some {
            let within_reach = -placed.width..canvas.width + placed.width;
            if within_reach.contains(&self.point(placed).x) {
                let face = self.nodes.face(placed.node);
                if face.shown {
                    shown.push((placed, face));
                }
            }
        }
        for (placed, face) in &shown {
            self.paint_edges(canvas, placed, face);
        }
        for (placed, face) in shown {
            if placed.is_leaf() {
                self.paint_tip(canvas, placed, face);
            } else {
                self.paint_inner(canvas, placed, &face);
            }
        }
    }

    /// Animates a marker along the edge between a parent and its child, in either direction.
    pub fn track(&self, canvas: &mut Canvas<'_>, [from, to]: [Id; 2]) {
        if let Some(from) = self.layout.find(from)
            && let Some(to) = self.layout.find(to)
        {
            track_edge(canvas, self.point(from), self.point(to));
        }
    }

    /// The edges to the children that are shown, from left to right.
    fn edges_from(&self, parent: &PlacedNode) -> Vec<ChildEdge> {
        let mut edges = Vec::new();
        for child in &parent.children {
            let placed = &self.layout.nodes[child.index];
            let face = self.nodes.face(placed.node);
            if face.shown {
                edges.push(ChildEdge {
                    digit: child.digit,
                    end: self.point(placed),
                    role: face.edge,
                });
            }
        }
        edges
    }

    fn paint_edges(&self, canvas: &mut Canvas<'_>, parent: &PlacedNode, face: &Face) {
        let from = self.point(parent);
        let mut edges = self.edges_from(parent);
        let outer_digits = [edges.first(), edges.last()].map(|edge| Some(edge?.digit));
        // Arms overlap when there are more than two, so the short and the lit ones go on top.
        edges.sort_by_key(|edge| (edge.role != Role::Plain, -(edge.end.x - from.x).abs()));
        for ChildEdge { digit, end, role } in edges {
            let area = Area::new(from.x, from.y, end.x - from.x, end.y - from.y);
            let has_stem = area.height > 1;
            let row_below_parent = self.scale.node_rows / 2 + 1;
            let shape = Shape::Edge {
                role,
                digit: digit_sign(digit),
                digit_row: if has_stem { row_below_parent } else { 0 },
                forks: !outer_digits.contains(&Some(digit)),
            };
            canvas.add(area, shape).keyed(edge_key(face, digit));
        }
    }

    fn paint_inner(&self, canvas: &mut Canvas<'_>, placed: &PlacedNode, face: &Face) {
        let at = self.point(placed);
        let rows = self.scale.node_rows;
        let room = self.inner_room(placed);
        let text = self.inner_weight(placed).unwrap_or(DOT.into());
        let padding = self.inner_padding(&text, room);
        let padded_width = width_of(&text) + padding;
        // Without colour, brackets show where the node is, and whether it is active.
        let text = match (canvas.look, face.fill) {
            (Look::Plain, Role::Active) => format!("[{text}]"),
            (Look::Plain, _) if padding > 0 && rows == 1 => format!("({text})"),
            _ => text,
        };
        let width = padded_width.max(width_of(&text));
        let area = Area::around(at.x, at.y - rows / 2, width, rows);
        let line = Line::of(face.fill, text);
        canvas.tile(area, face.fill, vec![line]).keyed(face.key);
        if let Some(role) = face.pointer {
            let key = Key("node pointer", face.key.1);
            canvas
                .text(area.x - 1, at.y, Line::of(role, "▶"))
                .keyed(key);
        }
        canvas.spot(area, placed.node);
    }

    /// Whether a child is on the very next row, so that its digit must share the parent's row.
    ///
    /// ```text
    ///   ╭──(7)──╮      ╭0─(7)─1╮
    ///   0       1      a       b
    ///   a       b      stemless
    /// ```
    fn is_stemless(&self, parent: &PlacedNode) -> bool {
        let next_row = self.point(parent).y + 1;
        let mut children = parent.children.iter();
        children.any(|child| self.point(&self.layout.nodes[child.index]).y <= next_row)
    }

    /// The width that is free for an inner node: between its edges' corners, and their digits if
    /// those stand beside the corners.
    fn inner_room(&self, placed: &PlacedNode) -> i32 {
        let between_corners = placed.width - 1;
        let has_long_arms = placed.width >= 2 * Shape::LONG_ARM;
        if has_long_arms && self.is_stemless(placed) {
            between_corners - 2
        } else {
            between_corners
        }
    }

    /// An inner node's weight, if it fits.
    fn inner_weight(&self, placed: &PlacedNode) -> Option<String> {
        /// With less room, a weight and the digits on its row would read as one number.
        const LEAST_STEMLESS_ROOM: i32 = 3;
        let weight = self.nodes.weight(placed.node)?;
        let room = self.inner_room(placed);
        let fits = if self.is_stemless(placed) {
            room >= LEAST_STEMLESS_ROOM && width_of(&weight) <= room
        } else {
            // It may cover a corner, since the stem below still shows the edge.
            width_of(&weight) <= room + 1
        };
        fits.then_some(weight)
    }

    /// The columns around an inner node's text: as many as suit the scale and fit in `room`.
    fn inner_padding(&self, text: &str, room: i32) -> i32 {
        const TALL_PADDING: i32 = 6;
        const USUAL_PADDING: i32 = 2;
        let spare = room - width_of(text);
        let is_tall = self.scale.node_rows > 1;
        let wants_padding = is_tall || self.scale.padding > 0 || text != DOT;
        if is_tall && spare >= TALL_PADDING {
            TALL_PADDING
        } else if wants_padding && spare >= USUAL_PADDING {
            USUAL_PADDING
        } else {
            0
        }
    }

    fn paint_tip(&self, canvas: &mut Canvas<'_>, placed: &PlacedNode, face: Face) {
        let body = face.fill.unemphasised();
        let mut lines = vec![Line::of(face.fill, &placed.label)];
        let mut rows = self.scale.leaf_rows;
        match self.tip_weight(placed) {
            Some(weight) => lines.push(Line::of(body, weight)),
            // The second of two rows is only for the weight.
            None if rows == 2 => rows = 1,
            None => {}
        }
        let at = self.point(placed);
        let area = Area::around(at.x, at.y - self.scale.node_rows / 2, placed.width, rows);
        let tile = canvas.tile(area, body, lines);
        tile.keyed(face.key).arrives_from(face.arrives_from);

        if face.pointer.is_some() || face.fill == Role::Active {
            let pointer = Line::of(face.pointer.unwrap_or(Role::Lit), "▶");
            let key = Key("tip pointer", face.key.1);
            canvas.text(area.x - 1, area.middle().y, pointer).keyed(key);
        }
        if self.scale.under {
            let width = face.under.width();
            // The line may be wider than the leaf, so the division must round negatives down too.
            let x = area.x + (area.width - width + 1).div_euclid(2);
            let under = Area::new(x, area.bottom(), width, 1);
            let key = Key("under", face.key.1);
            canvas.add(under, Shape::Text(face.under)).keyed(key);
        }
        // The clickable area includes the column to the left, since a leaf is a small target.
        let clickable = Area::new(area.x - 1, area.y, area.width + 1, area.height);
        canvas.spot(clickable, placed.node);
    }

    /// A tip's weight as it is written, if the scale has a row for it.
    fn tip_weight(&self, placed: &PlacedNode) -> Option<String> {
        if self.scale.leaf_rows <= 1 {
            return None;
        }
        let weight = self.nodes.weight(placed.node)?;
        let sign = if self.scale.times { "×" } else { "" };
        Some(format!("{sign}{weight}"))
    }
}
