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

/// Points along a line, no further apart than `gap`.
pub fn trace(points: &[Pixel], gap: f64) -> Vec<Pixel> {
    let mut traced: Vec<Pixel> = points.iter().copied().take(1).collect();
    for &(x, y) in points {
        let (x0, y0) = traced[traced.len() - 1];
        let steps = ((x - x0).hypot(y - y0) / gap).round().min(200.0);
        traced.extend(
            (1..=steps as u32)
                .map(|i| f64::from(i) / steps)
                .map(|t| (x0 + t * (x - x0), y0 + t * (y - y0))),
        );
    }
    traced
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
        for (rank, share) in [0.75, 0.6, 0.9, 0.45, 1.0, 0.3, 0.15, 0.0].into_iter().enumerate() {
            let &(x, y) = own.get((share * own.len().saturating_sub(1) as f64) as usize)?;
            for lift in [1.15, 2.9, 4.7] {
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
        let gap = |point: &Pixel| ((point.0 - x).abs() - half.0).max((point.1 - y).abs() - half.1);
        let overlaps = |((cx, cy), other): &&Patch| {
            (cx - x).abs() < half.0 + other.0 && (cy - y).abs() < half.1 + other.1 - 0.2 * self.em
        };
        let nearest = |points: &[Pixel]| points.iter().map(gap).fold(f64::INFINITY, f64::min);
        // A label that is nearer to another curve would be read as that one's.
        let misleading = ((nearest(own) - nearest(&self.ink)) / self.em).min(2.0);
        let covered = self.ink.iter().filter(|point| gap(point) < 0.0).count();
        let clashes = self.taken.iter().filter(overlaps).count();
        1.5 * covered.min(12) as f64 + 30.0 * clashes as f64 + misleading
    }
}
