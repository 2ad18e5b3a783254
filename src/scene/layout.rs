//! Everything that one step shows and says, and how its parts share the room. The terminal and the
//! exports both draw from this.

use super::forest::Forest;
use super::pseudocode::Pseudocode;
use crate::picture::{Area, Canvas, Grid, GridRow, Line, Role, Size};

pub type Painter<'a> = Box<dyn Fn(&mut Canvas<'_>) + 'a>;

/// The columns of the pseudocode's panel, and of a band's labels.
const SIDE: i32 = Pseudocode::WIDTH + 3;
const LABELS: i32 = 8;
/// From this width on, the pseudocode is always shown, even if the tree must shrink.
const WIDE: i32 = 140;

pub struct Scene<'a> {
    /// Where the stage has got to: `merge 2 of 4`.
    pub progress: String,
    pub band: Option<Band<'a>>,
    pub main: MainPicture<'a>,
    pub pseudocode: Option<Pseudocode>,
    /// A fuller picture of the same step for those who ask, such as a file in hexadecimal.
    pub detail: Option<Painter<'a>>,
    pub caption: Caption,
    /// Whether a tie decides something at this step.
    pub tie: bool,
    /// Whether this step invites the user to swap two leaves.
    pub swappable: bool,
    /// A notice or a verdict, shown above the caption.
    pub remark: Option<(Role, String)>,
}

/// Up to three rows above the main picture, such as the text and its bits.
pub struct Band<'a> {
    /// One for each row. If all are empty, they take no room.
    pub labels: Vec<&'static str>,
    pub paint: Painter<'a>,
}

pub enum MainPicture<'a> {
    Forest(Forest<'a>),
    Free {
        paint: Painter<'a>,
        /// The pseudocode is hidden if it would leave the picture less width than this.
        least_width: i32,
        /// The tree that an export of this step shows.
        forest: Option<Forest<'a>>,
    },
}

/// Which picture of a step the user has asked for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct CloseUp {
    /// A tree with nothing beside it.
    pub tree: bool,
    pub detail: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Caption {
    /// What just happened, with the real values.
    pub what: String,
    pub why: String,
}

pub fn caption(what: impl Into<String>, why: impl Into<String>) -> Caption {
    Caption {
        what: what.into(),
        why: why.into(),
    }
}

impl std::fmt::Display for Caption {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(
            f,
            "{}{}{}",
            self.what,
            if self.why.is_empty() { "" } else { " " },
            self.why
        )
    }
}

impl<'a> Band<'a> {
    pub fn new(labels: &[&'static str], paint: impl Fn(&mut Canvas<'_>) + 'a) -> Self {
        Band {
            labels: labels.into(),
            paint: Box::new(paint),
        }
    }

    pub fn line(line: Line) -> Self {
        Band::new(&[""], move |canvas| _ = canvas.text(0, 0, line.clone()))
    }

    pub fn draw(&self, canvas: &mut Canvas<'_>) {
        let left = if self.labels.concat().is_empty() {
            2
        } else {
            LABELS
        };
        canvas.lines(1, 0, self.labels.iter().map(|&label| Line::faint(label)));
        (self.paint)(&mut canvas.part(Area::new(
            left,
            0,
            canvas.width - left - 1,
            self.labels.len() as i32,
        )));
    }
}

impl<'a> MainPicture<'a> {
    /// It gets a margin of two columns at each side.
    pub fn free(least_width: i32, paint: impl Fn(&mut Canvas<'_>) + 'a) -> Self {
        MainPicture::Free {
            paint: Box::new(paint),
            least_width,
            forest: None,
        }
    }

    /// A grid, with the tree beside it if that leaves room for both.
    pub fn grid(
        grid: Grid,
        row: impl Fn(usize) -> GridRow + 'a,
        forest: Option<Forest<'a>>,
    ) -> Self {
        /// The rows that a picture has at 80×24.
        const USUAL_HEIGHT: usize = 14;
        let (least_width, tree) = (grid.width_for(USUAL_HEIGHT), forest.clone());
        let paint = move |canvas: &mut Canvas<'_>| {
            let width = (grid.width_for(canvas.height as usize) + 2).max(canvas.width * 9 / 20);
            let beside = Area::new(width, 0, canvas.width - width, canvas.height);
            match tree.as_ref().filter(|tree| {
                tree.figure
                    .outline
                    .fits_comfortably(Size::new(beside.width, beside.height))
            }) {
                Some(tree) => {
                    grid.paint(
                        &mut canvas.part(Area {
                            x: 0,
                            width,
                            ..beside
                        }),
                        &row,
                    );
                    tree.paint(&mut canvas.part(beside));
                }
                None => grid.paint(canvas, &row),
            }
        };
        MainPicture::Free {
            paint: Box::new(paint),
            least_width,
            forest,
        }
    }

