//! The internal forces in a straight cut through surfaces.
//!
//! The cut is the cross-section of a member whose local y runs from the first point to the second.
//! N, V and M then have that member's signs. In a plate, M and V are those of a strip along that
//! member's axis.
//!
//! The elements' stresses meet equilibrium only in the limit, but their nodal forces do so on any
//! mesh. So a cut from edge to edge takes its forces from a [free body](free_body), and only one
//! that ends inside a surface from the [stresses](section).

mod free_body;
mod line_reactions;
mod section;
mod side;

use indexmap::IndexMap;

use super::stresses::{Averaged, StressField};
use crate::analysis::{Analysis, Solution};
use crate::basics::{Components, Point};
use crate::diagnostic::Cause;
use crate::mesh::Mesh;
use crate::model::NamedCut;
use crate::system::Discretisation;
use free_body::{NodalForces, Resultant};
use section::{Action, Integrals};

pub use line_reactions::LineReactions;
pub use section::Section;

/// Of the largest force in the model.
const NO_FORCE: f64 = 1e-9;

/// A wall and a plate may share the place, and a shell is both.
pub struct Cut<'a> {
    wall: Option<Section<'a>>,
    plate: Option<Section<'a>>,
}

/// What a cut reports, by name.
pub struct CutForces {
    /// Those of statics, if the cut runs from edge to edge.
    pub forces: Components,
    /// What the stresses alone add up to.
    pub of_stresses: Components,
    pub is_from_statics: bool,
}

impl<'a> Cut<'a> {
    /// None if it meets no surface.
    pub fn new(mesh: &'a Mesh, line: [Point; 2]) -> Option<Self> {
        let crossings = mesh.crossings(&line);
        let [wall, plate] = [Action::InPlane, Action::Bending]
            .map(|action| Section::new(mesh, line, action, &crossings));
        (wall.is_some() || plate.is_some()).then_some(Self { wall, plate })
    }

    pub fn has_plate(&self) -> bool {
        self.plate.is_some()
    }

    /// The plate's, if there is one.
    pub fn drawn(&self) -> Option<&Section<'a>> {
        self.plate.as_ref().or(self.wall.as_ref())
    }

    /// Without `averaged` stresses, the elements' own ones count.
    pub fn forces(
        &self,
        stressed: StressField,
        averaged: Option<&Averaged>,
        reactions: &LineReactions,
    ) -> CutForces {
        let sections = [&self.wall, &self.plate].map(Option::as_ref);
        let integrals = sections.map(|own| own.map(|own| own.integrals(stressed, averaged)));
        let mut nodal = NodalForces::new(stressed);
        let balanced = [0, 1].map(|i| {
            let (section, integrals) = sections[i].zip(integrals[i])?;
            let resultant = free_body::resultant(section, &mut nodal, reactions)
                .unwrap_or_else(|| integrals.resultant + section.edge_forces(stressed, averaged));
            // The tensile stresses carry at least the axial force.
            let tension = integrals.tension.max(resultant[0]);
            Some(Integrals { resultant, tension, ..integrals })
        });
        CutForces {
            forces: self.named(balanced),
            of_stresses: self.named(integrals),
            is_from_statics: sections.iter().flatten().all(|own| own.free_sides().next().is_some()),
        }
    }

    /// `V` and `M` are those of the wall elements if there are any, and else those of bending.
    fn named(&self, [wall, plate]: [Option<Integrals>; 2]) -> Components {
        let about_centroid = |section: &Option<Section>, resultant: Resultant| {
            let centroid = section.as_ref().map_or(0.0, Section::centroid);
            free_body::about(resultant, &Point::new(0.0, centroid, 0.0))
        };
        let is_shell = self.wall.as_ref().is_some_and(Section::is_of_shells);
        let in_plane = wall.map(|Integrals { resultant, tension, width, .. }| {
            let [fx, fy, .., mz]: [f64; 6] = about_centroid(&self.wall, resultant).into();
            if is_shell {
                vec![("N", fx), ("width", width), ("V_wall", -fy), ("M_wall", mz)]
            } else {
                vec![("N", fx), ("V", -fy), ("M", mz), ("tension", tension)]
            }
        });
        let bending = plate.map(|Integrals { resultant, twisting, .. }| {
            let [_, _, fz, mx, my, _]: [f64; 6] = about_centroid(&self.plate, resultant).into();
            let [m, v] =
                if wall.is_some() && !is_shell { ["M_plate", "V_plate"] } else { ["M", "V"] };
            vec![(m, -my), (v, -fz), ("T", twisting), ("torque", mx)]
        });
        let parts = if is_shell { [bending, in_plane] } else { [in_plane, bending] };
        parts.into_iter().flatten().flatten().map(|(name, value)| (name, value + 0.0)).collect()
    }
}

/// The forces in the model's own cuts.
pub fn read_all(
    analysis: &Analysis,
    solution: &Solution,
) -> Result<IndexMap<String, Components>, Cause> {
    let Discretisation { mesh, stated, springs, .. } = &analysis.system;
    let (mut all, mut reactions) = (IndexMap::new(), None);
    for (position, NamedCut { name, line }) in stated.cuts.iter().enumerate() {
        let path = format!("cuts[{position}]");
        let Some(cut) = Cut::new(mesh, *line) else { return Err(Cause::NothingToCut { path }) };
        let reactions =
            reactions.get_or_insert_with(|| LineReactions::new(mesh, &stated.supports, springs));
        let mut forces = cut.forces(StressField::new(mesh, solution), None, reactions).forces;
        // Without an axial force, the effective width would be round-off over round-off.
        if forces.get("N").is_some_and(|axial| axial.abs() <= NO_FORCE * solution.force_scale) {
            forces.entry("width").and_modify(|width| *width = 0.0);
        }
        if all.insert(name.clone(), forces).is_some() {
            return Err(Cause::RepeatedKey { path: format!("{path} \"{name}\"") });
        }
    }
    Ok(all)
}
