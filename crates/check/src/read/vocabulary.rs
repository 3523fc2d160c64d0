//! What a reader must be told about names, as only the plan knows them.

/// What follows a label if it is one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Expects {
    /// Many decimal digits, perhaps in groups.
    Digits,
    Telephone,
    /// A number in decimal or hex.
    Number,
    /// Such a number, that of a cell.
    Cell,
    /// A bit string, such as a TMSI.
    Bits,
    /// An MCC, which means nothing without the MNC after it.
    Country,
    /// Numbers joined by hyphens, slashes or colons.
    Parts,
    Address,
    /// A word that starts with its own label, as `suci-0-…` does.
    Prefixed,
    /// Any word.
    Name,
    /// The name of a radio.
    Radio,
}

pub trait Vocabulary: Send + Sync {
    /// Whether a column of this name would hold an identifier or a part of one.
    fn is_header(&self, name: &str) -> bool;

    /// Whether a cell of this name says something about the records within its own, as a radio does.
    fn is_inherited(&self, name: &str) -> bool;

    /// What would follow these words as a label. With `whole`, each word must belong to the name.
    fn label(&self, words: &str, whole: bool) -> Option<Expects>;

    fn is_radio(&self, word: &str) -> bool;

    /// Whether a line tells which radios may be used, and not which one is.
    fn offers_radios(&self, line: &str) -> bool;

    /// Whether the user has said what the columns hold.
    fn is_directed(&self) -> bool;
}
