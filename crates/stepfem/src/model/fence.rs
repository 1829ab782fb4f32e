//! Text that was copied together with the Markdown around it.

use std::borrow::Cow;

use crate::diagnostic::Cause;

/// The one fenced block that `is_wanted`, or else the whole text. Lines keep their numbers.
pub fn unfenced(text: &str, is_wanted: impl Fn(&str) -> bool) -> Result<Cow<'_, str>, Cause> {
    let mut wanted = blocks(text).filter(|&(_, block)| is_wanted(block));
    let lines_before = |start: usize| text[..start].matches('\n').count();
    match (wanted.next(), wanted.next()) {
        (None, _) => Ok(text.into()),
        (Some((start, block)), None) => Ok(("\n".repeat(lines_before(start)) + block).into()),
        (_, Some((start, _))) => Err(Cause::SecondBlock { line: lines_before(start) + 1 }),
    }
}

/// Each with its place in the text. A fence opens at the start of a line and may name a language.
fn blocks(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let mut rest = text;
    std::iter::from_fn(move || {
        loop {
            rest = rest.trim_start();
            if let Some(mark) = ["```", "~~~"].into_iter().find(|mark| rest.starts_with(mark)) {
                let inside = rest.trim_start_matches(['`', '~']);
                let inside = &inside[inside.find(['\n', '{'])?..];
                let is_closing = |&end: &usize| {
                    inside[end + mark.len()..].chars().next().is_none_or(char::is_whitespace)
                        && inside[..end].trim_end_matches([' ', '`', '~']).ends_with(['\n', '}'])
                };
                let runs = inside.match_indices(['`', '~']).map(|(end, _)| end);
                let end = runs.filter(|&end| inside[end..].starts_with(mark)).find(is_closing);
                rest = end.map_or("", |end| &inside[end + mark.len()..]);
                let block = inside[..end.unwrap_or(inside.len())].trim_end_matches(['`', '~']);
                return Some((text.len() - inside.len(), block));
            }
            rest = rest.split_once('\n')?.1;
        }
    })
}
