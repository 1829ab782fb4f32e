//! The `stepfem` command.

mod convergence;
mod examples;
mod export;
mod json;
mod members;
mod number;
mod surfaces;
mod tables;

use std::fs::File;
use std::io::{self, Read, Write};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{Args, Parser, Subcommand, ValueEnum};
use stepfem::teaching::{self, Limit, Parts};
use stepfem::{Diagnostic, MassOptions, Model};
use stepfem_report::{Plot, convergence_plot};

/// It takes memory in large pages. Page faults cost a large model a quarter of its time.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

const REFUSED: u8 = 1;
const WRONG_CALL: u8 = 2;

/// Finite elements, step by step.
#[derive(Parser)]
#[command(name = "stepfem", version)]
enum Cli {
    #[command(flatten)]
    OnModel(Command),
    /// Print a built-in model, or list them all
    Example { name: Option<examples::Example> },
}

#[derive(Subcommand)]
enum Command {
    /// Print displacements, reactions and internal forces
    Solve {
        #[command(flatten)]
        input: Input,
        /// Keep just these parts of each load case
        #[arg(long, value_delimiter = ',', value_name = "PARTS")]
        only: Vec<Part>,
        /// Also write the mesh and all results for ParaView
        #[arg(long, value_name = "FILE")]
        vtk: Option<PathBuf>,
        /// Print the results for a spreadsheet
        #[arg(long, conflicts_with = "json")]
        format: Option<export::Results>,
        /// The language of that format; German has semicolons and decimal commas [default: en]
        #[arg(long, requires = "format")]
        lang: Option<export::Lang>,
    },
    /// Print every matrix on the way to the solution
    Steps {
        #[command(flatten)]
        input: Input,
        /// The load case or combination [default: the first]
        #[arg(long, value_name = "NAME")]
        case: Option<String>,
        /// Print the whole worked solution as a document
        #[arg(long, conflicts_with = "json")]
        format: Option<export::Document>,
        /// The language of that document [default: en]
        #[arg(long, requires = "format")]
        lang: Option<export::Lang>,
    },
    /// Print the lowest natural frequencies
    Modes {
        #[command(flatten)]
        input: Input,
        /// How many
        #[arg(long, value_name = "N", default_value = "6")]
        count: NonZeroUsize,
        /// Put the mass on the nodes, in place of the consistent mass matrix
        #[arg(long)]
        lumped: bool,
        /// Add the inertia of the cross-sections against turning
        #[arg(long)]
        rotary_inertia: bool,
        /// Also print the modes as tables; JSON always has them
        #[arg(long)]
        shapes: bool,
    },
    /// Halve the elements of the regions again and again, and tabulate probes and errors
    Converge {
        #[command(flatten)]
        input: Input,
        /// The load case or combination [default: the first]
        #[arg(long, value_name = "NAME")]
        case: Option<String>,
        /// The number of meshes [default: 7, or fewer for a large model]
        #[arg(long, value_name = "N", value_parser = clap::value_parser!(u8).range(1..))]
        levels: Option<u8>,
        /// Also write a log-log plot
        #[arg(long, value_name = "FILE.svg")]
        plot: Option<PathBuf>,
    },
}

