//! The tables that sheets and their key share.

use crate::export::markup::markup;

/// Each row is a heading and its cells. With no rows, there is no table.
pub fn table(rows: &[(&str, Vec<String>)]) -> String {
    if rows.is_empty() {
        return String::new();
    }
    let mut html = String::from("<table>");
    for (heading, cells) in rows {
        html += &format!("<tr><th>{heading}</th>");
        for cell in cells {
            html += &format!("<td>{}</td>", markup(cell));
        }
        html += "</tr>";
    }
    html + "</table>"
}
