//! What the results still need of the model, once it has been turned into a system.

use indexmap::IndexMap;

use super::Mesh;
use crate::basics::Point;
use crate::basics::build::{IS_SLIM, READS_PLACES};
use crate::diagnostic::Cause;
use crate::element::REGISTERED;
use crate::model::{Action, Envelope, Model, NamedCut, Probe, Support};

pub struct Stated {
    pub probes: Vec<Probe>,
    /// The point on the structure that each of them means.
    pub probe_points: Vec<Point>,
    /// Likewise on the structure.
    pub cuts: Vec<NamedCut>,
    pub envelopes: IndexMap<String, Envelope>,
    pub supports: Vec<Support>,
    pub springs: Vec<Support>,
    /// By load case: the places of the loads that name a point, if there are surfaces.
    pub point_loads: IndexMap<String, Vec<Point>>,
}

impl Stated {
    pub fn of(model: &Model, mesh: &Mesh) -> Result<Self, Cause> {
        let mut point_loads: IndexMap<String, Vec<Point>> = IndexMap::new();
        for load in model.loads.iter().filter(|_| mesh.has_surfaces()) {
            if let Action::AtPoint { point, .. } = &load.action {
                let point = mesh.node_point_meant(point, "")?;
                point_loads.entry(load.case.clone()).or_default().push(point);
            }
        }
        let probes = model.probes.iter().enumerate().filter(|_| READS_PLACES);
        let points = probes.map(|(i, own)| mesh.point_meant(&own.point, &format!("probes[{i}]")));
        let mut cuts = model.cuts.clone();
        for (position, cut) in cuts.iter_mut().enumerate().filter(|_| REGISTERED.has_surfaces) {
            cut.line = mesh.cut_meant(&cut.line, &format!("cuts[{position}]"))?;
        }
        // Only the results of surfaces and their pictures ask for these.
        let kept = |list: &[Support]| if IS_SLIM { Vec::new() } else { list.to_vec() };
        Ok(Self {
            probes: model.probes.clone(),
            probe_points: points.collect::<Result<_, _>>()?,
            cuts,
            envelopes: if REGISTERED.has_surfaces {
                model.envelopes.clone()
            } else {
                IndexMap::new()
            },
            supports: kept(&model.supports),
            springs: kept(&model.springs),
            point_loads,
        })
    }
}
