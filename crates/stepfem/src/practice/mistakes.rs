//! The mistakes that can be recognised, and which of them a task invites.

use serde::Serialize;

use super::{Exercise, Task};
use crate::basics::Dof;

/// An `element` of `None` means that the mistake was made in all of them.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub enum Mistake {
    Sign,
    /// The answer is 10 to this power times too large.
    PowerOfTen {
        power: i32,
    },
    /// Nothing was entered where something belongs.
    Omitted,
    SwappedSineCosine {
        element: Option<usize>,
    },
    /// The angle was measured the other way round.
    SignOfSine {
        element: Option<usize>,
    },
    /// The matrix was left in the element's own axes.
    NotTurned {
        element: Option<usize>,
    },
    WrongLength {
        element: Option<usize>,
        source: LengthSource,
    },
    ReversedNodes {
        element: usize,
    },
    IgnoredHinge {
        element: usize,
    },
    MissingElement {
        element: usize,
    },
    DoubledElement {
        element: usize,
    },
    /// That element's EA/ℓ or EI/ℓ³ was taken out of the matrix and not put back.
    ForgottenFactor {
        element: usize,
    },
    /// The DOFs that were `kept` though held, and `struck` though free.
    WrongRows {
        kept: Vec<usize>,
        struck: Vec<usize>,
    },
    ForgottenFixedEnd,
    SignOfFixedEnd,
    ForgottenNodalLoad,
    ForgottenSettlement,
    ForgottenSpring,
    CountedFromZero,
    /// Held DOFs were given no number.
    CountedOnlyFree,
    /// All u were numbered before all v.
    CountedByDirection,
}

/// What was taken for an element's length.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub enum LengthSource {
    Width,
    Height,
    /// Δx² + Δy², without the root.
    Square,
    /// The length was left out.
    One,
    Other {
        element: usize,
    },
}

impl Mistake {
    /// Whether it is as readily made in a single cell as throughout.
    pub(super) fn can_be_local(&self) -> bool {
        use Mistake::*;
        matches!(
            self,
            Sign | PowerOfTen { .. }
                | Omitted
                | MissingElement { .. }
                | SwappedSineCosine { element: Some(_) }
                | ForgottenFixedEnd
                | SignOfFixedEnd
        )
    }

    /// Some only say by which factor the answer is off, and so are true whatever the cause.
    pub(super) fn factor(&self) -> Option<f64> {
        match *self {
            Self::Sign => Some(-1.0),
            Self::Omitted => Some(0.0),
            Self::PowerOfTen { power } => Some(10f64.powi(power)),
            _ => None,
        }
    }

    /// Whether it blames all elements for what the other blames on one.
    pub(super) fn widens(&self, other: &Self) -> bool {
        use Mistake::*;
        matches!(
            (self, other),
            (SwappedSineCosine { element: None }, SwappedSineCosine { element: Some(_) })
                | (SignOfSine { element: None }, SignOfSine { element: Some(_) })
                | (NotTurned { element: None }, NotTurned { element: Some(_) })
                | (WrongLength { element: None, .. }, WrongLength { element: Some(_), .. })
        )
    }
}

impl Exercise {
    /// The likelier ones come first.
    pub(super) fn likely_mistakes(&self, task: &Task) -> Vec<Mistake> {
        use Mistake::*;
        let all: Vec<usize> = (0..self.mesh().elements.len()).collect();
        let mut mistakes = Vec::new();
        match task {
            Task::Incidence => {
                mistakes.extend(all.iter().map(|&element| ReversedNodes { element }));
                mistakes.extend([CountedFromZero, CountedOnlyFree, CountedByDirection, Omitted]);
                return mistakes;
            }
            Task::Element { element } => {
                mistakes.extend([Sign, ForgottenFactor { element: *element }]);
                mistakes.extend(self.element_mistakes(&[*element]));
            }
            Task::Force { element } | Task::Moment { element, .. } => {
                mistakes.extend([Sign, ForgottenFixedEnd, SignOfFixedEnd]);
                mistakes.extend(self.element_mistakes(&[*element]));
            }
            Task::Cells { .. } | Task::Matrix | Task::Reduced { .. } | Task::Reaction { .. } => {
                mistakes.extend([Sign, ForgottenFixedEnd, SignOfFixedEnd, ForgottenNodalLoad]);
                mistakes.extend([ForgottenSettlement, ForgottenSpring]);
                mistakes.extend(all.iter().map(|&element| MissingElement { element }));
                mistakes.extend(self.element_mistakes(&all));
                mistakes.extend(all.iter().map(|&element| DoubledElement { element }));
                mistakes.push(ForgottenFactor { element: 0 });
            }
        }
        if let Task::Reduced { free } = task {
            let held = &self.analysis.system.supports.restrained;
            let exchange = |kept, struck| WrongRows { kept: vec![kept], struck: vec![struck] };
            mistakes.extend(held.iter().flat_map(|&h| free.iter().map(move |&f| exchange(h, f))));
            if held.len() == free.len() && free.len() > 1 {
                mistakes.push(WrongRows { kept: held.clone(), struck: free.clone() });
            }
        }
        mistakes
            .extend((1..=12).flat_map(|power| [power, -power]).map(|power| PowerOfTen { power }));
        mistakes.push(Omitted);
        mistakes
    }

    fn element_mistakes(&self, indices: &[usize]) -> Vec<Mistake> {
        use {LengthSource::*, Mistake::*};
        let elements = &self.mesh().elements;
        let each = indices.iter().copied().map(Some);
        let scopes: Vec<_> = each.chain((indices.len() > 1).then_some(None)).collect();
        let mut mistakes = Vec::new();
        for &element in &scopes {
            mistakes.extend([
                SwappedSineCosine { element },
                SignOfSine { element },
                NotTurned { element },
            ]);
        }
        let others = (0..elements.len()).map(|element| Other { element });
        for source in [Width, Height].into_iter().chain(others).chain([Square, One]) {
            mistakes.extend(scopes.iter().map(|&element| WrongLength { element, source }));
        }
        for &element in indices.iter().filter(|&&i| elements[i].kind.dofs.contains(&Dof::Rz)) {
            mistakes.extend([ReversedNodes { element }, IgnoredHinge { element }]);
        }
        mistakes
    }
}
