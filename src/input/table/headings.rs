//! The words that head a column, and what they say it holds.

use super::cell::{Cell, CellKind};
use super::parsed::Values;
use super::punctuation::is_listed;

const SYMBOLS: &str = "symbol sym char chr ch character letter name byte item key word token event ascii \
    zeichen buchstabe znak litera symbole lettre caractère símbolo simbolo letra символ буква 字符 符号 文字 字母 記号 문자";
const WEIGHTS: &str = "weight count cnt frequency frequencie freq probability probabilitie prob percent percentage \
    occurrence häufigkeit anzahl częstość waga fréquence poids frecuencia frequência frequenza peso probabilidad \
    частота вероятность вес 频率 频度 次数 概率 权值 权重 頻度 確率 出現回数 빈도 빈도수 확률";
const CODES: &str = "code codeword encoding kod código codice код 编码 符号語";
/// These make it a column that was worked out from others, as in "code length".
const DERIVED: &str = "length len size total cumulative cum cost rank index";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Heading {
    #[default]
    Unknown,
    Symbols,
    Of(Values),
    Derived,
    /// "Value" heads the symbols in statistics, and their weights in programming.
    Either,
}

impl Heading {
    pub fn of(cell: &Cell<'_>) -> Heading {
        let lower = cell
            .text
            .chars()
            .take(80)
            .collect::<String>()
            .to_lowercase();
        let words: Vec<_> = lower
            .split(|c: char| !c.is_alphabetic())
            .filter(|word| !word.is_empty())
            .collect();
        let has = |list| words.iter().any(|word| is_listed(word, list));
        let ends_with = |list| words.last().is_some_and(|word| is_listed(word, list));
        match words.first().copied() {
            _ if ends_with(CODES) && !has("ascii") => Heading::Of(Values::Codes),
            _ if has(DERIVED) => Heading::Derived,
            _ if has(WEIGHTS) => Heading::Of(Values::Weights),
            _ if has(CODES) && !has("ascii") => Heading::Of(Values::Codes),
            _ if has(SYMBOLS) => Heading::Symbols,
            _ if has("value") => Heading::Either,
            // As in `p(x)`.
            Some("p" | "f" | "w" | "n") => Heading::Of(Values::Weights),
            Some("x") => Heading::Symbols,
            _ => Heading::Unknown,
        }
    }

    /// One letter may be a heading, but may as well be a symbol.
    pub fn is_certain(cell: &Cell<'_>) -> bool {
        cell.kind == CellKind::Word && !cell.is_single() && Heading::of(cell) != Heading::Unknown
    }
}
