//! Which elements a temperature without an `element` heats.

use foldhash::{HashMap, HashMapExt};

use crate::basics::Point;
use crate::diagnostic::{Cause, Diagnostic};
use crate::element::ElementLoad;
use crate::mesh::Mesh;
use crate::model::MemberLoad;

impl MemberLoad {
    /// None for a force, and for a temperature or a lack of fit of zero.
    pub fn initial_strain(&self) -> Option<ElementLoad> {
        match *self {
            Self::Temperature { rise } if rise != 0.0 => Some(ElementLoad::Temperature { rise }),
            Self::Gradient { difference } if difference != 0.0 => {
                Some(ElementLoad::Gradient { difference })
            }
            Self::Misfit { excess } if excess != 0.0 => Some(ElementLoad::Misfit { excess }),
            _ => None,
        }
    }
}

/// An element is heated as a whole, if its centre lies within the rectangle.
#[derive(Default)]
pub struct Heating {
    pub heated: Vec<usize>,
    /// Those of them that are members and reach out of the rectangle.
    pub protruding: Vec<usize>,
    /// Those whose type could be heated, each with the property that its section lacks.
    pub lacking: Vec<(usize, Cause)>,
}

impl Heating {
    pub fn new(
        mesh: &Mesh,
        load: ElementLoad,
        within: Option<&[Point; 2]>,
        path: &str,
    ) -> Result<Self, Diagnostic> {
        let scope = mesh.scope(within, path)?;
        let is_inside =
            |point: Point| scope.bounds.iter().all(|own| own.depth(&point) >= -mesh.tolerance());
        let (mut heating, mut obstacles) = (Self::default(), HashMap::new());
        for &index in &scope.elements {
            let element = &mesh.elements[index];
            if !is_inside(mesh.positions(element).sum::<Point>() / element.nodes.len() as f64) {
                continue;
            }
            let kind = obstacles.entry((element.kind.name, element.section));
            match kind.or_insert_with(|| element.mechanics.load_vector(&load).err()) {
                None => {
                    heating.heated.push(index);
                    if element.surface().is_none() && !mesh.positions(element).all(is_inside) {
                        heating.protruding.push(index);
                    }
                }
                Some(Cause::UnsupportedLoad | Cause::CannotStretch | Cause::CannotBend) => {}
                Some(cause @ Cause::MissingProperty { .. }) => {
                    heating.lacking.push((index, cause.clone()));
                }
                Some(cause) => return Err(cause.clone().at_element(&element.id)),
            }
        }
        if !heating.heated.is_empty() {
            return Ok(heating);
        }
        Err(match heating.lacking.into_iter().next() {
            Some((index, cause)) => cause.at_element(&mesh.elements[index].id),
            None => Cause::NothingToHeat { path: path.to_owned() }.into(),
        })
    }
}
