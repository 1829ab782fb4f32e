//! A two-node bar whose shape functions solve the tapered bar exactly:
//!
//! ```text
//!   N₂(x) = ln(A(x)/A₁) / ln(A₂/A₁)        k = E·(A₂ − A₁) / (ℓ·ln(A₂/A₁)) · [1 −1; −1 1]
//! ```
//!
//! Its nodal displacements are exact under any load.

use super::{ElementType, Strand, bar};
use crate::dof::Dof;

pub const TYPE: ElementType = ElementType {
    name: "bar-exact",
    node_count: 2,
    cell: None,
    dofs: &[Dof::Ux],
    edge_dofs: &[],
    build: |blueprint| bar::build(blueprint, Strand::logarithmic),
};
