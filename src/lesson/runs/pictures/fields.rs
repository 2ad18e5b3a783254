//! The fields of one notated run, each above the bits that were really written for it.

use crate::codec::{BitReader, Packing, RunField};
use crate::lesson::runs::reach::Reach;
use crate::lesson::runs::storage::notated::{NotatedRuns, PlacedRun};
use crate::picture::{Bead, Gap, Line, Ribbon, Role};
use crate::scene::Band;

/// With no active run the band is blank, and keeps its two rows.
pub fn bits_band(runs: &NotatedRuns, reach: Reach) -> Band<'_> {
    let Some(active) = reach.active() else {
        return Band::new(&["", ""], |_| {});
    };
    let placed = runs.placed(reach.direction)[active.number];
    Band::new(&["field", "bits"], move |canvas| {
        let beads = field_beads(runs, placed);
        Ribbon::new("fields", beads.len(), |nth| beads[nth].clone()).line(canvas, 0, 0);
    })
}

fn field_beads(runs: &NotatedRuns, placed: PlacedRun) -> Vec<Bead> {
    let code = runs.text.code;
    let mut bits = BitReader::new(
        runs.bits.bytes(),
        Packing::HighFirst,
        placed.first_bit..u64::MAX,
    );
    let mut beads = Vec::new();
    for field in code.fields(placed.run) {
        let (role, name) = field_name(runs, field);
        let (_, width) = code.number(field);
        let mut digits = String::new();
        for bit in bits.by_ref().take(width as usize) {
            digits += &bit.to_string();
        }
        beads.push(Bead::new(
            [Line::of(role, name), Line::of(role, digits)],
            2,
            Gap::Always,
        ));
    }
    beads
}

fn field_name(runs: &NotatedRuns, field: RunField) -> (Role, String) {
    let labels = &runs.labels;
    match field {
        RunField::Marker(marker) => {
            let label = labels.of(runs.symbol(marker));
            (Role::Shaded, format!("marker {label}"))
        }
        RunField::Count(count) => (Role::Neutral, format!("count {count}")),
        RunField::Symbol(letter) => {
            let symbol = runs.symbol(letter);
            (Role::Fill(labels.hue(symbol)), labels.of(symbol))
        }
    }
}
