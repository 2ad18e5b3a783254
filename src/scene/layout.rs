//! Everything that one step shows and says, and how its parts share the room. The terminal and the
//! exports both draw from this.
//!
//! ```text
//!   ┌────────────────────────────────────┐
//!   │ margin (or the pseudocode's line)  │
//!   │ band                               │
//!   ├───────────────────────┬────────────┤
//!   │ main picture          │ pseudocode │
//!   │                       │ (the side) │
//!   └───────────────────────┴────────────┘
//! ```

use super::band::Band;
use super::captions::Caption;
use super::forest::Forest;
use super::main_picture::{MainPicture, Painter};
use super::pseudocode::Pseudocode;
use crate::picture::{Area, Canvas, Role, Size};

/// The columns of the pseudocode's panel: a divider, a pointer and the lines.
const SIDE: i32 = Pseudocode::WIDTH + 3;
/// The least room that is shared with that panel.
const LEAST_FOR_SIDE: Size = Size::new(2 * SIDE, 12);
/// From this width on, the pseudocode is shown even if a word's tree must shrink.
const WIDE: i32 = 140;
/// Below this width, a picture with nothing beside it has margins of one column and not two.
const NARROW: i32 = 60;
const SIDE_MARGIN: i32 = 2;
/// The heights at which a scene gets more rows above its main picture.
const SHORT: i32 = 14;
const TALL: i32 = 30;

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
    pub invitation: Option<Invitation>,
    /// A notice or a verdict, shown above the caption.
    pub remark: Option<(Role, String)>,
}

/// What a step invites the user to try.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Invitation {
    SwapLeaves,
    ExploreCosts,
}

