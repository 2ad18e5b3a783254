//! Verify's charts: the size of the runs beside the plain text's.

use crate::codec::RunScheme;
use crate::lesson::runs::storage::notated::NotatedRuns;
use crate::lesson::runs::storage::paired::PairedRuns;
use crate::picture::{Bar, Canvas, Line, Role, chart, rows_per_bar, titled_chart};
use crate::scene::{MainPicture, Scene, caption, compare_sizes};
use crate::words::{counted, number, rounded};

/// A size is good if it is less than the plain text's.
fn size_role(size: u64, plain: u64) -> Role {
    if size < plain { Role::Good } else { Role::Bad }
}

/// A file of byte pairs, beside the text and its Huffman file.
pub fn in_bytes(runs: &PairedRuns) -> Scene<'_> {
    let size = runs.file.bytes.len() as u64;
    let what = compare_sizes("The file", size, runs.file.length as u64);
    let mut why = format!(
        "Every pair takes 2 bytes, so only a run longer than 2 saves anything. \
         These average {:.1}.",
        runs.average_run()
    );
    if runs.round_trip.is_some() {
        why += " Huffman coding, the other lesson, is there to compare.";
    }
    let picture = MainPicture::free(0, move |canvas| paint_bytes(canvas, runs));
    Scene::new(picture, caption(what, why))
}

fn paint_bytes(canvas: &mut Canvas<'_>, runs: &PairedRuns) {
    let size = runs.file.bytes.len() as u64;
    let plain = runs.file.length as u64;
    let mut bars = vec![
        bytes_bar("plain text", plain, Role::Neutral, Role::Strong),
        bytes_bar(
            "run-length file",
            size,
            Role::Active,
            size_role(size, plain),
        ),
    ];
    if let Some(trip) = &runs.round_trip {
        bars.push(bytes_bar(
            "Huffman coding",
            trip.huffman_bytes,
            Role::Neutral,
            Role::Strong,
        ));
    }
    let sum = Line::plain(format!("{} × 2 bytes = ", counted(runs.file.runs, "run")))
        .and(Role::Strong, counted(size, "byte"));
    let count = bars.len() as i32;
    let rows = (canvas.height - 4).clamp(count, rows_per_bar(canvas) * count);
    canvas.sheet(rows + 2, |canvas| {
        canvas.text(0, 0, sum);
        chart(&mut canvas.below(2), 0, &bars);
    });
}

fn bytes_bar(name: &str, bytes: u64, fill: Role, value_role: Role) -> Bar {
    let value = Line::of(value_role, counted(bytes, "byte"));
    Bar::solid(Line::plain(name), bytes as f64, fill, value)
}

/// The size of a notation's bits, worked out.
pub fn in_bits(runs: &NotatedRuns) -> Scene<'_> {
    let code = runs.text.code;
    let why = match code.scheme {
        RunScheme::Flag { .. } => String::from(
            "Short runs are left as they are, \
             so it can lose only where the text has the marker itself.",
        ),
        RunScheme::Pairs | RunScheme::Rows { .. } => {
            let counts = runs.written.len() as f64;
            let break_even = runs.bits.len() as f64 / counts / f64::from(code.symbol_bits);
            format!(
                "It wins only if each count stands for more than {} {}s on average. \
                 Here each stands for {}.",
                rounded(break_even),
                runs.text.noun(),
                rounded(runs.text.symbols as f64 / counts)
            )
        }
    };
    let what = format!("Here run-length encoding {}.", runs.worked_sizes.outcome);
    let picture = MainPicture::free(0, move |canvas| paint_bits(canvas, runs));
    Scene::new(picture, caption(what, why))
}

fn paint_bits(canvas: &mut Canvas<'_>, runs: &NotatedRuns) {
    let working = vec![
        Line::faint("plain    ").and(Role::Strong, &runs.worked_sizes.plain),
        Line::faint("as runs  ").and(Role::Lit, &runs.worked_sizes.coded),
    ];
    let own = bits_bar(runs, "as runs", runs.text.code.count_bits, runs.bits.len());
    let rows = (canvas.height - 5).clamp(2, 2 * rows_per_bar(canvas));
    titled_chart(
        canvas,
        "The size in bits",
        &[plain_bar(runs), own],
        rows,
        working,
    );
}

/// What counts of other widths would give.
pub fn by_count_width(runs: &NotatedRuns) -> Scene<'_> {
    let own_width = runs.text.code.count_bits;
    // The lesson's own width wins a tie.
    let sizes = runs.sizes_by_width.iter().copied();
    let best = sizes.min_by_key(|size| (size.bits, size.count_bits != own_width));
    let best = best.unwrap_or_default();
    let what = if best.bits < runs.text.plain_bits() {
        let width = counted(best.count_bits, "bit");
        format!(
            "Of these, counts of {width} do best, at {}.",
            number(best.bits)
        )
    } else {
        "No width of count wins here, because the runs are too short.".into()
    };
    let why = "A narrow count splits the long runs, and a wide one wastes bits on the short ones.";
    let picture = MainPicture::free(0, move |canvas| paint_widths(canvas, runs));
    Scene::new(picture, caption(what, why))
}

fn paint_widths(canvas: &mut Canvas<'_>, runs: &NotatedRuns) {
    let most_rows_a_bar = canvas.zoom().pick(3, 5, 7);
    let mut bars = vec![plain_bar(runs)];
    for size in &runs.sizes_by_width {
        let name = counted(size.count_bits, "bit");
        bars.push(bits_bar(runs, &name, size.count_bits, size.bits));
    }
    let count = bars.len() as i32;
    let rows = (canvas.height - 2).clamp(count, most_rows_a_bar * count);
    titled_chart(
        canvas,
        "The size with counts of each width",
        &bars,
        rows,
        Vec::new(),
    );
}

fn plain_bar(runs: &NotatedRuns) -> Bar {
    let bits = runs.text.plain_bits();
    let value = Line::strong(counted(bits, "bit"));
    Bar::solid(Line::plain("plain"), bits as f64, Role::Shaded, value)
}

/// The size with counts of `count_bits`. It stands out if that is the lesson's own width.
fn bits_bar(runs: &NotatedRuns, name: &str, count_bits: u8, bits: u64) -> Bar {
    let value = Line::of(
        size_role(bits, runs.text.plain_bits()),
        counted(bits, "bit"),
    );
    if count_bits == runs.text.code.count_bits {
        Bar::solid(Line::of(Role::Lit, name), bits as f64, Role::Active, value)
    } else {
        Bar::solid(Line::plain(name), bits as f64, Role::Neutral, value)
    }
}
