//! Pictures made of terminal cells, with no knowledge of what they depict.
//!
//! A picture is painted on a [`Canvas`], which collects shapes in a [`Drawing`]. Only what is in
//! view is painted, however large the whole is. An animation frame is interpolated between two
//! drawings.

mod bars;
mod bead;
mod canvas;
mod charset;
mod drawing;
mod geometry;
mod grid;
mod grid_panel;
mod labels;
mod line;
mod motion;
mod palette;
mod raster;
mod ribbon;
mod rows;
#[cfg(test)]
mod tests;
pub mod tree;
mod width;
mod zoom;

pub use bars::{Bar, Segment, chart, rows_per_bar, titled_chart};
pub use bead::{Bead, BeadSize, Gap, page_padding, spread};
pub use canvas::Canvas;
pub use charset::Charset;
pub use drawing::{Drawing, Item, Key, Look, Shape};
pub use geometry::{Area, Pan, Point, Size, scroll};
pub use grid::Grid;
pub use grid_panel::{GridColumn, GridRow};
pub use labels::Labels;
pub use line::{Line, Role};
pub use palette::{Colour, Hue, Tint};
pub use raster::centred;
pub use ribbon::Ribbon;
pub use rows::{Rows, centred_page_of, page_of, tape};
pub use width::{
    columns, cut, has_disputed_width, is_accent, is_plain, is_word, pad, width_of, wrap,
};
pub use zoom::Zoom;
