//! The further questions that a worksheet sets for the homework options, the easiest first.

use super::dice::Dice;
use super::error::PracticeError;
use super::exercise::Exercise;
use super::run_exercise::run_exercise;
use super::solved::Solved;
use crate::codec::{Algorithm, Alphabet, Bit, Code, CodeTable, SymbolId, SymbolKind};
use crate::format::Options;
use crate::input::RunOptions;
use crate::judge::{CodeProperties, Figure};
use crate::lesson::working;
use crate::options::{Request, View};
use crate::picture::{Charset, Labels};
use crate::words::{Noun, counted, precise};

/// Beyond these, a question is too long to work by hand.
const LIMITS: std::ops::RangeInclusive<u8> = 2..=8;
const LARGEST_BLOCK: usize = 4;

/// Each option asks for a question of its own, so any of them can go together.
#[derive(Clone, Copy, Debug, Default)]
pub struct Homework {
    pub options: Options,
    pub view: View,
    pub figures: bool,
    pub judge: bool,
    pub runs: RunOptions,
}

impl Homework {
    pub fn checked(self) -> Result<Homework, PracticeError> {
        let needs = |what: String| {
            Err(PracticeError::Usage(format!(
                "a question to work by hand needs {what}"
            )))
        };
        if self
            .options
            .max_length
            .is_some_and(|limit| !LIMITS.contains(&limit))
        {
            needs(format!(
                "a --max-length from {} to {}",
                LIMITS.start(),
                LIMITS.end()
            ))
        } else if self.options.block.get() > LARGEST_BLOCK {
            needs(format!("a --block of at most {LARGEST_BLOCK}"))
        } else {
            Ok(self)
        }
    }

    /// The course's rules for ties and sides, which every tree in the key follows.
    pub fn conventions(&self) -> Options {
        let Options {
            first_bit,
            ties,
            order,
            ..
        } = self.options;
        Options {
            first_bit,
            ties,
            order,
            ..Options::default()
        }
    }

    /// `own` is the tree of the sheet's `text`.
    pub fn exercises(
        &self,
        text: &str,
        own: &Solved,
        dice: &mut Dice,
    ) -> Result<Vec<Exercise>, PracticeError> {
        let (
            usual,
            Options {
                end_symbol,
                canonical,
                algorithm,
                radix,
                block,
                max_length,
                ..
            },
        ) = (self.conventions(), self.options);
        let with = |options| Request {
            options,
            ..Request::default()
        };
        let [a, b, c, d, e, f, g] = &mut std::array::from_fn(|_| dice.fork());
        let exercises = [
            self.runs.are_given().then(|| run_exercise(self.runs, a)),
            (self.view != View::Forest).then(|| Ok(redrawn(own, self.view))),
            end_symbol.then(|| {
                ended(
                    text,
                    &with(Options {
                        end_symbol,
                        ..usual
                    }),
                )
            }),
            canonical.then(|| from_lengths(&with(Options { canonical, ..usual }), b)),
            self.figures.then(|| Ok(figures(own))),
            (algorithm != Algorithm::Huffman).then(|| {
                rival(
                    &with(Options {
                        algorithm,
                        ..Options::default()
                    }),
                    c,
                )
            }),
            (!radix.is_binary()).then(|| wide(&with(Options { radix, ..usual }), d)),
            (!block.is_single()).then(|| blocks(&with(Options { block, ..usual }), e)),
            self.judge.then(|| Ok(judged(f))),
            max_length.map(|limit| {
                limited(
                    limit,
                    &with(Options {
                        max_length,
                        ..usual
                    }),
                    g,
                )
            }),
        ];
        exercises.into_iter().flatten().collect()
    }
}

fn different_weights(count: usize, dice: &mut Dice) -> Vec<usize> {
    dice.pick(1..=20, count)
}

/// A question that gives weights and asks for codes.
fn on_weights(task: String, answer: impl IntoIterator<Item = String>, solved: Solved) -> Exercise {
    let table = vec![
        ("symbol", solved.letters()),
        ("weight", solved.counts()),
        ("code", solved.row(|_| String::new())),
    ];
    let answer = [solved.codes_in_words() + "."]
        .into_iter()
        .chain(answer)
        .collect();
    Exercise {
        task,
        table,
        answer,
        solved: Some(solved),
    }
}

