//! Input that is easily typed and seldom meant. The model is solved as it stands, with a warning.

mod along_x;
mod bedding;
mod constraints;
mod ineffective;
mod on_surfaces;
mod overlaps;
mod probes;
mod support_lines;

use super::Discretisation;
use crate::basics::Units;
use crate::basics::build::READS_ANY_MODEL;
use crate::diagnostic::{Cause, Diagnostic, MOST_WARNINGS, Slip};
use crate::mesh::Mesh;
use crate::model::Model;
use crate::model::units::unfitting_mass;

impl Slip {
    /// `elements` are positions in the mesh.
    fn at(self, mesh: &Mesh, elements: impl IntoIterator<Item = usize>) -> Diagnostic {
        let ids = elements.into_iter().map(|index| &mesh.elements[index].id);
        Diagnostic::from(Cause::Slip(self)).at_elements(ids)
    }
}

pub fn warnings(model: &Model, system: &Discretisation) -> Vec<Diagnostic> {
    if !READS_ANY_MODEL {
        return Vec::new();
    }
    let Discretisation { mesh, supports, springs, stated, .. } = system;
    let overlaps = overlaps::of_surfaces(mesh).into_iter().chain(overlaps::of_members(mesh));
    let off_mesh = support_lines::off_mesh(model, mesh, supports);
    overlaps
        .take(MOST_WARNINGS)
        .chain(off_mesh.take(MOST_WARNINGS))
        .chain(bedding::long_elements(mesh, springs))
        .chain(ineffective::all(model, mesh, supports, springs).take(MOST_WARNINGS))
        .chain(along_x::springs(mesh).take(MOST_WARNINGS))
        .chain(along_x::beams(model, mesh, supports))
        .chain(on_surfaces::members(mesh))
        .chain(probes::on_several_nodes(mesh, &stated.probe_points).take(MOST_WARNINGS))
        .chain(constraints::all(model, system).take(MOST_WARNINGS))
        .chain(unit_of_mass(model))
        .collect()
}

/// Force is mass times acceleration, so the units of force and length leave no choice of that of mass.
fn unit_of_mass(model: &Model) -> Option<Diagnostic> {
    let Units { mass, force, length, .. } = &model.units;
    let kilograms = unfitting_mass(&model.units)?;
    let has_mass = !model.masses.is_empty()
        || model.sections.values().any(|section| section.optional("rho").is_some());
    let units = [mass.clone()?, force.clone()?, length.clone()?];
    has_mass.then(|| Cause::Slip(Slip::MassDoesNotFit { units, kilograms }).into())
}
