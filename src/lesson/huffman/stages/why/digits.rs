//! A code of more than two digits is a tree whose forks have more than two branches.

use crate::lesson::huffman::encoder::EncoderState;
use crate::scene::{Forest, MainPicture, Scene, caption};

pub fn scene(encoder: &EncoderState) -> Scene<'_> {
    let (figure, radix) = (&encoder.first_tree, encoder.radix());
    let forest = Forest {
        sums: false,
        ..Forest::path_to(
            figure,
            figure.tree.follow(&encoder.code(encoder.commonest())),
        )
    };
    let words = caption(
        format!("No code may start another, so they form a tree: {radix} branches at each fork."),
        "Each digit picks a branch, from the root at the top down to a leaf. Huffman's method finds the best such tree, and this lesson builds it.",
    );
    Scene::new(MainPicture::Forest(forest), words)
}
