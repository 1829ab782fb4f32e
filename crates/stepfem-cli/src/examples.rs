//! The models that come with the command.

use clap::ValueEnum;
use clap::builder::PossibleValue;
use stepfem::Model;

const ALL: &[Example] = include!(concat!(env!("OUT_DIR"), "/examples.rs"));

#[derive(Clone, Copy)]
pub struct Example {
    name: &'static str,
    file: &'static str,
}

impl ValueEnum for Example {
    fn value_variants<'a>() -> &'a [Self] {
        ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(self.name))
    }
}

/// One model's file, or else the names and titles of all.
pub fn text(chosen: Option<Example>) -> String {
    let line = |Example { name, file }: &Example| {
        let model = Model::from_json(file).ok();
        format!("{name:20}{}", model.as_ref().and_then(Model::title).unwrap_or_default())
    };
    match chosen {
        Some(example) => example.file.trim_end().to_owned(),
        None => ALL.iter().map(line).collect::<Vec<_>>().join("\n"),
    }
}
