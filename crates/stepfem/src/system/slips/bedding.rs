//! Bedded elements that are too long to follow the deflection, which fades within a few
//! characteristic lengths L = (4EI/c)^¼. A plate has D in place of EI.

use std::collections::BTreeMap;

use crate::basics::Dof;
use crate::diagnostic::{Diagnostic, Slip};
use crate::mesh::Mesh;
use crate::system::springs::{Attachment, GroundSpring, direction};

/// In characteristic lengths.
const LONGEST: f64 = 2.0;

pub fn long_elements(mesh: &Mesh, springs: &[GroundSpring]) -> Option<Diagnostic> {
    let sprung = springs_across_members(mesh, springs);
    let (mut long, mut worst) = (Vec::new(), [0.0, 1.0]);
    for (index, element) in mesh.elements.iter().enumerate() {
        let Some([rigidity, bedding]) = element.mechanics.flexure() else { continue };
        let modulus = bedding + sprung.get(&index).unwrap_or(&0.0);
        if modulus == 0.0 {
            continue;
        }
        let characteristic = (4.0 * rigidity / modulus).powf(0.25);
        let length = mesh.lines_of(element).map(|[a, b]| (b - a).norm()).fold(0.0, f64::max);
        if length > LONGEST * characteristic {
            long.push(index);
            if length / characteristic > worst[0] / worst[1] {
                worst = [length, characteristic];
            }
        }
    }
    let [length, characteristic] = worst;
    (!long.is_empty()).then(|| Slip::LongBeddedElements { length, characteristic }.at(mesh, long))
}

/// A line of springs is a bedding too. By member: its mean modulus against deflection.
fn springs_across_members(mesh: &Mesh, springs: &[GroundSpring]) -> BTreeMap<usize, f64> {
    let mut moduli = BTreeMap::new();
    for spring in springs {
        let Attachment::Inside { element, .. } = spring.attachment else { continue };
        let Some(axis) = mesh.elements[element].mechanics.axis() else { continue };
        let across = |(dof, coefficient): (Dof, f64)| {
            coefficient * if dof == Dof::Uz { 1.0 } else { axis.local_parts(dof)[1] }
        };
        let coefficient: f64 = direction(spring.dof, spring.degrees).into_iter().map(across).sum();
        *moduli.entry(element).or_default() +=
            spring.stiffness * coefficient * coefficient / axis.length;
    }
    moduli
}
