//! The `stepfem` command.

mod json;
mod number;
mod tables;

use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{Args, Parser, Subcommand, ValueEnum};
use stepfem::{Diagnostic, Model};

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
    },
    /// Print every matrix on the way to the solution
    Steps {
        #[command(flatten)]
        input: Input,
        /// The load case or combination [default: the first]
        #[arg(long, value_name = "NAME")]
        case: Option<String>,
    },
}

#[derive(Args)]
struct Input {
    /// The model file, or - for standard input
    model: PathBuf,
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
    let (Command::Solve { input, .. } | Command::Steps { input, .. }) = &command;
    let bytes = match read(&input.model) {
        Ok(bytes) => bytes,
        Err(error) => {
            eprintln!("error: cannot read {}: {error}", input.model.display());
            return ExitCode::from(WRONG_CALL);
        }
    };
    match Model::from_bytes(&bytes).and_then(|model| run(&command, &model)) {
        Ok(text) => print(&text, ExitCode::SUCCESS),
        Err(refusal) if input.json => print(&json::refusal(&refusal), ExitCode::from(REFUSED)),
        Err(refusal) => {
            eprintln!("{}", tables::diagnostic("error", &refusal));
            ExitCode::from(REFUSED)
        }
    }
}

fn run(command: &Command, model: &Model) -> Result<String, Diagnostic> {
    Ok(match command {
        Command::Solve { input, only } => {
            let results = stepfem::solve(model)?;
            let parts = if only.is_empty() { Part::value_variants() } else { only };
            if input.json {
                json::results(&results, parts)
            } else {
                tables::results(model, &results, parts)
            }
        }
        Command::Steps { input, case } => {
            let steps = stepfem::walkthrough(model, case.as_deref())?;
            if input.json { json::steps(&steps) } else { tables::steps(model, &steps) }
        }
    })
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
