//! The `stepfem` command.

// These panic when their stream is closed.
#![deny(clippy::print_stdout, clippy::print_stderr)]

mod convergence;
mod examples;
mod export;
mod files;
mod idle;
mod json;
mod members;
mod number;
mod surfaces;
mod tables;

use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{Args, Parser, Subcommand, ValueEnum};
use stepfem::teaching::{self, DecimalMark, Parts, TableKind};
use stepfem::{Diagnostic, Language, MassOptions, Model};
use stepfem_report::{Plot, convergence_plot};

use crate::files::{print, report};

/// It takes memory in large pages. Page faults cost a large model a quarter of its time.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

const REFUSED: u8 = 1;
const WRONG_CALL: u8 = 2;
const USUAL_MODES: usize = 6;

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
        #[arg(long, requires = "format", value_parser = export::language_parser())]
        lang: Option<String>,
        /// Start that format with the byte-order mark by which Excel knows UTF-8
        #[arg(long, requires = "format")]
        bom: bool,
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
        #[arg(long, requires = "format", value_parser = export::language_parser())]
        lang: Option<String>,
    },
    /// Print the lowest natural frequencies
    Modes {
        #[command(flatten)]
        input: Input,
        /// How many [default: 6]
        #[arg(long, value_name = "N")]
        count: Option<NonZeroUsize>,
        /// Put the mass on the nodes, in place of the consistent mass matrix
        #[arg(long)]
        lumped: bool,
        /// Add the inertia of the cross-sections against turning
        #[arg(long)]
        rotary_inertia: bool,
        /// Allow a structure without supports; its rigid-body modes come first, with frequency 0
        #[arg(long)]
        free: bool,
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

impl Command {
    fn input(&self) -> &Input {
        let (Self::Solve { input, .. }
        | Self::Steps { input, .. }
        | Self::Modes { input, .. }
        | Self::Converge { input, .. }) = self;
        input
    }

    /// The file that it writes.
    fn target(&self) -> Option<&Path> {
        match self {
            Self::Solve { vtk: path, .. } | Self::Converge { plot: path, .. } => path.as_deref(),
            _ => None,
        }
    }

    fn language(&self) -> &str {
        match self {
            Self::Solve { lang: Some(code), .. } | Self::Steps { lang: Some(code), .. } => code,
            _ => Language::English.code(),
        }
    }
}

fn main() -> ExitCode {
    let status = match Cli::parse() {
        Cli::OnModel(command) => call(&command),
        Cli::Example { name } => print(&examples::text(name)).map(|()| ExitCode::SUCCESS),
    };
    status.unwrap_or_else(|fault| {
        report(&format!("error: {fault}"));
        ExitCode::from(WRONG_CALL)
    })
}

/// Fails if the call is wrong, as against the model.
fn call(command: &Command) -> Result<ExitCode, String> {
    let input = command.input();
    let paths: Vec<&Path> =
        std::iter::once(&input.model).chain(&input.tables).map(AsRef::as_ref).collect();
    command.target().map_or(Ok(()), |target| files::check_target(target, &paths))?;
    let contents = files::read_all(&paths)?;
    match model_of(command, &contents).and_then(|(model, warnings)| run(command, &model, warnings))
    {
        Ok(Output { text, file }) => {
            let saved = command.target().zip(file).map_or(Ok(()), |(path, content)| {
                let saved = content.and_then(|text| Ok(files::replace(path, &text)?));
                saved.map_err(|error| format!("cannot write {}: {error}", path.display()))
            });
            print(&text).and(saved)?;
            return Ok(ExitCode::SUCCESS);
        }
        Err(refusal) if input.json => print(&json::refusal(&refusal))?,
        Err(refusal) => {
            report(&tables::diagnostic_in("error", &refusal, command.language()));
            if refusal.code() == "mechanism"
                && matches!(command, Command::Modes { free: false, .. })
            {
                report("If it is meant to move freely, add --free.");
            }
        }
    }
    Ok(ExitCode::from(REFUSED))
}

/// The model with its tables, and what they gave cause to warn of.
fn model_of(
    command: &Command,
    contents: &[Vec<u8>],
) -> Result<(Model, Vec<Diagnostic>), Diagnostic> {
    let (mut model, mut warnings) = (Model::from_bytes(&contents[0])?, Vec::new());
    for (path, table) in command.input().tables.iter().zip(&contents[1..]) {
        let merged = teaching::merged(&model, table, teaching::Omitted::Reset, DecimalMark::Point)?;
        if merged.kind == TableKind::Loads && matches!(command, Command::Modes { .. }) {
            idle::loads_in_modes(path);
        }
        model = merged.model;
        warnings.extend(merged.warnings);
    }
    Ok((model, warnings))
}

struct Output {
    text: String,
    file: Option<Content>,
}

type Content = Result<String, Box<dyn std::error::Error>>;

fn run(command: &Command, model: &Model, warnings: Vec<Diagnostic>) -> Result<Output, Diagnostic> {
    let mut file = None;
    let text = match command {
        Command::Solve { input, only, vtk, format, bom, .. } => {
            let parts = if only.is_empty() { Part::value_variants() } else { only };
            let is_needed = |part| vtk.is_some() || parts.contains(&part);
            let needed = Parts {
                displacements: is_needed(Part::Displacements),
                elements: is_needed(Part::Elements),
                stresses: is_needed(Part::Stresses),
                estimate: is_needed(Part::Estimate),
            };
            let mut results = teaching::solve_parts(model, needed)?;
            results.warnings.extend(warnings);
            idle::parts(only, &results);
            if let Some(path) = vtk.as_deref() {
                let is_xml = path.extension().is_some_and(|end| end.eq_ignore_ascii_case("vtu"));
                file = Some(Ok(stepfem_report::vtk(&teaching::topology(model)?, &results, is_xml)));
            }
            if format.is_some() {
                let mark = if *bom { "\u{feff}" } else { "" };
                mark.to_owned() + &export::results(model, &results, parts, command.language())
            } else if input.json {
                json::results(&results, parts)
            } else {
                tables::results(model, &results, parts)
            }
        }
        Command::Steps { input, case, format, .. } => {
            let mut steps = stepfem::walkthrough(model, case.as_deref())?;
            steps.warnings.extend(warnings);
            match format {
                Some(format) => export::steps(model, &steps, *format, command.language()),
                None if input.json => json::steps(&steps),
                None => tables::steps(model, &steps),
            }
        }
        Command::Modes { input, count, lumped, rotary_inertia, free, shapes } => {
            let mut options = MassOptions::default();
            (options.lumped, options.rotary_inertia) = (*lumped, *rotary_inertia);
            let find = if *free { stepfem::free_modes } else { stepfem::modes };
            let mut modes = find(model, count.map_or(USUAL_MODES, NonZeroUsize::get), options)?;
            modes.warnings.extend(warnings);
            idle::count(*count, &modes);
            if input.json { json::text(&modes) } else { tables::modes(model, &modes, *shapes) }
        }
        Command::Converge { input, case, levels, plot } => {
            let mut study = teaching::converge(model, case.as_deref(), levels.map(usize::from))?;
            study.warnings.extend(warnings);
            if let Some(path) = plot {
                idle::plot_format(path);
                file = Some(drawn(&convergence_plot(&study)));
            }
            if input.json { json::text(&study) } else { convergence::tables(&study) }
        }
    };
    Ok(Output { text, file })
}

fn drawn(plot: &Plot) -> Content {
    // A file has no page behind it to supply a background.
    Ok(plot.draw()?.svg.replacen("<svg ", "<svg style=\"background:#fff\" ", 1))
}
