//! A diagram as PNG, for the slide programs that take no SVG. The lettering is in this computer's
//! fonts.

use std::sync::{Arc, LazyLock};

use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::{self, fontdb::Database};

use super::diagram::Diagram;
use super::error::PngError;
use super::svg;

/// A slide is then about as wide as a projector's picture.
const ZOOM: f32 = 2.0;
const LONGEST_SIDE: f32 = 8192.0;

static FONTS: LazyLock<Arc<Database>> = LazyLock::new(system_fonts);

fn system_fonts() -> Arc<Database> {
    let mut fonts = Database::new();
    fonts.load_system_fonts();
    // `monospace` is the last resort of the SVG's list of fonts, so it must name one that is here.
    let monospaced = fonts.faces().find(|face| face.monospaced);
    let face = monospaced.or(fonts.faces().next());
    if let Some((family, _)) = face.and_then(|face| face.families.first()).cloned() {
        fonts.set_monospace_family(family);
    }
    Arc::new(fonts)
}

pub fn image(diagram: &Diagram) -> Result<Vec<u8>, PngError> {
    if FONTS.is_empty() {
        return Err(PngError::NoFonts);
    }
    let options = usvg::Options {
        fontdb: FONTS.clone(),
        ..usvg::Options::default()
    };
    let tree = usvg::Tree::from_str(&svg::document(diagram), &options)
        .map_err(|error| PngError::Library(error.into()))?;

    let width = tree.size().width();
    let height = tree.size().height();
    let zoom = ZOOM.min(LONGEST_SIDE / width.max(height));
    let mut pixels =
        Pixmap::new((width * zoom) as u32, (height * zoom) as u32).ok_or(PngError::Empty)?;
    resvg::render(
        &tree,
        Transform::from_scale(zoom, zoom),
        &mut pixels.as_mut(),
    );
    pixels
        .encode_png()
        .map_err(|error| PngError::Library(error.into()))
}
