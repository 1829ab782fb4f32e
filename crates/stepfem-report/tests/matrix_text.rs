//! Matrices as the page writes them, turned into text for other programs.

use stepfem::Language;
use stepfem_report::MatrixFormat::{Csv, Latex, Matlab, Numpy};
use stepfem_report::{MatrixFormat, MatrixRows, NamedMatrix, matrix_text};

fn row(symbol: &str, factor: &str, entries: &[&str], format: MatrixFormat) -> String {
    let rows = MatrixRows::Texts(vec![entries.iter().map(ToString::to_string).collect()]);
    let (symbol, factor) = (symbol.to_owned(), factor.to_owned());
    matrix_text(
        &NamedMatrix { label: String::new(), symbol, factor, rows },
        format,
        Language::English,
    )
}

#[test]
fn the_common_factor_is_kept() {
    let written = |format| row("K", "2,8·10⁵", &["1 + √4/4", "−0,35", ""], format);
    assert_eq!(written(Csv), "420000,-98000,0\n");
    assert_eq!(written(Matlab), "K = 2.8*10^5 * [\n    1+sqrt(4)/4, -0.35, 0\n];\n");
    assert!(written(Numpy).contains("K = 2.8*10**5 * np.array([\n    [1+np.sqrt(4)/4, -0.35, 0],"));
    assert!(written(Latex).starts_with("K = 2.8 \\cdot 10^{5} \\left["));
}

#[test]
fn symbols_become_variables_with_the_brackets_they_need() {
    let entries = ["−6ℓ", "1/(2α)", "1−(c+s)", "10⁻³"];
    assert_eq!(
        row("k", "((EI)/(ℓ^(3)))", &entries, Matlab),
        "% Define first: E, I, L, alpha, c, s\nk = E*I/L^3 * [\n    -6*L, 1/(2*alpha), 1-(c+s), 10^(-3)\n];\n"
    );
}

#[test]
fn ids_and_words_reach_neither_code_nor_tex() {
    let written = |format| row("u_{a;b()}", "", &["u_{\\def$}", "=1+1"], format);
    assert_eq!(written(Matlab), "% Define first: u__def_\nu_a_b__ = [\n    u__def_, NaN\n];\n");
    assert_eq!(written(Csv), "u__def_,'=1+1\n");
    assert!(written(Latex).contains("u_{\\text{\\textbackslash{}def\\$}} & \\text{=1+1}"));
}

#[test]
fn a_matrix_overwrites_none_of_its_variables() {
    let line =
        |symbol, factor| row(symbol, factor, &["1"], Matlab).lines().nth(1).unwrap().to_owned();
    assert_eq!(line("", "((EA)/(ℓ))"), "matrix = E*A/L * [");
    assert_eq!(line("A", "((EA)/(ℓ))"), "A_matrix = E*A/L * [");
    assert_eq!(line("L", "ℓ"), "L_matrix = L * [");
}

#[test]
fn different_symbols_are_different_variables() {
    let entries = ["ℓ/L", "u_{ä}−u_{a}", "u_{a-b}−u_{a+b}", "N′_{1}", "ℓπ"];
    let code = row("v", "", &entries, Matlab);
    assert!(code.contains("L/L_2, u_a-u_a_2, u_a_b-u_a_b_2, N_prime_1, L*pi"), "{code}");
}
