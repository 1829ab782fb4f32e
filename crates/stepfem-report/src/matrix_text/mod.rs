//! One matrix as LaTeX, CSV, NumPy or MATLAB text.

mod expression;
mod names;
mod writing;

use serde::{Deserialize, Serialize};
use stepfem::Walkthrough;
use stepfem_catalogue::{Message, message};

use crate::document::visible;
use crate::number::cleaned_matrix;
use crate::spreadsheet::{Cell, csv};
use crate::wording::Wording;
use expression::Expression;
use names::Names;
use writing::{Dialect, MATLAB, NUMPY};

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub enum MatrixFormat {
    Latex,
    Csv,
    Numpy,
    Matlab,
}

#[derive(Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct NamedMatrix {
    /// For people. It is not exported.
    pub label: String,
    /// Such as `K_{ff}`. Anything but one letter with an index becomes `matrix`.
    pub symbol: String,
    /// What multiplies every entry, or nothing.
    pub factor: String,
    pub rows: MatrixRows,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub enum MatrixRows {
    Numbers(Vec<Vec<f64>>),
    /// As the page writes them.
    Texts(Vec<Vec<String>>),
}

pub fn matrix_text<'a>(
    matrix: &NamedMatrix,
    format: MatrixFormat,
    wording: impl Into<Wording<'a>>,
) -> String {
    let wording = wording.into();
    let mark = wording.decimal_mark;
    let rows = entries(&matrix.rows, format);
    let factor = (!matrix.factor.trim().is_empty()).then(|| Expression::read(&matrix.factor));
    let symbol = Expression::read(&matrix.symbol);
    let names = Names::of(factor.iter().chain(rows.iter().flatten()));
    let lines = |write: &dyn Fn(&Expression) -> String, between: &str| -> Vec<String> {
        rows.iter().map(|row| row.iter().map(write).collect::<Vec<_>>().join(between)).collect()
    };
    let assignment = |dialect: &Dialect, comment: char| {
        // Octave would take a missing I, i or e for a constant of its own.
        let needed = match names.all().join(", ") {
            none if none.is_empty() => none,
            names => {
                let request = wording.plain(message!("matrices.defineFirst", names));
                // After a line break, the rest would be code.
                format!("{comment} {}\n", visible(&request).collect::<String>())
            }
        };
        let factor = factor.as_ref().map(|factor| factor.code(dialect, &names, 1) + " * ");
        format!("{needed}{} = {}", names.of_matrix(&symbol), factor.unwrap_or_default())
    };
    match format {
        MatrixFormat::Latex => {
            let is_named = matches!(symbol, Expression::Name(..));
            let name = is_named.then(|| symbol.latex(mark, 0) + " = ");
            let factor = factor.as_ref().map(|factor| factor.latex(mark, 1) + " ");
            // Unlike bmatrix, an array takes any number of columns.
            format!(
                "{}{}\\left[\\begin{{array}}{{{}}}\n  {}\n\\end{{array}}\\right]\n",
                name.unwrap_or_default(),
                factor.unwrap_or_default(),
                "r".repeat(rows.first().map_or(1, Vec::len)),
                lines(&|entry| entry.latex(mark, 0), " & ").join(" \\\\\n  "),
            )
        }
        MatrixFormat::Csv => {
            let cells = |row: &Vec<Expression>| {
                row.iter().map(|entry| cell(entry, &factor, &names)).collect()
            };
            csv(rows.iter().map(cells), mark)
        }
        MatrixFormat::Numpy => {
            let body = lines(&|entry| entry.code(&NUMPY, &names, 0), ", ").join("],\n    [");
            // Whole numbers would make an array that cuts off whatever is put into it later.
            let kind = if names.all().is_empty() { ", dtype=float" } else { "" };
            format!(
                "import numpy as np\n\n{}np.array([\n    [{body}],\n]{kind})\n",
                assignment(&NUMPY, '#')
            )
        }
        MatrixFormat::Matlab => {
            let body = lines(&|entry| entry.code(&MATLAB, &names, 0), ", ").join(";\n    ");
            format!("{}[\n    {body}\n];\n", assignment(&MATLAB, '%'))
        }
    }
}

