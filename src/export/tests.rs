use super::*;
use crate::input::{Progress, Source};
use crate::lesson::Request;
use crate::picture::Hue;

fn lesson(text: &str) -> Lesson {
    Lesson::new(Request::default().with_source(Source::Text(text.into())), None, &Progress::default()).unwrap()
}

#[test]
fn a_forest_is_written_in_each_picture_format() {
    let lesson = lesson("abracadabra");
    let place = lesson.find("build:12".parse().unwrap()).unwrap();
    for kind in [Export::Svg, Export::Dot, Export::Tikz] {
        insta::assert_snapshot!(kind.name(), export(&lesson, place, Pace::Guided, kind).unwrap());
    }
}

#[test]
fn only_a_long_lesson_is_abridged_and_it_says_so() {
    let page = |text: &str| export(&lesson(text), Place::default(), Pace::Guided, Export::Html).unwrap();
    let (short, long) = (page("abracadabra"), page(&"abracadabra".repeat(5000)));
    assert_eq!(short.matches("\"stage\":").count(), lesson("abracadabra").places().count());
    assert!(!short.contains("bridged") && long.contains("This lesson is abridged"));
    assert!(long.len() < 1 << 20 && long.contains("Round trip verified"));
}

#[test]
fn a_huge_tree_is_folded_and_says_so() {
    let lesson = lesson(&(0..3000).flat_map(|index| char::from_u32(0x4e00 + index)).collect::<String>());
    let picture = |kind| export(&lesson, lesson.end(), Pace::Guided, kind).unwrap();
    assert!(picture(Export::Svg).contains("is a folded branch with") && picture(Export::Dot).contains(" leaves\\n"));
}

#[test]
fn a_symbol_has_its_colour_in_every_export() {
    let (lesson, [red, green, blue]) = (lesson("abracadabra"), Hue::nth(0).colour().rgb());
    for kind in Export::values() {
        let colour = if kind == Export::Tikz {
            format!("red,{red};green,{green};blue,{blue}")
        } else {
            Hue::nth(0).colour().hex()
        };
        assert!(export(&lesson, lesson.end(), Pace::Guided, kind).unwrap().contains(&colour), "{kind:?}");
    }
}
