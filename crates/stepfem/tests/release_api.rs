//! A program written against release 0.1.0, which names every documented item with its type.
//!
//! It must build unchanged, with each set of features. If it does not, neither does a user's.

use std::collections::HashSet;
use std::fmt::{Debug, Display};
use std::panic::{RefUnwindSafe, UnwindSafe};

use indexmap::IndexMap;
use serde::Serialize;
use stepfem::{
    Balance, Bound, CaseResults, Components, Diagnostic, DofCounts, ElementResults, ElementSteps,
    Envelope, Estimate, Extreme, Extremes, Id, Language, MassOptions, Model, Modes, Piece, Results,
    Totals, Units, Walkthrough,
};

type Named<T> = IndexMap<String, T>;
type Keyed<T> = IndexMap<&'static str, T>;
type Matrix = Vec<Vec<f64>>;
type Outcome<T> = Result<T, Diagnostic>;

#[cfg(feature = "default")]
const _: () = assert!(cfg!(feature = "all-elements"));

/// Compiles if the type has these public fields, and they can be moved out of it.
macro_rules! fields {
    ($($owner:ty { $($field:ident: $type:ty),* $(,)? })*) => {
        $(const _: fn($owner) = |owner| { $(let _moved: $type = owner.$field;)* };)*
    };
}

/// Compiles if each of the types has these traits.
macro_rules! traits {
    ([$($bounds:tt)*] for $($type:ty),*) => {
        const _: () = {
            const fn has<T: $($bounds)*>() {}
            $(has::<$type>();)*
        };
    };
}

fields! {
    Units {
        length: Option<String>, force: Option<String>, mass: Option<String>,
        time: Option<String>, temperature: Option<String>,
    }
    MassOptions { lumped: bool, rotary_inertia: bool }
    Results {
        version: u32, dofs: DofCounts, cases: Named<CaseResults>, envelopes: Named<Envelope>,
        warnings: Vec<Diagnostic>,
    }
    DofCounts { total: usize, free: usize }
    CaseResults {
        displacements: Named<Keyed<f64>>, reactions: Named<Components>, totals: Option<Totals>,
        elements: Named<ElementResults>, stresses: Named<Named<Components>>,
        probes: Named<Components>, singular: Named<&'static str>, cuts: Named<Components>,
        estimate: Option<Estimate>, equilibrium: Keyed<Balance>,
    }
    Totals { supports: Vec<Components>, springs: Vec<Components> }
    Estimate { error: f64 }
    Balance { loads: f64, reactions: f64 }
    ElementResults {
        normal_force: Option<[f64; 2]>, shear_force: Option<[f64; 2]>, moment: Option<[f64; 2]>,
        torsion: Option<[f64; 2]>, stress: Vec<f64>, extremes: Keyed<Extremes>, pieces: Vec<Piece>,
        raw: Keyed<[f64; 2]>, nodal: Keyed<Vec<f64>>, gauss: Keyed<Vec<f64>>,
    }
    Extremes { max: Extreme, min: Extreme }
    Extreme { value: f64, distance: f64 }
    Piece {
        from: f64, to: f64, normal_force: Vec<f64>, shear_force: Vec<f64>, moment: Vec<f64>,
        deflection: Vec<f64>,
    }
    Envelope { max: Bound, min: Bound }
    Bound {
        displacements: Named<Components>, reactions: Named<Components>,
        elements: Named<Keyed<[f64; 2]>>, stresses: Named<Named<Components>>,
        probes: Named<Components>, cuts: Named<Components>,
    }
    Modes {
        version: u32, frequencies: Vec<f64>, shapes: Vec<Named<Components>>,
        warnings: Vec<Diagnostic>,
    }
    Walkthrough {
        case: String, dofs: Vec<String>, elements: Vec<ElementSteps>, stiffness: Matrix,
        loads: Vec<f64>, free: Vec<usize>, reduced_stiffness: Matrix, reduced_loads: Vec<f64>,
        displacements: Vec<f64>, results: CaseResults, warnings: Vec<Diagnostic>,
    }
    ElementSteps {
        id: String, dofs: Vec<usize>, local_stiffness: Matrix, transformation: Matrix,
        stiffness: Matrix, mass: Option<Matrix>,
    }
}

traits!([Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static] for
    Balance, Bound, CaseResults, Diagnostic, DofCounts, ElementResults, ElementSteps, Envelope,
    Estimate, Extreme, Extremes, Id, Language, MassOptions, Model, Modes, Piece, Results, Totals,
    Units, Walkthrough);
traits!([Serialize] for
    Balance, Bound, CaseResults, Diagnostic, DofCounts, ElementResults, ElementSteps, Envelope,
    Estimate, Extreme, Extremes, Id, Modes, Piece, Results, Totals, Units, Walkthrough);
