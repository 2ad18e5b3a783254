//! A worksheet's question on runs, in a course's own notation.

use super::dice::Dice;
use super::error::PracticeError;
use super::exercise::Exercise;
use crate::codec::{RunCode, RunScheme};
use crate::input::{Notation, ReadOptions, RunOptions, RunText, WeightedText};
use crate::words::counted;

pub fn run_exercise(options: RunOptions, dice: &mut Dice) -> Result<Exercise, PracticeError> {
    let is_picture = options.notation() == Notation::Rows;
    let signs = if is_picture {
        options.colours.unwrap_or_default().0.into()
    } else {
        vec!['A', 'B', 'C']
    };
    let of_counts = |counts: &[usize]| -> String {
        counts
            .iter()
            .zip(signs.iter().cycle())
            .flat_map(|(&count, &sign)| std::iter::repeat_n(sign, count))
            .collect()
    };
    let coded = |text: &str, options| {
        let runs = RunText::new(
            &WeightedText::of_typed(text, ReadOptions::default(), None)?.message,
            options,
        )?;
        let mut written = String::new();
        runs.write(|piece| written += piece);
        Ok::<_, PracticeError>((runs, written))
    };
    // Where the counts are small enough, one run is too long for a count, and must be split.
    let longest = options
        .count_bits
        .filter(|&bits| bits <= 4)
        .map_or(9, |bits| (1 << bits) + dice.below(3));
    let counts = vec![
        1,
        2 + dice.below(2),
        4 + dice.below(3),
        longest,
        1 + dice.below(5),
    ];
    let (example, text) = (of_counts(&[5, 1, 2]), of_counts(&dice.shuffled(counts)));
    let ((_, shown), (runs, written)) = (coded(&example, options)?, coded(&text, options)?);
    let (
        RunCode {
            count_bits,
            symbol_bits,
            scheme,
        },
        sizes,
    ) = (runs.code, runs.worked_sizes());
    let stored = match scheme {
        RunScheme::Rows { .. } => "Only the counts are stored.".into(),
        RunScheme::Flag { .. } => format!(
            "Runs of fewer than {} stay as they are. A symbol takes {symbol_bits} bits, and so does the sign that starts a run.",
            runs.code.least_paying()
        ),
        RunScheme::Pairs => format!("A symbol takes {symbol_bits} bits."),
    };
    let most = (1u64 << count_bits) - 1;
    let split = if longest as u64 > most {
        format!(", so a run of more than {most} is split")
    } else {
        String::new()
    };
    let task = format!(
        "As runs, {example} is written {shown}. Write the row below in the same way. A count takes {}{split}. {stored} \
         How many bits does your answer take?",
        counted(count_bits, "bit")
    );
    let answer = [
        written,
        format!("{}, against {}.", sizes.coded, sizes.plain),
    ];
    Ok(Exercise {
        table: vec![("row", vec![text])],
        ..Exercise::new(task, answer)
    })
}