fn entries(rows: &MatrixRows, format: MatrixFormat) -> Vec<Vec<Expression>> {
    fn each<T>(rows: &[Vec<T>], read: impl Fn(&T) -> Expression) -> Vec<Vec<Expression>> {
        rows.iter().map(|row| row.iter().map(&read).collect()).collect()
    }
    match (rows, format) {
        // LaTeX is for reading, and the others for computing.
        (MatrixRows::Numbers(rows), MatrixFormat::Latex) => {
            each(&cleaned_matrix(rows), |&value| Expression::Number(rounded(value, 6)))
        }
        (MatrixRows::Numbers(rows), _) => each(rows, |&value| Expression::Number(value)),
        (MatrixRows::Texts(rows), _) => {
            each(rows, |text| Expression::read(if text.trim().is_empty() { "0" } else { text }))
        }
    }
}

/// CSV has no place for a common factor, so it goes into each cell.
fn cell(entry: &Expression, factor: &Option<Expression>, names: &Names) -> Cell {
    let whole = match (entry, factor) {
        (Expression::Text(text), _) => return Cell::Text(text.clone()),
        (Expression::Number(value), _) if factor.is_none() || *value == 0.0 => {
            return Cell::Number(*value);
        }
        (_, Some(factor)) => factor.clone().binary('*', entry.clone()),
        (_, None) => entry.clone(),
    };
    match whole.value() {
        Some(value) => Cell::Number(rounded(value, 15)),
        None => Cell::Text(whole.code(&MATLAB, names, 0)),
    }
}

fn rounded(value: f64, digits: usize) -> f64 {
    format!("{value:.*e}", digits - 1).parse().unwrap_or(value)
}

/// The system's matrices and vectors, and then those of each element, in full precision.
pub fn solver_matrices<'a>(
    steps: &Walkthrough,
    wording: impl Into<Wording<'a>>,
) -> Vec<NamedMatrix> {
    all_matrices(steps, &wording.into())
}

fn all_matrices(steps: &Walkthrough, wording: &Wording) -> Vec<NamedMatrix> {
    let mut all = vec![
        numbers(wording.plain("matrices.stiffness"), "K", steps.stiffness.clone()),
        numbers(wording.plain("matrices.loads"), "F", column(&steps.loads)),
        numbers(wording.plain("matrices.constraints"), "C", steps.constraint_matrix.clone()),
        numbers(wording.plain("matrices.prescribed"), "u_{0}", column(&steps.prescribed)),
        numbers(
            wording.plain("matrices.reducedStiffness"),
            "K_{red}",
            steps.reduced_stiffness.clone(),
        ),
        numbers(wording.plain("matrices.reducedLoads"), "F_{red}", column(&steps.reduced_loads)),
        numbers(wording.plain("matrices.displacements"), "u", column(&steps.displacements)),
    ];
    for (element, details) in steps.elements.iter().zip(&steps.details.elements) {
        let id = &element.id;
        let mut add =
            |label: Message, symbol, rows| all.push(numbers(wording.plain(label), symbol, rows));
        add(message!("matrices.localStiffness", id), "k_{local}", element.local_stiffness.clone());
        add(message!("matrices.transformation", id), "T", element.transformation.clone());
        add(message!("matrices.globalStiffness", id), "k_{global}", element.stiffness.clone());
        if details.load_vector.iter().any(|&force| force != 0.0) {
            add(message!("matrices.elementLoads", id), "f", column(&details.load_vector));
        }
        add(message!("matrices.elementMass", id), "m", element.mass.clone().unwrap_or_default());
    }
    all.retain(|matrix| !matches!(&matrix.rows, MatrixRows::Numbers(rows) if rows.is_empty()));
    all
}

/// Those of `solver_matrices` that do not depend on loads.
pub(crate) fn stiffness_matrices(steps: &Walkthrough, wording: &Wording) -> Vec<NamedMatrix> {
    let mut all = all_matrices(steps, wording);
    all.retain(|matrix| !matrix.symbol.starts_with(['F', 'f', 'u']));
    all
}

pub(crate) fn numbers(label: String, symbol: &str, rows: Vec<Vec<f64>>) -> NamedMatrix {
    let symbol = symbol.to_owned();
    NamedMatrix { label, symbol, factor: String::new(), rows: MatrixRows::Numbers(rows) }
}

fn column(values: &[f64]) -> Vec<Vec<f64>> {
    values.iter().map(|&value| vec![value]).collect()
}
