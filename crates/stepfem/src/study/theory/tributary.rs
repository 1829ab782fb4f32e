//! Tributary areas: the part of a floor whose load one support is estimated to carry.

/// x and y.
type Corner = [f64; 2];

/// Of a polygon, by the shoelace formula: A = |Σ (xᵢ·yᵢ₊₁ − xᵢ₊₁·yᵢ)|/2.
pub fn area(outline: &[Corner]) -> f64 {
    let sides = outline.iter().zip(outline.iter().cycle().skip(1));
    sides.map(|([x1, y1], [x2, y2])| x1 * y2 - x2 * y1).sum::<f64>().abs() / 2.0
}

/// The resultant F = p·A of a pressure on a polygon. The opening, which may be empty, carries none.
pub fn resultant(pressure: f64, outline: &[Corner], opening: &[Corner]) -> f64 {
    pressure * (area(outline) - area(opening))
}

/// For the left, right, front and back walls of a rectangle from the origin to (span, depth). The left
/// wall clamps the slab, and the others support it simply.
///
/// The borders leave a corner at 45° between like edges, and at 60° from a clamped edge. Gives `None`
/// where the rectangle is so short that the borders from the front and from the back cross.
pub fn of_walls(span: f64, depth: f64) -> Option<[Vec<Corner>; 4]> {
    // The two borders from the front meet at this y, where y·tan 60° + y·tan 45° is the span.
    let rise = span / (1.0 + 3f64.sqrt());
    let (near, far) = ([span - rise, rise], [span - rise, depth - rise]);
    (depth >= 2.0 * rise).then(|| {
        [
            vec![[0.0, 0.0], near, far, [0.0, depth]],
            vec![[span, 0.0], near, far, [span, depth]],
            vec![[0.0, 0.0], near, [span, 0.0]],
            vec![[0.0, depth], far, [span, depth]],
        ]
    })
}

/// Along one axis, a support carries the slab halfway to each of its neighbours.
fn halfway(support: f64, neighbours: [f64; 2]) -> [f64; 2] {
    neighbours.map(|neighbour| (support + neighbour) / 2.0)
}

/// The strip that a beam between two parallel walls carries.
pub struct Strip {
    pub from: f64,
    pub to: f64,
    /// b.
    pub width: f64,
    /// q = p·b.
    pub line_load: f64,
}

pub fn of_beam(pressure: f64, beam: f64, walls: [f64; 2]) -> Strip {
    let [from, to] = halfway(beam, walls);
    let width = (to - from).abs();
    Strip { from, to, width, line_load: pressure * width }
}

/// For a column in a room with the given opposite corners. An opening reaches from the column to the
/// second of them.
pub fn of_column_at_opening([x, y]: Corner, [first, second]: [Corner; 2]) -> [Corner; 6] {
    let [left, right] = halfway(x, [first[0], second[0]]);
    let [front, back] = halfway(y, [first[1], second[1]]);
    [[left, front], [right, front], [right, y], [x, y], [x, back], [left, back]]
}
