//! What release 0.1.0 offered, compared with what was recorded from it.
//!
//! A failure means that a user's script, file or link would break. Mend the code, not the record.

mod commands;
mod exercises;
mod meshes;
mod record;
