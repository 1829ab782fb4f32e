//! Every fault as a value. Its words are in `words`.

use super::{Diagnostic, Mechanism, Slip};
use crate::basics::{Dof, Limit, Point};

/// A `path` is a place in the model file, such as `loads[2]`.
#[derive(Clone, Debug)]
pub enum Cause {
    // Reading the file
    Syntax { line: usize, column: usize, detail: String },
    SecondBlock { line: usize },
    UnknownVersion { version: f64 },
    UnknownKey { path: String, key: String, nearest: Option<String>, known: Vec<&'static str> },
    RepeatedKey { path: String },
    MissingKey { path: String, keys: Vec<&'static str> },
    KeysClash { path: String, keys: [String; 2] },
    WrongValue { path: String, expected: Expected, found: String },
    PartlyHeated { path: String },
    AmbiguousNumber { path: String, text: String },

    // Fields, tables and links
    NoValue { text: String },
    NeedsBrackets { text: String },
    MixedAngles { text: String },
    NoTable,
    RepeatedColumn { key: &'static str, path: String },
    UnknownColumn { head: String, nearest: Option<String>, known: Vec<&'static str> },
    ColumnWithDirection { head: String },
    UnknownUnit { head: String },
    UnknownModelUnit { head: String, unit: String },
    NoTemperatureUnit { head: String },
    AssumedUnit { head: String, unit: String },
    NoDimension { key: String },
    ColumnWithoutUnit { head: String, unit: String },
    OpenQuote { line: u64 },
    RowAboveHeads { line: u64 },
    CellWithoutHead { path: String },
    DamagedLink,
    NewerLink,
    LinkTooLong,

    // Nodes and elements
    NoElements,
    DuplicateId { item: Item },
    Unknown { item: Item, name: String, path: String, nearest: Option<String> },
    NodeCount { kind: &'static str, needed: usize, given: usize },
    SameNodeTwice,
    MissingProperty { section: String, key: &'static str },
    NotPositive { section: String, key: &'static str, value: f64 },
    PropertyOutOfRange { section: String, key: &'static str },
    ZeroLength,
    OutOfPlane,
    NotAlongX,
    NodesOutOfOrder,
    NegativeRadius,
    CannotTaper { section: String, key: &'static str },
    CannotHinge { kind: &'static str },

    // Surfaces
    FoldedElement,
    PoorShape { ratio: f64, angle: f64 },
    HangingNodes,
    NodeOnSurface,
    NotARectangle,
    PoissonOutOfRange { section: String, value: f64 },
    RegionMisfit { path: String, kind: &'static str, has_area: bool },
    BadOutline { path: String },
    SlopingOutline { path: String },
    WarpedElement { fraction: f64 },
    EdgesDiffer([&'static str; 2]),
    RingJoined([&'static str; 2]),
    MomentCannotJump,
    NothingToCut { path: String },

    // Supports and loads
    NoNodeAt { path: String, point: Point },
    SeveralNodesAt { path: String },
    NothingOnLine { path: String },
    NoNodeOnLine { path: String },
    SeveralHeights { path: String, heights: [f64; 2] },
    ConflictingSupports { dof: Dof },
    LoadOnMissingDof { path: String, dof: Dof },
    UnsupportedLoad,
    CannotStretch,
    CannotBend,
    MomentOnHinge,
    NothingAt { path: String, point: Point },
    SeveralMembersAt { path: String },
    PastTheEnd { path: String, distance: f64, length: f64 },
    EmptyRange { path: String },
    NoAreaToLoad { path: String },
    NoMass { path: String },
    NothingToHeat { path: String },
    CombinationNamedAsCase { name: String },

    // Members, masses and constraints
    CannotRelease { kind: &'static str, dof: Dof, possible: &'static [Dof] },
    ReleasedAndSprung { is_start: bool, dof: Dof },
    MemberMovesByItself,
    TaperTooSteep { section: String, key: &'static str },
    CannotMisfit,
    NoExercise { key: &'static str },
    ForceOnRelease,
    MassOnRelease,
    OnLooseNode { path: String },
    LooseRigidBody { path: String },
    LineBetweenTiedNodes { path: String },
    ConstraintOnMissingDof { path: String, dof: Dof },
    ContradictingConstraints { paths: Vec<String>, case: Option<String> },

    // The structure as a whole
    LoadedLooseNode,
    LooseNodes,
    NodeOnMember,
    DuplicateNodes,
    Slip(Slip),
    // With a joint that looks closed but is not, if one is near.
    Mechanism(Box<Mechanism>, Option<Diagnostic>),
    IllConditioned { digits: u32 },
    NoDigitsLeft,
    OutOfRange,
    TooLarge(Limit),
    WalkthroughTooLarge { dofs: usize, limit: usize },

    // Vibration
    NothingVibrates,
    NoRotaryInertia,
    TooManyModes { limit: usize },

    // Refining
    NothingToRefine,
    NamesGeneratedElement { path: String },
    NodeLostInRefining,
    NoExactSolution,
}

#[derive(Clone, Debug)]
pub enum Expected {
    Number,
    NotNegative,
    Positive,
    Count,
    Run,
    Single,
    Pair,
    Corners,
    Ring,
    AtMost(usize),
    Text,
    Id,
    List,
    Object,
    Point,
    Segment,
    NotUpright,
    TwoNodes,
    Terms,
    OneOf(Vec<&'static str>),
}

#[derive(Clone, Copy, Debug)]
pub enum Item {
    Node,
    Element,
    Section,
    Case,
}

impl Cause {
    pub fn code(&self) -> &'static str {
        match self {
            Self::Syntax { .. } | Self::SecondBlock { .. } | Self::NoTable | Self::DamagedLink => {
                "syntax"
            }
            Self::NoRotaryInertia => "no-effect",
            Self::AssumedUnit { .. } | Self::ColumnWithoutUnit { .. } => "assumed-unit",
            Self::Mechanism(..) | Self::MemberMovesByItself => "mechanism",
            Self::LoadedLooseNode
            | Self::LooseNodes
            | Self::OnLooseNode { .. }
            | Self::LooseRigidBody { .. } => "unconnected-node",
            Self::NodeOnMember => "node-on-member",
            Self::FoldedElement
            | Self::WarpedElement { .. }
            | Self::NotARectangle
            | Self::PoorShape { .. } => "element-shape",
            Self::HangingNodes | Self::NodeOnSurface => "nonconforming-mesh",
            Self::DuplicateNodes => "duplicate-nodes",
            Self::Slip(slip) => slip.code(),
            Self::IllConditioned { .. } | Self::NoDigitsLeft => "ill-conditioned",
            Self::WalkthroughTooLarge { .. }
            | Self::TooLarge(_)
            | Self::TooManyModes { .. }
            | Self::LinkTooLong => "too-large",
            _ => "invalid",
        }
    }
}
