//! Worksheets to print, one leaf of paper a student, and their answer key.

mod key;
mod questions;
mod tables;

use crate::practice::Sheet;

#[derive(Clone, Copy)]
pub enum Papers {
    Sheets,
    Key,
    /// For a pipe, which carries only one document.
    Both,
}

/// The sheets of one class.
pub struct ClassSet {
    pub sheets: Vec<Sheet>,
    pub seed: u64,
    /// If so, the key's commands turn the file of defaults off.
    pub has_defaults: bool,
}

impl ClassSet {
    pub fn html(&self, papers: Papers) -> String {
        let (questions, key) = (
            || questions::pages(&self.sheets, self.seed),
            || key::pages(&self.sheets, self.seed, self.has_defaults),
        );
        let (title, body) = match papers {
            Papers::Sheets => ("worksheets", questions()),
            Papers::Key => ("answer key", key()),
            Papers::Both => ("worksheets and answer key", questions() + &key()),
        };
        format!(
            "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<title>Huffman coding: {title}</title>\n\
             <style>\n{}</style>\n</head>\n<body>\n{body}</body>\n</html>\n",
            include_str!("print.css")
        )
    }
}