    /// A table, with the tree beside it if there is room for both.
    pub fn table_and_tree(
        width: i32,
        paint: impl Fn(&mut Canvas<'_>) + 'a,
        forest: Forest<'a>,
    ) -> Self {
        let tree = forest.clone();
        let paint = move |canvas: &mut Canvas<'_>| {
            let beside = Area::new(width, 0, canvas.width - width, canvas.height);
            if !tree
                .figure
                .outline
                .fits(Size::new(beside.width, beside.height))
            {
                return paint(canvas);
            }
            paint(&mut canvas.part(Area {
                x: 0,
                width,
                ..beside
            }));
            tree.paint(&mut canvas.part(beside));
        };
        MainPicture::Free {
            paint: Box::new(paint),
            least_width: width,
            forest: Some(forest),
        }
    }
}

impl<'a> Scene<'a> {
    pub fn new(main: MainPicture<'a>, caption: Caption) -> Self {
        Scene {
            progress: String::new(),
            band: None,
            main,
            pseudocode: None,
            detail: None,
            caption,
            tie: false,
            swappable: false,
            remark: None,
        }
    }

    pub fn forest(&self) -> Option<&Forest<'a>> {
        match &self.main {
            MainPicture::Forest(forest) => Some(forest),
            MainPicture::Free { forest, .. } => forest.as_ref(),
        }
    }

    /// Whether the pseudocode's panel is shown. For a tree the answer is the same at every step, so the
    /// tree never jumps.
    fn has_side(&self, room: Size) -> bool {
        let beside = Size {
            width: room.width - SIDE,
            ..room
        };
        let spared = match &self.main {
            MainPicture::Forest(Forest { figure, .. }) => {
                let outline = &figure.outline;
                outline.fits_comfortably(beside)
                    || room.width >= WIDE && (outline.fits(beside) || !outline.fits(room))
            }
            MainPicture::Free { least_width, .. } => least_width + 4 <= beside.width,
        };
        self.pseudocode.is_some() && spared && room.height >= 12 && room.width >= 2 * SIDE
    }

    pub fn draw(&self, canvas: &mut Canvas<'_>, close_up: CloseUp) {
        match (&self.detail, self.forest()) {
            (Some(detail), _) if close_up.detail => {
                return detail(&mut canvas.below(i32::from(canvas.height >= 14)).inset(1));
            }
            (_, Some(forest)) if close_up.tree => return forest.paint(canvas),
            _ => {}
        }
        // The empty rows above the band, and the rows reserved for the band at every step with a tree.
        let (margin, reserved) = match canvas.height {
            ..14 => (0, 2),
            14..30 => (1, 3),
            _ => (1, 4),
        };
        let band_rows = self
            .band
            .as_ref()
            .map_or(0, |band| band.labels.len() as i32);
        let tree_room = Size::new(canvas.width, canvas.height - margin - reserved);
        let has_side = self.has_side(tree_room);
        let width = canvas.width - if has_side { SIDE } else { 0 };
        let top = match &self.main {
            MainPicture::Forest(Forest { floor: Some(_), .. }) if margin == 0 => 0,
            MainPicture::Forest(Forest { floor: Some(_), .. }) => margin + band_rows,
            MainPicture::Forest(_) if band_rows > 0 => margin + reserved,
            MainPicture::Free { .. } if has_side => margin + reserved,
            _ => margin + band_rows + i32::from(band_rows > 0) * margin,
        };
        if let Some(band) = &self.band {
            // A band of three rows would touch the tree, so it takes the empty row above if that is free.
            let y = margin - i32::from(has_side && band_rows == reserved);
            band.draw(&mut canvas.part(Area::new(0, y, canvas.width, top - y)));
        }
        match &self.pseudocode {
            Some(pseudocode) if has_side => pseudocode.paint(&mut canvas.part(Area::new(
                width,
                margin + reserved,
                SIDE,
                tree_room.height,
            ))),
            Some(pseudocode) if margin > 0 => canvas
                .inset(1)
                .text_at_right(0, pseudocode.summary(width - 2)),
            _ => {}
        }
        let mut main = canvas.part(Area::new(0, top, width, canvas.height - top));
        match &self.main {
            MainPicture::Forest(forest) => {
                forest.paint_to_hang_in(&mut main, Size { width, ..tree_room })
            }
            MainPicture::Free { paint, .. } => {
                paint(&mut main.inset(if width < 60 && !has_side { 1 } else { 2 }))
            }
        }
    }
}
