//! Pictures and pages to take away: a tree, the lesson as a page or as slides, worksheets and marks.

mod beamer;
mod diagram;
mod dot;
mod error;
mod html;
mod marks;
mod markup;
mod png;
mod room;
mod slide;
mod strokes;
mod svg;
#[cfg(test)]
mod tests;
mod tex;
mod tikz;
mod worksheet;

pub use beamer::deck;
pub use error::ExportError;
pub use marks::marks_as_csv;
pub use slide::{Every, Slides};
pub use worksheet::{ClassSet, Papers};

use self::diagram::Diagram;
use self::error::refuse;
use crate::lesson::{Lesson, Place};
use crate::options::Pace;
use crate::scene::Forest;
use crate::words::Choice;

type PictureWriter = fn(&Diagram) -> Result<Vec<u8>, ExportError>;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Export {
    #[default]
    Svg,
    Dot,
    Tikz,
    Html,
    Beamer,
    Png,
}

impl Choice for Export {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (
            Export::Svg,
            "svg",
            "the tree at this step, for slides and web pages",
        ),
        (Export::Dot, "dot", "the tree at this step, for Graphviz"),
        (Export::Tikz, "tikz", "the tree at this step, for LaTeX"),
        (
            Export::Html,
            "html",
            "the whole lesson as one page, for a computer or a phone",
        ),
        (
            Export::Beamer,
            "beamer",
            "the whole lesson as slides, for LaTeX",
        ),
        (
            Export::Png,
            "png",
            "the tree at this step, for programs that take no SVG",
        ),
    ];
}

impl Export {
    pub fn extension(self) -> &'static str {
        if matches!(self, Export::Tikz | Export::Beamer) {
            "tex"
        } else {
            self.name()
        }
    }

    /// `None` if this kind of file is not one picture.
    fn writer(self) -> Option<PictureWriter> {
        match self {
            Export::Svg => Some(|diagram| Ok(svg::document(diagram).into())),
            Export::Tikz => Some(|diagram| Ok(tikz::document(diagram).into())),
            Export::Png => Some(png::image),
            Export::Dot | Export::Html | Export::Beamer => None,
        }
    }
}

/// At a step that shows no tree, the picture is of the finished one.
pub fn export(
    lesson: &Lesson,
    place: Place,
    pace: Pace,
    export: Export,
) -> Result<Vec<u8>, ExportError> {
    let write = |forest: &Forest<'_>| match export.writer() {
        Some(write) => write(&Diagram::of(forest)),
        None => Ok(dot::document(forest).into()),
    };
    match (lesson.scene(place).forest(), lesson.kind.finished_tree()) {
        _ if export == Export::Html => Ok(html::page(lesson, place, pace).into()),
        _ if export == Export::Beamer => {
            Ok(deck(&Slides::new(lesson, Every::Step, pace, None)?).into())
        }
        (Some(forest), _) => write(forest),
        (None, Some(forest)) => write(&forest),
        (None, None) if lesson.kind.is_empty() => {
            refuse("the input is empty, so there is no tree to export")
        }
        (None, None) if !lesson.request.options.format.is_runs() => {
            refuse("these codes have no tree to export: html exports their whole lesson")
        }
        (None, None) => Err(ExportError::Usage(
            "run-length encoding has no tree to export: html exports its whole lesson".into(),
        )),
    }
}

/// One file for each slide, or none if this kind of file is not one picture.
pub fn pictures<'a>(
    slides: &'a Slides<'a>,
    export: Export,
) -> impl Iterator<Item = Result<Vec<u8>, ExportError>> + 'a {
    slides
        .whole_pictures()
        .filter_map(move |diagram| Some(export.writer()?(&diagram)))
}
