//! A class's marks as CSV.

use crate::judge::Mark;

/// A spreadsheet takes a cell that starts with one of these for a formula.
const FORMULA_SIGNS: &str = "=+-@＝＋－＠";

/// Puts `'` before what would be a formula. A spreadsheet that expects another separator cuts the
/// cell there, so each piece is guarded too.
fn as_text(cell: &str, separator: u8) -> String {
    let starts_formula = |piece: &str| {
        piece
            .trim_start_matches([' ', '"'])
            .starts_with(|c| FORMULA_SIGNS.contains(c))
    };
    let pieces = cell.split_inclusive(|c| ",;".contains(c) && c != char::from(separator));
    pieces
        .map(|piece| {
            if starts_formula(piece) {
                format!("'{piece}")
            } else {
                piece.into()
            }
        })
        .collect()
}

/// `by_method` adds a column for whether the codes are those of the method that was asked for.
pub fn marks_as_csv(marks: &[Mark], separator: u8, by_method: bool) -> String {
    let headings = [
        "name",
        "verdict",
        "total_bits",
        "optimal_bits",
        "explanation",
        "follows_method",
    ]
    .map(String::from);
    let row = |mark: &Mark| {
        let follows = mark
            .follows_method
            .map(|follows| follows.to_string())
            .unwrap_or_default();
        [
            &mark.name,
            mark.verdict_name(),
            &mark.total,
            &mark.optimal,
            &mark.explanation,
            &follows,
        ]
        .map(|cell| as_text(cell, separator))
    };
    let mut writer = csv::WriterBuilder::new()
        .delimiter(separator)
        .from_writer(Vec::new());
    for cells in [headings].into_iter().chain(marks.iter().map(row)) {
        // Writing rows of one length to memory cannot fail.
        _ = writer.write_record(&cells[..cells.len() - usize::from(!by_method)]);
    }
    String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into()
}

#[test]
fn no_piece_of_a_cell_can_be_a_formula() {
    let cases = [
        ("=1+1", "'=1+1"),
        (" @a", "' @a"),
        ("x;-2", "x;'-2"),
        ("x,-2", "x,-2"),
        ("Anne-Marie", "Anne-Marie"),
    ];
    cases
        .iter()
        .for_each(|(cell, guarded)| assert_eq!(as_text(cell, b','), *guarded));
}
