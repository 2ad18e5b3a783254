//! `export --every`, which writes a numbered picture for each merge or step.

use std::collections::BTreeSet;

use resvg::tiny_skia::Pixmap;

use crate::other_tools::NASTY;
use crate::{Folder, assert_contains, assert_lacks};

/// The text of each file that matches a shell pattern.
fn pictures(folder: &Folder, pattern: &str) -> Vec<String> {
    let names = folder.ok(&format!("ls {pattern}")).out;
    names.lines().map(|name| folder.read_text(name)).collect()
}

/// The different sizes among some SVG pictures. Each gives its size on its second line.
fn sizes(pictures: &[String]) -> BTreeSet<&str> {
    pictures
        .iter()
        .map(|picture| picture.lines().nth(1).unwrap())
        .collect()
}

#[test]
fn each_merge_gets_a_numbered_picture_in_every_view() {
    for (flags, merges) in [
        ("", 4),
        ("--view columns", 4),
        ("--view array", 4),
        ("--arity 3", 2),
    ] {
        let folder = Folder::new();
        folder.ok(&format!(
            "huffwalk export --text abracadabra --every merge -o tree.svg {flags}"
        ));
        let numbered: Vec<_> = (1..=merges)
            .map(|number| format!("tree-00{number}.svg"))
            .collect();
        assert_eq!(folder.names(), numbered);
        assert_eq!(sizes(&pictures(&folder, "*.svg")).len(), 1);
    }
    let folder = Folder::new();
    folder.ok("huffwalk export --text abracadabra --every merge");
    let last = &pictures(&folder, "abracadabra-merges/merge-*.svg")[3];
    assert_contains(last, "merge 4 of 4");
    assert_contains(last, "5 + 6 = 11");
}

#[test]
fn each_step_gets_a_picture_of_one_size_with_the_users_text_escaped() {
    let folder = Folder::with(&[("nasty", NASTY.as_bytes())]);
    for (flags, steps) in [
        ("", ""),
        ("--pace guided", "--pace guided"),
        ("--at count", "| grep ^count"),
    ] {
        let listed = folder.ok(&format!("huffwalk steps nasty {steps}")).out;
        folder.ok(&format!(
            "rm -rf out; huffwalk export nasty --as svg --every step -o out {flags}"
        ));
        let all = pictures(&folder, "out/step-*.svg");
        assert_eq!(all.len(), listed.lines().count(), "{flags}");
        assert_eq!(sizes(&all).len(), 1, "{flags}");
        for picture in &all {
            assert_lacks(picture, "<b>");
            assert_lacks(picture, "</script");
        }
    }
}

#[test]
fn nothing_is_written_if_any_picture_is_in_the_way() {
    let folder = Folder::with(&[("t-002.svg", b"mine"), ("t-003.svg", b"old")]);
    folder.refused(
        "huffwalk export --text banana --every merge -o t.svg",
        1,
        "t-002.svg already exists",
    );
    assert_eq!(folder.names(), ["t-002.svg", "t-003.svg"]);
    let forced = folder.ok("huffwalk export --text banana --every merge -o t.svg -f");
    assert_contains(&forced.err, "t-003.svg and any after");
    folder.refused(
        "huffwalk export --text banana --every merge -o -",
        2,
        "must name a folder",
    );
    folder.refused(
        "huffwalk export --text banana --every step --as html",
        2,
        "cannot take --as html",
    );
    folder.refused(
        "huffwalk export --text banana --every merge --method shannon",
        2,
        "there is no merge",
    );
    folder.refused(
        "seq 5000 | huffwalk export --every step",
        2,
        "--pace guided",
    );
}

#[test]
#[ignore = "needs a font"]
fn pngs_are_all_of_one_size_and_have_lettering() {
    let folder = Folder::new();
    folder.ok("huffwalk export --text abracadabra --every merge -o t.png");
    let mut images = Vec::new();
    for name in folder.names() {
        images.push(Pixmap::decode_png(&folder.read(&name)).unwrap());
    }
    assert_eq!(images.len(), 4);
    for image in &images {
        assert_eq!(image.width(), images[0].width());
        assert_eq!(image.height(), images[0].height());
    }
    // Only the caption is dark in the bottom eighth.
    let pixels = images[0].pixels();
    let bottom_eighth = &pixels[pixels.len() * 7 / 8..];
    let dark_pixels = bottom_eighth.iter().filter(|pixel| pixel.green() < 80);
    assert!(dark_pixels.count() > 1000);
}

#[test]
fn the_files_name_says_what_to_write_where_it_can() {
    let folder = Folder::new();
    for (name, start) in [
        ("a.HTML", "<!DOCTYPE html>"),
        ("a.dot", "digraph"),
        ("a.svg", "<svg"),
    ] {
        folder.ok(&format!("huffwalk export --text banana -o {name}"));
        assert!(folder.read_text(name).contains(start), "{name}");
    }
    folder.refused(
        "huffwalk export --text banana -o a.tex",
        2,
        "tikz or beamer",
    );
    folder.refused(
        "huffwalk export --text banana -o a.jpg",
        2,
        "--as must say what to write",
    );
}
