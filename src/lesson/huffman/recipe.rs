//! Huffman's algorithm as pseudocode. Build shows it, and so does a reader that rebuilds the tree.

use crate::words::ListingLine;

#[derive(Clone, Copy, PartialEq)]
pub enum BuildLine {
    PushLeaves,
    AddDummies,
    WhileTwoQueued,
    WhileEnoughQueued,
    PopLightest,
    PopSecond,
    PopOthers,
    Join,
    PushTree,
    Answer,
}

impl BuildLine {
    pub const BINARY: &[BuildLine] = &[
        Self::PushLeaves,
        Self::WhileTwoQueued,
        Self::PopLightest,
        Self::PopSecond,
        Self::Join,
        Self::PushTree,
        Self::Answer,
    ];

    /// For a code of D digits, where D is more than 2.
    pub const WIDE: &[BuildLine] = &[
        Self::PushLeaves,
        Self::AddDummies,
        Self::WhileEnoughQueued,
        Self::PopLightest,
        Self::PopOthers,
        Self::Join,
        Self::PushTree,
        Self::Answer,
    ];
}

impl ListingLine for BuildLine {
    fn text(self) -> &'static str {
        match self {
            Self::PushLeaves => "push a leaf for each symbol",
            Self::AddDummies => "add dummies to fill the forks",
            Self::WhileTwoQueued => "while 2 or more are queued",
            Self::WhileEnoughQueued => "while D or more are queued",
            Self::PopLightest => "  pop the lightest",
            Self::PopSecond => "  pop the next lightest",
            Self::PopOthers => "  pop the next, D − 1 times",
            Self::Join => "  join them into one tree",
            Self::PushTree => "  push that tree",
            Self::Answer => "the last tree is the answer",
        }
    }
}

#[test]
fn the_builders_source_has_every_line_of_the_recipe_in_order() {
    let builders = [
        (include_str!("../../codec/build.rs"), BuildLine::BINARY),
        (include_str!("../../codec/build_wide.rs"), BuildLine::WIDE),
    ];
    for (source, recipe) in builders {
        let comments: Vec<_> = source
            .lines()
            .filter_map(|line| line.trim().strip_prefix("// "))
            .take(recipe.len())
            .collect();
        let lines: Vec<_> = recipe.iter().map(|line| line.text().trim()).collect();
        assert_eq!(comments, lines);
    }
}
