//! The properties of rectangular sections and T-beams.

/// Timoshenko's shear correction factor κ of a rectangle.
const SHEAR_CORRECTION: f64 = 5.0 / 6.0;

/// It bends about the axis along its width.
#[derive(Clone, Copy)]
pub struct Rectangle {
    pub width: f64,
    pub depth: f64,
}

impl Rectangle {
    /// A = b·h.
    pub fn area(self) -> f64 {
        self.width * self.depth
    }

    /// The second moment of area, I = b·h³/12.
    pub fn inertia(self) -> f64 {
        self.width * self.depth.powi(3) / 12.0
    }

    /// GAₛ = κ·G·A, with the shear modulus G = E / (2·(1 + ν)).
    pub fn shear_rigidity(self, modulus: f64, poisson: f64) -> f64 {
        SHEAR_CORRECTION * modulus * self.area() / (2.0 * (1.0 + poisson))
    }

    /// σ = N/A.
    pub fn axial_stress(self, force: f64) -> f64 {
        force / self.area()
    }

    /// At the outer fibres: σ = M/W, with the section modulus W = b·h²/6.
    pub fn bending_stress(self, moment: f64) -> f64 {
        6.0 * moment / (self.width * self.depth.powi(2))
    }

    /// The resultant of the tensile bending stresses, Z = M/z, with the lever arm z = 2h/3.
    pub fn tensile_force(self, moment: f64) -> f64 {
        1.5 * moment / self.depth
    }
}

/// The second moments of area of a T-beam whose flange is a part of a slab.
pub struct Tee {
    /// Of the whole section, about its centroid.
    pub whole: f64,
    /// Of the flange about its own centroid. The plate elements bring this part.
    pub slab: f64,
    /// The rest, which a member in the slab's middle plane must add.
    pub member: f64,
}

impl Tee {
    /// The web hangs below the flange. `depth` counts from the top of the flange.
    pub fn new(flange: Rectangle, web_width: f64, depth: f64) -> Self {
        let web = Rectangle { width: web_width, depth: depth - flange.depth };
        Self::by_parallel_axes(flange, web, depth / 2.0)
    }

    /// As shell elements model it: the web reaches the middle of the flange, and `depth` counts from there.
    pub fn of_middle_surfaces(flange: Rectangle, web_width: f64, depth: f64) -> Self {
        Self::by_parallel_axes(flange, Rectangle { width: web_width, depth }, depth / 2.0)
    }

    /// The parallel axis theorem (Steiner's theorem), for two parts whose centroids lie e apart:
    ///
    /// ```text
    ///     I = I₁ + I₂ + A₁·A₂/(A₁ + A₂) · e²
    /// ```
    fn by_parallel_axes(flange: Rectangle, web: Rectangle, distance: f64) -> Self {
        let transfer = flange.area() * web.area() / (flange.area() + web.area()) * distance.powi(2);
        let (slab, member) = (flange.inertia(), web.inertia() + transfer);
        Self { whole: slab + member, slab, member }
    }
}
