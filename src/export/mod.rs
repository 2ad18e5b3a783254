//! Pictures and pages to take away: a tree as SVG, DOT or TikZ, the lesson as HTML, worksheets.

mod diagram;
mod dot;
mod draft;
mod html;
mod marks;
mod markup;
mod svg;
#[cfg(test)]
mod tests;
mod tikz;
mod worksheet;

pub use draft::{Draft, permissions, remove_drafts, save_new};
pub use marks::marks_as_csv;
pub use worksheet::{ClassSet, Papers};

use self::diagram::Diagram;
use crate::input::{Problem, refuse};
use crate::lesson::{Lesson, Pace, Place};
use crate::scene::Forest;
use crate::words::Choice;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Export {
    #[default]
    Svg,
    Dot,
    Tikz,
    Html,
}

impl Choice for Export {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (Export::Svg, "svg", "the tree at this step, for slides and web pages"),
        (Export::Dot, "dot", "the tree at this step, for Graphviz"),
        (Export::Tikz, "tikz", "the tree at this step, for LaTeX"),
        (Export::Html, "html", "the whole lesson as one page, stepped with the arrow keys"),
    ];
}

impl Export {
    pub fn extension(self) -> &'static str {
        if self == Export::Tikz { "tex" } else { self.name() }
    }
}

/// At a step that shows no tree, the picture is of the finished one.
pub fn export(lesson: &Lesson, place: Place, pace: Pace, export: Export) -> Result<String, Problem> {
    let write: fn(&Forest<'_>) -> String = match export {
        Export::Svg => |forest| svg::document(&Diagram::of(forest)),
        Export::Dot => dot::document,
        Export::Tikz => |forest| tikz::document(&Diagram::of(forest)),
        Export::Html => return Ok(html::page(lesson, place, pace)),
    };
    match (lesson.scene(place).forest(), lesson.kind.finished_tree()) {
        (Some(forest), _) => Ok(write(forest)),
        (None, Some(forest)) => Ok(write(&forest)),
        (None, None) if lesson.kind.is_empty() => refuse("the input is empty, so there is no tree to export"),
        (None, None) if !lesson.request.options.format.is_runs() => {
            refuse("these codes have no tree to export: html exports their whole lesson")
        }
        (None, None) => {
            Err(Problem::Usage("run-length encoding has no tree to export: html exports its whole lesson".into()))
        }
    }
}
