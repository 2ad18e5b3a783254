//! Homework without the command line: typing a text, weights, codes or bits, with what they come to
//! shown live.

use std::cell::OnceCell;

use crate::codec::{Algorithm, Digit};
use crate::format::Format;
use crate::input::{Progress, Source, Table, parse_digits};
use crate::judge::Verdict;
use crate::lesson::Lesson;
use crate::options::{Request, View};
use crate::picture::{Canvas, Line, Role};
use crate::practice::CheckedCodes;
use crate::scene::{Caption, MainPicture, Scene, caption};
use crate::ui::error::{AppError, refuse};
use crate::ui::field::TextField;
use crate::ui::keys::{self, Action};
use crate::ui::loading::Landing;
use crate::ui::page::{Page, Prompt, Tabs};
use crate::ui::update::{Outcome, UserInput, moved};
use crate::words::sentence;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tab {
    Text,
    Weights,
    Codes,
    Bits,
}

/// Each tab with its name, and what to do there.
const TABS: [(Tab, &str, &str); 4] = [
    (Tab::Text, "Text", "Type or paste a text."),
    (
        Tab::Weights,
        "Weights",
        "Type each symbol with its weight, or paste a table.",
    ),
    (
        Tab::Codes,
        "Check my codes",
        "Type your own codes, to have them checked.",
    ),
    (Tab::Bits, "Decode bits", "Type the bits to decode."),
];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Entry {
    Text,
    Weights,
    Message,
    Codes,
    CodesFor,
    Bits,
    BitsWith,
}

/// Each field in the order that Tab visits them, with its tab, its label and an example.
const ENTRIES: [(Entry, Tab, &str, &str); 7] = [
    (Entry::Text, Tab::Text, "text", "mississippi"),
    (Entry::Weights, Tab::Weights, "weights", "a:45, b:13, c:12"),
    (Entry::Message, Tab::Weights, "message", "abac"),
    (Entry::Codes, Tab::Codes, "my codes", "a=0, b=10, n=11"),
    (Entry::CodesFor, Tab::Codes, "for text", "banana"),
    (Entry::Bits, Tab::Bits, "bits", "01011"),
    (Entry::BitsWith, Tab::Bits, "codes", "a=0, b=10, c=11"),
];

impl Tab {
    pub fn of(request: &Request) -> Tab {
        if typed_weights(request).is_some() {
            Tab::Weights
        } else {
            Tab::Text
        }
    }

    fn entries(self) -> impl Iterator<Item = usize> {
        (0..ENTRIES.len()).filter(move |&entry| ENTRIES[entry].1 == self)
    }
}

fn typed_weights(request: &Request) -> Option<&str> {
    match &request.source {
        Some(Source::Weights {
            table: Table::Typed(text),
            ..
        }) => Some(text),
        Some(Source::Sample(sample)) if sample.weights => Some(sample.content),
        _ => None,
    }
}

/// Adds the notes on what was assumed, so that the user sees them while the table can still be edited.
fn with_guesses<'a>(scene: Scene<'a>, notes: &[String]) -> Scene<'a> {
    let guesses = notes.iter().map(|note| sentence(note) + " ");
    Scene {
        caption: Caption {
            why: guesses.chain([scene.caption.why]).collect(),
            ..scene.caption
        },
        ..scene
    }
}

enum Preview {
    Lesson(Lesson),
    Checked(CheckedCodes),
}

pub struct Editor {
    /// The place in [`ENTRIES`] of the field that has the cursor.
    entry: usize,
    fields: [TextField; ENTRIES.len()],
    /// Made when it is first drawn, so that a burst of keys makes only one.
    preview: OnceCell<Result<Preview, AppError>>,
}

impl Editor {
    pub fn new(tab: Tab, lesson: &Lesson) -> Editor {
        let request = &lesson.request;
        let (text, message) = match &request.source {
            Some(Source::Text(text)) if !request.reading.compressed => (text.as_str(), ""),
            Some(Source::Sample(sample)) if !sample.weights => {
                // A one-line sample is shown without its line end, which reading would drop anyway.
                (
                    Some(sample.content.trim_end())
                        .filter(|line| !line.contains('\n'))
                        .unwrap_or(sample.content),
                    "",
                )
            }
            Some(Source::Weights {
                message: Some(message),
                ..
            }) => ("", message.as_str()),
            _ => ("", ""),
        };
        let codes = if let Some(Table::Typed(codes)) = &request.codes {
            codes.as_str()
        } else {
            ""
        };
        let bits: String = request
            .bits
            .iter()
            .flatten()
            .map(Digit::to_string)
            .collect();
        let fields = [
            text,
            typed_weights(request).unwrap_or(""),
            message,
            codes,
            "",
            &bits,
            "",
        ];
        Editor {
            entry: tab.entries().next().unwrap_or(0),
            fields: fields.map(|text| TextField::selecting(text.into())),
            preview: OnceCell::new(),
        }
    }