/// Which picture of a step the user has asked for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct CloseUp {
    /// A tree with nothing beside it.
    pub tree: bool,
    pub detail: bool,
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
            invitation: None,
            remark: None,
        }
    }

    pub fn forest(&self) -> Option<&Forest<'a>> {
        match &self.main {
            MainPicture::Forest(forest) => Some(forest),
            MainPicture::Free { forest, .. } => forest.as_ref(),
        }
    }

    pub fn draw(&self, canvas: &mut Canvas<'_>, close_up: CloseUp) {
        if close_up.detail
            && let Some(detail) = &self.detail
        {
            let margin = Headroom::for_height(canvas.height).margin;
            detail(&mut canvas.below(margin).inset(1));
        } else if close_up.tree
            && let Some(forest) = self.forest()
        {
            forest.paint(canvas);
        } else {
            self.draw_all_parts(canvas);
        }
    }

    fn draw_all_parts(&self, canvas: &mut Canvas<'_>) {
        let headroom = self.headroom(canvas.size());
        let below_band = Size::new(canvas.width, canvas.height - headroom.rows());
        let has_side = self.has_side(below_band);
        let width = if has_side {
            canvas.width - SIDE
        } else {
            canvas.width
        };
        let is_list = self.lists_trees(below_band);
        let band = self.band.as_ref();
        let band = band.filter(|band| !(band.is_spare && is_list && canvas.height < TALL));
        let band_rows = band.map_or(0, Band::rows);
        let top = if is_list {
            headroom.above_list(band_rows, canvas.height)
        } else {
            self.main_top(headroom, band_rows, has_side, canvas.height)
        };

        if let Some(band) = band {
            // A band that fills its rows would touch the tree, so it takes the empty row above if
            // that is free.
            let is_raised = has_side && band.rows() == headroom.reserved;
            let y = if is_raised {
                headroom.margin - 1
            } else {
                headroom.margin
            };
            band.draw(&mut canvas.part(Area::new(0, y, canvas.width, top - y)));
        }
        let mut main = canvas.part(Area::new(0, top, width, canvas.height - top));
        match &self.main {
            MainPicture::Forest(forest) => {
                forest.paint_to_hang_in(&mut main, Size::new(width, below_band.height));
            }
            MainPicture::Free { paint, .. } => {
                let is_narrow = width < NARROW && !has_side;
                paint(&mut main.inset(if is_narrow { 1 } else { SIDE_MARGIN }));
            }
        }
        if let Some(pseudocode) = &self.pseudocode {
            if has_side {
                let side = Area::new(width, headroom.rows(), SIDE, below_band.height);
                pseudocode.paint(&mut canvas.part(side));
            } else {
                paint_summary(canvas, pseudocode, headroom);
            }
        }
    }

    /// A tree with a column for each leaf needs every row that it can get.
    fn headroom(&self, size: Size) -> Headroom {
        let usual = Headroom::for_height(size.height);
        let room = Size::new(size.width, size.height - usual.rows());
        let MainPicture::Forest(forest) = &self.main else {
            return usual;
        };
        let outline = &forest.figure.outline;
        if forest.floor.is_some() || !outline.is_dense(room) {
            usual
        } else if size.height >= TALL {
            Headroom::USUAL
        } else if outline.depth + 2 > room.height {
            Headroom::LEAST
        } else {
            usual
        }
    }

    /// Whether the main picture is a queue that is too long to stand in a row.
    fn lists_trees(&self, room: Size) -> bool {
        match &self.main {
            MainPicture::Forest(forest) => {
                forest.floor.is_some() && forest.figure.outline.is_dense(room)
            }
            MainPicture::Free { .. } => false,
        }
    }

    /// Whether the pseudocode's panel is shown. For a tree the answer is the same at every step, so
    /// the tree never jumps.
    fn has_side(&self, room: Size) -> bool {
        let is_large_enough =
            room.width >= LEAST_FOR_SIDE.width && room.height >= LEAST_FOR_SIDE.height;
        if self.pseudocode.is_none() || !is_large_enough {
            return false;
        }
        let beside = Size::new(room.width - SIDE, room.height);
        match &self.main {
            MainPicture::Forest(forest) => {
                let outline = &forest.figure.outline;
                if outline.fits_comfortably(beside) {
                    return true;
                }
                room.width >= WIDE && !outline.is_dense(beside)
            }
            MainPicture::Free { least_width, .. } => least_width + 2 * SIDE_MARGIN <= beside.width,
        }
    }

    /// The main picture's first row.
    fn main_top(&self, headroom: Headroom, band_rows: i32, has_side: bool, height: i32) -> i32 {
        let margin = headroom.margin;
        match &self.main {
            // A row of trees grows from the bottom. On a short screen it takes the band's rows too.
            MainPicture::Forest(forest) if forest.floor.is_some() => {
                if margin == 0 {
                    0
                } else {
                    margin + band_rows
                }
            }
            // These start below the tallest band, so that they stay put as the band changes.
            MainPicture::Forest(_) if band_rows > 0 && height < SHORT => headroom.rows(),
            MainPicture::Forest(_) if band_rows > 0 => headroom.rows().max(margin + band_rows),
            MainPicture::Free { .. } if has_side => headroom.rows(),
            // Any other picture follows the band, which has a margin above it and below it.
            _ if band_rows > 0 => margin + band_rows + margin,
            _ => margin,
        }
    }
}

/// The pseudocode in one line: above the band, or else wherever the picture has left room.
fn paint_summary(canvas: &mut Canvas<'_>, pseudocode: &Pseudocode, headroom: Headroom) {
    if headroom.margin > 0 {
        let summary = pseudocode.summary(canvas.width - 2);
        canvas.inset(1).text_at_right(0, summary);
    } else if canvas.height >= SHORT {
        canvas.text_in_corner(pseudocode.summary(canvas.width / 2));
    }
}

/// The rows at the top of a scene.
#[derive(Clone, Copy)]
struct Headroom {
    /// The empty rows above the band.
    margin: i32,
    /// The rows that are reserved for the band at every step with a tree.
    reserved: i32,
}

impl Headroom {
    const LEAST: Headroom = Headroom {
        margin: 0,
        reserved: 2,
    };
    const USUAL: Headroom = Headroom {
        margin: 1,
        reserved: 3,
    };
    const MOST: Headroom = Headroom {
        margin: 1,
        reserved: 4,
    };

    fn for_height(height: i32) -> Headroom {
        match height {
            ..SHORT => Headroom::LEAST,
            SHORT..TALL => Headroom::USUAL,
            TALL.. => Headroom::MOST,
        }
    }

    /// A list starts right under the band, or a row further down on a tall screen.
    fn above_list(self, band_rows: i32, height: i32) -> i32 {
        self.margin + band_rows + i32::from(height >= TALL)
    }

    fn rows(self) -> i32 {
        self.margin + self.reserved
    }
}
