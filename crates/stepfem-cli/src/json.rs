//! The `--json` output. Its keys are a promise to programs: add to them, never change them.

use indexmap::IndexMap;
use serde::Serialize;
use stepfem::{
    Balance, CaseResults, Components, Diagnostic, DofCounts, ElementResults, Envelope, Estimate,
    Results, Totals, Walkthrough,
};

use crate::Part;

type Matrix<'a> = &'a [Vec<f64>];
type Named<'a, Value> = Option<&'a IndexMap<String, Value>>;

#[derive(Serialize)]
struct Solved<'a> {
    version: u32,
    dofs: &'a DofCounts,
    cases: IndexMap<&'a String, Case<'a>>,
    #[serde(skip_serializing_if = "IndexMap::is_empty")]
    envelopes: &'a IndexMap<String, Envelope>,
    warnings: &'a [Diagnostic],
}

#[derive(Serialize)]
struct Case<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    displacements: Named<'a, Components>,
    #[serde(skip_serializing_if = "Option::is_none")]
    reactions: Named<'a, Components>,
    #[serde(skip_serializing_if = "Option::is_none")]
    constraint_forces: Named<'a, Components>,
    #[serde(skip_serializing_if = "Option::is_none")]
    totals: Option<&'a Totals>,
    #[serde(skip_serializing_if = "Option::is_none")]
    elements: Named<'a, ElementResults>,
    #[serde(skip_serializing_if = "Option::is_none")]
    stresses: Named<'a, IndexMap<String, Components>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    probes: Named<'a, Components>,
    #[serde(skip_serializing_if = "Option::is_none")]
    singular: Named<'a, &'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    cuts: Named<'a, Components>,
    #[serde(skip_serializing_if = "Option::is_none")]
    estimate: Option<&'a Estimate>,
    #[serde(skip_serializing_if = "Option::is_none")]
    equilibrium: Option<&'a IndexMap<&'static str, Balance>>,
}

#[derive(Serialize)]
struct Steps<'a> {
    version: u32,
    case: &'a str,
    dofs: &'a [String],
    elements: IndexMap<&'a str, Element<'a>>,
    #[serde(rename = "K")]
    stiffness: Matrix<'a>,
    #[serde(rename = "F")]
    loads: &'a [f64],
    free: Vec<&'a String>,
    #[serde(rename = "C", skip_serializing_if = "<[_]>::is_empty")]
    constraint_matrix: Matrix<'a>,
    #[serde(rename = "u0", skip_serializing_if = "<[_]>::is_empty")]
    prescribed: &'a [f64],
    #[serde(rename = "K_reduced")]
    reduced_stiffness: Matrix<'a>,
    #[serde(rename = "F_reduced")]
    reduced_loads: &'a [f64],
    u: &'a [f64],
    results: &'a CaseResults,
    warnings: &'a [Diagnostic],
}

#[derive(Serialize)]
struct Element<'a> {
    dofs: Vec<&'a String>,
    k_local: Matrix<'a>,
    #[serde(rename = "T")]
    transformation: Matrix<'a>,
    k_global: Matrix<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    mass: Option<Matrix<'a>>,
}

pub fn results(results: &Results, parts: &[Part]) -> String {
    let wants = |part| parts.contains(&part);
    let cases = results.cases.iter().map(|(name, case)| {
        let kept = Case {
            displacements: wants(Part::Displacements).then_some(&case.displacements),
            reactions: wants(Part::Reactions).then_some(&case.reactions),
            constraint_forces: (wants(Part::Reactions) && !case.constraint_forces.is_empty())
                .then_some(&case.constraint_forces),
            elements: wants(Part::Elements).then_some(&case.elements),
            probes: wants(Part::Probes).then_some(&case.probes),
            stresses: (wants(Part::Stresses) && !case.stresses.is_empty())
                .then_some(&case.stresses),
            cuts: (wants(Part::Cuts) && !case.cuts.is_empty()).then_some(&case.cuts),
            estimate: case.estimate.as_ref().filter(|_| wants(Part::Estimate)),
            totals: case.totals.as_ref().filter(|_| wants(Part::Reactions)),
            singular: (wants(Part::Probes) && !case.singular.is_empty()).then_some(&case.singular),
            equilibrium: wants(Part::Equilibrium).then_some(&case.equilibrium),
        };
        (name, kept)
    });
    text(&Solved {
        version: results.version,
        dofs: &results.dofs,
        cases: cases.collect(),
        envelopes: &results.envelopes,
        warnings: &results.warnings,
    })
}

pub fn steps(steps: &Walkthrough) -> String {
    let labels = |dofs: &[usize]| dofs.iter().map(|&dof| &steps.dofs[dof]).collect();
    let elements = steps.elements.iter().map(|element| {
        let matrices = Element {
            dofs: labels(&element.dofs),
            k_local: &element.local_stiffness,
            transformation: &element.transformation,
            k_global: &element.stiffness,
            mass: element.mass.as_deref(),
        };
        (element.id.as_str(), matrices)
    });
    text(&Steps {
        version: 1,
        case: &steps.case,
        dofs: &steps.dofs,
        elements: elements.collect(),
        stiffness: &steps.stiffness,
        loads: &steps.loads,
        free: labels(&steps.free),
        constraint_matrix: &steps.constraint_matrix,
        prescribed: &steps.prescribed,
        reduced_stiffness: &steps.reduced_stiffness,
        reduced_loads: &steps.reduced_loads,
        u: &steps.displacements,
        results: &steps.results,
        warnings: &steps.warnings,
    })
}

pub fn refusal(error: &Diagnostic) -> String {
    text(&IndexMap::from([("error", error)]))
}

pub fn text(value: &impl Serialize) -> String {
    serde_json::to_string_pretty(value).expect("every key is a string")
}
