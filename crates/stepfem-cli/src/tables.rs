//! The output for people.

use comfy_table::{CellAlignment, Table, presets};
use indexmap::{IndexMap, IndexSet};
use stepfem::teaching::{Dof, RoundOff};
use stepfem::{
    Bound, CaseResults, Components, Diagnostic, Language, Model, Modes, Results, Walkthrough,
};

use crate::number::{rounded, written};
use crate::{Part, members, surfaces};

pub fn results(model: &Model, results: &Results, parts: &[Part]) -> String {
    let mut blocks = vec![heading(model, results.dofs.total, results.dofs.free)];
    for (name, case) in &results.cases {
        blocks.push(format!("== Load case {} ==", plain(name)));
        blocks.extend(parts.iter().filter_map(|&part| case_part(case, part)));
    }
    let round_off = RoundOff::of_all(results.cases.values().map(|case| case.round_off));
    for (name, envelope) in &results.envelopes {
        for (word, bound) in [("greatest", &envelope.max), ("least", &envelope.min)] {
            blocks.push(format!("== Envelope {}, {word} values ==", plain(name)));
            blocks.extend(parts.iter().filter_map(|&part| bound_part(bound, part, &round_off)));
        }
    }
    blocks.extend(results.warnings.iter().map(|warning| diagnostic("warning", warning)));
    blocks.join("\n\n")
}

pub fn steps(model: &Model, steps: &Walkthrough) -> String {
    let steps = steps.clone().without_round_off();
    let labels =
        |dofs: &[usize]| dofs.iter().map(|&dof| steps.dofs[dof].clone()).collect::<Vec<_>>();
    let mut blocks = vec![heading(model, steps.dofs.len(), steps.free.len())];
    for element in &steps.elements {
        let global = labels(&element.dofs);
        let local: Vec<_> = (1..=element.local_stiffness.len()).map(|i| i.to_string()).collect();
        blocks.extend([
            format!("== Element {} ==", plain(&element.id)),
            matrix("k, in local axes", &local, &local, &element.local_stiffness),
            matrix("T", &local, &global, &element.transformation),
            matrix("T' k T, in global axes", &global, &global, &element.stiffness),
        ]);
        let mass = element.mass.iter();
        blocks.extend(mass.map(|mass| matrix("Mass, in global axes", &global, &global, mass)));
    }
    let free = labels(&steps.free);
    blocks.extend([
        format!("== System, load case {} ==", plain(&steps.case)),
        matrix("K", &steps.dofs, &steps.dofs, &steps.stiffness),
        vector("F", &steps.dofs, &steps.loads),
    ]);
    if !steps.constraint_matrix.is_empty() {
        blocks.push(matrix("C, with u = C q + u0", &steps.dofs, &free, &steps.constraint_matrix));
        blocks.push(vector("u0", &steps.dofs, &steps.prescribed));
    }
    blocks.extend([
        matrix("K, reduced", &free, &free, &steps.reduced_stiffness),
        vector("F, reduced", &free, &steps.reduced_loads),
        "== Results ==".to_owned(),
    ]);
    let parts = <Part as clap::ValueEnum>::value_variants();
    blocks.extend(parts.iter().filter_map(|&part| case_part(&steps.results, part)));
    blocks.extend(steps.warnings.iter().map(|warning| diagnostic("warning", warning)));
    blocks.join("\n\n")
}

pub fn modes(model: &Model, modes: &Modes, with_shapes: bool) -> String {
    let rows = modes.frequencies.iter().zip(1..).map(|(frequency, number): (_, usize)| {
        let values = [*frequency, std::f64::consts::TAU * frequency, frequency.recip()];
        row(
            &number.to_string(),
            values.map(|value| if value.is_finite() { rounded(value, 0.0) } else { "-".into() }),
        )
    });
    let heads = row("mode", ["frequency", "circular frequency", "period"]);
    let mut blocks: Vec<String> = model.title().map(plain).into_iter().collect();
    blocks.push(table("Natural frequencies", heads, rows));
    for (shape, number) in modes.shapes.iter().zip(1..).filter(|_| with_shapes) {
        let round_off = RoundOff::of_shape(shape.values().flat_map(IndexMap::values));
        blocks.extend(components(&format!("Mode {number}"), "node", shape, &round_off));
    }
    blocks.extend(modes.warnings.iter().map(|warning| diagnostic("warning", warning)));
    blocks.join("\n\n")
}

pub fn diagnostic(severity: &str, diagnostic: &Diagnostic) -> String {
    diagnostic_in(severity, diagnostic, Language::English.code())
}

pub fn diagnostic_in(severity: &str, diagnostic: &Diagnostic, language: &str) -> String {
    let message = stepfem::teaching::worded(&diagnostic.words(), language);
    format!("{severity} ({}): {}", diagnostic.code(), plain(&message))
}

fn heading(model: &Model, total: usize, free: usize) -> String {
    let units = [&model.units().force, &model.units().length];
    let units: Vec<&str> = units.into_iter().flatten().map(String::as_str).collect();
    let units = (!units.is_empty()).then(|| format!("Units: {}", plain(&units.join(", "))));
    let size = Some(format!("{total} degrees of freedom, {free} of them free"));
    [model.title().map(plain), size, units].into_iter().flatten().collect::<Vec<_>>().join("\n")
}

