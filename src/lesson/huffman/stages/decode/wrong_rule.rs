//! For a file that stores counts: what a reader with another rule for ties would make of its bits.

use crate::codec::{Codebook, SymbolId, Tree, brief, decode_symbol};
use crate::input::Scale;
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::lesson::huffman::ties::contrasting_rules;
use crate::picture::{Line, Role};
use crate::scene::{Caption, MainPicture, Scene, TitledTree, TreeFigure, caption, paint_two_trees};

/// The most columns of each reading that are shown.
const SHOWN: usize = 20;

pub struct WrongRule {
    sides: [TitledTree; 2],
    words: Caption,
}

impl WrongRule {
    /// `None` if the file stores its tree, or if every rule gives the same one.
    pub fn of(file: &DecodedFile) -> Option<WrongRule> {
        let weights = file
            .header
            .build
            .as_ref()
            .filter(|_| file.header.end.is_some())?
            .leaf_weights();
        let [own, other] =
            contrasting_rules(&weights, file.format?.rules().convention, file.radix())?;
        let (labels, differs) = (file.labels(), |symbol| {
            own.codes.get(symbol) != other.codes.get(symbol)
        });

        // The two readings agree until a code that differs, so a long text is shown from just before that.
        let batch = file.last_batch(|_| false);
        let first = batch.symbols.iter().position(|&symbol| differs(symbol));
        let first =
            first.or((batch.symbols.len() as u64 == file.symbols).then_some(batch.symbols.len()));
        let start = first
            .filter(|&first| first > SHOWN / 2)
            .map_or(0, |first| first - 3);
        let reading = |tree: &Tree| {
            let mut bits =
                file.reader(batch.checkpoint.batch.start + batch.start_of(start)..u64::MAX);
            let symbols: Vec<_> = std::iter::from_fn(|| decode_symbol(tree, &mut bits).ok())
                .take(SHOWN + 1)
                .collect();
            let end = symbols.iter().position(|&symbol| symbol == SymbolId::END);
            let text = labels.text(
                symbols[..end.unwrap_or(symbols.len())].iter().copied(),
                SHOWN,
            );
            let text = if text.is_empty() {
                "nothing".into()
            } else {
                text
            };
            format!(
                "{}{text}{}",
                if start > 0 { "…" } else { "" },
                if end.is_some() { ", then END" } else { "" }
            )
        };
        let (right, wrong) = (reading(&own.tree), reading(&other.tree));

        let changed = *weights
            .heaviest_first()
            .iter()
            .find(|&&symbol| differs(symbol))?;
        let what = match right == wrong {
            true => format!(
                "With another rule for ties, the reader would go wrong at {}.",
                labels.quoted(changed)
            ),
            false => format!("With another rule for ties, the same bits would decode to: {wrong}."),
        };
        let why = "Both trees are equally good, but their codes differ. So when a file holds only counts, the rule for ties is part of its format.";
        let side = |title, codebook: Codebook, role, text: &str| TitledTree {
            marked: Vec::new(),
            title,
            result: Line::plain("reads ").and(role, text),
            remark: String::new(),
            detail: format!(
                "{} is {}",
                labels.quoted(changed),
                codebook.codes.get(changed).map(brief).unwrap_or_default()
            ),
            figure: TreeFigure::new(
                codebook.tree,
                labels.clone(),
                Some((&weights, Scale::default())),
            ),
        };
        let role = if right == wrong {
            Role::Strong
        } else {
            Role::Bad
        };
        let sides = [
            side("The format's rule", own.clone(), Role::Good, &right),
            side("Another rule", other.clone(), role, &wrong),
        ];
        Some(WrongRule {
            sides,
            words: caption(what, why),
        })
    }

    pub fn scene(&self) -> Scene<'_> {
        let main = MainPicture::free(0, |canvas| paint_two_trees(canvas, &self.sides));
        Scene {
            progress: "why ties matter".into(),
            ..Scene::new(main, self.words.clone())
        }
    }
}
