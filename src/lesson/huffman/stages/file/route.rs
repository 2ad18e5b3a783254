//! The steps of File that the guided route stops at.

use super::fields::{end_symbol_field, first_marks};
use super::rows::FileRows;
use crate::format::FilePart;
use crate::lesson::route::{Priority, Stop};

/// A step for each part of the header, and the first few that describe the codes.
pub fn header_stops(rows: &FileRows) -> Vec<Stop> {
    let file = &rows.file;
    let fields = &file.header.fields[..rows.header_fields];
    let parts: Vec<FilePart> = fields.iter().map(|field| field.kind.part).collect();
    let label_fields = parts
        .iter()
        .take_while(|&&part| part == FilePart::Label)
        .count();
    let tree_part = file.tree_part();

    let mut stops = Vec::new();
    stops.extend(end_symbol_field(file));
    stops.extend(label_fields.checked_sub(1));
    stops.extend(parts.iter().position(|&part| part == FilePart::Length));
    stops.extend(parts.iter().rposition(|&part| part == tree_part));
    if fields.iter().any(|field| field.value.is_entry()) {
        // A table's entries are all alike, so one will do.
        stops.extend(parts.iter().position(|&part| part == tree_part));
        stops.extend(first_marks(fields, 1));
    } else {
        stops.extend(first_marks(fields, 3));
    }
    Stop::each(
        stops.into_iter().map(|index| index as u64),
        Priority::Wanted,
    )
}

/// The first bit count, the passage's first byte and the payload's last. A payload in several
/// chunks is long enough to show the passage's second byte too.
pub fn payload_stops(rows: &FileRows) -> Vec<Stop> {
    let length = rows.payload_bytes() as u64;
    let first = rows.code_bytes().start - rows.payload.start;
    let passage = rows.passage_byte() - rows.payload.start;
    let mut stops = vec![first.saturating_sub(1), passage];
    // Skipping just one byte would save nothing.
    if rows.file.has_several_chunks() || length - passage == 3 {
        stops.push(passage + 1);
    }
    stops.push(length - 1);
    Stop::each(stops, Priority::Always)
}