#[derive(Args)]
struct Input {
    /// The model file, or - for standard input
    model: PathBuf,
    /// Add the nodes, elements or loads of a spreadsheet; may be repeated
    #[arg(long = "table", value_name = "FILE.csv")]
    tables: Vec<PathBuf>,
    /// Print JSON instead of tables
    #[arg(long)]
    json: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Part {
    Displacements,
    Reactions,
    Elements,
    Stresses,
    Probes,
    Cuts,
    Estimate,
    Equilibrium,
}

fn main() -> ExitCode {
    let command = match Cli::parse() {
        Cli::OnModel(command) => command,
        Cli::Example { name } => return print(&examples::text(name), ExitCode::SUCCESS),
    };
    let (Command::Solve { input, .. }
    | Command::Steps { input, .. }
    | Command::Modes { input, .. }
    | Command::Converge { input, .. }) = &command;
    let mut files = Vec::new();
    for path in std::iter::once(&input.model).chain(&input.tables) {
        match read(path) {
            Ok(bytes) => files.push(bytes),
            Err(error) => {
                eprintln!("error: cannot read {}: {error}", path.display());
                return ExitCode::from(WRONG_CALL);
            }
        }
    }
    match model_of(&files[0], &files[1..]).and_then(|model| run(&command, &model)) {
        Ok(Output { text, file }) => {
            print(&text, file.map_or(ExitCode::SUCCESS, |(path, content)| save(path, content)))
        }
        Err(refusal) if input.json => print(&json::refusal(&refusal), ExitCode::from(REFUSED)),
        Err(refusal) => {
            eprintln!("{}", tables::diagnostic("error", &refusal));
            ExitCode::from(REFUSED)
        }
    }
}

fn model_of(file: &[u8], tables: &[Vec<u8>]) -> Result<Model, Diagnostic> {
    let add = |model, table: &Vec<u8>| teaching::with_table(&model, table, None);
    tables.iter().try_fold(Model::from_bytes(file)?, add)
}

struct Output<'a> {
    text: String,
    file: Option<(&'a Path, Content)>,
}

type Content = Result<String, Box<dyn std::error::Error>>;

fn run<'a>(command: &'a Command, model: &Model) -> Result<Output<'a>, Diagnostic> {
    let mut file = None;
    let text = match command {
        Command::Solve { input, only, vtk, format, lang } => {
            let parts = if only.is_empty() { Part::value_variants() } else { only };
            let is_needed = |part| vtk.is_some() || parts.contains(&part);
            let needed = Parts {
                displacements: is_needed(Part::Displacements),
                elements: is_needed(Part::Elements),
                stresses: is_needed(Part::Stresses),
                estimate: is_needed(Part::Estimate),
            };
            let results = teaching::solve_parts(model, needed)?;
            if let Some(path) = vtk.as_deref() {
                let is_xml = path.extension().is_some_and(|end| end.eq_ignore_ascii_case("vtu"));
                file = Some((
                    path,
                    Ok(stepfem_report::vtk(&teaching::topology(model)?, &results, is_xml)),
                ));
            }
            if format.is_some() {
                export::results(model, &results, parts, lang.unwrap_or_default())
            } else if input.json {
                json::results(&results, parts)
            } else {
                tables::results(model, &results, parts)
            }
        }
        Command::Steps { input, case, format, lang } => {
            let steps = stepfem::walkthrough(model, case.as_deref())?;
            match format {
                Some(format) => export::steps(model, &steps, *format, lang.unwrap_or_default()),
                None if input.json => json::steps(&steps),
                None => tables::steps(model, &steps),
            }
        }
        Command::Modes { input, count, lumped, rotary_inertia, shapes } => {
            let mut options = MassOptions::default();
            (options.lumped, options.rotary_inertia) = (*lumped, *rotary_inertia);
            let modes = stepfem::modes(model, count.get(), options)?;
            if input.json { json::text(&modes) } else { tables::modes(model, &modes, *shapes) }
        }
        Command::Converge { input, case, levels, plot } => {
            let study = teaching::converge(model, case.as_deref(), levels.map(usize::from))?;
            file = plot.as_deref().map(|path| (path, drawn(&convergence_plot(&study))));
            if input.json { json::text(&study) } else { convergence::tables(&study) }
        }
    };
    Ok(Output { text, file })
}

fn drawn(plot: &Plot) -> Content {
    // A file has no page behind it to supply a background.
    Ok(plot.draw()?.svg.replacen("<svg ", "<svg style=\"background:#fff\" ", 1))
}

fn save(path: &Path, content: Content) -> ExitCode {
    match content.and_then(|text| Ok(std::fs::write(path, text)?)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: cannot write {}: {error}", path.display());
            ExitCode::from(WRONG_CALL)
        }
    }
}

/// Stops just past the limit, which is enough for the reader to refuse it.
fn read(path: &Path) -> io::Result<Vec<u8>> {
    let enough = Limit::Bytes.most() as u64 + 1;
    let mut bytes = Vec::new();
    if path == Path::new("-") {
        io::stdin().take(enough).read_to_end(&mut bytes)?;
    } else if path.metadata()?.len() >= enough {
        // Zeros that nothing touches take no memory.
        bytes = vec![0; enough as usize];
    } else {
        File::open(path)?.take(enough).read_to_end(&mut bytes)?;
    }
    Ok(bytes)
}

fn print(text: &str, status: ExitCode) -> ExitCode {
    match writeln!(io::stdout().lock(), "{text}") {
        // A reader such as `head` may stop early.
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            eprintln!("error: cannot write the output: {error}");
            ExitCode::from(WRONG_CALL)
        }
        _ => status,
    }
}
