//! The hinges, releases and semi-rigid ends of a listed element.

use super::fields::{Field, Object};
use super::json::Json;
use super::write::{components, object, text};
use super::{ListedElement, read};
use crate::basics::Dof;
use crate::basics::build::READS_ANY_MODEL;
use crate::diagnostic::{Cause, Diagnostic};
use crate::element::{Joint, REGISTERED};

const ENDS: [&str; 2] = ["start", "end"];

/// As the file states them.
#[derive(Clone, Debug, Default)]
pub struct Ends {
    /// At the start and the end.
    pub hinges: [bool; 2],
    /// By end and local DOF.
    pub releases: Vec<(usize, Dof)>,
    pub springs: Vec<Joint>,
}

impl Ends {
    pub(super) fn read(element: &Object) -> Result<Self, Diagnostic> {
        let hinged = element.list("hinges", |end| end.choice(&[(ENDS[0], 0), (ENDS[1], 1)]))?;
        let mut ends = Self { hinges: [0, 1].map(|end| hinged.contains(&end)), ..Self::default() };
        if !READS_ANY_MODEL {
            return element
                .allow_only("type", &[&["id", "nodes", "section", "hinges"]])
                .map(|()| ends);
        }
        let [releases, joints] =
            ["releases", "joints"].map(|key| element.optional(key, |field| field.object(&ENDS)));
        let (releases, joints) = (releases?, joints?);
        for (end, name) in ENDS.into_iter().enumerate() {
            if let Some(releases) = &releases {
                let dofs = releases
                    .list(name, |dof| dof.choice(&Dof::SPATIAL.map(|dof| (dof.name(), dof))))?;
                ends.releases.extend(dofs.into_iter().map(|dof| (end, dof)));
            }
            if let Some(field) = joints.as_ref().and_then(|joints| joints.get(name)) {
                let springs = field.object(&Dof::SPATIAL.map(Dof::name))?;
                let springs =
                    read::components(&springs, Dof::name, |own: &Field| own.not_negative())?;
                ends.springs.extend(springs.into_iter().map(|(dof, stiffness)| Joint {
                    end,
                    dof,
                    stiffness,
                }));
            }
        }
        Ok(ends)
    }

    pub(super) fn write(&self) -> Vec<(&'static str, Json)> {
        let hinges = ENDS.into_iter().zip(self.hinges).filter(|end| end.1).map(|end| text(end.0));
        let by_end = |entries: &dyn Fn(usize) -> Json| {
            object(
                [0, 1]
                    .map(|end| (ENDS[end], entries(end)))
                    .into_iter()
                    .filter(|own| !own.1.is_empty()),
            )
        };
        let releases = |end| {
            Json::List(
                self.releases
                    .iter()
                    .filter(|own| own.0 == end)
                    .map(|own| text(own.1.name()))
                    .collect(),
            )
        };
        let springs = |end| {
            let springs = self.springs.iter().filter(|own| own.end == end);
            object(components(
                &Vec::from_iter(springs.map(|own| (own.dof, own.stiffness))),
                Dof::name,
            ))
        };
        let all = [
            ("hinges", Json::List(hinges.collect())),
            ("releases", by_end(&releases)),
            ("joints", by_end(&springs)),
        ];
        all.into_iter().filter(|own| !own.1.is_empty()).collect()
    }
}

impl ListedElement {
    /// All three kinds in one list, with a hinge as the release of the rotation by bending.
    pub fn joints(&self) -> Result<Vec<Joint>, Cause> {
        let (kind, possible, ends) = (self.kind.name, self.kind.joint_dofs, &self.ends);
        if !REGISTERED.has_bending {
            return if ends.hinges.contains(&true) {
                Err(Cause::CannotHinge { kind })
            } else {
                Ok(Vec::new())
            };
        }
        let mut released = ends.releases.clone();
        for end in (0..2).filter(|&end| ends.hinges[end]) {
            released.push((end, *possible.last().ok_or(Cause::CannotHinge { kind })?));
        }
        let released = released.into_iter().map(|(end, dof)| Joint { end, dof, stiffness: 0.0 });
        let mut joints: Vec<Joint> = Vec::new();
        for joint @ Joint { end, dof, stiffness } in released.chain(ends.springs.iter().copied()) {
            if !possible.contains(&dof) {
                return Err(Cause::CannotRelease { kind, dof, possible });
            }
            match joints.iter().find(|known| (known.end, known.dof) == (end, dof)) {
                None => joints.push(joint),
                Some(_) if stiffness == 0.0 => {}
                Some(_) => return Err(Cause::ReleasedAndSprung { is_start: end == 0, dof }),
            }
        }
        Ok(joints)
    }
}
