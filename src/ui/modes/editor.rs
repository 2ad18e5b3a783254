//! Typing a text, weights, codes or bits, with what they come to shown live.

use std::cell::OnceCell;

use super::{Input, Outcome, moved};
use crate::codec::Bit;
use crate::input::{Source, Table, parse_bits};
use crate::lesson::picture::{Line, Role};
use crate::lesson::scene::{Panel, Scene, caption};
use crate::lesson::{Checked, Lesson, Request};
use crate::problem::Problem;
use crate::progress::Progress;
use crate::ui::field::Field;
use crate::ui::keys::{self, Action};
use crate::ui::loading::Arrival;
use crate::ui::page::{Page, Tabs};
use crate::words::sentence;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tab {
    Text,
    Weights,
    Codes,
    Bits,
}

/// Each tab with its name, its prompt, what to do there, and an example.
const TABS: [(Tab, &str, &str, &str, &str); 4] = [
    (Tab::Text, "Text", "text", "Type or paste a text.", "mississippi"),
    (Tab::Weights, "Weights", "weights", "Type each symbol with its weight, or paste two columns.", "a:45, b:13, c:12"),
    (Tab::Codes, "Your codes", "codes", "Type your own codes for this input, to have them checked.", "a=0, b=10, c=11"),
    (Tab::Bits, "Bits to decode", "bits", "Type bits, to decode them with this lesson's tree.", "10100101"),
];

impl Tab {
    pub fn of(request: &Request) -> Tab {
        if typed_weights(request).is_some() { Tab::Weights } else { Tab::Text }
    }
}

fn typed_weights(request: &Request) -> Option<&str> {
    match &request.source {
        Some(Source::Weights { table: Table::Typed(text), .. }) => Some(text),
        Some(Source::Sample(sample)) if sample.weights => Some(sample.content),
        _ => None,
    }
}

enum Preview {
    Lesson(Lesson),
    Checked(Checked),
}

pub struct Editor {
    tab: Tab,
    fields: [Field; 4],
    /// Made when it is first drawn, so that a burst of keys makes only one.
    preview: OnceCell<Result<Preview, Problem>>,
}

impl Editor {
    pub fn new(tab: Tab, lesson: &Lesson) -> Editor {
        let request = &lesson.request;
        let text = match &request.source {
            Some(Source::Text(text)) if !request.reading.compressed => text.as_str(),
            Some(Source::Sample(sample)) if !sample.weights => {
                // A text of one line loses its line end anyway, and any other keeps it.
                Some(sample.content.trim_end()).filter(|line| !line.contains('\n')).unwrap_or(sample.content)
            }
            _ => "",
        };
        let codes = if let Some(Table::Typed(codes)) = &request.codes { codes.as_str() } else { "" };
        let bits: String = request.bits.iter().flatten().map(Bit::to_string).collect();
        let fields =
            [text, typed_weights(request).unwrap_or(""), codes, &bits].map(|text| Field::selecting(text.into()));
        Editor { tab, fields, preview: OnceCell::new() }
    }

    fn typed(&self) -> &str {
        self.fields[self.tab as usize].text()
    }

    /// Codes or bits that are left empty are taken out of the lesson.
    fn request(&self, lesson: &Lesson) -> Result<Request, Problem> {
        let (old, typed) = (&lesson.request, self.typed());
        let table = Table::Typed(typed.into());
        let given = Some(typed).filter(|typed| !typed.trim().is_empty());
        Ok(match self.tab {
            Tab::Text => old.with_source(Source::Text(typed.into())),
            Tab::Weights => old.with_source(Source::Weights { table, message: None }),
            Tab::Codes => {
                Request { source: old.source_in_use(), codes: given.map(|_| table), flip: None, ..old.clone() }
            }
            Tab::Bits => Request { bits: given.map(parse_bits).transpose()?, flip: None, ..old.clone() },
        })
    }

    pub fn update(&mut self, input: Input<'_>, lesson: &Lesson) -> Result<Outcome, Problem> {
        let field = &mut self.fields[self.tab as usize];
        match input {
            Input::Typed(event) => field.edit(event),
            Input::Action(Action::NewLine) => field.insert("\n"),
            Input::Action(Action::Switch(by)) => self.tab = TABS[moved(self.tab as usize, by, TABS.len())].0,
            Input::Action(Action::Choose(tab)) => self.tab = TABS[tab % TABS.len()].0,
            Input::Action(Action::Confirm) => {
                return Ok(Outcome::Load(Box::new(self.request(lesson)?), Arrival::Opening));
            }
            _ => return Ok(Outcome::Stay),
        }
        self.preview.take();
        Ok(Outcome::Stay)
    }

    fn preview(&self, lesson: &Lesson) -> Result<Preview, Problem> {
        let request = self.request(lesson)?;
        match &request.codes {
            Some(codes) if self.tab == Tab::Codes => {
                Checked::new(codes, lesson.loaded.subject()?, request.charset).map(Preview::Checked)
            }
            _ => Lesson::new(request, Some(lesson), &Progress::default()).map(Preview::Lesson),
        }
    }

    pub fn page<'a>(&'a self, lesson: &'a Lesson) -> Page<'a> {
        let (_, _, prompt, task, example) = TABS[self.tab as usize];
        let waiting = |why: String| {
            let example = Line::plain("  For example:  ").and(Role::Strong, example);
            Scene::new(Panel::lines("Preview", vec![Line::default(), example]), caption(task, why))
        };
        let preview = (!self.typed().is_empty()).then(|| self.preview.get_or_init(|| self.preview(lesson)));
        let mut scene = match preview {
            None => waiting("What it comes to is shown here as you type.".into()),
            Some(Err(problem)) => waiting(sentence(&format!("so far: {problem}"))),
            Some(Ok(Preview::Checked(checked))) => checked.scene(),
            Some(Ok(Preview::Lesson(lesson))) => lesson.overview(),
        };
        if let (Tab::Codes, Some(study)) = (self.tab, &lesson.study) {
            scene.strips = vec![study.subject_strip()];
        }
        Page {
            tabs: Tabs { names: TABS.map(|tab| tab.1).into(), current: self.tab as usize, ..Tabs::default() },
            prompt: Some((prompt, &self.fields[self.tab as usize])),
            ..Page::new("", Scene { progress: String::new(), listing: None, ..scene }, keys::EDITOR)
        }
    }
}
