//! Tables that cannot be read without a risk of getting them wrong.

use super::assert_all;
use crate::input::table::Values::{Codes, Weights};

#[test]
fn a_wrong_or_doubtful_total_is_refused() {
    assert_all(
        Weights,
        &[
            (
                "m,7\nn,4\nTotal,12",
                "refused: row 3: the total is 12, but the weights add up to 11",
            ),
            (
                "m,0.3\nn,0.3\nTotal,1",
                "refused: row 3: the total is 1, but the weights add up to 0.6",
            ),
            (
                "m,7\nn,4\n,11",
                "refused: row 3: 11 has no symbol, and is the sum of the others: \
                 write `total` or `space` before it",
            ),
            (
                "m,7\nn,4\nyhteensä,11",
                "refused: row 3: 'yhteensä' looks like a total: remove it, \
                 or put it between two others if it is a symbol",
            ),
            (
                "m,7\nn,4\nΣ,11",
                "refused: row 3: 'Σ' looks like a total: remove it, \
                 or put it between two others if it is a symbol",
            ),
            (
                "m,7\nSubtotal,7\nn,4",
                "refused: row 2: 'Subtotal' looks like a total, not a symbol: remove it",
            ),
        ],
    );
}

#[test]
fn a_refusal_names_the_place_and_the_cause() {
    assert_all(
        Weights,
        &[
            (
                "Letters of, 2024\nm,7\nn,4",
                "refused: row 1: 'Letters of' looks like a title or a remark: remove it, \
                 or put it between two others if it is a symbol",
            ),
            (
                "Letter m n o\nCount 7 4",
                "refused: entry 3: 'o' has no weight",
            ),
            ("m\nn,4\no,2", "refused: row 1: 'm' has no weight"),
            ("m,7\n5\no,2", "refused: row 2: '5' has no symbol"),
            (
                "m,n:4",
                "refused: entry 1: 'm' has no weight: write symbol:weight, \
                 with commas between entries",
            ),
            (
                "m,7\nn,4,3\no,2",
                "refused: row 2: 'n,4,3' has more cells than the other rows",
            ),
            (
                "m 7 30\nn 4\no 2 50",
                "refused: row 2: 'n 4' has fewer cells than the other rows",
            ),
        ],
    );
}

#[test]
fn doubtful_numbers_and_wrong_columns_are_refused() {
    assert_all(
        Weights,
        &[
            (
                "m,0,5\nn,0,25",
                "refused: row 1: every weight is 0: \
                 put quotes round a value that holds the separator",
            ),
            (
                "symbol,weight\nm,1,5\nn,2,25",
                "refused: row 2: it has more cells than the header: \
                 put quotes round a value that holds the separator",
            ),
            (
                "m;45\nn;1.234",
                "refused: row 2: '1.234' could be read two ways: write 1234 for thousands, \
                 or 1.2340 for a decimal",
            ),
            (
                "m;0.5\nn;0,5",
                "refused: row 2: '0,5' is not a number in a table whose decimal mark is '.'",
            ),
            (
                "symbol,code\nm,0\nn,1",
                "refused: its header names no column of weights",
            ),
            (
                "just some words",
                "refused: no row has a symbol and a weight: write one `symbol,weight` a line",
            ),
        ],
    );
    assert_all(
        Codes,
        &[(
            "symbol,weight\nm,1\nn,10",
            "refused: its header names no column of codes",
        )],
    );
}

#[test]
fn a_table_with_no_sound_row_is_told_what_its_rows_lack() {
    assert_all(
        Weights,
        &[
            (
                "symbol,weight\n",
                "refused: no row has a symbol and a weight: there is nothing below the headings",
            ),
            (
                "symbol,weight\nm,\nn,",
                "refused: no row has a symbol and a weight: 'n' has none",
            ),
            (
                "m,five\nn,two",
                "refused: no row has a symbol and a weight: 'two', beside 'n', is not a number",
            ),
            (
                "some words",
                "refused: no row has a symbol and a weight: write one `symbol,weight` a line",
            ),
        ],
    );
    let decimals = "refused: no row has a symbol and a code: '11.0', beside 'END', \
        is not made of 0s and 1s alone";
    assert_all(Codes, &[("symbol,code\nm,0.0\nn,10.0\nEND,11.0", decimals)]);
}
