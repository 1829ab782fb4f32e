//! The site as one zip file, which learning platforms take as it is.

use std::fs::{self, File};
use std::io::Write;
use std::path::Path;

use anyhow::Result;
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use crate::shell::root;

const ARCHIVE: &str = "target/stepfem-site.zip";

pub fn write() -> Result<()> {
    let mut archive = ZipWriter::new(File::create(root().join(ARCHIVE))?);
    add(&mut archive, &root().join("dist"), "")?;
    archive.finish()?;
    eprintln!("The site is in dist/, and packed in {ARCHIVE}");
    Ok(())
}

fn add(archive: &mut ZipWriter<File>, folder: &Path, prefix: &str) -> Result<()> {
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = format!("{prefix}{}", entry.file_name().display());
        if entry.path().is_dir() {
            add(archive, &entry.path(), &format!("{name}/"))?;
        } else {
            archive.start_file(name, SimpleFileOptions::default())?;
            archive.write_all(&fs::read(entry.path())?)?;
        }
    }
    Ok(())
}

pub fn unpack(folder: &Path) -> Result<()> {
    Ok(ZipArchive::new(File::open(root().join(ARCHIVE))?)?.extract(folder)?)
}
