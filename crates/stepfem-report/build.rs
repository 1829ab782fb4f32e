//! Builds the catalogues in `texts` into the crate.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    stepfem_catalogue::compile::build()
}
