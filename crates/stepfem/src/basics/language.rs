/// A language in which messages can be worded.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Language {
    /// English, with a decimal point.
    #[default]
    English,
    /// German, with a decimal comma.
    German,
}

impl Language {
    pub(crate) fn pick<T>(self, english: T, german: T) -> T {
        match self {
            Self::English => english,
            Self::German => german,
        }
    }

    /// A figure for a message, to at most six significant digits.
    pub(crate) fn figure(self, value: f64) -> String {
        let rounded = crate::basics::number::rounded(value, 6);
        let is_plain = rounded == 0.0 || (1e-4..1e7).contains(&rounded.abs());
        let text = if is_plain { format!("{}", rounded + 0.0) } else { format!("{rounded:e}") };
        text.replace('.', self.pick(".", ","))
    }
}
