//! A model as its file states it. Whether it makes sense is checked by the stages that use it.

mod constraints;
mod edge;
mod encoding;
pub mod expression;
mod fence;
mod fields;

mod joints;
mod json;
pub mod link;
#[doc(hidden)]
pub mod listing;
mod names;

mod read;
mod read_loads;
mod read_regions;
mod sections;
pub mod table;
pub mod unit_names;
pub mod units;
mod write;

use indexmap::{IndexMap, IndexSet};
use std::sync::Arc;

use crate::basics::build::{READS_ANY_MODEL, READS_REGIONS};
use crate::basics::{Dof, Limit};
use crate::basics::{Id, Point, Units};
use crate::diagnostic::Diagnostic;
use crate::element::ElementType;
use crate::element::Section;

pub use constraints::Constraint;
pub use edge::Edge;
pub use joints::Ends;
pub use json::Json;

/// The load case of everything that names none.
pub const DEFAULT_CASE: &str = "default";

/// A structure with its supports and loads.
#[derive(Clone, Debug)]
pub struct Model {
    pub(crate) title: Option<String>,
    pub(crate) units: Units,
    pub(crate) sections: IndexMap<String, Arc<Section>>,
    pub(crate) nodes: Vec<Node>,
    pub(crate) elements: Vec<ListedElement>,
    pub(crate) regions: Vec<Region>,
    pub(crate) supports: Vec<Support>,
    pub(crate) springs: Vec<Support>,
    pub(crate) masses: Vec<Mass>,
    pub(crate) constraints: Vec<Constraint>,
    pub(crate) loads: Vec<Load>,
    pub(crate) combinations: IndexMap<String, Vec<(String, f64)>>,
    pub(crate) envelopes: IndexMap<String, Envelope>,
    pub(crate) probes: Vec<Probe>,
    pub(crate) cuts: Vec<NamedCut>,
}

impl Model {
    /// Reads the text of a model file. Comments, trailing commas, another letter case, numbers in
    /// quotes, `null` for an absent value and a Markdown fence around it all are understood.
    pub fn from_json(text: &str) -> Result<Self, Diagnostic> {
        Limit::Bytes.check(text.len() as f64)?;
        read::model(&json::parse(text)?)
    }

    /// Reads a model file in UTF-8, UTF-16 or Windows-1252.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Diagnostic> {
        Limit::Bytes.check(bytes.len() as f64)?;
        Self::from_json(&encoding::decode(bytes))
    }

    /// The model as the text of a clean file.
    pub fn to_json(&self) -> String {
        serde_json::to_string(&self.to_tree()).expect("every key is a string")
    }

    pub(crate) fn to_tree(&self) -> Json {
        write::model(self)
    }

    /// The title, if the file gives one.
    pub fn title(&self) -> Option<&str> {
        self.title.as_deref()
    }

    /// The names of the units.
    pub fn units(&self) -> &Units {
        &self.units
    }

    #[inline(always)]
    pub(crate) fn has_regions(&self) -> bool {
        READS_REGIONS && !self.regions.is_empty()
    }

    #[inline(always)]
    pub(crate) fn has_constraints(&self) -> bool {
        READS_ANY_MODEL && !self.constraints.is_empty()
    }

    /// The load cases, in the order in which they are first named: at least one.
    pub(crate) fn case_names(&self) -> Vec<&str> {
        let mut names: Vec<&str> = self.loads.iter().map(|load| load.case.as_str()).collect();
        for support in &self.supports {
            let moves = support.values.iter().any(|&(_, value)| value != 0.0);
            names.extend(support.case.as_deref().or(moves.then_some(DEFAULT_CASE)));
        }
        names.extend(self.constraints.iter().filter_map(|own| Some(own.stated_value()?.0)));
        if names.is_empty() {
            names.push(DEFAULT_CASE);
        }
        names.into_iter().collect::<IndexSet<_>>().into_iter().collect()
    }
}

#[derive(Clone, Debug)]
pub struct Node {
    pub id: Id,
    pub position: Point,
}

#[derive(Clone, Debug)]
pub struct ListedElement {
    pub id: Id,
    pub kind: &'static ElementType,
    pub nodes: Vec<Id>,
    pub section: String,
    pub ends: Ends,
}

/// A line or an area of elements.
#[derive(Clone, Debug)]
pub struct Region {
    pub kind: &'static ElementType,
    pub section: String,
    pub layout: Layout,
}

#[derive(Clone, Debug)]
pub enum Layout {
    Line {
        ends: [Point; 2],
        spacing: Spacing,
    },
    /// The first spacing divides the edge from corner 1 to corner 2.
    Grid {
        corners: [Point; 4],
        spacings: [Spacing; 2],
    },
    Free(Polygon),
    /// A line that takes the nodes of the surfaces that it runs over.
    Following([Point; 2]),
}

