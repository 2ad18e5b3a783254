//! A code with its verdicts, and what it takes to draw them.

use crate::codec::{CodeRules, NodeId, SymbolId};
use crate::input::GivenCodes;
use crate::judge::{JudgeError, Judgement, judge};
use crate::picture::{Charset, Labels};
use crate::scene::{CodeList, TreeFigure};

pub struct JudgedCode {
    pub given: GivenCodes,
    pub judgement: Judgement,
    pub labels: Labels,
    pub code_list: CodeList,
    /// Codes that clash make no tree.
    pub figure: Option<TreeFigure>,
}

impl JudgedCode {
    pub fn new(
        given: GivenCodes,
        rules: CodeRules,
        charset: Charset,
    ) -> Result<JudgedCode, JudgeError> {
        let (judgement, input) = (judge(&given, rules, charset)?, &given.input);
        let labels = Labels::new(&input.message.alphabet, charset)
            .coloured(given.codes.ranked(&input.weights));
        let weights = rules.weights_for(&input.weights);
        let weights = input
            .origin
            .has_real_weights()
            .then_some((&weights, input.scale));
        let figure = judgement
            .properties
            .tree
            .clone()
            .ok()
            .map(|tree| TreeFigure::new(tree, labels.clone(), weights));
        Ok(JudgedCode {
            code_list: CodeList::by_code(&given.codes, &labels),
            labels,
            figure,
            judgement,
            given,
        })
    }

    pub fn leaves(&self, symbols: &[SymbolId]) -> Vec<NodeId> {
        symbols
            .iter()
            .filter_map(|&symbol| {
                self.figure
                    .as_ref()?
                    .tree
                    .follow(self.given.codes.get(symbol)?)
            })
            .collect()
    }
}
