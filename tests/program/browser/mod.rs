//! The lesson's page and the worksheets, in a real browser.

mod devtools;

use serde_json::json;

use self::devtools::Browser;
use crate::other_tools::NASTY;
use crate::worksheets::{EVERY_KIND, ODD_WORDS};
use crate::{Folder, assert_contains, eventually};

const PHONE: [u32; 2] = [390, 844];
const LAPTOP: [u32; 2] = [1366, 700];
/// A4 and US Letter, in inches.
const PAPERS: [[f64; 2]; 2] = [[8.27, 11.69], [8.5, 11.0]];

/// Steps to the end, and lists the captions of the steps at which something is off the screen.
const OVERFLOWING: &str = "(() => {
    const [page, found] = [document.documentElement, []];
    for (let press = 0; press < 150; press++) {
        document.getAnimations().forEach((animation) => animation.finish());
        const frame = document.querySelector('main svg').getBoundingClientRect();
        const isOut = (box) => box.left < frame.left - 1 || box.right > frame.right + 1
            || box.top < frame.top - 1 || box.bottom > frame.bottom + 1;
        const texts = [...document.querySelectorAll('main text')];
        const isCut = texts.some((text) => isOut(text.getBoundingClientRect()));
        if (isCut || page.scrollWidth > screenWidth || page.scrollHeight > innerHeight)
            found.push(document.querySelector('.caption b').textContent);
        document.getElementById('on').click();
    }
    return found;
})()";

const A_LIST_ITEM_IS_TOO_WIDE: &str =
    "[...document.querySelectorAll('li')].some((li) => li.scrollWidth > li.clientWidth + 1)";

/// A browser whose folder has a page for each pair of a file's name and an input.
fn with_pages(pages: &[(&str, &str)]) -> Browser {
    let folder = Folder::with(&[("nasty", NASTY.as_bytes())]);
    for (name, input) in pages {
        folder.ok(&format!("huffwalk export {input} --as html -o {name}"));
    }
    Browser::start(folder)
}

/// Opens `page.html` afresh, presses each key so many times, and returns the step's text.
fn text_after(browser: &mut Browser, keys: &[(&str, usize)]) -> String {
    browser.open("page.html", LAPTOP);
    for &(key, times) in keys {
        browser.press(key, times);
    }
    browser.text_of("main")
}

#[track_caller]
fn expect_progress(browser: &mut Browser, progress: &str) {
    assert!(eventually(|| browser.text_of(".progress") == progress));
}

#[test]
#[ignore = "needs Chromium"]
fn keys_step_through_the_page_and_the_users_text_stays_text() {
    let mut browser = with_pages(&[("page.html", "nasty")]);
    let text = text_after(
        &mut browser,
        &[("1", 1), ("ArrowRight", 2), ("ArrowLeft", 1)],
    );
    assert_contains(&text, "A new symbol, '<': its count");
    let text = text_after(&mut browser, &[("ArrowRight", 150)]);
    assert_contains(&text, "Round trip verified");
    let text = text_after(&mut browser, &[("1", 1), ("ArrowRight", 6)]);
    assert_contains(&text, "Skipped counting");
    let text = text_after(&mut browser, &[("a", 1), ("1", 1), ("ArrowRight", 6)]);
    assert_contains(&text, "symbol 6 of");
    let text = text_after(&mut browser, &[("7", 1), ("ArrowLeft", 1)]);
    assert_contains(&text, &format!("decodes to: {NASTY}"));

    let files_fetched = browser.value("performance.getEntriesByType('resource').length");
    assert_eq!(files_fetched, 0);
}

#[test]
#[ignore = "needs Chromium"]
fn swipes_and_buttons_step_on_a_phone() {
    let mut browser = with_pages(&[("page.html", "--text abracadabra")]);
    browser.open("page.html", PHONE);
    browser.swipe([300, 300], [100, 320]);
    expect_progress(&mut browser, "2 of 6");
    // Mostly downward, so it is no step.
    browser.swipe([200, 200], [140, 500]);
    browser.click("#on");
    expect_progress(&mut browser, "3 of 6");
    browser.swipe([100, 300], [300, 300]);
    expect_progress(&mut browser, "2 of 6");
    browser.click("#back");
    expect_progress(&mut browser, "1 of 6");
    browser.click("nav button:nth-child(2)");
    expect_progress(&mut browser, "symbol 0 of 11");
    browser.reload();
    expect_progress(&mut browser, "symbol 0 of 11");
}

#[test]
#[ignore = "needs Chromium"]
fn every_step_fits_a_phone_and_a_laptop() {
    let pages = [
        ("word.html", "--text abracadabra"),
        ("pangram.html", "--sample pangram"),
        ("runs.html", "--sample heart --format rle"),
    ];
    let mut browser = with_pages(&pages);
    for (name, _) in pages {
        for screen in [PHONE, LAPTOP] {
            browser.open(name, screen);
            let script = OVERFLOWING.replace("screenWidth", &screen[0].to_string());
            assert_eq!(browser.value(&script), json!([]), "{name} at {screen:?}");
            assert_contains(&browser.text_of("main"), "Round trip verified");
        }
    }
}

#[test]
#[ignore = "needs Chromium and pdftotext"]
fn each_students_sheet_starts_a_new_leaf_on_a4_and_letter() {
    let mut browser = Browser::start(Folder::with(&[("words.txt", ODD_WORDS.as_bytes())]));
    let classes = [
        ("", 2),
        ("--words words.txt --arity 10", 2),
        ("--count-bits 4 --notation flag", 2),
        ("--eof --judge", 4),
        (EVERY_KIND, 8),
    ];
    let students = 6;
    for (flags, pages_each) in classes {
        browser.folder.ok(&format!(
            "huffwalk worksheet --seed 93 --count {students} -o class.html --force {flags}"
        ));
        browser.open("class.html", LAPTOP);
        assert_eq!(browser.value(A_LIST_ITEM_IS_TOO_WIDE), false);
        let expected_starts: Vec<_> = (0..students).map(|sheet| sheet * pages_each).collect();
        for paper in PAPERS {
            let pages = browser.print(paper);
            let starts: Vec<_> = (0..pages.len())
                .filter(|&page| pages[page].contains("Your text is"))
                .collect();
            assert_eq!(starts, expected_starts, "{flags} on {paper:?}");
            assert_eq!(pages.len(), students * pages_each, "{flags} on {paper:?}");
        }
    }
}
