use super::session::{Phase, Practice};
use super::sheet::sheets;
use crate::input::{Progress, ReadOptions, Source};
use crate::picture::Charset;

fn practice_on(text: &str) -> Practice {
    let loaded = Source::Text(text.into()).load(ReadOptions::default(), None, &Progress::default()).unwrap();
    Practice::new(loaded.plain().unwrap().clone(), 1, Charset::Unicode).unwrap()
}

#[test]
fn a_wrong_merge_that_is_kept_costs_bits() {
    let mut practice = practice_on("aaaabbc");
    (0..2).for_each(|_| practice.confirm(""));
    assert_eq!(practice.phase, Phase::AfterWrongMerge);
    practice.undo();
    assert_eq!(practice.scene().progress, "0 of 2 merged");
    (0..5).for_each(|_| practice.confirm(""));
    assert_eq!(practice.scene().caption.what, "Your tree takes 13 bits, which is 3 bits more than Huffman's 10 bits.");
}

#[test]
fn a_wrong_merge_that_costs_nothing_is_called_luck() {
    let mut practice = practice_on("aabbccd");
    (0..3).for_each(|_| practice.confirm(""));
    practice.move_cursor(1);
    (0..4).for_each(|_| practice.confirm(""));
    assert!(practice.scene().caption.what.ends_with("the wrong merge happened to cost nothing."));
}

#[test]
fn every_student_gets_another_text_and_more_students_change_no_sheet() {
    let texts = |count| sheets(7, count).unwrap().into_iter().map(|sheet| sheet.text + &sheet.runs).collect::<Vec<_>>();
    let many = texts(60);
    assert_eq!(many[..5], texts(5));
    assert_eq!(many.iter().collect::<std::collections::HashSet<_>>().len(), 60);
}
