//! A two-node bar whose shape functions solve the tapered bar exactly:
//!
//! ```text
//!   N₂(x) = ln(A(x)/A₁) / ln(A₂/A₁)        k = E·(A₂ − A₁) / (ℓ·ln(A₂/A₁)) · [1 −1; −1 1]
//! ```
//!
//! Its nodal displacements are exact under any load.

use super::{ElementType, LineElement, bar};

pub const TYPE: ElementType = ElementType {
    name: "bar-exact",
    title: Some("type.exactBar"),
    is_polynomial: false,
    build: |data| bar::build(data, LineElement::logarithmic),
    ..*bar::TYPES[0]
};
