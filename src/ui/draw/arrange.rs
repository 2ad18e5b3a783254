//! Sharing the screen between the panels. The picture gets its room first: the pseudocode shrinks
//! to one line, and the side panel goes, before a tree loses any detail.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};

use crate::lesson::picture::Size;
use crate::lesson::scene::{Listing, Picture, Scene, Side};

/// A side panel with fewer rows than this is not worth its room.
const LEAST_SIDE_HEIGHT: u16 = 8;
const LEAST_HEIGHT_OVER_SHELF: u16 = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Plan {
    /// The picture, the side panel and the pseudocode, from left to right.
    Columns,
    /// The side panel above the pseudocode, right of the picture.
    Stacked,
    /// The side panel and the pseudocode below the picture.
    Shelf,
    /// The picture and the side panel, with one line of pseudocode below.
    ListingShrunk,
    /// The picture and the pseudocode.
    SideDropped,
    /// The picture, with one line of pseudocode below.
    Alone,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Areas {
    pub main: Rect,
    pub side: Rect,
    /// One row high when only the running line is shown.
    pub listing: Rect,
}

/// A size with its border, kept small enough that a few can be added.
fn framed(size: Size) -> (u16, u16) {
    let framed = |length: usize| length.min(10_000) as u16 + 2;
    (framed(size.width), framed(size.height))
}

fn listing_size(scene: &Scene<'_>) -> (u16, u16) {
    let size = |listing: &Listing| Size::new(Listing::WIDTH + 2, listing.lines.len() + 1 + Listing::VARIABLES);
    scene.listing.as_ref().map_or((0, 0), |listing| framed(size(listing)))
}

/// The side panel's best size that leaves half the width for the rest, or else its least.
fn side_size(scene: &Scene<'_>, area: Rect) -> (u16, u16) {
    let sizes: Vec<_> = scene.side_panel().into_iter().flat_map(|panel| panel.wanted()).map(framed).collect();
    match scene.side {
        Side::Twin(_) => (area.width / 2, area.height),
        _ => sizes.iter().find(|size| size.0 <= area.width / 2).or(sizes.last()).copied().unwrap_or_default(),
    }
}

impl Plan {
    /// The choice depends only on the sizes that the panels want, so it holds through a stage.
    pub fn choose(scene: &Scene<'_>, area: Rect) -> Plan {
        let plans = [Plan::Columns, Plan::Stacked, Plan::Shelf, Plan::ListingShrunk, Plan::SideDropped, Plan::Alone];
        let essential = matches!(scene.side, Side::Essential(_) | Side::Twin(_));
        let (side, listing) = (side_size(scene, area), listing_size(scene));
        let fits = |plan: Plan, (width, height): (u16, u16)| {
            let areas = plan.areas(scene, area);
            // Rows of text scroll well, so they can do with any height that there is.
            let scrolls = matches!(scene.main.picture, Picture::Text(..));
            let side_fits = areas.side.width >= side.0 && areas.side.height >= side.1.min(LEAST_SIDE_HEIGHT);
            let listing_fits = areas.listing.height >= listing.1.saturating_sub(1);
            let height = if scrolls && plan == Plan::Shelf {
                height.max(LEAST_HEIGHT_OVER_SHELF)
            } else if scrolls {
                0
            } else {
                height
            };
            (areas.main.width >= width && areas.main.height >= height)
                && (side_fits || !essential && matches!(plan, Plan::SideDropped | Plan::Alone))
                && (listing_fits || matches!(plan, Plan::ListingShrunk | Plan::Alone))
        };
        let best = |size| plans.into_iter().find(|&plan| fits(plan, framed(size)));
        scene.main.wanted().into_iter().find_map(best).unwrap_or(if essential {
            Plan::ListingShrunk
        } else {
            Plan::Alone
        })
    }

    pub fn areas(self, scene: &Scene<'_>, area: Rect) -> Areas {
        let (side, listing) = (side_size(scene, area), listing_size(scene));
        let beside = |area: Rect, width| Layout::horizontal([Fill(1), Length(width)]).areas::<2>(area);
        let above = |area: Rect, height| Layout::vertical([Fill(1), Length(height)]).areas::<2>(area);
        let side_width = if matches!(self, Plan::SideDropped | Plan::Alone) { 0 } else { side.0 };
        let (main, side, listing) = match self {
            Plan::Columns | Plan::SideDropped => {
                let [rest, listing] = beside(area, listing.0);
                let [main, side] = beside(rest, side_width);
                (main, side, listing)
            }
            Plan::Stacked => {
                let [main, column] = beside(area, side.0.max(listing.0));
                let [side, listing] = above(column, listing.1);
                (main, side, listing)
            }
            Plan::Shelf => {
                let [main, shelf] = above(area, listing.1.max(side.1.min(LEAST_SIDE_HEIGHT)));
                let [side, listing] = beside(shelf, if side.0 == 0 { area.width } else { listing.0 });
                (main, side, listing)
            }
            Plan::ListingShrunk | Plan::Alone => {
                let [rest, line] = above(area, listing.1.min(1));
                let [main, side] = beside(rest, side_width);
                (main, side, line)
            }
        };
        Areas { main, side, listing }
    }
}
