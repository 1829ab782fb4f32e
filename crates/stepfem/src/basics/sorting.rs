//! Sorting by a number. The standard sorts are compiled anew for each closure, at 4 kB of the page's
//! download apiece. This one is compiled once.

pub trait SortByNumber<T> {
    /// Ascending. Items with the same number keep their order.
    fn sort_by_number(&mut self, number: impl Fn(&T) -> f64);
}

impl<T> SortByNumber<T> for [T] {
    fn sort_by_number(&mut self, number: impl Fn(&T) -> f64) {
        let mut sources: Vec<(f64, usize)> = self.iter().map(number).zip(0..).collect();
        sort_pairs(&mut sources);
        // Follow each cycle of the permutation, and mark its places as their own sources.
        for start in 0..self.len() {
            let mut place = start;
            loop {
                let source = std::mem::replace(&mut sources[place].1, place);
                if source == start {
                    break;
                }
                self.swap(place, source);
                place = source;
            }
        }
    }
}

/// By the number, and then by the index.
pub fn sort_pairs(pairs: &mut [(f64, usize)]) {
    pairs.sort_unstable_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
}

#[cfg(test)]
mod tests {
    use super::SortByNumber;

    #[test]
    fn agrees_with_the_standard_stable_sort() {
        let mut random = fastrand::Rng::with_seed(1);
        for count in 0..200 {
            let mut items: Vec<(i8, usize)> = (0..count).map(|i| (random.i8(-9..9), i)).collect();
            let mut expected = items.clone();
            expected.sort_by_key(|item| item.0);
            items.sort_by_number(|item| item.0.into());
            assert_eq!(items, expected);
        }
    }
}
