//! Input that is easily typed and seldom meant.

#[derive(Clone, Debug)]
pub enum Slip {}

impl Slip {
    pub fn code(&self) -> &'static str {
        match *self {}
    }
}
