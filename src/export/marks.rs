//! A class's marks as CSV.

use crate::judge::Mark;

/// A spreadsheet takes a cell that starts with one of these for a formula.
const FORMULA_SIGNS: &str = "=+-@＝＋－＠";
const HEADINGS: [&str; 6] = [
    "name",
    "verdict",
    "total_bits",
    "optimal_bits",
    "explanation",
    "follows_method",
];

/// `by_method` adds a column for whether the codes are those of the method that was asked for.
pub fn marks_as_csv(marks: &[Mark], separator: u8, by_method: bool) -> String {
    let columns = if by_method {
        HEADINGS.len()
    } else {
        HEADINGS.len() - 1
    };
    let mut rows = vec![HEADINGS.map(String::from)];
    rows.extend(marks.iter().map(|mark| cells(mark, separator)));

    let mut writer = csv::WriterBuilder::new()
        .delimiter(separator)
        .from_writer(Vec::new());
    for row in rows {
        // Writing rows of one length to memory cannot fail.
        _ = writer.write_record(&row[..columns]);
    }
    String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into()
}

fn cells(mark: &Mark, separator: u8) -> [String; 6] {
    let follows_method = match mark.follows_method {
        Some(follows) => follows.to_string(),
        None => String::new(),
    };
    let cells = [
        &mark.name,
        mark.verdict_name(),
        &mark.total,
        &mark.optimal,
        &mark.explanation,
        &follows_method,
    ];
    cells.map(|cell| as_text(cell, separator))
}

/// Puts `'` before what would be a formula. A spreadsheet that expects another separator cuts the
/// cell there, so each piece is guarded too.
fn as_text(cell: &str, separator: u8) -> String {
    let mut guarded = String::new();
    for piece in cell.split_inclusive(|c| ",;".contains(c) && c != char::from(separator)) {
        if starts_formula(piece) {
            guarded.push('\'');
        }
        guarded += piece;
    }
    guarded
}

fn starts_formula(piece: &str) -> bool {
    piece
        .trim_start_matches([' ', '"'])
        .starts_with(|c| FORMULA_SIGNS.contains(c))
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
    for (cell, guarded) in cases {
        assert_eq!(as_text(cell, b','), guarded);
    }
}
