//! From what the user gave (a file, a pipe, a text, a table) to symbols and their weights.

mod amount;
mod answer;
mod bits;
mod blocks;
mod class;
mod codes_error;
mod column_choice;
mod content;
mod derived_codes;
mod document;
mod encoding;
mod encoding_guess;
mod end_entry;
mod error;
mod extracted_text;
mod file;
mod file_error;
#[cfg(test)]
mod file_tests;
mod from_file;
mod from_picture;
mod from_table;
mod given_codes;
mod line_ends;
mod matching;
mod office;
mod progress;
mod read_options;
mod running_count;
mod runs;
mod samples;
mod saved_text;
mod source;
mod spelling;
mod table;
mod table_message;
#[cfg(test)]
mod tests;
mod text;
mod text_error;
mod utf8;
mod weighted_text;
mod weights;
mod weights_error;
mod word_file;
mod word_rule;
mod workbook;

pub use amount::Scale;
pub use answer::{AnswerDoubt, AnswerSymbols, WrittenAnswer, names_any};
pub use bits::parse_digits;
pub use class::{Class, ClassError, ClassOptions, Student, StudentAnswer, StudentRowFault};
pub use column_choice::{ColumnChoice, ColumnChoices, ColumnRole};
pub use content::{Content, OnRead, READ_AT_ONCE, StoredFile, Table};
pub use derived_codes::Derivation;
pub use encoding::find_encoding;
pub use error::InputError;
pub use file::{LIMIT, ReadPurpose, too_large};
pub use file_error::{FileAction, FileError};
pub use given_codes::GivenCodes;
#[cfg(any(test, feature = "harness"))]
pub use office::{pack_docx, pack_ods, pack_odt, pack_xlsx};
pub use progress::{LoadingCounts, Progress};
pub use read_options::{ReadOptions, SymbolMode};
pub use runs::{
    BLANKS, Colours, FlaggedText, Marker, Notation, RunError, RunOptions, RunText, WorkedSizes,
};
pub use samples::{SAMPLES, Sample};
pub use saved_text::SavedText;
pub use source::{LoadedInput, Source};
pub use table::symbol_named;
pub use weighted_text::{Blocks, WeightedText};
pub use word_file::WordFile;
pub use workbook::Workbook;
#[cfg(test)]
pub use workbook::{Sheet, SheetCell};
