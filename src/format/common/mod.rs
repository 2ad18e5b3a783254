//! What the formats are made from: their description, their fields, and ways to read and write
//! bits. Nothing here knows of any one format.

mod contents;
mod description;
mod error;
mod field;
mod file_end;
mod header;
mod listing;
mod payload;
mod pipeline;
mod preorder_tree;
mod reader;

pub use contents::{BLOCK, ByteOutput, Contents, NextBlock};
pub use description::{
    Description, ExtraCounts, HeaderUnit, Holds, HuffmanLayout, Magic, Method, Payload, RunLayout,
    Signature, StoredTree,
};
pub use error::{Error, Fault, byte_name, damaged, hex, input_changed};
pub use field::{
    Card, Explanation, Field, FieldAction, FieldKind, FilePart, NamedValue, Value, explain_magic,
    explain_text_length,
};
pub use file_end::{FileEnd, contradicts_count, payload_end_bounds};
pub use header::Header;
pub use listing::{FileTask, FormatLine};
pub use payload::{
    BATCH, Batch, Sink, missing_symbols, no_leaf, read_counted, read_padding, read_stream,
    read_symbol, read_through_end, read_until_end, stuck_at,
};
pub use pipeline::pipeline;
pub use preorder_tree::{PreorderTree, explain_leaf, read_mark_bit};
pub use reader::Reader;
