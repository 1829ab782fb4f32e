//! A model's results by place and not by id, in the axes and units of the original specimen.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::Value;
use stepfem::{CaseResults, Components, teaching};

use super::changes::Frame;
use super::specimen::{AXES, Specimen, Vector};
use crate::read;

/// The powers of length and of force in the units of the vectors, by the letter before their axis.
const VECTORS: [(&str, [i32; 2]); 4] = [("u", [1, 0]), ("r", [0, 0]), ("f", [0, 1]), ("m", [1, 1])];
/// The same for the values that do not depend on the axes.
const SCALARS: [(&str, [i32; 2]); 9] = [
    ("N", [0, 1]),
    ("V", [0, 1]),
    ("M", [1, 1]),
    ("T", [1, 1]),
    ("s1", [-2, 1]),
    ("s2", [-2, 1]),
    ("m1", [0, 1]),
    ("m2", [0, 1]),
    ("pressure", [-2, 1]),
];
/// About the size of a specimen, which makes forces comparable with moments.
const SIZE: f64 = 5.0;

pub struct Readings {
    /// By the part of the results and the name: the places and the values. A scalar is an x.
    values: BTreeMap<(&'static str, &'static str), Vec<(Vector, Vector)>>,
    /// The same of the solver's own sums of loads and reactions together.
    unbalanced: [Vector; 2],
}

fn vector_of(letter: &str, of: impl Fn(&str) -> Option<f64>) -> Vector {
    Vector::from_fn(|axis, _| of(&format!("{letter}{}", AXES[axis])).unwrap_or(0.0))
}

impl Readings {
    pub fn of(model: &Value, frame: &Frame) -> Result<Self, String> {
        let refused = |fault| format!("refused: {fault}");
        let parsed = read(model).map_err(refused)?;
        let results = stepfem::solve(&parsed).map_err(refused)?;
        // A rigid member costs digits, and the elements of a coarse mesh are what they are.
        let expected = ["ill-conditioned", "element-shape", "coarse-mesh"];
        if let Some(warning) = results.warnings.iter().find(|own| !expected.contains(&own.code())) {
            return Err(format!("warned: {warning}"));
        }
        let case = &results.cases["default"];
        let left_over = |name: &str| case.equilibrium.get(name).map(|of| of.loads + of.reactions);
        let mut readings = Self {
            values: BTreeMap::new(),
            unbalanced: [2, 3]
                .map(|i| vector_of(VECTORS[i].0, left_over) / frame.unit(VECTORS[i].1)),
        };
        readings.add_case(case, &teaching::topology(&parsed).map_err(refused)?, frame);
        Ok(readings)
    }

    fn add_case(&mut self, case: &CaseResults, topology: &teaching::Topology, frame: &Frame) {
        let place = |node: usize| frame.original(topology.nodes[node].1.into());
        let sections: BTreeSet<&String> = case.stresses.keys().collect();
        for (node, (id, _)) in topology.nodes.iter().enumerate() {
            // A node is read in the first of its sections.
            let stresses = sections.iter().find_map(|&name| case.stresses[name].get(id));
            let all = [case.displacements.get(id), case.reactions.get(id)].into_iter().flatten();
            all.chain(stresses).for_each(|own| self.add("node", place(node), own, frame));
        }
        for (probe, number) in case.probes.values().zip(0..) {
            self.add("probe", Vector::x() * f64::from(number), probe, frame);
        }
        for (element, own) in topology.elements.iter().zip(case.elements.values()) {
            let ends = [element.nodes[0], element.nodes[element.nodes.len() - 1]].map(place);
            for end in 0..2 {
                let just_inside = ends[end] + (ends[1 - end] - ends[end]).normalize() * 0.01;
                let forces = own.end_forces().map(|(name, pair)| (name, pair[end])).collect();
                self.add("member", just_inside, &forces, frame);
            }
        }
    }

    fn add(&mut self, part: &'static str, place: Vector, values: &Components, frame: &Frame) {
        let mut note =
            |name, value| self.values.entry((part, name)).or_default().push((place, value));
        for (letter, powers) in VECTORS {
            if AXES.iter().any(|axis| values.contains_key(format!("{letter}{axis}").as_str())) {
                let value = vector_of(letter, |name| values.get(name).copied());
                note(letter, frame.rotation().tr_mul(&value) / frame.unit(powers));
            }
        }
        for (name, powers) in SCALARS {
            // The sign of a mixed beam's nodal M is bound to the y axis.
            if let Some(value) = values.get(name).filter(|_| name != "M" || part == "member") {
                note(name, Vector::x() * *value / frame.unit(powers));
            }
        }
    }

    /// The other may have more places. Where it has none, as for a reaction, its value is zero.
    pub fn agree_with(&self, other: &Self, tolerance: f64) -> Result<(), String> {
        for (key, own) in &self.values {
            let largest = own.iter().map(|reading| reading.1.norm()).fold(0.0, f64::max);
            let others = other.values.get(key).map_or(&[][..], Vec::as_slice);
            for (place, value) in own {
                let found = others.iter().find(|reading| (reading.0 - place).norm() < 1e-5);
                let found = found.map_or(Vector::zeros(), |reading| reading.1);
                if (found - value).norm() > tolerance * largest {
                    return Err(format!("{key:?} at {place:?} is {found:?}, and was {value:?}"));
                }
            }
        }
        Ok(())
    }

    /// A bedding has no reactions at the nodes, so with one only the solver's own sums are checked.
    pub fn balance(&self, specimen: &Specimen, tolerance: f64) -> Result<(), String> {
        let [mut force, mut moment] = specimen.resultant;
        let mut scale = force.norm();
        let reactions = |letter| self.values.get(&("node", letter)).into_iter().flatten();
        for (place, reaction) in reactions("f") {
            force += reaction;
            moment += place.cross(reaction);
            scale = scale.max(reaction.norm());
        }
        moment += reactions("m").map(|reading| reading.1).sum::<Vector>();
        let by_statics = (!specimen.is_bedded).then_some(("statics", [force, moment]));
        for (by, [force, moment]) in by_statics.into_iter().chain([("the solver", self.unbalanced)])
        {
            if force.norm().max(moment.norm() / SIZE) > tolerance * scale {
                return Err(format!("{by} leaves {force:?} and {moment:?} of {scale} unbalanced"));
            }
        }
        Ok(())
    }
}
