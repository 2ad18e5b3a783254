//! Tables with a row for each symbol.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::body::TableBody;
use crate::input::table::candidate::BestCandidate;
use crate::input::table::cell::{CellRecord, has_number};

/// Of the rows' widths, this many of the commonest are tried.
const WIDTHS_TRIED: usize = 3;

pub fn offer<'a>(body: &TableBody<'_, 'a>, best: &mut BestCandidate<'a>) {
    let records: Vec<_> = body.rows().iter().map(Vec::as_slice).collect();
    for width in commonest_widths(&records) {
        if let Some(candidate) = body.read(&records, width) {
            body.offer(candidate, best);
        }
    }
}

/// Only records with a number count. Of widths that are equally common, the narrowest is first.
fn commonest_widths(records: &[CellRecord<'_, '_>]) -> Vec<usize> {
    let mut counts = BTreeMap::<usize, usize>::new();
    for record in records {
        if has_number(record) {
            *counts.entry(record.len()).or_default() += 1;
        }
    }
    let mut widths: Vec<_> = counts.keys().copied().collect();
    widths.sort_by_key(|width| Reverse(counts[width]));
    widths.truncate(WIDTHS_TRIED);
    widths
}
