//! Painting a dense tree: its edges, its forks and its tips.

use super::folding::FOLD;
use super::levels::Levels;
use super::packing::{DenseForm, DenseLayout, DenseNode, Spacing, TILE_PADDING, tip_area};
use crate::picture::canvas::Canvas;
use crate::picture::drawing::{Key, Look, Shape};
use crate::picture::geometry::{Area, Point};
use crate::picture::line::{Line, Role};
use crate::picture::palette::Hue;
use crate::picture::tree::nodes::{Face, Nodes};
use crate::picture::tree::paint::{DOT, digit_sign, edge_key};
use crate::picture::width::width_of;

/// Names a root that has no weight on it, if its arms are long enough for that and a digit.
const ROOT: &str = " root ";
const LEAST_ROOT_ARM: i32 = 6;

pub(super) struct DensePainter<'a> {
    pub nodes: &'a dyn Nodes,
    pub layout: &'a DenseLayout,
    pub levels: Levels,
    /// Where the layout's first column meets the root's row.
    pub origin: Point,
    /// Whether it is a code's whole tree, and not one of those that it is built from.
    pub is_whole: bool,
}

/// The ways that a fork's edges leave it.
#[derive(Default)]
struct Junction {
    left: bool,
    down: bool,
    right: bool,
    /// How far across the lit edge goes, if one is lit.
    lit: Option<i32>,
    /// The shorter of its two arms.
    least_arm: i32,
}

impl Junction {
    fn sign(&self) -> &'static str {
        match (self.lit, self.left, self.down, self.right) {
            (Some(..0), ..) => "┛",
            (Some(0), ..) => "┃",
            (Some(_), ..) => "┗",
            (None, true, true, true) => "┼",
            (None, true, false, true) => "┴",
            (None, true, true, false) => "┤",
            (None, false, true, true) => "├",
            (None, true, false, false) => "╯",
            (None, false, false, true) => "╰",
            (None, false, true, false) => "│",
            (None, false, false, false) => DOT,
        }
    }
}

