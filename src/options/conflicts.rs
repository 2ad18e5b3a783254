//! Options that no lesson can take together, whatever its input. [`crate::format::Options`] has its own checks.

use super::decoder::Decoder;
use super::error::Conflict;
use super::request::Request;
use super::view::View;
use crate::codec::Algorithm;
use crate::words::Choice;

pub const RUNS_HAVE_NO_TREE: &str = "run-length encoding has no tree";

impl Request {
    /// Refuses what a lesson on a plain text would, without reading that text.
    pub fn check(&self) -> Result<(), Conflict> {
        if self.options.format.is_runs() {
            return self.check_for_runs();
        } else if self.codes.is_some() && !self.judge {
            self.options.check_given_codes(true)?;
        }
        self.check_for_tree()
    }

    /// Refuses the first of these flags that was given.
    pub fn refuse_flags(&self, flags: &[&str], because: &str) -> Result<(), Conflict> {
        let Request {
            codes, bits, flip, ..
        } = self;
        let given = [
            ("--codes", codes.is_some()),
            ("--bits", bits.is_some()),
            ("--flip", flip.is_some()),
        ];
        match given
            .into_iter()
            .find(|(flag, is_given)| *is_given && flags.contains(flag))
        {
            Some((flag, _)) => Err(Conflict::Usage(format!(
                "{because}, so it cannot take {flag}"
            ))),
            None => Ok(()),
        }
    }

    pub fn check_for_runs(&self) -> Result<(), Conflict> {
        self.refuse_flags(&["--codes", "--bits", "--flip"], RUNS_HAVE_NO_TREE)
    }

    pub fn check_for_tree(&self) -> Result<(), Conflict> {
        let Request {
            options,
            view,
            decoder,
            codes,
            judge,
            ..
        } = self;
        let (method, view_flag) = (
            format!("--method {}", options.algorithm.name()),
            format!("--view {}", view.name()),
        );
        let (is_wide, is_rival, is_redrawn) = (
            !options.radix.is_binary(),
            options.algorithm != Algorithm::Huffman,
            *view != View::Forest,
        );
        let conflicts = [
            (
                is_wide && *decoder == Decoder::Lookup,
                format!(
                    "--decoder lookup indexes its table by bits, so it cannot take --arity {}",
                    options.radix
                ),
            ),
            (
                is_redrawn && is_rival,
                format!("{view_flag} draws Huffman's merges, and {method} makes none"),
            ),
            (
                is_redrawn && codes.is_some(),
                format!("{view_flag} draws how a tree is built, and --codes gives one already"),
            ),
            (
                is_rival && codes.is_some() && !judge,
                format!("{method} makes its own codes: add --judge to check yours against them"),
            ),
        ];
        if let Some((_, why)) = conflicts.into_iter().find(|conflict| conflict.0) {
            return Err(Conflict::Usage(why));
        } else if is_wide {
            self.refuse_flags(
                &["--flip"],
                &format!("--arity {} has no file of bits", options.radix),
            )?;
        }
        Ok(())
    }
}