fn redrawn(own: &Solved, view: View) -> Exercise {
    let task = match view {
        View::Array => {
            "Write your tree as an array, with a row for each node: its weight, its parent's row and its \
                        children's rows. Put the leaves first, count rows from 1, and write 0 for none."
        }
        _ => {
            "Write the merges of question 2 as a table. The first column has the counts, heaviest on top. \
              Each next column has the two lightest added together, and is sorted again."
        }
    };
    let lines = working::tables(own.encoder.figures(), &own.encoder.labels, view);
    let others = (view == View::Array)
        .then(|| "The rows' order, and the links, follow the student's own tree.".into());
    Exercise::new(
        task,
        lines
            .into_iter()
            .map(|(name, line)| format!("{name}: {line}"))
            .chain(others),
    )
}

fn ended(text: &str, settings: &Request) -> Result<Exercise, PracticeError> {
    let solved = Solved::text(text, settings)?;
    let task = "A decoder must know where to stop. Add an end symbol, END, with a count of 1, to the letters of your \
                text, and build the tree again. How many bits do the text and its end take together?";
    let answer = [
        format!("Merges: {}.", solved.merges()),
        format!("{}.", solved.codes_in_words()),
        format!("Every right tree takes {}.", counted(solved.total(), "bit")),
    ];
    Ok(Exercise {
        solved: Some(solved),
        ..Exercise::new(task, answer)
    })
}

fn from_lengths(settings: &Request, dice: &mut Dice) -> Result<Exercise, PracticeError> {
    let solved = Solved::weights(&different_weights(6, dice), settings)?;
    let lengths = solved.row(|symbol| solved.encoder.code(symbol).len().to_string());
    let task = "Give the canonical codes for these lengths. They count up from all 0s: shorter codes first, and codes \
                of one length in the order of the alphabet.";
    Ok(Exercise {
        table: vec![
            ("symbol", solved.letters()),
            ("length", lengths),
            ("code", solved.row(|_| String::new())),
        ],
        ..Exercise::new(
            task,
            [format!(
                "{}. No other answer is right.",
                solved.codes_in_words()
            )],
        )
    })
}

fn figures(own: &Solved) -> Exercise {
    let asked = [
        Figure::Average,
        Figure::Entropy,
        Figure::Efficiency,
        Figure::Redundancy,
        Figure::Variance,
    ];
    let sums = own
        .encoder
        .figures()
        .sums()
        .into_iter()
        .filter(|sum| asked.contains(&sum.figure));
    Exercise::new(
        "For your text and your codes, work out the average length, the entropy, the efficiency, the redundancy \
         (1 − efficiency) and the variance of the lengths.",
        sums.map(|sum| format!("{}: {}", sum.figure.name(), sum.worked()))
            .chain(["Only the variance can differ, for a right tree with other lengths.".into()]),
    )
}

fn rival(settings: &Request, dice: &mut Dice) -> Result<Exercise, PracticeError> {
    let weights = different_weights(6, dice);
    let (solved, best) = (
        Solved::weights(&weights, settings)?,
        Solved::weights(&weights, &Request::default())?,
    );
    let others = match settings.options.algorithm {
        Algorithm::Shannon => "No other answer is right.",
        _ => {
            "Either part of a cut may get the 0. Of two cuts that are equally even either is right, and the total may differ."
        }
    };
    let task = format!(
        "Find the {} codes for these weights. How many bits do they take in all, and how many do Huffman's?",
        solved.encoder.method()
    );
    let totals = format!(
        "They take {}, and Huffman's take {}.",
        counted(solved.total(), "bit"),
        best.total()
    );
    Ok(on_weights(task, [totals, others.into()], solved))
}

