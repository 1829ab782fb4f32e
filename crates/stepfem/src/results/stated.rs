//! What the results still need of the model, once it has been turned into a system.

use indexmap::IndexMap;

use crate::model::{Action, Envelope, Model, NamedCut, Point, Probe, Support};

pub struct Stated {
    pub probes: Vec<Probe>,
    pub cuts: Vec<NamedCut>,
    pub envelopes: IndexMap<String, Envelope>,
    pub supports: Vec<Support>,
    pub springs: Vec<Support>,
    /// The load case and the place of each load that names a point.
    pub point_loads: Vec<(String, Point)>,
}

impl Stated {
    pub fn of(model: &Model) -> Self {
        let at_points = model.loads.iter().filter_map(|load| match load.action {
            Action::AtPoint { point, .. } => Some((load.case.clone(), point)),
            _ => None,
        });
        Self {
            probes: model.probes.clone(),
            cuts: model.cuts.clone(),
            envelopes: if crate::IS_WHOLE { model.envelopes.clone() } else { IndexMap::new() },
            supports: model.supports.clone(),
            springs: model.springs.clone(),
            point_loads: at_points.collect(),
        }
    }
}
