//! A forest as shapes on a page, for every picture format to write down.

use unicode_width::UnicodeWidthStr;

use crate::codec::Bit;
use crate::lesson::forest::{Detail, Forest, Placed};
use crate::lesson::picture::{Role, Size};

/// The terminal's layout is kept, with a cell of this size in pixels.
const COLUMN: f64 = 16.0;
const ROW: f64 = 33.0;
const MARGIN: f64 = 26.0;
const HEADING: f64 = 24.0;
pub const RADIUS: f64 = 14.0;
/// In cells. A larger forest has subtrees folded, as it has on screen. All 256 bytes fit.
const LARGEST: Size = Size { width: 2000, height: 600 };

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Leaf,
    Inner,
    Folded,
}

pub struct Node {
    pub x: f64,
    pub y: f64,
    pub shape: Shape,
    pub label: String,
    /// The weight of a leaf or of a folded subtree.
    pub under: Option<String>,
    pub role: Role,
    pub is_root: bool,
}

impl Node {
    pub fn width(&self) -> f64 {
        (9.0 * self.label.width() as f64 + 10.0).max(2.0 * RADIUS)
    }
}

/// From and to are places in [`Diagram::nodes`].
pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub bit: Bit,
    pub lit: bool,
}

#[derive(Default)]
pub struct Diagram {
    /// Parents come before their children, and trees from left to right.
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
    /// Where the line after the tray is, with the words for each side of it.
    pub divider: Option<(f64, [&'static str; 2])>,
    /// Says what was left out.
    pub note: Option<String>,
    pub width: f64,
    pub height: f64,
}

impl Diagram {
    pub fn of(forest: &Forest<'_>) -> Diagram {
        Diagram::within(forest, LARGEST)
    }

    pub fn within(forest: &Forest<'_>, size: Size) -> Diagram {
        let mut fit = forest.fit(size, Detail::Full);
        let divider = forest.make_tray(&mut fit.layout);
        let placed = &fit.layout.nodes;
        let top = MARGIN + if divider.is_some() { HEADING } else { 0.0 };

        let mut diagram = Diagram::default();
        let mut numbers = vec![None; placed.len()];
        for (index, placed) in placed.iter().enumerate().filter(|(_, placed)| forest.is_known(placed.node)) {
            numbers[index] = Some(diagram.nodes.len());
            diagram.nodes.push(node(forest, placed, top));
        }
        for (parent, from) in placed.iter().zip(&numbers) {
            for (bit, child) in Bit::BOTH.into_iter().zip(parent.children) {
                if let (Some(from), Some(child), Some(to)) = (*from, child, child.and_then(|child| numbers[child])) {
                    diagram.edges.push(Edge { from, to, bit, lit: forest.lit.contains(&placed[child].node) });
                }
            }
        }

        let left_out = forest.roots.len() - fit.shown.len();
        let notes = [
            (left_out > 0).then(|| format!("{left_out} more trees are not shown.")),
            placed.iter().any(|placed| placed.folded).then(|| "A dashed box stands for that many leaves.".into()),
        ];
        diagram.note = Some(notes.into_iter().flatten().collect::<Vec<_>>().join(" ")).filter(|note| !note.is_empty());
        diagram.divider =
            divider.zip(forest.tray.as_ref()).map(|(x, tray)| (MARGIN + x as f64 * COLUMN, tray.headings));
        let words = diagram.divider.map_or(0.0, |(x, _)| x + 130.0).max(diagram.note.as_ref().map_or(0.0, |_| 520.0));
        diagram.width = (2.0 * MARGIN + fit.layout.size.width.saturating_sub(1) as f64 * COLUMN).max(words);
        let last_row = placed.iter().map(|placed| placed.row).max().unwrap_or(0);
        diagram.height = top + last_row as f64 * ROW + MARGIN + HEADING * (0.6 + f64::from(diagram.note.is_some()));
        diagram
    }

    /// Where an edge's bit is written: by its middle, on the outer side.
    pub fn label_of(&self, edge: &Edge) -> (f64, f64) {
        let (from, to) = (&self.nodes[edge.from], &self.nodes[edge.to]);
        let (across, down) = (to.x - from.x, to.y - from.y);
        let step = 10.0 / across.hypot(down).max(1.0);
        (from.x.midpoint(to.x) + down * step * across.signum(), from.y.midpoint(to.y) - across.abs() * step)
    }
}

fn node(forest: &Forest<'_>, placed: &Placed, top: f64) -> Node {
    let (figure, id) = (forest.figure, placed.node);
    let (shape, label) = match figure.tree.symbol(id) {
        Some(symbol) => (Shape::Leaf, figure.labels.of(symbol)),
        None if placed.folded => (Shape::Folded, figure.leaves(id).to_string()),
        None => (Shape::Inner, figure.shown_weight(id).unwrap_or_default()),
    };
    Node {
        x: MARGIN + placed.x as f64 * COLUMN,
        y: top + placed.row as f64 * ROW,
        shape,
        label: figure.labels.charset.redraw(&label),
        under: placed.under.clone(),
        role: forest.role(id),
        is_root: placed.row == 0,
    }
}

/// The colours of a node's outline and of its inside, on white.
pub fn colours(role: Role, shape: Shape) -> (&'static str, &'static str) {
    match (role, shape) {
        (Role::Active, _) => (LIT, "#fbd5ef"),
        (Role::Lit, _) => (LIT, "#ffffff"),
        (Role::Marked, _) => ("#1558c0", "#d6e6ff"),
        (_, Shape::Leaf) => (INK, "#eef3f6"),
        _ => (INK, "#ffffff"),
    }
}

/// Outlines are thicker where there is colour, so that a grey print loses nothing.
pub fn stands_out(role: Role) -> bool {
    matches!(role, Role::Active | Role::Lit | Role::Marked)
}

pub const INK: &str = "#333333";
pub const LIT: &str = "#b0188c";
pub const BITS: &str = "#006e8a";
