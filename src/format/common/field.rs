//! The fields of a file: each one's position, its value, and the words that explain it.

use std::ops::Range;

use super::listing::FileTask;
use crate::codec::{Code, NodeId, SymbolId, Weight};
use crate::words::{counted, number};

/// Anything in a file but its payload.
#[derive(Clone, Debug)]
pub struct Field {
    /// In bits from the start of the file.
    pub bits: Range<u64>,
    pub kind: &'static FieldKind,
    pub value: Value,
    /// How many nodes the tree has once this field is read.
    pub nodes: usize,
}

/// A kind of field, as its format describes it. `explain` is a function so that only a lesson pays
/// for the words.
#[derive(Debug)]
pub struct FieldKind {
    pub part: FilePart,
    /// Decides its line in the writer's pseudocode, and in the reader's.
    pub task: FileTask,
    pub explain: fn(&NamedValue) -> Explanation,
}

/// A file as a few parts that a beginner can name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FilePart {
    /// The magic number, and whatever else says what kind of file it is.
    Label,
    Length,
    Codes,
    Counts,
    /// How many bits the payload has, or each chunk of it.
    Size,
    Payload,
    Checksum,
}

/// What a field holds, in terms that all formats share.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Value {
    None,
    Number(u64),
    /// An entry of a table: the symbol, a byte for the code's length, and the code in whole bytes.
    Code(SymbolId, Code),
    /// An entry that holds only the length. The reader has worked the code out.
    CodeLength(SymbolId, Code),
    /// Symbols in a row whose codes have the same length; 0 means no code.
    Lengths {
        first: SymbolId,
        count: usize,
        length: usize,
    },
    Count(SymbolId, Weight),
    Leaf(NodeId, SymbolId),
    Fork(NodeId),
}

/// A field's value, with the lesson's names for its symbol: as a label, and quoted for a sentence.
pub struct NamedValue {
    pub value: Value,
    pub label: String,
    pub quoted: String,
}

/// What the lesson says and shows of one field.
pub struct Explanation {
    /// For the field's row in the hex view.
    pub name: String,
    pub action: FieldAction,
    /// Why the writer puts it there, and what the reader does with it.
    pub why_written: String,
    pub why_read: String,
    pub card: Card,
}

/// What the writer or the reader does at a field.
pub enum FieldAction {
    /// The words that follow "Write" or "Read".
    Transfer(String),
    /// A whole sentence, for a field that takes no bits.
    Deduce(&'static str),
}

/// How a field is drawn in a row of them.
pub enum Card {
    /// Its name above its size.
    Plain,
    /// For the last field of [`FilePart::Label`], if the magic number has readable letters: those
    /// letters.
    Label(&'static str),
    /// A caption above a value.
    Captioned(&'static str, String),
    /// Its symbol, or a dot for a fork, above this text.
    Mark(String),
}

impl Field {
    /// In bits.
    pub fn size(&self) -> u64 {
        self.bits.end - self.bits.start
    }
}

impl FilePart {
    pub fn name(self) -> &'static str {
        match self {
            FilePart::Label => "label",
            FilePart::Length => "text length",
            FilePart::Codes => "codes",
            FilePart::Counts => "counts",
            FilePart::Size => "bit count",
            FilePart::Payload => "payload",
            FilePart::Checksum => "checksum",
        }
    }
}

impl Value {
    /// The symbol that the field is about, if it is about just one.
    pub fn symbol(self) -> Option<SymbolId> {
        match self {
            Value::Code(symbol, _) | Value::CodeLength(symbol, _) => Some(symbol),
            Value::Count(symbol, _) | Value::Leaf(_, symbol) => Some(symbol),
            Value::Lengths {
                first,
                count: 1,
                length: 1..,
            } => Some(first),
            _ => None,
        }
    }

    /// Whether it is one symbol's entry in a table.
    pub fn is_entry(self) -> bool {
        matches!(
            self,
            Value::Code(..) | Value::CodeLength(..) | Value::Count(..)
        )
    }
}

impl NamedValue {
    /// 0 for a value that is no number.
    pub fn number(&self) -> u64 {
        if let Value::Number(number) = self.value {
            number
        } else {
            0
        }
    }

    /// Empty for a value that has no code.
    pub fn code(&self) -> Code {
        if let Value::Code(_, code) | Value::CodeLength(_, code) = self.value {
            code
        } else {
            Code::default()
        }
    }
}

impl Explanation {
    /// `phrase` follows "Write" or "Read".
    pub fn new(
        name: impl Into<String>,
        phrase: impl Into<String>,
        why: impl Into<String>,
    ) -> Explanation {
        let why = why.into();
        Explanation {
            name: name.into(),
            action: FieldAction::Transfer(phrase.into()),
            why_read: why.clone(),
            why_written: why,
            card: Card::Plain,
        }
    }

    /// With another reason for the reader than for the writer.
    pub fn when_read(self, why: impl Into<String>) -> Explanation {
        Explanation {
            why_read: why.into(),
            ..self
        }
    }

    pub fn drawn_as(self, card: Card) -> Explanation {
        Explanation { card, ..self }
    }

    pub fn sentence(&self, verb: &str) -> String {
        match &self.action {
            FieldAction::Transfer(phrase) => format!("{verb} {phrase}."),
            FieldAction::Deduce(sentence) => (*sentence).into(),
        }
    }
}

/// For the magic number of the format with this name.
pub fn explain_magic(format: &str) -> Explanation {
    Explanation::new(
        format!("a {format} file"),
        "the magic number, which starts the label",
        "Every file of this kind starts with these same few bytes, so that any program can \
         recognise it.",
    )
}

/// For the number of symbols in the text.
pub fn explain_text_length(field: &NamedValue) -> Explanation {
    let symbols = counted(field.number(), "symbol");
    Explanation::new(
        &symbols,
        format!("the length of the text: {symbols}"),
        "The reader will count the symbols as it decodes them, and stop at this many.",
    )
    .drawn_as(Card::Captioned(
        FilePart::Length.name(),
        number(field.number()),
    ))
}