impl Layout {
    pub fn corners(&self) -> &[Point] {
        match self {
            Self::Line { ends, .. } | Self::Following(ends) => ends,
            Self::Grid { corners, .. } => corners,
            Self::Free(polygon) => &polygon.outline,
        }
    }

    /// None where the mesher chooses.
    pub fn spacings(&mut self) -> &mut [Spacing] {
        match self {
            Self::Line { spacing, .. } => std::slice::from_mut(spacing),
            Self::Grid { spacings, .. } => spacings,
            Self::Free(_) | Self::Following(_) => &mut [],
        }
    }
}

#[derive(Clone, Debug)]
pub struct Polygon {
    pub outline: Vec<Point>,
    pub openings: Vec<Vec<Point>>,
    /// Of an element's side.
    pub size: f64,
    /// Points with a smaller size.
    pub refinements: Vec<(Point, f64)>,
    /// Of the size, per distance from such a point.
    pub growth: f64,
}

#[derive(Clone, Debug)]
pub enum Spacing {
    /// The size of the elements changes geometrically, by `ratio` from the start to the end.
    Graded { count: usize, ratio: f64 },
    /// Where elements meet, as ascending fractions of the length.
    Cuts(Vec<f64>),
}

#[derive(Clone, Debug)]
pub struct Probe {
    pub name: String,
    pub point: Point,
}

#[derive(Clone, Debug)]
pub struct NamedCut {
    pub name: String,
    pub line: [Point; 2],
}

#[derive(Clone, Debug)]
pub enum Place {
    Node(Id),
    At(Point),
    On([Point; 2]),
}

/// A support, whose values are displacements, or a spring, whose values are stiffnesses.
#[derive(Clone, Debug)]
pub struct Support {
    pub place: Place,
    pub values: Vec<(Dof, f64)>,
    /// Of the support's axes: anticlockwise, in degrees.
    pub angle: f64,
    pub case: Option<String>,
    /// If the values and the angle follow from this.
    pub edge: Option<Edge>,
}

/// A mass on a node.
#[derive(Clone, Debug)]
pub struct Mass {
    pub place: Place,
    pub mass: f64,
    /// About x, y and z.
    pub rotary_inertia: [f64; 3],
}

/// Exactly one of some load cases acts, and any of the others with their factors.
#[derive(Clone, Debug)]
pub struct Envelope {
    pub one_of: Vec<String>,
    pub any_of: Vec<(String, f64)>,
}

#[derive(Clone, Debug)]
pub struct Load {
    pub case: String,
    pub action: Action,
}

#[derive(Clone, Debug)]
pub enum Action {
    AtNode {
        node: Id,
        forces: Vec<(Dof, f64)>,
    },
    AtPoint {
        point: Point,
        forces: Vec<(Dof, f64)>,
    },
    OnMember {
        element: Id,
        axes: Axes,
        loads: Vec<MemberLoad>,
    },
    OnLine {
        line: [Point; 2],
        values: [Point; 2],
    },
    Pressure {
        pressure: Pressure,
        within: Option<[Point; 2]>,
    },
    /// Temperatures of all elements that can take them.
    Heat {
        loads: Vec<MemberLoad>,
        within: Option<[Point; 2]>,
    },
    Gravity(Point),
}

/// A force per area.
#[derive(Clone, Copy, Debug)]
pub enum Pressure {
    Constant(Point),
    /// From one point to another, and constant across their line. It does not act beyond them.
    Linear {
        values: [Point; 2],
        between: [Point; 2],
    },
}

impl Pressure {
    /// At the start and the end.
    pub fn values(&self) -> [Point; 2] {
        match *self {
            Self::Constant(value) => [value; 2],
            Self::Linear { values, .. } => values,
        }
    }

    pub fn between(&self) -> Option<&[Point; 2]> {
        if let Self::Linear { between, .. } = self { Some(between) } else { None }
    }

    pub fn at(&self, point: &Point) -> Point {
        match self {
            Self::Constant(value) => *value,
            Self::Linear { values: [first, second], between: [start, end] } => {
                let fraction = (point - start).dot(&(end - start)) / (end - start).norm_squared();
                first + (second - first) * fraction
            }
        }
    }
}

#[derive(Clone, Debug)]
pub enum MemberLoad {
    Line { from: Option<f64>, to: Option<f64>, values: [Point; 2] },
    Point { distance: f64, forces: Vec<(Dof, f64)> },
    Temperature { rise: f64 },
    Gradient { difference: f64 },
    Misfit { excess: f64 },
}

#[derive(Clone, Copy, Debug, PartialEq)]
#[doc(hidden)]
pub enum Axes {
    Global,
    Local,
    /// Global, and per length of the member's shadow at right angles to the load.
    Projected,
}
