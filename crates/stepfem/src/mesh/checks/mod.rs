//! What a mesh alone shows to be wrong or doubtful.

pub mod compatibility;
pub mod connectivity;
mod surfaces;
