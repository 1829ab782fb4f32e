//! The `stepfem` command.

mod convergence;
mod export;
mod json;
mod members;
mod number;
mod tables;

use std::io::{self, Read, Write};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{Args, Parser, Subcommand, ValueEnum};
use stepfem::{Diagnostic, MassOptions, Model};
use stepfem_report::{Plot, convergence_plot};

const REFUSED: u8 = 1;
const WRONG_CALL: u8 = 2;

/// Finite elements, step by step.
#[derive(Parser)]
#[command(name = "stepfem", version)]
struct Cli {
    #[command(subcommand)]
    command: Command,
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
    Probes,
    Equilibrium,
}

fn main() -> ExitCode {
    let command = Cli::parse().command;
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
        Ok(Output { text, plot }) => {
            print(&text, plot.map_or(ExitCode::SUCCESS, |(path, plot)| save(path, &plot)))
        }
        Err(refusal) if input.json => print(&json::refusal(&refusal), ExitCode::from(REFUSED)),
        Err(refusal) => {
            eprintln!("{}", tables::diagnostic("error", &refusal));
            ExitCode::from(REFUSED)
        }
    }
}

fn model_of(file: &[u8], tables: &[Vec<u8>]) -> Result<Model, Diagnostic> {
    let add = |model, table: &Vec<u8>| stepfem::teaching::with_table(&model, table, None);
    tables.iter().try_fold(Model::from_bytes(file)?, add)
}

struct Output<'a> {
    text: String,
    plot: Option<(&'a Path, Plot)>,
}

fn run<'a>(command: &'a Command, model: &Model) -> Result<Output<'a>, Diagnostic> {
    let mut wanted_plot = None;
    let text = match command {
        Command::Solve { input, only, format, lang } => {
            let results = stepfem::solve(model)?;
            let parts = if only.is_empty() { Part::value_variants() } else { only };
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
            let study =
                stepfem::teaching::converge(model, case.as_deref(), levels.map(usize::from))?;
            wanted_plot = plot.as_deref().map(|path| (path, convergence_plot(&study)));
            if input.json { json::text(&study) } else { convergence::tables(&study) }
        }
    };
    Ok(Output { text, plot: wanted_plot })
}

fn save(path: &Path, plot: &Plot) -> ExitCode {
    // A file has no page behind it to supply a background.
    let on_white = |svg: String| svg.replacen("<svg ", "<svg style=\"background:#fff\" ", 1);
    match plot.draw().and_then(|drawn| Ok(std::fs::write(path, on_white(drawn.svg))?)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: cannot write {}: {error}", path.display());
            ExitCode::from(WRONG_CALL)
        }
    }
}

fn read(path: &Path) -> io::Result<Vec<u8>> {
    if path != Path::new("-") {
        return std::fs::read(path);
    }
    let mut bytes = Vec::new();
    io::stdin().read_to_end(&mut bytes)?;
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
