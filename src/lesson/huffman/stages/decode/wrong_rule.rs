//! For a file that stores counts: what a reader with another rule for ties would make of its bits.

use std::sync::Arc;

use crate::codec::{Codebook, SymbolId, Tree, Weights, brief, decode_symbol};
use crate::input::Scale;
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::lesson::huffman::ties::contrasting_rules;
use crate::picture::{Line, Role};
use crate::scene::{Caption, MainPicture, Scene, TitledTree, TreeFigure, caption, paint_two_trees};

/// The most columns of each reading that are shown.
const SHOWN: usize = 20;
/// The symbols that are shown before the first whose code differs, if the start is cut off.
const LEAD_IN: usize = 3;

pub struct WrongRule {
    sides: [TitledTree; 2],
    caption: Caption,
}

/// The file's counts, with the codes that each of the two rules makes of them.
struct TwoRules<'a> {
    file: &'a DecodedFile,
    weights: Weights,
    own: Codebook,
    other: Codebook,
}

impl WrongRule {
    /// `None` if the file stores its tree, or if every rule gives the same one.
    pub fn of(file: &DecodedFile) -> Option<WrongRule> {
        let rules = TwoRules::of(file)?;
        let by_weight = rules.weights.heaviest_first();
        let changed = by_weight
            .into_iter()
            .find(|&symbol| rules.differ_on(symbol))?;
        let start = rules.first_shown();
        let right = rules.reading(&rules.own.tree, start);
        let wrong = rules.reading(&rules.other.tree, start);

        // The readings are alike if no code differs in the part that is shown.
        let are_alike = right == wrong;
        let what = if are_alike {
            let name = file.labels().quoted(changed);
            format!("With another rule for ties, the reader would go wrong at {name}.")
        } else {
            format!("With another rule for ties, the same bits would decode to: {wrong}.")
        };
        let why = "Both trees are equally good, but their codes differ. So when a file holds \
                   only counts, the rule for ties is part of its format.";
        let right = Line::of(Role::Good, right);
        let wrong = Line::of(if are_alike { Role::Strong } else { Role::Bad }, wrong);
        Some(WrongRule {
            sides: [
                rules.side("The format's rule", &rules.own, right, changed),
                rules.side("Another rule", &rules.other, wrong, changed),
            ],
            caption: caption(what, why),
        })
    }

    pub fn scene<'a>(self: Arc<Self>) -> Scene<'a> {
        let caption = self.caption.clone();
        let main = MainPicture::free(0, move |canvas| paint_two_trees(canvas, &self.sides));
        Scene {
            progress: "why ties matter".into(),
            ..Scene::new(main, caption)
        }
    }
}

impl TwoRules<'_> {
    fn of(file: &DecodedFile) -> Option<TwoRules<'_>> {
        let weights = match (&file.header.build, file.header.end) {
            (Some(record), Some(_)) => record.leaf_weights(),
            _ => return None,
        };
        let convention = file.format?.rules().convention;
        let [own, other] = contrasting_rules(&weights, convention, file.radix())?;
        Some(TwoRules {
            file,
            weights,
            own,
            other,
        })
    }

    fn differ_on(&self, symbol: SymbolId) -> bool {
        self.own.codes.get(symbol) != self.other.codes.get(symbol)
    }

    /// The two readings agree until a code that differs, so a long text is shown from just before
    /// that.
    fn first_shown(&self) -> usize {
        let symbols = &self.file.first_batch().symbols;
        let is_whole_text = symbols.len() as u64 == self.file.symbols;
        let agreeing = match symbols.iter().position(|&symbol| self.differ_on(symbol)) {
            Some(first) => first,
            None if is_whole_text => symbols.len(),
            None => 0,
        };
        if agreeing > SHOWN / 2 {
            agreeing - LEAD_IN
        } else {
            0
        }
    }

    /// What this tree makes of the file's bits, from the code of symbol number `start` on.
    fn reading(&self, tree: &Tree, start: usize) -> String {
        let batch = self.file.first_batch();
        let first_bit = batch.checkpoint.batch.start + batch.start_of(start);
        let mut bits = self.file.reader(first_bit..u64::MAX);
        let mut symbols = Vec::new();
        let mut ending = "";
        // One symbol more than fits shows whether the text is cut short.
        while symbols.len() <= SHOWN
            && let Ok(symbol) = decode_symbol(tree, &mut bits)
        {
            if symbol == SymbolId::END {
                ending = ", then END";
                break;
            }
            symbols.push(symbol);
        }
        let text = self.file.labels().text(symbols.iter().copied(), SHOWN);
        let text = if text.is_empty() { "nothing" } else { &text };
        let cut_off = if start > 0 { "…" } else { "" };
        format!("{cut_off}{text}{ending}")
    }

    /// `changed` is the symbol whose code is given as an example.
    fn side(
        &self,
        title: &'static str,
        codebook: &Codebook,
        reading: Line,
        changed: SymbolId,
    ) -> TitledTree {
        let labels = self.file.labels();
        let code = codebook.codes.get(changed).map(brief).unwrap_or_default();
        let weights = Some((&self.weights, Scale::default()));
        TitledTree {
            marked: Vec::new(),
            title,
            result: Line::plain("reads ").then(reading),
            remark: String::new(),
            detail: format!("{} is {code}", labels.quoted(changed)),
            figure: TreeFigure::new(codebook.tree.clone(), labels.clone(), weights),
        }
    }
}
