//! Entries of the beam tables. EI is the bending stiffness, and x runs from the left end.

/// Simply supported at both ends, under a uniform load q.
#[derive(Clone, Copy)]
pub struct SimpleBeam {
    pub load: f64,
    pub span: f64,
}

impl SimpleBeam {
    /// V = q·(ℓ/2 − x).
    pub fn shear_force(self, x: f64) -> f64 {
        self.load * (self.span / 2.0 - x)
    }

    /// M = q·x·(ℓ − x)/2, which is q·ℓ²/8 at midspan.
    pub fn moment(self, x: f64) -> f64 {
        self.load * x * (self.span - x) / 2.0
    }
}

/// Fixed on the left and simply supported on the right, under a uniform load q.
#[derive(Clone, Copy)]
pub struct ProppedCantilever {
    pub load: f64,
    pub span: f64,
}

impl ProppedCantilever {
    /// M = q·(ℓ − x)·(4x − ℓ)/8.
    pub fn moment(self, x: f64) -> f64 {
        self.load * (self.span - x) * (4.0 * x - self.span) / 8.0
    }

    /// −q·ℓ²/8.
    pub fn fixed_end_moment(self) -> f64 {
        self.moment(0.0)
    }

    /// 9·q·ℓ²/128, at x = 5ℓ/8, where the shear force vanishes.
    pub fn span_moment(self) -> f64 {
        self.moment(5.0 * self.span / 8.0)
    }

    /// The greatest deflection, q·ℓ⁴/(185·EI). The tables round the divisor, which is 184.6.
    pub fn deflection(self, bending_stiffness: f64) -> f64 {
        self.load * self.span.powi(4) / (185.0 * bending_stiffness)
    }
}

/// Under a uniform load, each of two equal spans is a propped cantilever, and puts 5·q·ℓ/8 on the
/// middle support.
pub fn two_span_middle_reaction(load: f64, span: f64) -> f64 {
    1.25 * load * span
}

/// Fixed on the left, and loaded at its tip.
#[derive(Clone, Copy)]
pub struct Cantilever {
    pub length: f64,
}

impl Cantilever {
    /// M = −F·(ℓ − x).
    pub fn moment(self, force: f64, x: f64) -> f64 {
        -force * (self.length - x)
    }

    /// At the tip, w = M·ℓ²/(2·EI).
    pub fn deflection_by_moment(self, moment: f64, bending_stiffness: f64) -> f64 {
        moment * self.length.powi(2) / (2.0 * bending_stiffness)
    }

    /// The same, for the moment that gives the outer fibres the stress σ. The curvature is
    /// κ = 2σ/(E·h), and w = κ·ℓ²/2.
    pub fn deflection_by_edge_stress(self, stress: f64, modulus: f64, depth: f64) -> f64 {
        stress * self.length.powi(2) / (modulus * depth)
    }

    /// At the tip of a Timoshenko beam, w = F·ℓ³/(3·EI) + F·ℓ/GAₛ.
    pub fn deflection_by_force(
        self,
        force: f64,
        bending_stiffness: f64,
        shear_rigidity: f64,
    ) -> f64 {
        force * self.length.powi(3) / (3.0 * bending_stiffness)
            + force * self.length / shear_rigidity
    }
}

/// Each force of the couple that stands for a moment: F = M/a.
pub fn couple_force(moment: f64, arm: f64) -> f64 {
    moment / arm
}
