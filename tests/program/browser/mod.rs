//! The lesson's page and the worksheets, in a real browser.

mod devtools;

use serde_json::json;

use self::devtools::Browser;
use crate::other_tools::NASTY;
use crate::worksheets::{EVERY_KIND, ODD_WORDS};
use crate::{Folder, eventually};

const PHONE: [u32; 2] = [390, 844];
const LAPTOP: [u32; 2] = [1366, 700];
const PAPERS: [[f64; 2]; 2] = [[8.27, 11.69], [8.5, 11.0]];

/// Steps to the end, and lists the captions of the steps at which something is off the screen.
const OVERFLOWING: &str = "(() => {
    const [page, found] = [document.documentElement, []];
    for (let press = 0; press < 150; press++) {
        document.getAnimations().forEach((animation) => animation.finish());
        const frame = document.querySelector('main svg').getBoundingClientRect();
        const isOut = (box) => box.left < frame.left - 1 || box.right > frame.right + 1
            || box.top < frame.top - 1 || box.bottom > frame.bottom + 1;
        const isCut = [...document.querySelectorAll('main text')].some((text) => isOut(text.getBoundingClientRect()));
        if (isCut || page.scrollWidth > screenWidth || page.scrollHeight > innerHeight)
            found.push(document.querySelector('.caption b').textContent);
        document.getElementById('on').click();
    }
    return found;
})()";

fn with_pages(pages: &[(&str, &str)]) -> Browser {
    let folder = Folder::with(&[("nasty", NASTY.as_bytes())]);
    for (name, input) in pages {
        folder.ok(&format!("huffwalk export {input} --as html -o {name}"));
    }
    Browser::start(folder)
}

#[test]
#[ignore = "needs Chromium"]
fn keys_step_through_the_page_and_the_users_text_stays_text() {
    let mut browser = with_pages(&[("page.html", "nasty")]);
    let mut after = |keys: &[(&str, usize)]| {
        browser.open("page.html", LAPTOP);
        keys.iter()
            .for_each(|(key, times)| browser.press(key, *times));
        browser.text_of("main")
    };
    assert!(
        after(&[("1", 1), ("ArrowRight", 2), ("ArrowLeft", 1)])
            .contains("A new symbol, '<': its count")
    );
    assert!(after(&[("ArrowRight", 150)]).contains("Round trip verified"));
    assert!(after(&[("1", 1), ("ArrowRight", 6)]).contains("Skipped counting"));
    assert!(after(&[("a", 1), ("1", 1), ("ArrowRight", 6)]).contains("symbol 6 of"));
    assert!(after(&[("7", 1), ("ArrowLeft", 1)]).contains(&format!("decodes to: {NASTY}")));
    assert_eq!(
        browser.value("performance.getEntriesByType('resource').length"),
        0
    );
}

#[test]
#[ignore = "needs Chromium"]
fn swipes_and_buttons_step_on_a_phone() {
    let mut browser = with_pages(&[("page.html", "--text abracadabra")]);
    let shows = |browser: &mut Browser, progress: &str| {
        assert!(eventually(|| browser.text_of(".progress") == progress))
    };
    browser.open("page.html", PHONE);
    browser.swipe([300, 300], [100, 320]);
    shows(&mut browser, "2 of 6");
    // Mostly downward, so it is no step.
    browser.swipe([200, 200], [140, 500]);
    browser.click("#on");
    shows(&mut browser, "3 of 6");
    browser.swipe([100, 300], [300, 300]);
    shows(&mut browser, "2 of 6");
    browser.click("#back");
    shows(&mut browser, "1 of 6");
    browser.click("nav button:nth-child(2)");
    shows(&mut browser, "symbol 0 of 11");
    browser.reload();
    shows(&mut browser, "symbol 0 of 11");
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
    for (name, screen) in pages
        .iter()
        .flat_map(|page| [(page.0, PHONE), (page.0, LAPTOP)])
    {
        browser.open(name, screen);
        assert_eq!(
            browser.value(&OVERFLOWING.replace("screenWidth", &screen[0].to_string())),
            json!([]),
            "{name} at {screen:?}"
        );
        assert!(browser.text_of("main").contains("Round trip verified"));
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
    for (flags, each) in classes {
        browser.folder.ok(&format!(
            "huffwalk worksheet --seed 93 --count 6 -o class.html --force {flags}"
        ));
        browser.open("class.html", LAPTOP);
        assert_eq!(
            browser.value("[...document.querySelectorAll('li')].some((li) => li.scrollWidth > li.clientWidth + 1)"),
            false
        );
        for paper in PAPERS {
            let pages = browser.print(paper);
            let starts: Vec<_> = (0..pages.len())
                .filter(|&page| pages[page].contains("Your text is"))
                .collect();
            assert_eq!(
                (starts, pages.len()),
                ((0..6).map(|sheet| sheet * each).collect(), 6 * each),
                "{flags} on {paper:?}"
            );
        }
    }
}