traits!([Copy] for Extreme, Extremes, Language, MassOptions);
traits!([Default] for ElementResults, Language, MassOptions, Units);
traits!([Eq] for Id, Language);
traits!([Display] for Id);
traits!([std::error::Error] for Diagnostic);
#[cfg(feature = "typescript")]
traits!([tsify::Tsify] for Balance, ElementSteps, Extreme, Extremes, Units, Walkthrough);

const _: fn(&Model) -> Outcome<Results> = stepfem::solve;
const _: fn(&Model, Option<&str>) -> Outcome<Walkthrough> = stepfem::walkthrough;
const _: fn(&Model, usize, MassOptions) -> Outcome<Modes> = stepfem::modes;
const _: fn(&str) -> Outcome<Model> = Model::from_json;
const _: fn(&[u8]) -> Outcome<Model> = Model::from_bytes;
const _: fn(&Model) -> String = Model::to_json;
const _: fn(&Model) -> Option<&str> = Model::title;
const _: fn(&Model) -> &Units = Model::units;
const _: fn(&Id) -> &str = Id::as_str;
const _: fn(&Diagnostic) -> &'static str = Diagnostic::code;
const _: fn(&Diagnostic, Language) -> String = Diagnostic::message;
const _: fn(&Diagnostic) -> &[Id] = Diagnostic::nodes;
const _: fn(&Diagnostic) -> &[Id] = Diagnostic::elements;
const _: fn(&Diagnostic) -> Named<Components> = Diagnostic::motion;

/// A bar with EA/ℓ = 50 and a mass of 6, whose end may or may not be held across it.
fn bar(more_supports: &str) -> Outcome<Model> {
    Model::from_json(&format!(
        r#"{{
          "title": "Bar", "units": {{ "force": "kN" }},
          "sections": {{ "s": {{ "E": 100, "A": 1, "rho": 3 }} }},
          "nodes": [{{ "id": 1, "x": 0 }}, {{ "id": "end", "x": 2 }}],
          "elements": [{{ "id": 1, "type": "truss", "nodes": [1, "end"], "section": "s" }}],
          "supports": [{{ "node": 1, "ux": 0, "uy": 0 }}{more_supports}],
          "loads": [{{ "node": "end", "fx": 25 }}]
        }}"#
    ))
}

const ROLLER: &str = r#", { "node": "end", "uy": 0 }"#;

#[test]
fn a_truss_is_read_solved_and_walked_through() -> Result<(), Box<dyn std::error::Error>> {
    let model = Model::from_bytes(bar(ROLLER)?.to_json().as_bytes())?;
    assert_eq!((model.title(), model.units().force.as_deref()), (Some("Bar"), Some("kN")));
    let Results { cases, dofs: DofCounts { total, free, .. }, .. } = stepfem::solve(&model)?;
    assert_eq!((total, free), (4, 1));
    assert_eq!(cases["default"].elements["1"].normal_force, Some([25.0; 2]));

    let steps = stepfem::walkthrough(&model, Some("default"))?;
    assert_eq!(steps.reduced_stiffness, [[50.0]]);
    let written = serde_json::to_value(&steps)?;
    assert_eq!(written["reducedStiffness"], serde_json::json!([[50.0]]));
    assert!(written["elements"][0]["localStiffness"].is_array());
    Ok(())
}

#[test]
fn a_refusal_names_its_culprit_in_both_languages() {
    let refusal = stepfem::solve(&bar("").unwrap()).unwrap_err();
    let culprits: HashSet<Id> = refusal.nodes().iter().cloned().collect();
    assert_eq!(culprits.iter().map(Id::to_string).collect::<Vec<_>>(), ["end"]);
    assert_eq!((refusal.code(), refusal.motion()["end"]["uy"].abs()), ("mechanism", 1.0));
    assert_eq!(Language::default(), Language::English);
    assert_eq!(refusal.to_string(), refusal.message(Language::English));
    assert_ne!(refusal.to_string(), refusal.message(Language::German));
}

#[cfg(feature = "all-elements")]
#[test]
fn mass_is_consistent_unless_lumped() {
    let mut options = MassOptions::default();
    assert!(!options.lumped && !options.rotary_inertia);
    // The free end has a third of the mass, or half of it.
    for mass in [2.0_f64, 3.0] {
        let modes = stepfem::modes(&bar(ROLLER).unwrap(), 1, options).unwrap();
        let omega = std::f64::consts::TAU * modes.frequencies[0];
        assert!((omega - (50.0 / mass).sqrt()).abs() < 1e-9);
        options.lumped = true;
    }
}
