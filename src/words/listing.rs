//! The lines of pseudocode that stand beside a picture.

/// One line of a listing. Each listing is an enum of its lines, so a step can name the one
/// that runs.
pub trait ListingLine: Copy + PartialEq {
    /// The line as it is shown, with its indent.
    fn text(self) -> &'static str;

    /// Whether the line has an assignment arrow, which the listing's title then explains.
    fn assigns(self) -> bool {
        false
    }
}
