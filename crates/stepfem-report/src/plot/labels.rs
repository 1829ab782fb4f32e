//! Each curve's label goes beside it, where it covers the least.

type Pixel = (f64, f64);

/// The centre of a label, and half its width and height.
type Patch = (Pixel, Pixel);

pub struct Room {
    /// Points along everything that is drawn.
    ink: Vec<Pixel>,
    taken: Vec<Patch>,
    area: Patch,
    em: f64,
}

/// Adds points along a line to `traced`, about `gap` apart.
pub fn trace(traced: &mut Vec<Pixel>, line: &[Pixel], gap: f64) {
    for (index, &(x, y)) in line.iter().enumerate() {
        let (x0, y0) = traced.last().copied().unwrap_or((f64::MIN, f64::MIN));
        let steps = ((x - x0).abs().max((y - y0).abs()) / gap).floor().min(200.0);
        if index == 0 && steps > 0.0 {
            traced.push((x, y));
            continue;
        }
        let shares = (1..=steps as u32).map(|i| f64::from(i) / steps);
        traced.extend(shares.map(|t| (x0 + t * (x - x0), y0 + t * (y - y0))));
    }
}

impl Room {
    pub fn new(ink: Vec<Pixel>, [left, right]: [f64; 2], [bottom, top]: [f64; 2], em: f64) -> Self {
        let area = (
            ((left + right) / 2.0, (top + bottom) / 2.0),
            ((right - left) / 2.0, (bottom - top) / 2.0),
        );
        Self { ink, taken: Vec::new(), area, em }
    }

    /// The centre for a label of the curve through `own`. Late along the curve is preferred,
    /// where curves have usually parted.
    pub fn claim(&mut self, label: &str, own: &[Pixel]) -> Option<Pixel> {
        let half = (0.3 * self.em * label.chars().count() as f64 + 0.2 * self.em, 0.7 * self.em);
        let (centre, reach) = self.area;
        let inside = |value: f64, middle: f64, room: f64| {
            middle + (value - middle).clamp(-room.max(0.0), room.max(0.0))
        };
        let mut best: Option<(f64, Pixel)> = None;
        // The cheapest places come first, so that a clear one spares the search of the others.
        for lift in [1.15, 2.9, 4.7] {
            for (rank, share) in [0.75, 0.6, 0.9, 0.45, 1.0, 0.3, 0.15, 0.0].into_iter().enumerate()
            {
                let &(x, y) = own.get((share * own.len().saturating_sub(1) as f64) as usize)?;
                for (right, down) in
                    [(1.0, -1.0), (-1.0, -1.0), (-1.0, 1.0), (1.0, 1.0), (0.0, -1.0), (0.0, 1.0)]
                {
                    let place = (
                        inside(x + right * (half.0 + 0.2 * self.em), centre.0, reach.0 - half.0),
                        inside(y + down * lift * half.1, centre.1, reach.1 - 0.5 * half.1),
                    );
                    let cost = 0.1 * rank as f64 + 0.4 * lift;
                    if best.is_none_or(|best| cost < best.0) {
                        let cost = cost + self.crowding((place, half), own);
                        best = best.filter(|best| best.0 <= cost).or(Some((cost, place)));
                    }
                }
            }
        }
        self.taken.push((best?.1, half));
        best.map(|best| best.1)
    }

    fn crowding(&self, ((x, y), half): Patch, own: &[Pixel]) -> f64 {
        let gap = |point: &Pixel| {
            let (across, down) = ((point.0 - x).abs() - half.0, (point.1 - y).abs() - half.1);
            if across > down { across } else { down }
        };
        let overlaps = |((cx, cy), other): &&Patch| {
            (cx - x).abs() < half.0 + other.0 && (cy - y).abs() < half.1 + other.1
        };
        let (mut nearest, mut covered) = (f64::INFINITY, 0);
        for distance in self.ink.iter().map(gap) {
            nearest = if distance < nearest { distance } else { nearest };
            covered += usize::from(distance < 0.0);
        }
        // A label that is nearer to another curve would be read as that one's.
        let nearest_own = own.iter().map(gap).fold(f64::INFINITY, |a, b| if b < a { b } else { a });
        let misleading = ((nearest_own - nearest) / self.em).min(2.0);
        let clashes = self.taken.iter().filter(overlaps).count();
        1.5 * covered.min(12) as f64 + 30.0 * clashes as f64 + misleading
    }
}
