//! Times huffwalk beside pigz, and prints the tables of `docs/performance.md`.
//!
//!     cargo bench --features harness [-- PART... FILE...]
//!
//! A part is `files`, `variants`, `opening`, `pages` or `stepping`. Without any, all of them run.
//! The files are joined and repeated to just under 100 MB. Without any, it makes a text of its own.
//! It needs `pigz`, and GNU `time` for the memory.

mod commands;
mod frames;
mod opening;
mod timing;

use std::fs;

use timing::{BenchResult, SEED};

/// Prints one or two tables.
type BenchPart = fn() -> BenchResult<()>;

/// Each with the word that runs it alone.
const PARTS: [(&str, BenchPart); 5] = [
    ("files", commands::print_whole_files),
    ("variants", commands::print_variants),
    ("opening", opening::print_first_frames),
    ("pages", commands::print_pages),
    ("stepping", frames::print_latencies),
];

const LARGE_SIZE: usize = 100_000_000;
const MADE_TEXT_SIZE: usize = 1_000_000;
const VOCABULARY: usize = 8192;
/// Each about as often as in English.
const LETTERS: &[u8] = b"eeeeeeeeeeeetttttttttaaaaaaaaooooooooiiiiiiinnnnnnnsssssshhhhhhrrrrrr\
                         ddddlllluuucccmmwwffggyyppbvk";
const AFTER_WORD: [&str; 12] = [
    " ", " ", " ", " ", " ", " ", " ", " ", ", ", ". ", "\n", "; ",
];
const WORDS_TO_A_CAPITAL: u8 = 12;

fn made_word(dice: &mut fastrand::Rng) -> Vec<u8> {
    let length = dice.usize(1..9);
    (0..length)
        .map(|_| LETTERS[dice.usize(..LETTERS.len())])
        .collect()
}

/// Words of English letter frequencies, with the commonest words much the commonest.
fn made_text() -> Vec<u8> {
    let mut dice = fastrand::Rng::with_seed(SEED);
    let words: Vec<_> = (0..VOCABULARY).map(|_| made_word(&mut dice)).collect();
    let mut text: Vec<u8> = Vec::new();
    while text.len() < MADE_TEXT_SIZE {
        // Zipf's law: the word of rank n is 1/n as common as the first.
        let rank = (VOCABULARY as f64).powf(dice.f64()) as usize;
        let start = text.len();
        text.extend(&words[rank - 1]);
        if dice.u8(..WORDS_TO_A_CAPITAL) == 0 {
            text[start].make_ascii_uppercase();
        }
        text.extend(AFTER_WORD[dice.usize(..AFTER_WORD.len())].as_bytes());
    }
    text
}

fn is_part(word: &str) -> bool {
    PARTS.iter().any(|&(name, _)| name == word)
}

fn joined(files: &[String]) -> BenchResult<Vec<u8>> {
    let mut text = Vec::new();
    for file in files {
        text.extend(fs::read(file)?);
    }
    Ok(text)
}

fn write_inputs(large: &[u8]) -> BenchResult<()> {
    fs::write("large", large)?;
    fs::write("tenth", &large[..large.len() / 10])?;
    fs::write("small", &large[..large.len() / 100])?;
    let pieces: Vec<_> = large.split(|&byte| byte == b'e').collect();
    fs::write("accented", pieces.join("ę".as_bytes()))?;
    Ok(())
}

fn main() -> BenchResult<()> {
    // Cargo passes a flag of its own.
    let words = std::env::args()
        .skip(1)
        .filter(|word| !word.starts_with("--"));
    let (chosen, files): (Vec<_>, Vec<_>) = words.partition(|word| is_part(word));
    let given = joined(&files)?;
    let text = if given.is_empty() { made_text() } else { given };
    let large = text.repeat((LARGE_SIZE / text.len()).max(1));

    let folder = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR"))?;
    std::env::set_current_dir(&folder)?;
    write_inputs(&large)?;
    println!("The input has {} bytes.", large.len());
    for (name, print) in PARTS {
        if chosen.is_empty() || chosen.iter().any(|word| word == name) {
            print()?;
        }
    }
    Ok(())
}