fn case_part(case: &CaseResults, part: Part) -> Option<String> {
    let round_off = &case.round_off;
    match part {
        Part::Displacements => {
            let note = "\nNote: this is more than a tenth of the model's size, too much for linear theory. \
                        Check the units, and look for a near-mechanism.";
            let table = components("Displacements", "node", &case.displacements, round_off)?;
            Some(if case.moves_far { table + note } else { table })
        }
        Part::Reactions => joined([
            components("Reactions", "node", &case.reactions, round_off),
            components("Forces of the constraints", "node", &case.constraint_forces, round_off),
            surfaces::totals(case),
        ]),
        Part::Probes => joined([
            components("Probes", "probe", &case.probes, round_off),
            surfaces::singular(&case.singular),
        ]),
        Part::Elements => joined([members::tables(case), surfaces::at_gauss_points(case)]),
        Part::Stresses => surfaces::averaged(&case.stresses, round_off),
        Part::Cuts => components("Cuts", "cut", &case.cuts, round_off),
        Part::Estimate => surfaces::estimate(case),
        Part::Equilibrium => {
            let rows = case.equilibrium.iter().map(|(name, sums)| {
                let values = [sums.loads, sums.reactions, sums.loads + sums.reactions];
                row(name, values.map(|value| written(round_off, name, value)))
            });
            Some(table("Equilibrium", row("", ["loads", "reactions", "sum"]), rows))
        }
    }
}

pub fn joined(blocks: impl IntoIterator<Item = Option<String>>) -> Option<String> {
    blocks.into_iter().flatten().reduce(|all, next| format!("{all}\n\n{next}"))
}

fn bound_part(bound: &Bound, part: Part, round_off: &RoundOff) -> Option<String> {
    match part {
        Part::Displacements => components("Displacements", "node", &bound.displacements, round_off),
        Part::Reactions => joined([
            components("Reactions", "node", &bound.reactions, round_off),
            components("Forces of the constraints", "node", &bound.constraint_forces, round_off),
        ]),
        Part::Elements => {
            let ends = bound.elements.iter().flat_map(|(id, forces)| {
                let at =
                    |end: usize| forces.iter().map(|(&name, ends)| (name, ends[end])).collect();
                [(format!("{id} start"), at(0)), (format!("{id} end"), at(1))]
            });
            joined([
                components("Section forces", "element", &ends.collect(), round_off),
                members::bounds(bound, round_off),
            ])
        }
        Part::Stresses => surfaces::averaged(&bound.stresses, round_off),
        Part::Probes => components("Probes", "probe", &bound.probes, round_off),
        Part::Cuts => components("Cuts", "cut", &bound.cuts, round_off),
        Part::Estimate | Part::Equilibrium => None,
    }
}

pub fn components(
    title: &str,
    owner: &str,
    entries: &IndexMap<String, Components>,
    round_off: &RoundOff,
) -> Option<String> {
    let mut names: IndexSet<&str> = entries.values().flat_map(IndexMap::keys).copied().collect();
    // Translations before rotations, and forces before moments. Stresses and the rest keep their order.
    let rank = |name: &str| {
        Dof::SPATIAL.iter().position(|dof| [dof.name(), dof.force_name()].contains(&name))
    };
    names.sort_by_key(|name| rank(name).unwrap_or(usize::MAX));
    let rows = entries.iter().map(|(id, values)| {
        let cell = |name: &&str| {
            values.get(name).map_or(String::new(), |&value| written(round_off, name, value))
        };
        row(id, names.iter().map(cell))
    });
    (!entries.is_empty()).then(|| table(title, row(owner, &names), rows))
}

fn matrix(title: &str, row_labels: &[String], labels: &[String], values: &[Vec<f64>]) -> String {
    let rows = row_labels.iter().zip(values);
    let rows = rows.map(|(label, values)| row(label, values.iter().map(|&v| rounded(v, 0.0))));
    table(title, row("", labels), rows)
}

fn vector(title: &str, labels: &[String], values: &[f64]) -> String {
    matrix(title, &[String::new()], labels, &[values.to_vec()])
}

pub fn row(label: &str, cells: impl IntoIterator<Item = impl AsRef<str>>) -> Vec<String> {
    std::iter::once(plain(label))
        .chain(cells.into_iter().map(|cell| plain(cell.as_ref())))
        .collect()
}

pub fn table(title: &str, header: Vec<String>, rows: impl Iterator<Item = Vec<String>>) -> String {
    let mut table = Table::new();
    table.load_preset(presets::NOTHING).set_header(header).add_rows(rows);
    table.column_iter_mut().for_each(|column| column.set_cell_alignment(CellAlignment::Right));
    format!("{title}\n{}", table.trim_fmt())
}

/// Text from a model must not steer the terminal.
pub fn plain(text: &str) -> String {
    text.chars().map(|letter| if letter.is_control() { '\u{fffd}' } else { letter }).collect()
}
