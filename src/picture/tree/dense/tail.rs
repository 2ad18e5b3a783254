//! The end of a lit path that enters a fold. It goes on down the fold's own column, with a digit
//! on each level, and along the last row if it is deeper than that.
//!
//! ```text
//!    ┏0━┛──╮
//!    1     e
//!    0
//!    1━1━0━▶q
//! ```

use super::packing::tip_area;
use super::paint::{DensePainter, leaf_role};
use crate::picture::canvas::Canvas;
use crate::picture::drawing::Shape;
use crate::picture::geometry::{Area, Point};
use crate::picture::line::{Line, Role};
use crate::picture::tree::nodes::{Focus, Id};
use crate::picture::tree::paint::{DOT, digit_sign};
use crate::picture::width::width_of;

pub(super) struct Tail {
    /// The cells that it goes down through, each with its digit.
    stem: Vec<(Area, usize)>,
    /// The digits that are left for the last row, as they are written there.
    along: Option<(Point, String)>,
    end: Id,
    label: String,
    /// Where the node that it leads to is.
    pub tile: Area,
}

impl Tail {
    /// `None` if the path enters no fold.
    pub fn of(painter: &DensePainter<'_>, focus: &Focus, canvas_width: i32) -> Option<Tail> {
        let &(_, end) = focus.path.last()?;
        let mut folds = painter.layout.folds();
        let fold = folds.find(|fold| is_on_the_way(fold.node, fold.depth, focus))?;
        let mut at = painter.point(fold);
        let mut stem = Vec::new();
        let mut rest = Vec::new();
        for (depth, &(digit, _)) in (0..).zip(&focus.path).skip(fold.depth as usize) {
            if depth < painter.levels.deepest {
                let rows = painter.levels.row_of(depth + 1) - painter.levels.row_of(depth);
                stem.push((Area::new(at.x, at.y, 0, rows), digit));
                at.y += rows;
            } else {
                rest.extend(digit_sign(digit));
            }
        }
        let label = if painter.nodes.children(end).is_empty() {
            painter.nodes.label(end)
        } else {
            DOT.into()
        };
        let mut tail = Tail {
            stem,
            along: None,
            end,
            tile: tip_area(at, width_of(&label), 1),
            label,
        };
        if rest.is_empty() {
            tail.tile.x = tail.tile.x.min(canvas_width - tail.tile.width).max(0);
        } else {
            tail.turn(at, &rest, canvas_width);
        }
        Some(tail)
    }

    /// Writes the last digits sideways from `at`: to the right, unless only the left has room.
    fn turn(&mut self, at: Point, digits: &[char], canvas_width: i32) {
        let on_right = canvas_width - at.x - self.tile.width;
        let on_left = at.x + 1 - self.tile.width;
        if on_right > 2 * digits.len() as i32 || on_right >= on_left {
            let text = String::from_iter(signs_of(digits, on_right)) + "▶";
            self.tile.x = at.x + width_of(&text);
            self.along = Some((at, text));
        } else {
            let signs = signs_of(digits, on_left).into_iter().rev();
            let text = format!("◀{}", String::from_iter(signs));
            let start = Point::new(at.x + 1 - width_of(&text), at.y);
            self.tile.x = start.x - self.tile.width;
            self.along = Some((start, text));
        }
    }

    /// All that it covers on its last row.
    pub fn last_row(&self) -> Area {
        let Some((start, text)) = &self.along else {
            return self.tile;
        };
        let width = width_of(text) + self.tile.width;
        Area::new(start.x.min(self.tile.x), start.y, width, 1)
    }

    pub fn paint(&self, canvas: &mut Canvas<'_>, painter: &DensePainter<'_>) {
        for &(area, digit) in &self.stem {
            let edge = Shape::Edge {
                role: Role::Lit,
                digit: digit_sign(digit),
                digit_row: i32::from(area.height > 1),
                forks: false,
            };
            canvas.add(area, edge);
        }
        if let Some((start, text)) = &self.along {
            canvas.text(start.x, start.y, Line::of(Role::Lit, text));
        }
        let face = painter.nodes.face(self.end);
        let role = leaf_role(&face);
        let tile = canvas.tile(self.tile, role, vec![Line::of(role, &self.label)]);
        tile.keyed(face.key).arrives_from(face.arrives_from);
        canvas.spot(self.tile, self.end);
    }
}

/// Whether the path passes through a node at this depth, and goes on below it.
fn is_on_the_way(node: Id, depth: i32, focus: &Focus) -> bool {
    let above_end = &focus.path[..focus.path.len() - 1];
    depth == 0 || above_end.iter().any(|&(_, passed)| passed == node)
}

/// The digits in `room` columns, less one for an arrow: on a line, or close together, or else only
/// the last of them.
fn signs_of(digits: &[char], room: i32) -> Vec<char> {
    let room = (room - 1).max(2) as usize;
    if 2 * digits.len() <= room {
        digits.iter().flat_map(|&digit| [digit, '━']).collect()
    } else if digits.len() <= room {
        digits.to_vec()
    } else {
        [&['…'], &digits[digits.len() + 1 - room..]].concat()
    }
}
