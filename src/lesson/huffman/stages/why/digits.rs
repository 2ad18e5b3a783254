//! A code of more than two digits is a tree whose forks have more than two branches.

use crate::lesson::huffman::encoder::EncoderState;
use crate::scene::{Forest, MainPicture, Scene, caption};

pub fn scene(encoder: &EncoderState) -> Scene<'_> {
    let figure = &encoder.first_tree;
    let leaf = figure.tree.follow(&encoder.code(encoder.commonest()));
    let forest = Forest {
        sums: false,
        ..Forest::path_to(figure, leaf)
    };
    let branches = figure.tree.radix();
    let what = format!(
        "No code may start another, so they form a tree: {branches} branches at each fork."
    );
    let why = "Each digit picks a branch, from the root at the top down to a leaf. \
               Huffman's method finds the best such tree, and this lesson builds it.";
    Scene::new(MainPicture::Forest(forest), caption(what, why))
}
