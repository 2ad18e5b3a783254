use super::*;
use crate::input::{Progress, Source};
use crate::options::Request;
use crate::picture::Hue;

fn lesson(text: &str) -> Lesson {
    Lesson::new(
        Request::default().with_source(Source::Text(text.into())),
        None,
        &Progress::default(),
    )
    .unwrap()
}

fn text(lesson: &Lesson, place: Place, kind: Export) -> String {
    String::from_utf8(export(lesson, place, Pace::Guided, kind).unwrap()).unwrap()
}

#[test]
fn a_forest_is_written_in_each_picture_format() {
    let lesson = lesson("abracadabra");
    let place = lesson.find("build:12".parse().unwrap()).unwrap();
    for kind in [Export::Svg, Export::Dot, Export::Tikz] {
        insta::assert_snapshot!(kind.name(), text(&lesson, place, kind));
    }
}

#[test]
fn only_a_long_lesson_is_abridged_and_it_says_so() {
    let page = |input: &str| text(&lesson(input), Place::default(), Export::Html);
    let (short, long) = (page("abracadabra"), page(&"abracadabra".repeat(5000)));
    assert_eq!(
        short.matches("\"stage\":").count(),
        lesson("abracadabra").places().count()
    );
    assert!(!short.contains("bridged") && long.contains("This lesson is abridged"));
    // Each step is drawn twice: for a laptop and for a phone.
    assert!(long.len() < 1_700_000 && long.contains("Round trip verified"));
}

#[test]
fn a_huge_tree_is_folded_and_says_so() {
    let lesson = lesson(
        &(0..3000)
            .flat_map(|index| char::from_u32(0x4e00 + index))
            .collect::<String>(),
    );
    let picture = |kind| text(&lesson, lesson.end(), kind);
    assert!(
        picture(Export::Svg).contains("is a folded branch with")
            && picture(Export::Dot).contains(" leaves\\n")
    );
}

#[test]
fn a_symbol_has_its_colour_in_every_export() {
    let (lesson, [red, green, blue]) = (lesson("abracadabra"), Hue::nth(0).colour().rgb());
    for kind in Export::values().filter(|&kind| kind != Export::Png) {
        let colour = if kind == Export::Beamer {
            format!("{{RGB}}{{{red},{green},{blue}}}")
        } else if kind == Export::Tikz {
            format!("red,{red};green,{green};blue,{blue}")
        } else {
            Hue::nth(0).colour().hex()
        };
        assert!(
            text(&lesson, lesson.end(), kind).contains(&colour),
            "{kind:?}"
        );
    }
}

#[test]
fn no_step_of_a_word_or_a_pangram_is_cut_short_on_the_page_or_the_slides() {
    for input in [
        "abracadabra",
        "mississippi",
        "the quick brown fox jumps over the lazy dog",
    ] {
        let lesson = lesson(input);
        let slides = Slides::new(&lesson, Every::Step, Pace::Guided, None)
            .unwrap()
            .0;
        for choices in html::ROOMS.into_iter().chain([&slide::ROOMS[..]]) {
            let rooms = slide::rooms(&slides, choices);
            let cut = slides
                .iter()
                .zip(rooms)
                .filter(|(slide, room)| room::is_cut(&room::drawn(&slide.scene, *room)));
            let cut: Vec<_> = cut
                .map(|(slide, room)| (slide.stage, &slide.progress, room.width))
                .collect();
            assert_eq!(cut, [], "{input}");
        }
    }
}

#[test]
fn the_finished_tree_keeps_its_place_in_the_numbered_pictures() {
    let lesson = lesson("abracadabra");
    let slides = Slides::new(&lesson, Every::Step, Pace::Full, None).unwrap();
    let edges = |diagram: Diagram| {
        let ends = diagram.marks.iter().filter_map(|mark| match *mark {
            diagram::Mark::Elbow { to: (x, y), .. } => Some((x as i32, y as i32)),
            _ => None,
        });
        ends.collect::<std::collections::BTreeSet<_>>()
    };
    let pictures = slides.0.iter().zip(slides.whole_pictures());
    let trees = pictures.filter(|(slide, _)| {
        ["Codes", "Encode"].contains(&slide.stage) || slide.progress.starts_with("bit ")
    });
    let mut trees: Vec<_> = trees.map(|(_, diagram)| edges(diagram)).collect();
    assert!(trees.len() > 50);
    trees.dedup();
    assert_eq!(
        trees.iter().map(|edges| edges.len()).collect::<Vec<_>>(),
        [8]
    );
}

#[test]
fn the_page_shows_all_of_a_words_sum_and_of_a_pangrams_summary() {
    for (text, address) in [
        ("abracadabra", "verify:3"),
        ("the quick brown fox jumps over the lazy dog", "verify:end"),
    ] {
        let lesson = lesson(text);
        let scene = lesson.scene(lesson.find(address.parse().unwrap()).unwrap());
        assert!(
            room::drawn(&scene, html::ROOMS[1][0]).is_abridged,
            "{address} needs more than the least room"
        );
        for choices in html::ROOMS {
            let drawing = room::drawn(&scene, room::room_for([&scene], choices));
            assert!(!room::is_cut(&drawing) && !drawing.is_abridged, "{address}");
        }
    }
}
