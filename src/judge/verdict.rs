//! Judging any code table: is it a prefix code, is it complete, and could it be shorter?

use super::ambiguity::two_readings;
use super::cost::Costs;
use crate::codec::{
    Bit, Clash, Code, CodeRules, Codebook, Convention, NodeId, Order, SymbolId, Ties, Tree, Weight, brief, optimal_cost,
};
use crate::input::GivenCodes;
use crate::picture::{Charset, Labels};
use crate::words::{Choice, counted, listed};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Optimal,
    NotOptimal,
    NotPrefixFree,
    Incomplete,
}

impl Verdict {
    pub fn name(self) -> &'static str {
        match self {
            Verdict::Optimal => "optimal",
            Verdict::NotOptimal => "not-optimal",
            Verdict::NotPrefixFree => "not-prefix-free",
            Verdict::Incomplete => "incomplete",
        }
    }
}

pub struct Judgement {
    pub verdict: Verdict,
    /// The cost, counting only the symbols that have codes.
    pub total: Weight,
    pub optimal: Weight,
    /// The flags that draw exactly this tree.
    pub flags: Option<String>,
    /// The symbols to highlight as the cause of the verdict.
    pub symbols: Vec<SymbolId>,
    pub headline: String,
    pub reasons: Vec<String>,
}

pub fn judge(given: &GivenCodes, charset: Charset) -> Judgement {
    let GivenCodes { input, codes, .. } = given;
    let judge = Judge { given, labels: Labels::new(&input.message.alphabet, charset) };
    let (total, optimal) = (codes.cost(&input.weights), optimal_cost(&input.weights));
    let cost = |cost| Costs::of(input).distinguishing(total, optimal).in_words(cost);
    let missing: Vec<_> =
        input.weights.symbols().iter().copied().filter(|&symbol| codes.get(symbol).is_none()).collect();
    let lacking = (!missing.is_empty()).then(|| format!("there is no code for {}", judge.names(&missing)));

    let mut flags = None;
    let (verdict, headline, symbols, reasons) = match (Tree::from_codes(codes), lacking) {
        (Err((long, Clash(short))), lacking) => {
            let (headline, trouble) = judge.clash(short, long);
            (
                Verdict::NotPrefixFree,
                headline,
                vec![short, long],
                std::iter::once(trouble).chain(lacking.map(|lacking| format!("Also, {lacking}."))).collect(),
            )
        }
        (Ok(_), Some(lacking)) => (
            Verdict::Incomplete,
            format!("Incomplete: {lacking}."),
            missing,
            std::iter::once("Every symbol of the input needs a code.".into()).chain(judge.unused()).collect(),
        ),
        (Ok(tree), None) if total > optimal => {
            let (symbols, reason) = judge.waste(&tree);
            let headline = format!(
                "Not optimal: it takes {} where {} will do, and so wastes {}.",
                cost(total),
                cost(optimal),
                cost(total - optimal)
            );
            (Verdict::NotOptimal, headline, symbols, vec![reason])
        }
        (Ok(_), None) => {
            flags = judge.flags();
            let reason = match &flags {
                Some(flags) => format!("huffwalk draws exactly this tree with {flags}"),
                None => "No flags draw exactly this tree, but it is just as right: sides can be swapped and ties broken either way at no cost.".into(),
            };
            (
                Verdict::Optimal,
                format!("Optimal: it takes {}, and no prefix code takes fewer.", cost(total)),
                Vec::new(),
                vec![reason],
            )
        }
    };
    Judgement { verdict, total, optimal, flags, symbols, headline, reasons }
}

struct Judge<'a> {
    given: &'a GivenCodes,
    labels: Labels,
}

