//! The `duke` format of Duke University's CompSci 201: a magic number, the tree, and the codes up
//! to the end symbol's, in one bit stream.

use super::common::FormatLine::{Assignment, Statement};
use super::common::{
    ByteOutput, Card, Contents, Description, Error, Explanation, FieldKind, FilePart, FileTask,
    Header, HeaderUnit, Holds, HuffmanLayout, Method, NamedValue, Payload, PreorderTree, Reader,
    Signature, StoredTree, damaged, explain_leaf, explain_magic, hex, read_mark_bit,
    read_until_end,
};
use crate::codec::{BitWriter, LoneCode, Packing, SymbolId, Ties};

pub const FORMAT: Description = Description {
    name: "duke",
    about: "Duke's CompSci 201: a pre-order tree, and an END symbol",
    extension: "hf",
    signature: Signature::Magic(&MAGIC_NUMBER),
    holds: Holds::Bytes,
    packing: Packing::HighFirst,
    is_standard: false,
    // The header says nothing of the size.
    end_shows_damage: |_, _| false,
    method: Method::Huffman(HuffmanLayout {
        tree: StoredTree::PreOrder,
        header_unit: HeaderUnit::Bits,
        payload: Payload::EndSymbol,
        with_end_symbol: None,
        // The course uses Java's `PriorityQueue`.
        ties: Ties::Heap,
        extra_counts: None,
        lone_code: LoneCode::NoBits,
        least_leaves: 1,
        longest_code: None,
        text_lengths: 0..=u64::MAX,
        writing: &[
            Statement(&[FileTask::Header], "write the magic number"),
            Statement(&[], "write(node):"),
            Statement(&[], "  if node is a leaf"),
            Statement(&[FileTask::Symbol], "    put 1 and its symbol"),
            Statement(&[FileTask::Fork], "  else put 0,"),
            Statement(&[], "    write(left), write(right)"),
            Statement(&[FileTask::Payload], "cut the bits into bytes"),
        ],
        reading: &[
            Statement(&[FileTask::Header], "check the magic number"),
            Statement(&[], "read():"),
            Statement(&[], "  if the next mark is 1"),
            Statement(&[FileTask::Symbol], "    return a leaf"),
            Statement(&[FileTask::Fork], "  make an inner node"),
            Assignment(&[], "  left  ← read()"),
            Assignment(&[], "  right ← read()"),
            Assignment(&[], "root ← read()"),
        ],
        write,
        read_header,
        read_body: read_until_end,
    }),
};

const MAGIC_NUMBER: [u8; 4] = [0xfa, 0xce, 0x82, 0x01];

const MAGIC: FieldKind = FieldKind {
    part: FilePart::Label,
    task: FileTask::Header,
    explain: |_| {
        explain_magic(FORMAT.name).drawn_as(Card::Captioned("magic number", hex(&MAGIC_NUMBER)))
    },
};

const TREE: PreorderTree = PreorderTree {
    read_mark: read_mark_bit,
    symbol_bits: 9,
    leaf: FieldKind {
        part: FilePart::Codes,
        task: FileTask::Symbol,
        explain: explain_nine_bit_leaf,
    },
};

fn explain_nine_bit_leaf(field: &NamedValue) -> Explanation {
    let why = if field.value.symbol() == Some(SymbolId::END) {
        "The bytes have the numbers 0 to 255, so END is number 256: 100000000. That is why a \
         symbol takes nine bits here."
    } else {
        "The symbol follows the 1 at once. It takes nine bits, not eight, to leave room for END."
    };
    explain_leaf(field, why)
}

fn write(contents: Contents<'_>, output: ByteOutput<'_>) -> Result<(), Error> {
    let mut header = BitWriter::new(FORMAT.packing);
    header.push_bytes(&MAGIC_NUMBER);
    TREE.write(&contents.codebook.tree, &mut header);
    contents.write_after(header, output)
}

fn read_header(reader: &mut Reader<'_>, header: &mut Header) -> Result<(), Error> {
    header.read_magic(reader, FORMAT.name, &MAGIC_NUMBER, &MAGIC)?;
    TREE.read(reader, header)?;
    let mut symbols = header.tree.symbols_below(header.tree.root);
    // Without that leaf nothing could stop the decoder.
    if !symbols.any(|symbol| symbol == SymbolId::END) {
        let last_byte = (reader.position() - 1) / 8;
        return Err(damaged(
            last_byte,
            "a leaf for END, symbol 256",
            "a whole tree without one",
        ));
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::Format;
    use crate::format::tests::{file_of, unpacked};

    /// The magic number, and then these bits.
    fn file_with(bits: &str) -> Vec<u8> {
        let mut file = BitWriter::new(Packing::HighFirst);
        file.push_bytes(&MAGIC_NUMBER);
        for digit in bits.bytes().filter(|&digit| digit != b' ') {
            file.push_number(digit.into(), 1);
        }
        file.bytes().into()
    }

    #[test]
    fn banana_and_the_empty_text_are_what_the_course_writes() {
        assert_eq!(
            hex(&file_of(b"banana", Format::Duke)),
            "fa ce 82 01 4c 29 b9 31 60 19 27"
        );
        assert_eq!(file_of(b"", Format::Duke), file_with("1 100000000"));
    }

    #[test]
    fn any_tree_with_an_end_is_read_and_zero_bytes_may_follow() {
        let file = file_with("0 1 100000000 0 1 001100001 1 011111111  10 11 10 0");
        assert_eq!(
            unpacked(&[file, vec![0; 9]].concat(), Format::Duke).unwrap(),
            b"a\xffa"
        );
    }

    #[test]
    fn each_fault_names_its_offset_and_its_cause() {
        let cases = [
            (
                b"\xfa\xce\x82\x00".to_vec(),
                "at byte 0: expected duke's magic number fa ce 82 01, found fa ce 82 00",
            ),
            (
                file_with(""),
                "at byte 4: expected a node of the tree, found the end of the file",
            ),
            (
                file_with("0 1 0011"),
                "at byte 5: expected a leaf's symbol, found the end of the file",
            ),
            (
                file_with("1 100000001"),
                "at byte 4: expected a leaf's symbol from 0 to 256, found 257",
            ),
            (
                file_with("1 001100001"),
                "at byte 5: expected a leaf for END, symbol 256, found a whole tree without one",
            ),
            (
                file_with("0 1 100000000 1 100000000"),
                "at byte 5: expected a symbol that has no leaf yet, found a second leaf for END",
            ),
            (
                file_with(&"0".repeat(300)),
                "at byte 35: expected a leaf, as no code may have more than 255 bits",
            ),
            (
                file_with("0 1 001100001 1 100000000  000"),
                "at byte 7: expected the code of END, found the end of the file after 3 symbols",
            ),
            (
                file_with("0 1 001100001 1 100000000  010 1"),
                "at byte 7: expected the end of the file after the code of END, found 0x80",
            ),
        ];
        for (file, start) in cases {
            let error = unpacked(&file, Format::Duke).unwrap_err().to_string();
            assert!(error.starts_with(start), "{error}");
        }
    }
}
