//! Files and standard streams. Nothing that the user had is lost, whatever goes wrong.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::Path;

use same_file::Handle;
use stepfem::teaching::Limit;

fn is_standard_input(path: &Path) -> bool {
    path == Path::new("-")
}

pub fn read_all(paths: &[&Path]) -> Result<Vec<Vec<u8>>, String> {
    if paths.iter().filter(|path| is_standard_input(path)).count() > 1 {
        return Err("only one of the model and its tables can come from standard input".into());
    }
    let content = |path: &&Path| {
        read(path).map_err(|error| format!("cannot read {}: {error}", path.display()))
    };
    paths.iter().map(content).collect()
}

/// Stops just past the limit, which is enough for the reader to refuse it.
fn read(path: &Path) -> io::Result<Vec<u8>> {
    let enough = Limit::Bytes.most() as u64 + 1;
    let mut bytes = Vec::new();
    if is_standard_input(path) {
        io::stdin().take(enough).read_to_end(&mut bytes)?;
    } else if path.metadata()?.len() >= enough {
        // Zeros that nothing touches take no memory.
        bytes = vec![0; enough as usize];
    } else {
        File::open(path)?.take(enough).read_to_end(&mut bytes)?;
    }
    Ok(bytes)
}

/// Refuses a target that is one of the inputs or the standard output, under whatever name.
pub fn check_target(target: &Path, inputs: &[&Path]) -> Result<(), String> {
    // Opening a pipe would wait for its other end.
    let open = |path: &Path| path.is_file().then(|| Handle::from_path(path).ok())?;
    let Some(own) = open(target) else { return Ok(()) };
    let input =
        |path: &&Path| if is_standard_input(path) { Handle::stdin().ok() } else { open(path) };
    let role = if inputs.iter().filter_map(input).any(|input| input == own) {
        "is also an input"
    } else if Handle::stdout().is_ok_and(|output| output == own) {
        "also takes the standard output"
    } else {
        return Ok(());
    };
    Err(format!("{} {role} and would be overwritten; choose another name", target.display()))
}

/// Writes beside the file and then renames, so that a failure leaves the old content whole.
pub fn replace(path: &Path, text: &str) -> io::Result<()> {
    let is_new = !path.exists() && !path.is_symlink();
    if !is_new && !path.is_file() {
        // A pipe, a device or a link to nothing has no content to keep.
        return fs::write(path, text);
    }
    // A link stays a link, and a protected file stays protected.
    let path = if is_new { std::path::absolute(path)? } else { path.canonicalize()? };
    let old = (!is_new).then(|| File::options().write(true).open(&path)?.metadata()).transpose()?;
    let folder = path.parent().unwrap_or(&path);
    let mut draft = tempfile::Builder::new().make_in(folder, |name| File::create_new(name))?;
    if let Some(old) = old {
        // Some file systems have no permissions to set.
        draft.as_file().set_permissions(old.permissions()).ok();
    }
    draft.as_file_mut().write_all(text.as_bytes())?;
    draft.as_file().sync_all()?;
    draft.persist(&path)?;
    Ok(())
}

pub fn print(text: &str) -> Result<(), String> {
    match writeln!(io::stdout().lock(), "{text}") {
        // A reader such as `head` may stop early.
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(format!("cannot write the output: {error}"))
        }
        _ => Ok(()),
    }
}

/// On standard error. If that is closed, only the exit status is left to tell.
pub fn report(text: &str) {
    writeln!(io::stderr().lock(), "{text}").ok();
}
