//! Load cases: each is one right-hand side F.

mod areas;
mod curves;
pub mod heat;
pub mod placing;

use std::collections::BTreeMap;

use indexmap::IndexMap;
use nalgebra::DVector;

use super::loads::curves::onto_curves;
use super::loads::placing::{Placed, place};
use super::masses::PointMass;
use super::supports::Supports;
use crate::basics::Limit;
use crate::diagnostic::{Cause, Diagnostic, Item, nearest};
use crate::element::ElementLoad;
use crate::mesh::{Mesh, Recent};
use crate::model::Model;

type LoadVectors = Recent<(usize, ElementLoad), Result<DVector<f64>, Cause>>;

/// The loads inside each loaded element.
#[derive(Clone, Default)]
pub struct ElementLoads(BTreeMap<usize, Vec<ElementLoad>>);

impl ElementLoads {
    pub fn of(&self, element: usize) -> &[ElementLoad] {
        self.0.get(&element).map_or(&[], Vec::as_slice)
    }

    pub fn add(&mut self, element: usize, load: ElementLoad) {
        self.0.entry(element).or_insert_with(|| Vec::with_capacity(1)).push(load);
    }
}

#[derive(Clone)]
pub struct LoadCase {
    /// The loads that act directly on nodes.
    pub nodal: Vec<f64>,
    /// The nodal forces that stand for the loads inside elements.
    pub equivalent: Vec<f64>,
    /// F without the forces that stand for temperatures, which cancel within each element.
    pub applied: Vec<f64>,
    pub inside: ElementLoads,
    /// The plain cases that this one is made of, with their factors.
    pub parts: Vec<(String, f64)>,
}

/// The cases in the order in which the model first names them, and then its combinations.
pub fn load_cases(
    model: &Model,
    mesh: &Mesh,
    supports: &Supports,
    masses: &[PointMass],
) -> Result<IndexMap<String, LoadCase>, Diagnostic> {
    let mut cases = IndexMap::new();
    for name in model.case_names() {
        cases.insert(name.to_owned(), LoadCase::empty(mesh, vec![(name.to_owned(), 1.0)]));
    }
    let mut pieces = vec![0.0; cases.len()];
    let mut all_pieces = 0.0;
    for (position, load) in model.loads.iter().enumerate() {
        let mut placed = place(mesh, masses, &load.action, &format!("loads[{position}]"))?;
        if mesh.has_surfaces() && !supports.on_curves.is_empty() {
            placed = placed.into_iter().flat_map(|own| onto_curves(mesh, supports, own)).collect();
        }
        let (index, _) = find_case(&cases, &load.case, "")?;
        pieces[index] += placed.len() as f64;
        all_pieces += placed.len() as f64;
        Limit::Pieces.check(all_pieces)?;
        let mut recent = Recent::new();
        placed.into_iter().try_for_each(|piece| cases[index].add(mesh, piece, &mut recent))?;
    }
    let repeated =
        model.combinations.values().flatten().filter_map(|(part, _)| cases.get_index_of(part));
    Limit::Pieces.check(repeated.fold(all_pieces, |sum, index| sum + pieces[index]))?;
    let combinations = model.combinations.iter().map(|(name, parts)| {
        combine(mesh, &cases, name, parts).map(|combination| (name.clone(), combination))
    });
    let combinations: Vec<_> = combinations.collect::<Result<_, _>>()?;
    cases.extend(combinations);
    Ok(cases)
}

fn combine(
    mesh: &Mesh,
    cases: &IndexMap<String, LoadCase>,
    name: &str,
    parts: &[(String, f64)],
) -> Result<LoadCase, Diagnostic> {
    if cases.contains_key(name) {
        return Err(Cause::CombinationNamedAsCase { name: name.to_owned() }.into());
    }
    let mut sum = LoadCase::empty(mesh, parts.to_vec());
    for (part, factor) in parts {
        let (_, case) = find_case(cases, part, &format!("combinations.{name}"))?;
        for dof in 0..sum.nodal.len() {
            sum.nodal[dof] += factor * case.nodal[dof];
            sum.equivalent[dof] += factor * case.equivalent[dof];
            sum.applied[dof] += factor * case.applied[dof];
        }
        for (&element, loads) in &case.inside.0 {
            loads.iter().for_each(|load| sum.inside.add(element, load.scaled(*factor)));
        }
    }
    Ok(sum)
}

/// The position of a named case, and the case.
pub fn find_case<'a, T>(
    cases: &'a IndexMap<String, T>,
    name: &str,
    path: &str,
) -> Result<(usize, &'a T), Cause> {
    cases.get_full(name).map(|(index, _, case)| (index, case)).ok_or_else(|| Cause::Unknown {
        item: Item::Case,
        name: name.to_owned(),
        path: path.to_owned(),
        nearest: nearest(name, cases.keys().map(String::as_str)),
    })
}

impl LoadCase {
    fn empty(mesh: &Mesh, parts: Vec<(String, f64)>) -> Self {
        let zeros = vec![0.0; mesh.numbering.count()];
        let [nodal, equivalent, applied] = [zeros.clone(), zeros.clone(), zeros];
        Self { nodal, equivalent, applied, inside: ElementLoads::default(), parts }
    }

    /// F.
    pub fn vector(&self) -> Vec<f64> {
        self.nodal.iter().zip(&self.equivalent).map(|(nodal, other)| nodal + other).collect()
    }

    fn add(
        &mut self,
        mesh: &Mesh,
        placed: Placed,
        recent: &mut LoadVectors,
    ) -> Result<(), Diagnostic> {
        match placed {
            Placed::OnDof(dof, force) => {
                self.nodal[dof] += force;
                self.applied[dof] += force;
            }
            Placed::Inside(index, load) => {
                let element = &mesh.elements[index];
                let forces =
                    recent.get((element.original, load), || element.mechanics.load_vector(&load));
                let forces = forces.map_err(|cause| cause.at_element(&element.id))?;
                for (&dof, force) in element.dofs.iter().zip(&forces) {
                    self.equivalent[dof] += force;
                    self.applied[dof] += if load.is_initial_strain() { 0.0 } else { *force };
                }
                self.inside.add(index, load);
            }
        }
        Ok(())
    }
}