impl DensePainter<'_> {
    pub fn point(&self, placed: &DenseNode) -> Point {
        let y = self.origin.y + self.levels.row_of(placed.depth);
        Point::new(self.origin.x + placed.x, y)
    }

    /// No tip is painted in `kept_free`, since half of a wide character cannot be covered.
    pub fn paint(&self, canvas: &mut Canvas<'_>, kept_free: Area) {
        let mut pointed = Vec::new();
        // Where the last leaf that was painted in the usual grey starts.
        let mut last_grey = None;
        // From the root down and from right to left, so that a node lies on the edge that leads to it.
        for placed in self.layout.nodes.iter().rev() {
            if !self.is_in_view(placed, canvas.width) {
                continue;
            }
            let mut face = self.nodes.face(placed.node);
            if face.fill == Role::Name(Hue::GREY) {
                // Two grey leaves that touch would look like one, so one is darker.
                let tile = tip_area(self.point(placed), placed.width, 1);
                if last_grey == Some(Point::new(tile.right(), tile.y)) {
                    face.fill = Role::Shaded;
                } else {
                    last_grey = Some(Point::new(tile.x, tile.y));
                }
            }
            if !face.shown {
                continue;
            }
            let area = match placed.form {
                DenseForm::Fork => self.paint_fork(canvas, placed, &face),
                DenseForm::Leaf | DenseForm::Fold => {
                    self.paint_tip(canvas, placed, &face, kept_free)
                }
            };
            canvas.spot(area, placed.node);
            if face.pointer.is_some() || face.fill == Role::Active {
                pointed.push((area, face.pointer.unwrap_or(Role::Lit)));
            }
        }
        // A pointer shows the node where colour cannot, if there is a free column for it.
        for (area, role) in pointed {
            if canvas.is_free(Area::new(area.x - 1, area.y, 1, 1)) {
                canvas.text(area.x - 1, area.y, Line::of(role, "▶"));
            }
        }
    }

    fn is_in_view(&self, placed: &DenseNode, width: i32) -> bool {
        let mut left = placed.x - placed.width;
        let mut right = placed.x + placed.width;
        for child in &placed.children {
            left = left.min(self.layout.nodes[child.index].x);
            right = right.max(self.layout.nodes[child.index].x);
        }
        self.origin.x + right >= 0 && self.origin.x + left < width
    }

    /// Every edge with a stem has its digit there. One with none has its digit only while it is lit.
    fn paint_edges(&self, canvas: &mut Canvas<'_>, fork: &DenseNode, face: &Face) -> Junction {
        let from = self.point(fork);
        let mut edges = Vec::new();
        for child in &fork.children {
            let placed = &self.layout.nodes[child.index];
            let child_face = self.nodes.face(placed.node);
            if child_face.shown {
                edges.push((child.digit, self.point(placed), child_face.edge));
            }
        }
        let outer_digits = [edges.first(), edges.last()].map(|edge| Some(edge?.0));
        let mut junction = Junction::default();
        if let [(_, first, _), .., (_, last, _)] = edges[..] {
            junction.least_arm = (from.x - first.x).min(last.x - from.x);
        }
        // Arms overlap when there are more than two, so the short and the lit ones go on top.
        edges.sort_by_key(|&(_, end, role)| (role != Role::Plain, -(end.x - from.x).abs()));
        for (digit, end, role) in edges {
            let area = Area::new(from.x, from.y, end.x - from.x, end.y - from.y);
            let is_lit = role != Role::Plain;
            let has_stem = area.height > 1;
            let shape = Shape::Edge {
                role: if is_lit { role } else { Role::Faint },
                digit: digit_sign(digit).filter(|_| has_stem),
                digit_row: 1,
                forks: !outer_digits.contains(&Some(digit)),
            };
            canvas.add(area, shape).keyed(edge_key(face, digit));
            if is_lit && !has_stem {
                paint_digit_on_arm(canvas, area, digit, edge_key(face, digit));
            }
            junction.left |= area.width < 0;
            junction.down |= area.width == 0;
            junction.right |= area.width > 0;
            if is_lit {
                junction.lit = Some(area.width);
            }
        }
        junction
    }

    /// Returns the area of what is written on the fork.
    fn paint_fork(&self, canvas: &mut Canvas<'_>, fork: &DenseNode, face: &Face) -> Area {
        let at = self.point(fork);
        let junction = self.paint_edges(canvas, fork, face);
        let has_stems = self.levels.row_of(fork.depth + 1) - self.levels.row_of(fork.depth) > 1;
        let weight = self.fitting_weight(fork, &junction, has_stems);
        let is_active = face.fill == Role::Active;
        let role = if is_active {
            Role::Active
        } else if junction.lit.is_some() {
            Role::Lit
        } else if weight.is_some() || fork.depth == 0 {
            Role::Plain
        } else {
            Role::Faint
        };
        let is_label = weight.is_some() && !is_active;
        let text = match weight {
            // Without colour, brackets show that it is active. They may cover a stem's corner.
            Some(weight) if is_active && has_stems && canvas.look == Look::Plain => {
                format!("[{weight}]")
            }
            Some(weight) => weight,
            None if self.is_named_root(fork) => ROOT.into(),
            None if is_active || fork.depth == 0 => DOT.into(),
            None => junction.sign().into(),
        };
        let area = Area::around(at.x, at.y, width_of(&text), 1);
        // A lit edge that goes straight down, with no stem, has its digit on the fork itself.
        if junction.lit != Some(0) || has_stems || is_active {
            let shape = if is_label {
                Shape::Label(role, text)
            } else {
                Shape::Text(Line::of(role, text))
            };
            canvas.add(area, shape).keyed(face.key);
        }
        area
    }

    fn is_named_root(&self, fork: &DenseNode) -> bool {
        let [first, .., last] = &fork.children[..] else {
            return false;
        };
        let left_arm = fork.x - self.layout.nodes[first.index].x;
        let right_arm = self.layout.nodes[last.index].x - fork.x;
        self.is_whole && fork.depth == 0 && left_arm.min(right_arm) >= LEAST_ROOT_ARM
    }

    /// A fork's weight, if it leaves its corners free, and room for a digit where that is on an arm.
    fn fitting_weight(
        &self,
        fork: &DenseNode,
        junction: &Junction,
        has_stems: bool,
    ) -> Option<String> {
        // A merge is about the weights of the new fork and of those that it joins.
        let is_in_merge = !self.is_whole && fork.depth <= 1;
        if self.layout.spacing == Spacing::Tight && !has_stems && !is_in_merge {
            return None;
        }
        let kept_free = if has_stems { 1 } else { Shape::LONG_ARM };
        let weight = self.nodes.weight(fork.node)?;
        let could_pass_for_digit = !has_stems && width_of(&weight) == 1;
        let fits = width_of(&weight) / 2 + kept_free <= junction.least_arm;
        (fits && !could_pass_for_digit).then_some(weight)
    }

    /// Returns the tip's area.
    fn paint_tip(
        &self,
        canvas: &mut Canvas<'_>,
        tip: &DenseNode,
        face: &Face,
        kept_free: Area,
    ) -> Area {
        let (role, label) = match tip.form {
            DenseForm::Fold if face.fill == Role::Active => (Role::Active, FOLD.into()),
            DenseForm::Fold => (Role::Faint, FOLD.into()),
            _ => (leaf_role(face), self.nodes.label(tip.node)),
        };
        let at = self.point(tip);
        let label_width = width_of(&label);
        let has_margins = tip.width >= label_width + TILE_PADDING;
        let width = label_width + if has_margins { TILE_PADDING } else { 0 };
        let area = tip_area(at, width, 1);
        if area.intersection(kept_free).is_empty() {
            let tile = canvas.tile(area, role.unemphasised(), vec![Line::of(role, label)]);
            tile.keyed(face.key).arrives_from(face.arrives_from);
        }
        if matches!(self.layout.spacing, Spacing::Weighed(_))
            && let Some(weight) = self.nodes.weight(tip.node)
        {
            let under = tip_area(at, width_of(&weight), 1).moved(0, 1);
            let role = if role == Role::Active {
                Role::Lit
            } else {
                Role::Strong
            };
            let item = canvas.add(under, Shape::Text(Line::of(role, weight)));
            item.keyed(Key("under", face.key.1));
        }
        area
    }
}

/// Beside the edge's corner, or on the corner if the arm has no other cell.
fn paint_digit_on_arm(canvas: &mut Canvas<'_>, edge: Area, digit: usize, Key(_, identity): Key) {
    let inward = if edge.width.abs() > 1 {
        edge.width.signum()
    } else {
        0
    };
    let label = Shape::Label(Role::Lit, String::from_iter(digit_sign(digit)));
    let area = Area::new(edge.right() - inward, edge.y, 1, 1);
    canvas.add(area, label).keyed(Key("digit", identity));
}

/// There may be no room for a pointer, so a leaf that is pointed at changes its colour.
pub(super) fn leaf_role(face: &Face) -> Role {
    match face.pointer {
        Some(_) => Role::Active,
        None => face.fill,
    }
}
