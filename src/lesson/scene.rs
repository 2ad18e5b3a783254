//! Everything that one step shows, as data. The terminal and the exports both draw from this.

use super::forest::Forest;
use super::picture::{Line, Painting, Role, Size, View, page_of};

pub struct Scene<'a> {
    /// Where the stage has got to: `merge 2 of 4`.
    pub progress: String,
    /// Single lines above the panels.
    pub strips: Vec<Strip<'a>>,
    pub main: Panel<'a>,
    pub side: Side<'a>,
    pub listing: Option<Listing>,
    pub caption: Caption,
    /// Whether a tie decides something at this step.
    pub tie: bool,
    /// An answer to what the user just did, shown above the caption.
    pub remark: Option<(Role, String)>,
}

pub enum Side<'a> {
    None,
    /// Shown if the main panel leaves room for it.
    Aside(Panel<'a>),
    /// Always shown, at the width that it wants.
    Essential(Panel<'a>),
    /// As important as the main panel, and given half the room.
    Twin(Panel<'a>),
}

impl<'a> Scene<'a> {
    pub fn new(main: Panel<'a>, caption: Caption) -> Self {
        Scene {
            progress: String::new(),
            strips: Vec::new(),
            main,
            side: Side::None,
            listing: None,
            caption,
            tie: false,
            remark: None,
        }
    }

    pub fn side_panel(&self) -> Option<&Panel<'a>> {
        match &self.side {
            Side::None => None,
            Side::Aside(panel) | Side::Essential(panel) | Side::Twin(panel) => Some(panel),
        }
    }

    /// The first panel that shows a tree or a forest.
    pub fn forest_panel(&self) -> Option<&Panel<'a>> {
        std::iter::once(&self.main).chain(self.side_panel()).find(|panel| matches!(panel.picture, Picture::Forest(_)))
    }

    pub fn forest(&self) -> Option<&Forest<'a>> {
        match &self.forest_panel()?.picture {
            Picture::Forest(forest) => Some(forest),
            Picture::Text(..) => None,
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Caption {
    /// What just happened, with the real values.
    pub what: String,
    pub why: String,
}

pub fn caption(what: impl Into<String>, why: impl Into<String>) -> Caption {
    Caption { what: what.into(), why: why.into() }
}

impl std::fmt::Display for Caption {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}{}{}", self.what, if self.why.is_empty() { "" } else { " " }, self.why)
    }
}

/// Pseudocode. No line is wider than [`Listing::WIDTH`].
#[derive(Clone, Debug)]
pub struct Listing {
    pub lines: &'static [&'static str],
    pub running: Option<usize>,
    pub variables: Vec<(&'static str, String)>,
}

impl Listing {
    pub const WIDTH: usize = 29;
    /// Room is kept for this many, so that the panel stays one size through a stage.
    pub const VARIABLES: usize = 3;

    /// `running` is the start of the line to mark, without its indent; or empty, to mark none.
    pub fn at(
        lines: &'static [&'static str],
        running: &str,
        variables: Vec<(&'static str, String)>,
    ) -> Option<Listing> {
        let position = lines.iter().position(|line| !running.is_empty() && line.trim_start().starts_with(running));
        debug_assert!(position.is_some() || running.is_empty(), "no line starts with {running}");
        Some(Listing { lines, running: position, variables })
    }

    /// The lines, with the running one marked.
    pub fn code(&self) -> impl Iterator<Item = Line> + '_ {
        self.lines.iter().enumerate().map(|(index, &line)| {
            let running = Some(index) == self.running;
            Line::pointer(running).and(if running { Role::Lit } else { Role::Plain }, line)
        })
    }

    /// A line for each variable.
    pub fn values(&self) -> impl Iterator<Item = Line> + '_ {
        let widest = self.variables.iter().map(|(name, _)| name.len()).max().unwrap_or(0);
        self.variables
            .iter()
            .map(move |(name, value)| Line::plain(format!("  {name:widest$} = ")).and(Role::Strong, value))
    }
}

pub struct Strip<'a> {
    pub label: &'static str,
    /// Set against the right edge.
    pub note: String,
    /// Gets the width that is left.
    pub paint: Box<dyn Fn(usize) -> Line + 'a>,
}

impl<'a> Strip<'a> {
    pub fn new(label: &'static str, paint: impl Fn(usize) -> Line + 'a) -> Self {
        Strip { label, note: String::new(), paint: Box::new(paint) }
    }

    pub fn fixed(label: &'static str, line: Line) -> Self {
        Strip::new(label, move |width| line.clone().cut(width))
    }

    pub fn noting(self, note: impl Into<String>) -> Self {
        Strip { note: note.into(), ..self }
    }
}

pub struct Panel<'a> {
    pub title: String,
    pub picture: Picture<'a>,
}

pub enum Picture<'a> {
    Forest(Forest<'a>),
    /// With the least size that does it justice.
    Text(Size, Box<dyn Fn(View) -> Painting + 'a>),
}

impl<'a> Panel<'a> {
    pub fn forest(title: impl Into<String>, forest: Forest<'a>) -> Self {
        Panel { title: title.into(), picture: Picture::Forest(forest) }
    }

    pub fn text(title: impl Into<String>, wanted: Size, paint: impl Fn(View) -> Painting + 'a) -> Self {
        Panel { title: title.into(), picture: Picture::Text(wanted, Box::new(paint)) }
    }

    pub fn lines(title: impl Into<String>, lines: Vec<Line>) -> Self {
        let wanted = Size::new(lines.iter().map(Line::width).max().unwrap_or(0) + 1, lines.len());
        Panel::text(title, wanted, move |view| page_of(view, &lines))
    }

    /// The sizes at which it looks well, the best first. They stay the same through a stage.
    pub fn wanted(&self) -> Vec<Size> {
        match &self.picture {
            Picture::Forest(forest) => forest.wanted(),
            Picture::Text(size, _) => vec![*size],
        }
    }

    pub fn paint(&self, view: View) -> Painting {
        match &self.picture {
            Picture::Forest(forest) => forest.paint(view),
            Picture::Text(_, paint) => paint(view),
        }
    }
}
