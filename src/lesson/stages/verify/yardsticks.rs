//! The encoded text beside other ways to store it, and beside the floor that the entropy sets.

use super::Account;
use super::saving::codes_name;
use crate::codec::count_runs;
use crate::lesson::scene::{Main, Scene, caption};
use crate::lesson::study::{Storage, Study};
use crate::picture::{Area, Bar, Canvas, Line, Role, chart};
use crate::words::{counted, number, rounded};

/// As many terms of the sum as fit.
fn worked(study: &Study, width: i32) -> Line {
    let (weights, end) = (&study.subject.weights, format!(" = {:.2}", study.subject.weights.entropy()));
    let (total, mut line) = (study.show(weights.total()), Line::default());
    for (index, &symbol) in study.ranked.iter().enumerate() {
        let (weight, share) = (study.show(weights.get(symbol)), weights.get(symbol) as f64 / weights.total() as f64);
        let text = match study.subject.scale.is_whole() && weights.total() < 1000 {
            true => format!("{weight}/{total} × log2({total}/{weight})"),
            false => format!("{share:.3} × log2(1/{share:.3})"),
        };
        let term = Line::plain(if index > 0 { " + " } else { "" }).and(Role::Fill(study.labels.hue(symbol)), text);
        let dots = if index + 1 < study.ranked.len() { 4 } else { 0 };
        if index > 0 && line.width() + term.width() + dots + end.len() as i32 > width {
            line = line.and(Role::Plain, " + …");
            break;
        }
        line = line.then(term);
    }
    line.and(Role::Lit, end)
}

/// A heading, the bars, and some lines under them.
fn paint(canvas: &mut Canvas<'_>, title: &str, bars: &[Bar], below: Vec<Line>) {
    let (air, lines) = (i32::from(canvas.height >= 12), below.len() as i32);
    let rows = (canvas.height - 1 - lines - 2 * air).clamp(bars.len() as i32, 5 * bars.len() as i32);
    canvas.sheet(rows + 1 + lines + air, |canvas| {
        canvas.text(0, 0, Line::strong(title));
        chart(&mut canvas.part(Area::new(0, 1 + air, canvas.width, rows)), 0, bars);
        canvas.lines(0, rows + 1 + air, below);
    });
}

fn bar(name: &str, size: f64, fill: Role, role: Role, value: String) -> Bar {
    Bar::solid(Line::of(if role == Role::Strong { Role::Plain } else { role }, name), size, fill, Line::of(role, value))
}

/// The bits of the message as runs, which takes a pass over all of it.
pub fn as_runs(study: &Study) -> u64 {
    16 * count_runs(&study.subject.message.bytes())
}

/// Every size of the message that was sent, for those who want all the figures.
pub fn others(study: &Study, account: Account, runs: u64) -> Scene<'_> {
    let counts = &study.subject.message.counts;
    let (floor, fixed) =
        (counts.entropy() * account.symbols as f64, study.length(Storage::FixedLength, study.ranked[0]) as u64);
    let is_ascii = counts.iter().all(|(symbol, _)| matches!(study.labels.alphabet.spelling(symbol), [0..0x80]));
    let plain = |name, bits: u64| Some(bar(name, bits as f64, Role::Neutral, Role::Strong, number(bits)));
    let bars = [
        plain("plain text", account.text),
        plain("7-bit ASCII", 7 * account.symbols).filter(|_| is_ascii),
        plain("fixed length", fixed * account.symbols),
        Some(bar("the payload", account.payload as f64, Role::Active, Role::Lit, number(account.payload))),
        Some(bar("entropy", floor, Role::Neutral, Role::Strong, total(floor))),
        plain("the whole file", account.file),
        plain("run-length file", runs),
    ];
    let bars: Vec<_> = bars.into_iter().flatten().collect();
    let words = caption(
        format!(
            "The payload averages {} bits a symbol, and the entropy is {}.",
            rounded(account.payload as f64 / account.symbols.max(1) as f64),
            rounded(counts.entropy())
        ),
        "The entropy is the floor: no codes for single symbols average less. The two files count all that a reader needs, and the others only the text's bits.",
    );
    Scene::new(Main::free(0, move |canvas| paint(canvas, "Other ways to store it, in bits", &bars, Vec::new())), words)
}

/// A number of bits that need not be whole.
fn total(bits: f64) -> String {
    if bits >= 1000.0 { number(bits.round()) } else { rounded((10.0 * bits).round() / 10.0) }
}

pub fn entropy(study: &Study) -> Scene<'_> {
    let (weights, is_whole) = (&study.subject.weights, study.subject.scale.is_whole());
    // Counts give a total, which is easier to grasp than an average.
    let (floor, coded) = (weights.entropy() * weights.total() as f64, study.size(Storage::Coded));
    let shown = if is_whole {
        format!("{} bits", total(floor))
    } else {
        format!("{} bits a symbol", rounded(weights.entropy()))
    };
    let way = |name, storage, role| {
        bar(name, study.size(storage) as f64, Role::Neutral, role, study.cost(study.size(storage)))
    };
    let bars = [
        way("fixed length", Storage::FixedLength, Role::Strong),
        way(codes_name(study), Storage::Coded, Role::Good),
        bar("the floor", floor, Role::Active, Role::Lit, shown.clone()),
    ];
    let product = is_whole
        .then(|| format!("{} × {:.2} bits each = {shown}", counted(weights.total(), "symbol"), weights.entropy()));
    let (title, closer) = ("How low can it go?", bars.clone());
    let formula = move |canvas: &mut Canvas<'_>| {
        let lines = vec![
            Line::plain("Each symbol's share, times log2 of one over that share, all added up:"),
            worked(study, canvas.width - 2),
        ];
        paint(&mut canvas.inset(1), title, &closer, lines);
    };
    let reach = match coded as f64 - floor {
        gap if is_whole && gap < 1.0 => format!("Bits come whole, so {} is the very least.", number(coded)),
        gap if gap < 1e-9 * floor => "These codes reach it exactly.".into(),
        _ if study.plan.build.is_some() && study.plan.limited.is_none() && !study.is_padded() => {
            "Huffman's codes are as near as any tree gets.".into()
        }
        _ => String::new(),
    };
    let words = caption(
        format!("There is a floor that no codes can go below: here it is {shown}."),
        format!(
            "It is called the entropy, and comes from a formula that needs only the {}s. {reach}",
            study.weight_noun()
        )
        .trim_end(),
    );
    let main =
        Main::free(0, move |canvas| paint(canvas, title, &bars, Vec::from_iter(product.clone().map(Line::faint))));
    Scene { detail: Some(Box::new(formula)), ..Scene::new(main, words) }
}
