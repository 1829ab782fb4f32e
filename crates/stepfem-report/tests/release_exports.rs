//! A program written against release 0.1.0, with the exports that need no hidden item of `stepfem`.

use stepfem::{Language, Model};
use stepfem_report::{
    DocumentFormat, MatrixFormat, MatrixRows, NamedMatrix, Plot, matrix_text, results_csv,
    solver_matrices, worked_solution,
};

fn two_bars() -> Model {
    Model::from_json(include_str!("../../../examples/two-bars.json")).unwrap()
}

#[test]
fn results_and_worked_solutions_are_written() {
    let model = two_bars();
    let results = stepfem::solve(&model).unwrap();
    let sheet: String =
        results_csv(&model, &results, |part: &str| part == "reactions", Language::English);
    assert!(sheet.contains("reactions") && !sheet.contains("displacements"));

    let steps = stepfem::walkthrough(&model, None).unwrap();
    for (format, mark) in [
        (DocumentFormat::Latex, "\\end{document}"),
        (DocumentFormat::Markdown, "$$"),
        (DocumentFormat::Html, "</html>"),
    ] {
        let document: String = worked_solution(&model, &steps, format, Language::German);
        assert!(document.contains(mark), "{mark}");
    }
    let matrices: Vec<NamedMatrix> = solver_matrices(&steps, Language::English);
    assert!(matches!(&matrices[0].rows, MatrixRows::Numbers(rows) if *rows == steps.stiffness));
}

#[test]
fn a_matrix_of_ones_own_is_written() {
    use MatrixFormat::{Csv, Latex, Matlab, Numpy};
    for rows in [MatrixRows::Numbers(vec![vec![17.0]]), MatrixRows::Texts(vec![vec!["17".into()]])]
    {
        let matrix =
            NamedMatrix { label: "Mine".into(), symbol: "K".into(), factor: String::new(), rows };
        for format in [Latex, Csv, Numpy, Matlab] {
            assert!(matrix_text(&matrix, format, Language::English).contains("17"));
        }
    }
}

const _: fn(&Plot) -> Option<String> = |plot| plot.draw().ok().map(|drawn| drawn.svg);
