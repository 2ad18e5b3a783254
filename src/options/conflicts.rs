//! Options that no lesson can take together, whatever its input. [`crate::format::Options`] has its
//! own checks.

use super::decoder::Decoder;
use super::error::{Conflict, Obstacle};
use super::request::Request;
use super::view::View;
use crate::codec::Algorithm;
use crate::words::OptionName;

impl Request {
    /// Refuses what a lesson on a plain text would, without reading that text.
    pub fn check(&self) -> Result<(), Conflict> {
        if self.options.format.is_runs() {
            return self.check_against(Obstacle::Runs);
        }
        if self.codes.is_some() && !self.judge {
            self.options.check_given_codes()?;
        }
        self.check_for_tree()
    }

    /// Refuses the first of the exam questions that the obstacle rules out.
    pub fn check_against(&self, obstacle: Obstacle) -> Result<(), Conflict> {
        let questions = [
            (OptionName::CODES, self.codes.is_some()),
            (OptionName::BITS, self.bits.is_some()),
            (OptionName::FLIP, self.flip.is_some()),
        ];
        for (option, is_asked) in questions {
            if is_asked && obstacle.rules_out().contains(&option) {
                return Err(Conflict::RuledOut { option, obstacle });
            }
        }
        Ok(())
    }

    pub fn check_for_tree(&self) -> Result<(), Conflict> {
        let radix = self.options.radix;
        let method = self.options.algorithm;
        let view = self.view;
        let is_huffman = method == Algorithm::Huffman;
        let has_codes = self.codes.is_some();

        if !radix.is_binary() && self.decoder == Decoder::Lookup {
            Err(Conflict::LookupOfDigits(radix))
        } else if view != View::Forest && !is_huffman {
            Err(Conflict::ViewWithoutMerges { view, method })
        } else if view != View::Forest && has_codes {
            Err(Conflict::ViewOfGivenCodes(view))
        } else if !is_huffman && has_codes && !self.judge {
            Err(Conflict::MethodWithGivenCodes(method))
        } else if !radix.is_binary() {
            self.check_against(Obstacle::Digits(radix))
        } else {
            Ok(())
        }
    }
}
