//! Painting laid-out trees: their edges, and then their nodes.

use super::layout::{Kind, Layout, Placed};
use super::nodes::{Face, Id, Nodes};
use super::scale::TreeScale;
use crate::picture::canvas::{Canvas, Key, Look, Shape};
use crate::picture::geometry::{Area, Point};
use crate::picture::line::{Line, Role};
use crate::picture::width::width_of;

pub(super) struct TreePainter<'a> {
    pub nodes: &'a dyn Nodes,
    pub layout: &'a Layout,
    pub scale: TreeScale,
    pub left: i32,
    /// The row on which a node branches. A leaf's tile starts where an inner node's would.
    pub row: &'a dyn Fn(&Placed) -> i32,
}

impl TreePainter<'_> {
    pub fn point(&self, placed: &Placed) -> Point {
        Point {
            x: self.left + placed.x,
            y: (self.row)(placed),
        }
    }

    pub fn paint(&self, canvas: &mut Canvas<'_>) {
        self.paint_some(canvas, &self.layout.nodes);
    }

    pub fn paint_some(&self, canvas: &mut Canvas<'_>, all: &[Placed]) {
        let width = canvas.width;
        let in_view = |placed: &&Placed| {
            (-placed.width..width + placed.width).contains(&self.point(placed).x)
        };
        let shown = || {
            all.iter()
                .filter(in_view)
                .map(|placed| (placed, self.nodes.face(placed.node)))
        };
        let shown: Vec<_> = shown().filter(|(_, face)| face.shown).collect();
        shown
            .iter()
            .for_each(|(placed, face)| self.edges(canvas, placed, face));
        for (placed, face) in shown {
            match placed.kind {
                Kind::Inner => self.inner(canvas, placed, &face),
                Kind::Leaf | Kind::Folded => self.tip(canvas, placed, face),
            }
        }
    }

    /// Animates a marker along the edge between a parent and its child, in either direction.
    pub fn track(&self, canvas: &mut Canvas<'_>, [from, to]: [Id; 2]) {
        if let (Some(from), Some(to)) = (self.layout.find(from), self.layout.find(to)) {
            let (from, to) = (self.point(from), self.point(to));
            let corner = if from.y < to.y {
                Point { x: to.x, y: from.y }
            } else {
                Point { x: from.x, y: to.y }
            };
            canvas.track([from, corner, to]);
        }
    }

    fn edges(&self, canvas: &mut Canvas<'_>, parent: &Placed, face: &Face) {
        let from = self.point(parent);
        let child = |&(digit, place): &(usize, usize)| {
            let child = &self.layout.nodes[place];
            Some((digit, self.point(child), self.nodes.face(child.node)))
                .filter(|edge| edge.2.shown)
        };
        let mut edges: Vec<_> = parent.children.iter().filter_map(child).collect();
        let outer = [edges.first(), edges.last()].map(|edge| edge.map(|edge| edge.0));
        // Arms overlap when there are more than two, so the short and the lit ones go on top.
        edges.sort_by_key(|(_, to, face)| (face.edge != Role::Plain, -(to.x - from.x).abs()));
        for (digit, to, child) in edges {
            let (across, down) = (to.x - from.x, to.y - from.y);
            let shape = Shape::Edge {
                role: child.edge,
                digit: char::from_digit(digit as u32, 36),
                digit_row: if down <= 1 {
                    0
                } else {
                    1 + self.scale.node_rows / 2
                },
                forks: !outer.contains(&Some(digit)),
            };
            canvas
                .add(Area::new(from.x, from.y, across, down), shape)
                .keyed(Key("edge", face.key.1 << 6 | digit as u64));
        }
    }

    fn inner(&self, canvas: &mut Canvas<'_>, placed: &Placed, face: &Face) {
        let (at, rows) = (self.point(placed), self.scale.node_rows);
        let stemless = placed
            .children
            .iter()
            .any(|child| self.point(&self.layout.nodes[child.1]).y <= at.y + 1);
        // The width that is free for the node: between its edges' corners, and their digits if those
        // share its row.
        let room = placed.width - 1 - if stemless && placed.width >= 6 { 2 } else { 0 };
        let cramped = stemless && room < 3;
        let is_root = placed.depth == 0;
        let weight = self
            .nodes
            .weight(placed.node)
            .filter(|_| (self.scale.weights || is_root) && !cramped);
        let text = weight
            .filter(|weight| width_of(weight) <= room + i32::from(!stemless))
            .unwrap_or("•".into());
        let width = width_of(&text);
        let roomiest = if rows > 1 {
            6
        } else {
            2 * i32::from(self.scale.padding > 0 || text != "•")
        };
        let padding = [roomiest, roomiest.min(2)]
            .into_iter()
            .find(|padding| width + padding <= room)
            .unwrap_or(0);
        let text = match (canvas.look, face.fill) {
            (Look::Plain, Role::Active) => format!("[{text}]"),
            (Look::Plain, _) if padding > 0 && rows == 1 => format!("({text})"),
            _ => text,
        };
        let area = Area::around(
            at.x,
            at.y - rows / 2,
            (width + padding).max(width_of(&text)),
            rows,
        );
        canvas
            .tile(area, face.fill, vec![Line::of(face.fill, text)])
            .keyed(face.key);
        if let Some(role) = face.pointer {
            canvas
                .text(area.x - 1, at.y, Line::of(role, "▶"))
                .keyed(Key("node pointer", face.key.1));
        }
        canvas.spot(area, placed.node);
    }

    fn tip(&self, canvas: &mut Canvas<'_>, placed: &Placed, face: Face) {
        let (at, scale) = (self.point(placed), &self.scale);
        let body = if let Role::Name(hue) = face.fill {
            Role::Fill(hue)
        } else {
            face.fill
        };
        let weight = self
            .nodes
            .weight(placed.node)
            .filter(|_| scale.weights && scale.leaf_rows > 1);
        let rows = if weight.is_none() && scale.leaf_rows == 2 {
            1
        } else {
            scale.leaf_rows
        };
        let area = Area::around(at.x, at.y - scale.node_rows / 2, placed.width, rows);
        let weight = weight.map(|weight| {
            Line::of(
                body,
                if scale.times {
                    format!("×{weight}")
                } else {
                    weight
                },
            )
        });
        let lines = std::iter::once(Line::of(face.fill, &placed.label))
            .chain(weight)
            .collect();
        canvas
            .tile(area, body, lines)
            .keyed(face.key)
            .arrives_from(face.arrives_from);
        if let Some(role) = face
            .pointer
            .or((face.fill == Role::Active).then_some(Role::Lit))
        {
            canvas
                .text(area.x - 1, area.middle().y, Line::of(role, "▶"))
                .keyed(Key("tip pointer", face.key.1));
        }
        if scale.under && placed.kind == Kind::Leaf {
            let width = face.under.width();
            let x = area.x + (area.width - width + 1).div_euclid(2);
            canvas
                .add(
                    Area::new(x, area.bottom(), width, 1),
                    Shape::Text(face.under),
                )
                .keyed(Key("under", face.key.1));
        }
        // The clickable area includes the column to the left, since a leaf is a small target.
        canvas.spot(
            Area {
                x: area.x - 1,
                width: area.width + 1,
                ..area
            },
            placed.node,
        );
    }
}
