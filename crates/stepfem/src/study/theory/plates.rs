//! Kirchhoff plates: published solutions, and simple deflections to prescribe to one element.

/// A thin plate under a uniform pressure p, whose sides all have the length a.
#[derive(Clone, Copy)]
pub struct Plate {
    pub modulus: f64,
    pub poisson: f64,
    pub thickness: f64,
    pub side: f64,
    pub pressure: f64,
}

/// The results for a square with clamped edges.
pub struct ClampedSquare {
    /// At the centre.
    pub deflection: f64,
    pub centre_moment: f64,
    /// At the middle of an edge.
    pub edge_moment: f64,
}

/// m/(p·a²) at the middle of a clamped square's edge, for any ν.
pub const CLAMPED_EDGE_COEFFICIENT: f64 = -0.0513338;

impl Plate {
    /// The flexural rigidity, D = E·t³/(12·(1 − ν²)).
    pub fn rigidity(self) -> f64 {
        self.modulus * self.thickness.powi(3) / (12.0 * (1.0 - self.poisson.powi(2)))
    }

    /// From the series solution: w = 0.00126532·p·a⁴/D, and at the centre m = 0.022905·p·a² for
    /// ν = 0.3. Both curvatures are equal there, so that moment is proportional to 1 + ν.
    pub fn clamped_square(self) -> ClampedSquare {
        let moment = self.pressure * self.side.powi(2);
        ClampedSquare {
            deflection: 0.00126532 * self.pressure * self.side.powi(4) / self.rigidity(),
            centre_moment: 0.022905 * (1.0 + self.poisson) / 1.3 * moment,
            edge_moment: CLAMPED_EDGE_COEFFICIENT * moment,
        }
    }

    /// Morley's series for a simply supported rhombus of 30° gives w = 0.000408·p·a⁴/D at the centre.
    pub fn morley_deflection(self) -> f64 {
        0.000408 * self.pressure * self.side.powi(4) / self.rigidity()
    }
}

/// A deflection w and its derivatives at one point. Here w counts upwards, as in a model.
#[derive(Clone, Copy)]
pub struct Deflection {
    pub w: f64,
    pub dw_dx: f64,
    pub dw_dy: f64,
    pub d2w_dxdy: f64,
}

impl Deflection {
    /// w = (κₓ·x² + κᵧ·y² + κₓᵧ·x·y)/2, where κₓᵧ = 2·∂²w/∂x∂y.
    pub fn of_constant_curvature([kx, ky, kxy]: [f64; 3], [x, y]: [f64; 2]) -> Self {
        let twist = kxy / 2.0;
        Self {
            w: (kx * x * x + ky * y * y) / 2.0 + twist * x * y,
            dw_dx: kx * x + twist * y,
            dw_dy: ky * y + twist * x,
            d2w_dxdy: twist,
        }
    }

    /// w = c·x³/6, whose curvature is κₓ = c·x.
    pub fn of_linear_curvature(rate: f64, x: f64) -> Self {
        Self { w: rate * x.powi(3) / 6.0, dw_dx: rate * x * x / 2.0, dw_dy: 0.0, d2w_dxdy: 0.0 }
    }

    /// w = size·Hᵢ(x)·Hⱼ(y), a shape function of the bicubic element, at one of its corners.
    ///
    /// The Hermite cubics count from 0: the value and the slope at the start, then those at the end.
    /// `is_at_end` says where the corner lies along x and along y.
    pub fn of_bicubic([i, j]: [usize; 2], is_at_end: [bool; 2], size: f64) -> Self {
        let value_and_slope = |cubic: usize, is_at_end: bool| {
            [0, 1].map(|order| f64::from(cubic == order + 2 * usize::from(is_at_end)))
        };
        let [f, df] = value_and_slope(i, is_at_end[0]).map(|unit| size * unit);
        let [g, dg] = value_and_slope(j, is_at_end[1]);
        Self { w: f * g, dw_dx: df * g, dw_dy: f * dg, d2w_dxdy: df * dg }
    }

    /// `uz`, `rx`, `ry` and `twist`. The normals stay normal, so φₓ = ∂w/∂y and φᵧ = −∂w/∂x.
    pub fn dofs(self) -> [f64; 4] {
        [self.w, self.dw_dy, -self.dw_dx, self.d2w_dxdy]
    }
}
