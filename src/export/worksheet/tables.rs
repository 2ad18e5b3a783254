//! The tables that sheets and their key share.

use crate::export::markup::markup;

pub fn table(rows: &[(&str, Vec<String>)]) -> String {
    let row = |(name, cells): &(&str, Vec<String>)| {
        format!(
            "<tr><th>{name}</th>{}</tr>",
            cells
                .iter()
                .map(|cell| format!("<td>{}</td>", markup(cell)))
                .collect::<String>()
        )
    };
    if rows.is_empty() {
        String::new()
    } else {
        format!(
            "<table>{}</table>",
            rows.iter().map(row).collect::<String>()
        )
    }
}