fn wide(settings: &Request, dice: &mut Dice) -> Result<Exercise, PracticeError> {
    let radix = settings.options.radix;
    let count = radix.get() + 2 + dice.below(2);
    let solved = Solved::weights(&different_weights(count, dice), settings)?;
    let task = format!(
        "Build a Huffman code with the {radix} digits 0 to {} for these weights. How many dummies of weight 0 does \
         it need, and how many digits do the codes take in all?",
        radix.last_digit()
    );
    let answer = [
        format!(
            "{}. Merges: {}.",
            counted(radix.dummies(count), Noun::DUMMY),
            solved.merges()
        ),
        format!(
            "Every right tree takes {}.",
            counted(solved.total(), "digit")
        ),
    ];
    Ok(on_weights(task, answer, solved))
}

fn blocks(settings: &Request, dice: &mut Dice) -> Result<Exercise, PracticeError> {
    let tenths = 6 + dice.below(4);
    let [often, seldom] = [tenths, 10 - tenths].map(|tenths| format!("0.{tenths}"));
    let solved = Solved::weights(&[&often, &seldom], settings)?;
    let task = format!(
        "A source sends a with probability {often} and b with probability {seldom}. Build a Huffman code for its \
         blocks of {} symbols. How many bits does one symbol take, on average?",
        settings.options.block.get()
    );
    let figures = solved.encoder.figures();
    let answer = [
        format!("Merges: {}.", solved.merges()),
        format!("{}.", solved.codes_in_words()),
        format!(
            "Every right tree takes {} bits a block, which is {} a symbol.",
            precise(figures.average()),
            precise(figures.per_symbol())
        ),
    ];
    Ok(Exercise {
        solved: Some(solved),
        ..Exercise::new(task, answer)
    })
}

fn judged(dice: &mut Dice) -> Exercise {
    let labels = Labels::new(&Alphabet::of_bytes(SymbolKind::Chars), Charset::Unicode);
    let code = |number: u8| {
        // The bits after the number's leading 1.
        Code::from_bits((0..number.ilog2()).rev().map(|place| {
            if number >> place & 1 == 1 {
                Bit::One
            } else {
                Bit::Zero
            }
        }))
    };
    let mut numbers = dice.pick(2..16, 4);
    numbers.sort_unstable();
    let codes: CodeTable = (u16::from(b'a')..)
        .map(SymbolId)
        .zip(numbers.into_iter().map(code))
        .collect();
    let properties = CodeProperties::of(&codes);
    let (symbols, written) = codes
        .iter()
        .map(|(symbol, code)| (labels.of(symbol), code.to_string()))
        .unzip();
    let others = (!properties.search.is_uniquely_decodable())
        .then(|| "Any bits with two readings are right.".into());
    let answer = [
        properties.on_prefixes(&labels),
        properties.on_decoding(&labels),
    ]
    .into_iter()
    .chain(others);
    Exercise {
        table: vec![("symbol", symbols), ("code", written)],
        ..Exercise::new(
            "Is this code prefix-free? Is it uniquely decodable? Give your reasons, and work out its Kraft sum.",
            answer.chain([format!("The Kraft sum is {}.", precise(codes.kraft_sum()))]),
        )
    }
}

fn limited(limit: u8, settings: &Request, dice: &mut Dice) -> Result<Exercise, PracticeError> {
    // Each weight is more than all but the last of those before it, so Huffman's tree is a chain, one too deep.
    let mut weights = vec![1, 2];
    while weights.len() < usize::from(limit) + 2 {
        let (last, others) = (
            weights[weights.len() - 1],
            weights[..weights.len() - 1].iter().sum::<usize>(),
        );
        weights.push(last.max(others) + 1 + dice.below(3));
    }
    let solved = Solved::weights(&dice.shuffled(weights), settings)?;
    let task = format!(
        "Huffman's tree for these weights has codes of {} bits. Find the best prefix code that has none of more \
         than {limit}. How many bits does it take in all, and how many does Huffman's?",
        limit + 1
    );
    let answer = format!(
        "Every right code takes {}, against {} with no limit.",
        counted(solved.total(), "bit"),
        solved.encoder.first_cost()
    );
    Ok(on_weights(task, [answer], solved))
}
