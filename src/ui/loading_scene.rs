//! What is shown while a lesson is made: a histogram of the symbols so far, or a bar if there are
//! none to show.

use crate::input::{LoadingCounts, Progress};
use crate::picture::{Canvas, Charset, Labels, Line, Role};
use crate::scene::{Histogram, MainPicture, Scene, caption};
use crate::words::{counted, number};

/// The histogram starts with room for its names, and for a few counts above them.
const LEAST_ROWS: i32 = 4;

pub fn loading_scene(progress: &Progress, charset: Charset, advice: &str) -> Scene<'static> {
    let (task, ..) = progress.state();
    let share = progress.share();
    let mut what = match share {
        Some(share) => format!("{task}: {:.0}%.", 100.0 * share),
        None => format!("{task}…"),
    };
    let picture = match progress.counts().filter(|so_far| so_far.counts.len() > 0) {
        Some(so_far) => {
            what += &format!(" {}", summary(&so_far));
            MainPicture::free(0, move |canvas| paint_counts(canvas, &so_far, charset))
        }
        None => MainPicture::free(0, move |canvas| paint_bar(canvas, share.unwrap_or(0.0))),
    };
    Scene::new(picture, caption(what, advice))
}

fn summary(so_far: &LoadingCounts) -> String {
    let symbols = counted(so_far.counts.total(), "symbol");
    let different = number(so_far.counts.len());
    let as_yet = if so_far.share < 1.0 { " so far" } else { "" };
    format!("Counted {symbols}{as_yet}, {different} different.")
}

/// The columns rise as the text is read, and fill the height once it all is.
fn paint_counts(canvas: &mut Canvas<'_>, so_far: &LoadingCounts, charset: Charset) {
    let ranked = so_far.counts.heaviest_first();
    let labels = Labels::new(&so_far.alphabet, charset).coloured(ranked.iter().copied());
    let counts = ranked
        .iter()
        .map(|&symbol| (symbol, so_far.counts.get(symbol)));
    let room_to_rise = (canvas.height - 1 - LEAST_ROWS).max(0);
    let top = 1 + (f64::from(room_to_rise) * (1.0 - so_far.share)) as i32;
    Histogram::new(&labels, counts.collect()).paint(&mut canvas.below(top).inset(1));
}

/// `share` is from 0 to 1.
fn paint_bar(canvas: &mut Canvas<'_>, share: f64) {
    let done = (share * f64::from(canvas.width)) as usize;
    let left = canvas.width as usize - done;
    let bar = Line::of(Role::Lit, "█".repeat(done)).and(Role::Faint, "░".repeat(left));
    canvas.sheet(1, |canvas| {
        canvas.text(0, 0, bar);
    });
}