impl Judge<'_> {
    fn names(&self, symbols: &[SymbolId]) -> String {
        listed(symbols.iter().map(|&symbol| self.labels.quoted(symbol)), symbols.len(), 12, "and")
    }

    fn code(&self, symbol: SymbolId) -> Code {
        self.given.codes.get(symbol).copied().unwrap_or_default()
    }

    /// A code for a symbol that the input lacks is often one that was mistyped.
    fn unused(&self) -> Option<String> {
        let GivenCodes { input, codes, .. } = self.given;
        let unused: Vec<_> =
            codes.iter().map(|entry| entry.0).filter(|&symbol| input.weights.get(symbol) == 0).collect();
        (!unused.is_empty()).then(|| {
            format!(
                "The table has {}, which the input does not. Capitals are symbols of their own.",
                self.names(&unused)
            )
        })
    }

    fn flags(&self) -> Option<String> {
        let all = bool::values().flat_map(|canonical| {
            Bit::values().flat_map(move |first_bit| {
                Ties::values()
                    .flat_map(move |ties| Order::values().map(move |order| (canonical, first_bit, ties, order)))
            })
        });
        all.into_iter().find_map(|(canonical, first_bit, ties, order)| {
            let codebook = Codebook::new(
                &self.given.input.weights,
                CodeRules { canonical, convention: Convention { first_bit, ties, order }, ..CodeRules::default() },
            )
            .ok()?;
            let flags = format!(
                "--first-bit {first_bit} --ties {} --order {}{}",
                ties.name(),
                order.name(),
                if canonical { " --canonical" } else { "" }
            );
            codebook.codes.iter().eq(self.given.codes.iter()).then_some(flags)
        })
    }

    fn clash(&self, short: SymbolId, long: SymbolId) -> (String, String) {
        let ([short_name, long_name], [short_code, long_code]) = (
            [short, long].map(|symbol| self.labels.quoted(symbol)),
            [short, long].map(|symbol| brief(&self.code(symbol))),
        );
        let relation = if self.code(short) == self.code(long) {
            format!("is also the code of {long_name}")
        } else {
            format!("is the start of {long_code}, the code of {long_name}")
        };
        let trouble = match two_readings(&self.given.codes, short, long) {
            Some(readings) => {
                let bits: String = readings[0].iter().map(|&symbol| self.code(symbol).to_string()).collect();
                let [one, other] = readings.map(|symbols| {
                    symbols.iter().map(|&symbol| self.labels.quoted(symbol)).collect::<Vec<_>>().join(" ")
                });
                format!("The bits {bits} can be read as {one}, or as {other}.")
            }
            None => format!(
                "Given the bits {long_code}, a decoder outputs {short_name} as soon as it has read {short_code}, and never gets to {long_name}."
            ),
        };
        (format!("Not prefix-free: {short_code}, the code of {short_name}, {relation}."), trouble)
    }

    /// The simplest explanation of why a prefix code is not optimal, with the symbols that it names.
    fn waste(&self, tree: &Tree) -> (Vec<SymbolId>, String) {
        let GivenCodes { input, codes, .. } = self.given;
        let (weights, name) = (&input.weights, |symbol| self.labels.quoted(symbol));
        let mut by_weight: Vec<_> = weights.iter().collect();
        by_weight.sort_by_key(|&(symbol, weight)| (weight, std::cmp::Reverse(codes.length(symbol))));
        if let Some(&[(light, less), (heavy, more)]) =
            by_weight.windows(2).find(|pair| codes.length(pair[0].0) < codes.length(pair[1].0))
        {
            let (less, more) = (input.scale.show(less), input.scale.show(more));
            return (
                vec![heavy, light],
                format!(
                    "{} (weight {more}) has a longer code than {} (weight {less}). Swapping their codes would save bits.",
                    name(heavy),
                    name(light)
                ),
            );
        }

        let used = |node| tree.symbols_below(node).filter(|&symbol| weights.get(symbol) > 0);
        let lopsided = |&node: &_| {
            tree.symbol(node).is_none()
                && tree.children(node).filter(|&(_, child)| used(child).next().is_some()).count() == 1
        };
        if let Some(node) = tree.preorder(tree.root).find(lopsided) {
            let symbols: Vec<_> = used(node).collect();
            let mut bits = self.code(symbols[0]).bits();
            let path = Code::from_bits(bits.by_ref().take(depth_of(tree, node, &self.code(symbols[0]))));
            let reason = format!(
                "No code that the input needs starts with {}, so {} could do with one bit less.",
                brief(&path.then(bits.next().unwrap_or_default().other())),
                self.names(&symbols)
            );
            return (symbols, reason);
        }

        let best = Codebook::new(weights, CodeRules::default()).map(|codebook| codebook.codes).unwrap_or_default();
        let symbols: Vec<_> =
            weights.symbols().iter().copied().filter(|&symbol| best.length(symbol) != codes.length(symbol)).collect();
        let change = |&symbol: &SymbolId| {
            format!("{} {} (not {})", name(symbol), counted(best.length(symbol), "bit"), codes.length(symbol))
        };
        let reason = format!(
            "Always merging the two lightest nodes gives {}.",
            listed(symbols.iter().map(change), symbols.len(), 6, "and")
        );
        (symbols, reason)
    }
}

/// How many bits of `code` lead to `node`, which lies on its path.
fn depth_of(tree: &Tree, node: NodeId, code: &Code) -> usize {
    (0..code.len()).find(|&depth| tree.follow(&Code::from_bits(code.bits().take(depth))) == Some(node)).unwrap_or(0)
}
