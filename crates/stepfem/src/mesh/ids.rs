//! From the id of a node or an element to its position in the mesh.

use foldhash::{HashMap, HashMapExt};

use crate::basics::Id;

/// The listed ones come first. Those that regions generate count on from the largest integer among
/// them, or from 1, and so need no table.
pub struct Ids {
    listed: HashMap<Id, usize>,
    last_listed: i64,
}

impl Ids {
    /// Fails with the first id that is repeated.
    pub fn new<'a>(ids: impl ExactSizeIterator<Item = &'a Id>) -> Result<Self, &'a Id> {
        let (mut listed, mut largest) = (HashMap::with_capacity(ids.len()), None);
        for (position, id) in ids.enumerate() {
            largest = largest.max(id.as_str().parse().ok());
            if listed.insert(id.clone(), position).is_some() {
                return Err(id);
            }
        }
        Ok(Self { listed, last_listed: largest.unwrap_or(0) })
    }

    /// Of the generated one at a position.
    pub fn generated(&self, position: usize) -> Id {
        Id::integer(self.last_listed.wrapping_add((position - self.listed.len()) as i64 + 1))
    }

    /// Among the first `count`.
    pub fn position(&self, id: &Id, count: usize) -> Option<usize> {
        self.listed.get(id).copied().or_else(|| {
            let offset =
                id.as_str().parse::<i64>().ok()?.wrapping_sub(self.last_listed).wrapping_sub(1);
            let position = self.listed.len().checked_add(usize::try_from(offset).ok()?)?;
            (position < count && self.generated(position) == *id).then_some(position)
        })
    }
}
