//! A frame member between its ends: its shape functions and its mass.

use nalgebra::{DMatrix, DVector};

use super::{Axial, Frame, across, along};
use crate::basics::{Dof, between};
use crate::diagnostic::Cause;
use crate::element::diagram::Diagram;
use crate::element::taper::{TAPER_POINTS, common_parts};
use crate::element::{Axis, Displacement, ElementLoad, Joint, MEMBER_POINTS, Member};

impl Frame {
    /// ρI.
    pub fn rotary_inertia(&self, x: f64) -> f64 {
        self.density.unwrap_or(0.0) * self.bending.rigidity.at(x) / self.modulus
    }

    /// The fraction of the bar's extension that lies before x.
    fn stretched(&self, x: f64) -> f64 {
        match self.axial_rigidity().filter(|rigidity| !rigidity.is_constant()) {
            Some(rigidity) => rigidity.integral_over(x, |_| 1.0) * self.axial_stiffness(),
            None => x / self.axis.length,
        }
    }

    /// Each end with its part of something that is spread along the member, by the lever rule.
    fn lumped(&self, per_length: impl Fn(f64) -> f64) -> Vec<(f64, f64)> {
        let (length, points) = (self.axis.length, self.integration_points(0.0, self.axis.length));
        let part = |end: f64| {
            points
                .iter()
                .map(|&(x, weight)| weight * per_length(x) * (1.0 - (x - end).abs() / length))
                .sum()
        };
        vec![(0.0, part(0.0)), (length, part(length))]
    }
}

impl Member for Frame {
    fn line(&self) -> &Axis {
        &self.axis
    }

    fn shape(&self, x: f64, dof: Dof) -> Option<DVector<f64>> {
        let (c, s) = (self.axis.cos, self.axis.sin);
        let (u, v) = (
            || along([1.0 - self.stretched(x), self.stretched(x)]),
            || across(self.bending.deflections(x)),
        );
        let own = match dof {
            Dof::Ux if !matches!(self.axial, Axial::Absent) => c * u() - s * v(),
            Dof::Uy => s * u() + c * v(),
            Dof::Rz => across(self.bending.rotations(x)),
            _ => return None,
        };
        Some(self.to_global(own))
    }

    fn integration_parts(&self, from: f64, to: f64) -> Vec<([f64; 2], usize)> {
        let tapers = || self.axial_rigidity().into_iter().chain([&self.bending.rigidity]);
        let points =
            if tapers().all(|own| own.is_constant()) { MEMBER_POINTS } else { TAPER_POINTS };
        common_parts(tapers(), [from, to])
            .windows(2)
            .map(|part| ([part[0], part[1]], points))
            .collect()
    }

    fn joints(&self) -> &[Joint] {
        &self.joints
    }

    fn deforms_in_shear(&self) -> bool {
        self.bending.shear_flexibility > 0.0
    }

    fn mass_per_length(&self) -> Result<Option<[f64; 2]>, Cause> {
        self.density.map(|density| Ok(self.areas.clone()?.map(|area| density * area))).transpose()
    }

    fn end_masses(&self, per_length: [f64; 2]) -> Option<Vec<(f64, f64)>> {
        Some(self.lumped(|x| between(per_length, x / self.axis.length)))
    }

    fn rotary_mass(&self, is_lumped: bool) -> Option<DMatrix<f64>> {
        let spread = || self.integration_points(0.0, self.axis.length).into_iter();
        let inertias = match is_lumped {
            true => self.lumped(|x| self.rotary_inertia(x)),
            false => spread().map(|(x, weight)| (x, self.rotary_inertia(x) * weight)).collect(),
        };
        let term = |(x, inertia): (f64, f64)| {
            let rotation = self.to_global(across(self.bending.rotations(x)));
            &rotation * rotation.transpose() * inertia
        };
        inertias.into_iter().map(term).reduce(|sum, term| sum + term)
    }

    fn diagrams(&self, u: &DVector<f64>, loads: &[ElementLoad]) -> Option<[Diagram; 2]> {
        Some(self.exact_and_raw(u, loads))
    }

    fn displacements(
        &self,
        places: &[f64],
        u: &DVector<f64>,
        loads: &[ElementLoad],
    ) -> Vec<Displacement> {
        self.follow(u, loads, true).displacements(self, places)
    }
}
