//! The parent elements, and their shape functions in the natural coordinates ξ and η.
//!
//! ```text
//!     3                4 ── 7 ── 3
//!     │ ╲              │         │        triangle: 0 ≤ ξ, η and ξ + η ≤ 1
//!     6   5            8         6        square:  −1 ≤ ξ, η ≤ 1
//!     │     ╲          │         │
//!     1 ─ 4 ─ 2        1 ── 5 ── 2
//! ```

use crate::basics::gauss;

/// ξ and η.
pub type Natural = [f64; 2];

pub const MOST_NODES: usize = 8;

/// N, ∂N/∂ξ and ∂N/∂η of each node. Rows past the last node are zero.
pub type Shapes = [[f64; 3]; MOST_NODES];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cell {
    Tri3,
    Tri6,
    Quad4,
    Quad8,
}

const TRIANGLE: [Natural; 6] =
    [[0.0, 0.0], [1.0, 0.0], [0.0, 1.0], [0.5, 0.0], [0.5, 0.5], [0.0, 0.5]];
const SQUARE: [Natural; 8] = [
    [-1.0, -1.0],
    [1.0, -1.0],
    [1.0, 1.0],
    [-1.0, 1.0],
    [0.0, -1.0],
    [1.0, 0.0],
    [0.0, 1.0],
    [-1.0, 0.0],
];

/// A side, by the element's own node numbers.
#[derive(Clone, Copy)]
pub struct Edge {
    pub ends: [usize; 2],
    pub middle: Option<usize>,
}

impl Cell {
    pub const fn corner_count(self) -> usize {
        if self.is_triangle() { 3 } else { 4 }
    }

    pub const fn node_count(self) -> usize {
        self.corner_count() * self.degree()
    }

    pub const fn is_triangle(self) -> bool {
        matches!(self, Self::Tri3 | Self::Tri6)
    }

    /// Along an edge.
    pub const fn degree(self) -> usize {
        if matches!(self, Self::Tri3 | Self::Quad4) { 1 } else { 2 }
    }

    pub fn nodes(self) -> &'static [Natural] {
        if self.is_triangle() {
            &TRIANGLE[..self.node_count()]
        } else {
            &SQUARE[..self.node_count()]
        }
    }

    pub fn centre(self) -> Natural {
        if self.is_triangle() { [1.0 / 3.0; 2] } else { [0.0; 2] }
    }

    pub fn edges(self) -> impl Iterator<Item = Edge> {
        let corners = self.corner_count();
        (0..corners).map(move |i| Edge {
            ends: [i, (i + 1) % corners],
            middle: (self.degree() == 2).then_some(corners + i),
        })
    }

    pub fn shapes(self, at: Natural) -> Shapes {
        // With a constant cell the compiler unrolls the loop, which most large meshes run through.
        if self == Self::Quad4 { Self::Quad4.evaluate(at) } else { self.evaluate(at) }
    }

    #[inline(always)]
    fn evaluate(self, [xi, eta]: Natural) -> Shapes {
        let mut shapes = [[0.0; 3]; MOST_NODES];
        // The area coordinates of a triangle, with their slopes.
        let areas = [[1.0 - xi - eta, -1.0, -1.0], [xi, 1.0, 0.0], [eta, 0.0, 1.0]];
        for (node, &[a, b]) in self.nodes().iter().enumerate() {
            let (along, across) = ([1.0 + a * xi, a, 0.0], [1.0 + b * eta, 0.0, b]);
            shapes[node] = match (self, node) {
                (Self::Tri3, _) => areas[node],
                (Self::Tri6, 0..3) => {
                    let [own, d_xi, d_eta] = areas[node];
                    product(2.0, areas[node], [own - 0.5, d_xi, d_eta])
                }
                (Self::Tri6, _) => product(4.0, areas[node - 3], areas[(node - 2) % 3]),
                (Self::Quad4, _) => product(0.25, along, across),
                (Self::Quad8, 0..4) => {
                    product(0.25, product(1.0, along, across), [a * xi + b * eta - 1.0, a, b])
                }
                (Self::Quad8, 4 | 6) => product(0.5, [1.0 - xi * xi, -2.0 * xi, 0.0], across),
                (Self::Quad8, _) => product(0.5, [1.0 - eta * eta, 0.0, -2.0 * eta], along),
            };
        }
        shapes
    }

    /// Places and weights, with `order` points in each direction.
    pub fn gauss_points(self, order: usize) -> Vec<(Natural, f64)> {
        let rule = gauss::rule(order);
        let square =
            rule.iter().flat_map(|&(eta, w)| rule.iter().map(move |&(xi, v)| ([xi, eta], v * w)));
        match (self.is_triangle(), order) {
            (false, _) => square.collect(),
            (true, 1) => vec![(self.centre(), 0.5)],
            (true, 2) => [[1.0, 1.0], [4.0, 1.0], [1.0, 4.0]]
                .map(|sixths| (sixths.map(|count| count / 6.0), 1.0 / 6.0))
                .into(),
            // The square, with its upper edge drawn together into a point.
            (true, _) => square
                .map(|([xi, eta], weight)| {
                    let width = (1.0 - eta) / 2.0;
                    ([width * (1.0 + xi) / 2.0, 1.0 - width], weight * width / 4.0)
                })
                .collect(),
        }
    }

    /// Evenly spread places, row by row, with `steps` intervals along each edge.
    pub fn lattice(self, steps: usize) -> Vec<Natural> {
        let coordinate = |i: usize| {
            let fraction = i as f64 / steps as f64;
            if self.is_triangle() { fraction } else { 2.0 * fraction - 1.0 }
        };
        let row_end = |j: usize| if self.is_triangle() { steps - j } else { steps };
        (0..=steps).flat_map(|j| (0..=row_end(j)).map(move |i| [i, j].map(coordinate))).collect()
    }

    /// The triangles between those places.
    pub fn lattice_triangles(self, steps: usize) -> Vec<[usize; 3]> {
        let width = |row: usize| if self.is_triangle() { steps - row } else { steps };
        let (mut triangles, mut first) = (Vec::new(), 0);
        for row in 0..steps {
            let above = first + width(row) + 1;
            for i in 0..width(row) {
                triangles.push([first + i, first + i + 1, above + i]);
                triangles.extend((i < width(row + 1)).then_some([
                    first + i + 1,
                    above + i + 1,
                    above + i,
                ]));
            }
            first = above;
        }
        triangles
    }

    /// The place, put exactly on any edge that lies within `margin`. None if it is further outside.
    pub fn snapped(self, at: Natural, margin: f64) -> Option<Natural> {
        let low = if self.is_triangle() { 0.0 } else { -1.0 };
        let snap = |value: f64, to: f64| if (value - to).abs() <= margin { to } else { value };
        let [xi, mut eta] = at.map(|value| snap(snap(value, low), 1.0));
        let top = if self.is_triangle() { 1.0 - xi } else { 1.0 };
        eta = snap(eta, top);
        ((low..=1.0).contains(&xi) && (low..=top).contains(&eta)).then_some([xi, eta])
    }
}

/// The product rule, for two values with their slopes.
fn product(factor: f64, f: [f64; 3], g: [f64; 3]) -> [f64; 3] {
    [f[0] * g[0], f[1] * g[0] + f[0] * g[1], f[2] * g[0] + f[0] * g[2]].map(|part| factor * part)
}
