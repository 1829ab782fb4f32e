//! The stresses in surfaces, and the forces in cuts.

use stepfem::Components;
use stepfem_catalogue::message;

use super::Sheet;

impl Sheet<'_> {
    pub(super) fn surface_stresses(&mut self) {
        let results = &self.steps.results;
        if results.stresses.is_empty() {
            return;
        }
        self.section("surfaces.stressesTitle");
        self.paragraph("surfaces.atGaussPoints");
        let mut points: Vec<(String, Components)> = Vec::new();
        for (id, element) in &results.elements {
            let at = |point: usize| {
                element.gauss.iter().map(|(&key, values)| (key, values[point])).collect()
            };
            points.extend(
                (0..element.gauss.get("x").map_or(0, Vec::len))
                    .map(|point| (format!("{id}, {}", point + 1), at(point))),
            );
        }
        let owner = self.words("label.elementPoint");
        self.components(owner, points.iter().map(|(id, values)| (id, values)));

        for (section, nodes) in &results.stresses {
            self.subsection(message!("surfaces.averaged", section));
            self.components(self.words("label.node"), nodes.iter());
        }
    }

    pub(super) fn cuts(&mut self) {
        let results = &self.steps.results;
        if results.cuts.is_empty() {
            return;
        }
        self.section("surfaces.cutsTitle");
        self.paragraph("surfaces.cuts");
        let renamed = |values: &Components| -> Components {
            values
                .iter()
                .map(|(&key, &value)| (if key == "tension" { "Z" } else { key }, value))
                .collect()
        };
        let cuts: Vec<_> =
            results.cuts.iter().map(|(name, values)| (name, renamed(values))).collect();
        self.components(
            self.words("label.name"),
            cuts.iter().map(|(name, values)| (*name, values)),
        );
    }
}
