//! From shapes to characters. A tile is spaces on a colour, and lines are box-drawing characters.

use super::canvas::{Drawing, Item, Look, Shape};
use super::geometry::{Area, Point};
use super::line::{Line, Role};
use super::width::{columns, width_of};

/// Where each of a tile's lines starts.
pub fn centred(area: Area, lines: &[Line]) -> impl Iterator<Item = (Point, &Line)> {
    let top = area.y + (area.height - lines.len() as i32) / 2;
    lines.iter().zip(top..).map(move |(line, y)| {
        (
            Point {
                x: area.x + (area.width - line.width() + 1) / 2,
                y,
            },
            line,
        )
    })
}

impl Drawing {
    /// Passes each run of characters to `put`, from the bottom layer up. All of them are in view.
    pub fn strokes(&self, put: &mut dyn FnMut(Point, &str, Role)) {
        for Item {
            area, shape, clip, ..
        } in &self.items
        {
            Pen {
                clip: *clip,
                look: self.look,
                put,
            }
            .shape(*area, shape);
        }
    }
}

struct Pen<'a> {
    clip: Area,
    look: Look,
    put: &'a mut dyn FnMut(Point, &str, Role),
}

impl Pen<'_> {
    /// A wide character that the edge would halve is left out.
    fn text(&mut self, mut x: i32, y: i32, mut text: &str, role: Role) {
        if !(self.clip.y..self.clip.bottom()).contains(&y) {
            return;
        }
        let width = |c: char| columns(c) as i32;
        while let Some(first) = text.chars().next().filter(|_| x < self.clip.x) {
            (x, text) = (x + width(first), &text[first.len_utf8()..]);
        }
        let mut end = x;
        let beyond = |&(_, c): &(usize, char)| {
            end += width(c);
            end > self.clip.right()
        };
        let text = text
            .char_indices()
            .find(beyond)
            .map_or(text, |(at, _)| &text[..at]);
        if !text.is_empty() {
            (self.put)(Point { x, y }, text, role);
        }
    }

    fn line(&mut self, Point { mut x, y }: Point, line: &Line) {
        for span in &line.0 {
            self.text(x, y, &span.text, span.role);
            x += width_of(&span.text);
        }
    }

    fn fill(&mut self, area: Area, glyph: &str, role: Role) {
        let area = area.intersection(self.clip);
        let row = glyph.repeat(area.width as usize);
        (area.y..area.bottom()).for_each(|y| self.text(area.x, y, &row, role));
    }

    /// `corners` are the top two and the bottom two. A box of two rows has no lid, and one of a
    /// single row has only its sides.
    fn frame(&mut self, area: Area, corners: [&str; 4], [across, down]: [&str; 2], role: Role) {
        let (left, right) = (area.x, area.right() - 1);
        for x in [left, right] {
            self.fill(
                Area {
                    x,
                    width: 1,
                    ..area
                },
                down,
                role,
            );
        }
        for (y, least, corners) in [
            (area.y, 3, &corners[..2]),
            (area.bottom() - 1, 2, &corners[2..]),
        ] {
            if area.height >= least && area.width > 1 {
                self.fill(
                    Area {
                        y,
                        height: 1,
                        ..area
                    },
                    across,
                    role,
                );
                self.text(left, y, corners[0], role);
                self.text(right, y, corners[1], role);
            }
        }
    }

    fn shape(&mut self, area: Area, shape: &Shape) {
        match shape {
            Shape::Text(line) => self.line(
                Point {
                    x: area.x,
                    y: area.y,
                },
                line,
            ),
            Shape::Tile(role, lines) => {
                self.fill(
                    area,
                    " ",
                    if role.fill().is_some() {
                        *role
                    } else {
                        Role::Plain
                    },
                );
                if self.look == Look::Plain
                    && role.fill().is_some()
                    && area.height >= lines.len() as i32 + 2
                    && area.width > 4
                {
                    self.frame(area, ["╭", "╮", "╰", "╯"], ["─", "│"], *role);
                }
                centred(area, lines).for_each(|(at, line)| self.line(at, line));
            }
            Shape::Bar(role, label) => {
                if self.look == Look::Plain {
                    self.fill(area, "░", Role::Plain);
                    self.fill(
                        Area {
                            width: area.width.min(1),
                            ..area
                        },
                        "█",
                        Role::Plain,
                    );
                } else {
                    self.fill(area, " ", *role);
                }
                let label = [Line::of(*role, label)];
                if label[0].width() <= area.width {
                    centred(area, &label).for_each(|(at, line)| self.line(at, line));
                }
            }
            Shape::Outline {
                joined: [left, right],
            } => {
                let pick = |joined: &bool, free, shared| if *joined { shared } else { free };
                let corners = [
                    pick(left, "┌", "┬"),
                    pick(right, "┐", "┬"),
                    pick(left, "└", "┴"),
                    pick(right, "┘", "┴"),
                ];
                self.frame(area, corners, ["─", "│"], Role::Faint);
            }
            &Shape::Edge {
                role,
                digit,
                digit_row,
                forks,
            } => self.edge(area, role, digit, digit_row, forks),
        }
    }

    fn edge(&mut self, area: Area, role: Role, digit: Option<char>, digit_row: i32, forks: bool) {
        let thick = matches!(role, Role::Lit | Role::Bad);
        let [across, down, left, right, fork] = if thick {
            ["━", "┃", "┏", "┓", "┳"]
        } else {
            ["─", "│", "╭", "╮", "┬"]
        };
        let (x, toward) = (area.right(), area.width.signum());
        self.fill(
            Area::new(area.x.min(x) + 1, area.y, area.width.abs() - 1, 1),
            across,
            role,
        );
        self.fill(Area::new(x, area.y, 1, area.height), down, role);
        if toward != 0 {
            self.text(
                x,
                area.y,
                if forks {
                    fork
                } else {
                    [left, right][usize::from(toward > 0)]
                },
                role,
            );
        }
        if let Some(digit) = digit {
            // If the edge has no vertical part, the digit goes beside the corner, or on it if there is no room.
            let x = if digit_row == 0 && area.width.abs() >= 3 {
                x - toward
            } else {
                x
            };
            let y = area.y + digit_row.min(area.height - 1).max(0);
            self.text(
                x,
                y,
                digit.encode_utf8(&mut [0; 4]),
                if role == Role::Plain {
                    Role::Strong
                } else {
                    role
                },
            );
        }
    }
}