    fn tab(&self) -> Tab {
        ENTRIES[self.entry].1
    }

    fn typed(&self, entry: Entry) -> &str {
        self.fields[entry as usize].text()
    }

    fn given(&self, entry: Entry) -> Option<&str> {
        Some(self.typed(entry)).filter(|typed| !typed.trim().is_empty())
    }

    /// Whether the codes on screen clash or skip a lighter node, which the Judge stage can show step by step.
    fn has_lesson_on_fault(&self) -> bool {
        let Some(Ok(Preview::Checked(CheckedCodes(checked)))) = self.preview.get() else {
            return false;
        };
        checked.judgement.verdict == Verdict::NotPrefixFree
            || checked.judgement.verdict == Verdict::Optimal && !checked.judgement.is_greedy()
    }

    /// Codes or bits that are left empty are taken out of the lesson.
    fn request(&self, lesson: &Lesson) -> Result<Request, AppError> {
        let (old, table) = (&lesson.request, |entry| {
            self.given(entry).map(|typed| Table::Typed(typed.into()))
        });
        // Codes and bits belong to the Huffman lesson on a text, whichever lesson they were typed in.
        let mut huffman = Request {
            flip: None,
            ..old.clone()
        };
        let is_opened = lesson.loaded.plain().is_err();
        if is_opened || old.options.format.is_runs() {
            (huffman.options.format, huffman.format_chosen) = (Format::default(), false);
        }
        let own_input = |what: &str| match is_opened {
            true => refuse(format!(
                "this lesson is on a compressed file, so type {what} in the second field"
            )),
            false => Ok(huffman.clone()),
        };
        Ok(match self.tab() {
            Tab::Text => old.with_source(Source::Text(self.typed(Entry::Text).into())),
            Tab::Weights => {
                let message = Some(self.typed(Entry::Message).to_owned())
                    .filter(|message| !message.is_empty());
                old.with_source(Source::Weights {
                    table: Table::Typed(self.typed(Entry::Weights).into()),
                    message,
                })
            }
            Tab::Codes => {
                let base = match self.given(Entry::CodesFor) {
                    Some(text) => huffman.with_source(Source::Text(text.into())),
                    None => own_input("the text that the codes are for")?,
                };
                let codes = table(Entry::Codes);
                // Codes with no symbols are judged alone, unless they are for a table with none either.
                let is_alone = self.given(Entry::CodesFor).is_none()
                    && typed_weights(old).is_none()
                    && codes
                        .as_ref()
                        .is_some_and(|codes| codes.is_bare_list_of_codes(&base.options));
                let view = if codes.is_some() {
                    View::default()
                } else {
                    base.view
                };
                let mut request = Request {
                    source: base.source_in_use().filter(|_| !is_alone),
                    codes,
                    view,
                    ..base
                };
                request.judge |= is_alone
                    || request.options.algorithm != Algorithm::default()
                    || self.has_lesson_on_fault();
                request
            }
            Tab::Bits => {
                let base = match table(Entry::BitsWith) {
                    Some(codes) => Request {
                        source: None,
                        codes: Some(codes),
                        view: View::default(),
                        ..huffman.with_source(Source::Text(String::new()))
                    },
                    None => own_input("the codes to decode with")?,
                };
                Request {
                    bits: self
                        .given(Entry::Bits)
                        .map(|typed| parse_digits(typed, base.options.radix))
                        .transpose()?,
                    ..base
                }
            }
        })
    }

