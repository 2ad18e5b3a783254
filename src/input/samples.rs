//! The built-in samples, which are compiled into the program.

#[derive(Debug, PartialEq, Eq)]
pub struct Sample {
    pub name: &'static str,
    pub about: &'static str,
    pub content: &'static str,
    /// Whether `content` is a table of weights, and not a text.
    pub weights: bool,
}

macro_rules! sample {
    ($name:literal, $extension:literal, $about:literal) => {
        Sample {
            name: $name,
            about: $about,
            content: include_str!(concat!("../../assets/samples/", $name, ".", $extension)),
            weights: matches!($extension.as_bytes(), b"csv"),
        }
    };
}

/// The first is the one that opens when nothing else is asked for.
pub static SAMPLES: [Sample; 12] = [
    sample!("abracadabra", "txt", "a short word with a tie in it"),
    sample!("mississippi", "txt", "four letters, three merges"),
    sample!("sentence", "txt", "16 symbols on one screen"),
    sample!("pangram", "txt", "every letter, nearly all equally rare"),
    sample!("story", "txt", "long enough for the file to be smaller"),
    sample!("chapter", "txt", "a few pages of prose, like a real file"),
    sample!("polish", "txt", "characters of more than one byte"),
    sample!("textbook", "csv", "the six weights of Cormen and others"),
    sample!("fibonacci", "csv", "weights that grow the deepest tree"),
    sample!("runs", "txt", "long runs: run-length encoding wins"),
    sample!("heart", "txt", "a bitmap, for run-length encoding"),
    sample!("stripes", "txt", "no runs: run-length encoding doubles it"),
];