    pub fn update(&mut self, input: UserInput<'_>, lesson: &Lesson) -> Result<Outcome, AppError> {
        let field = &mut self.fields[self.entry];
        match input {
            UserInput::Typed(event) => field.edit(event),
            UserInput::Action(Action::NewLine) => field.insert("\n"),
            UserInput::Action(Action::Switch(by)) => {
                self.entry = moved(self.entry, by, ENTRIES.len())
            }
            UserInput::Action(Action::Down(_)) => {
                self.entry = self
                    .tab()
                    .entries()
                    .find(|&other| other != self.entry)
                    .unwrap_or(self.entry)
            }
            UserInput::Action(Action::Choose(tab)) => {
                self.entry = TABS[tab % TABS.len()].0.entries().next().unwrap_or(0)
            }
            UserInput::Action(Action::Confirm) => {
                if self.tab() == Tab::Codes {
                    self.preview.get_or_init(|| self.preview(lesson));
                }
                return Ok(Outcome::Load(
                    Box::new(self.request(lesson)?),
                    Landing::Opening,
                ));
            }
            _ => return Ok(Outcome::Stay),
        }
        self.preview.take();
        Ok(Outcome::Stay)
    }

    fn preview(&self, lesson: &Lesson) -> Result<Preview, AppError> {
        let (request, progress) = (self.request(lesson)?, Progress::default());
        match &request.codes {
            Some(codes) if self.tab() == Tab::Codes => {
                let loaded = if self.given(Entry::CodesFor).is_some() || request.source.is_none() {
                    request.load(&progress)?
                } else {
                    lesson.loaded.clone()
                };
                CheckedCodes::new(codes, loaded.plain()?, &request.options, request.charset)
                    .map(Preview::Checked)
                    .map_err(AppError::from)
            }
            _ => Lesson::new(request, Some(lesson), &progress)
                .map(Preview::Lesson)
                .map_err(AppError::from),
        }
    }

    /// What an empty field stands for.
    fn placeholder(entry: Entry, lesson: &Lesson) -> String {
        match entry {
            Entry::Message => "if you have one to encode".into(),
            Entry::CodesFor | Entry::BitsWith if lesson.loaded.plain().is_err() => String::new(),
            Entry::CodesFor => format!("{}, unless you type another", lesson.short_title()),
            Entry::BitsWith => "this lesson's, unless you type others".into(),
            _ => String::new(),
        }
    }

    /// Until there is something to show: how the fields are filled in.
    fn examples(&self, why: String) -> Scene<'_> {
        let line = |entry: usize| {
            Line::faint(format!("{:8} › ", ENTRIES[entry].2)).and(Role::Strong, ENTRIES[entry].3)
        };
        let lines: Vec<_> = [Line::plain("For example:")]
            .into_iter()
            .chain(self.tab().entries().map(line))
            .collect();
        let paint = move |canvas: &mut Canvas<'_>| {
            canvas.sheet(lines.len() as i32, |canvas| {
                _ = canvas.lines(0, 0, lines.clone())
            })
        };
        Scene::new(
            MainPicture::free(0, paint),
            caption(TABS[self.tab() as usize].2, why),
        )
    }

    pub fn page<'a>(&'a self, lesson: &'a Lesson) -> Page<'a> {
        let tab = self.tab();
        let is_started = tab
            .entries()
            .next()
            .is_some_and(|first| !self.fields[first].text().is_empty());
        let scene = match is_started.then(|| self.preview.get_or_init(|| self.preview(lesson))) {
            None => self.examples("The result is shown here as you type.".into()),
            Some(Err(problem)) => {
                self.examples(format!("Not ready yet. {}", sentence(&problem.to_string())))
            }
            Some(Ok(Preview::Checked(checked))) => match checked.0.judgement.verdict {
                Verdict::Incomplete if self.given(Entry::CodesFor).is_none() => {
                    let why = format!(
                        "They are being checked against {}. If they are for another text, type it on the second line.",
                        lesson.short_title()
                    );
                    Scene {
                        caption: caption("", why),
                        ..checked.scene()
                    }
                }
                _ => with_guesses(checked.scene(), &checked.0.given.notes),
            },
            Some(Ok(Preview::Lesson(lesson))) if tab == Tab::Text => lesson.overview(),
            Some(Ok(Preview::Lesson(lesson))) => with_guesses(lesson.overview(), &lesson.notices),
        };
        let prompt = |entry: usize| Prompt {
            placeholder: Editor::placeholder(ENTRIES[entry].0, lesson),
            has_cursor: entry == self.entry,
            ..Prompt::new(ENTRIES[entry].2, &self.fields[entry])
        };
        Page {
            tabs: Tabs {
                names: TABS.map(|tab| tab.1).into(),
                current: tab as usize,
                ..Tabs::default()
            },
            prompts: tab.entries().map(prompt).collect(),
            ..Page::new(
                "",
                Scene {
                    progress: String::new(),
                    pseudocode: None,
                    ..scene
                },
                keys::EDITOR,
            )
        }
    }
}
