//! The stresses in surfaces, and the forces in cuts.

use stepfem::Components;

use super::Sheet;
use crate::document::{Block, prose};

impl Sheet<'_> {
    pub(super) fn surface_stresses(&mut self) {
        let results = &self.steps.results;
        if results.stresses.is_empty() {
            return;
        }
        self.section("Stresses", "Spannungen");
        self.paragraph(
            "Each element gives its own stresses from its displacements. At its Gauss points they are as follows, \
             with the principal stresses and the angle $α$ from $x$ to the greater.",
            "Jedes Element liefert seine Spannungen aus seinen Verschiebungen. In seinen Gauß-Punkten lauten sie \
             wie folgt, mit den Hauptspannungen und dem Winkel $α$ von $x$ zur größeren.",
        );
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
        let owner = self.words("Element, point", "Element, Punkt");
        self.components(owner, points.iter().map(|(id, values)| (id, values)));

        for (section, nodes) in &results.stresses {
            let heading = self.say(
                "Averaged at the nodes, in section",
                "In den Knoten gemittelt, im Querschnitt",
            );
            self.blocks.push(Block::Subsection(format!("{heading} {section}")));
            self.components(self.words("Node", "Knoten"), nodes.iter());
        }
    }

    pub(super) fn cuts(&mut self) {
        let results = &self.steps.results;
        if results.cuts.is_empty() {
            return;
        }
        self.section("Cuts", "Schnitte");
        self.paragraph(
            "A cut from edge to edge takes its forces from the elements’ nodal forces, so they meet equilibrium. \
             Any other cut integrates the stresses. $Z$ is the integral of the tensile stresses, $T$ that of the \
             twisting moments, and $M_T$ the whole torque. The indices W and P mean wall and plate. The signs are \
             those of a member that crosses the cut, with its local $y$ from the cut’s first point to its second. So \
             across an upright cut in a wall, $V$ is positive where the shear stress $τ_xy$ is negative.",
            "Ein Schnitt von Rand zu Rand erhält seine Kräfte aus den Knotenkräften der Elemente und erfüllt so das \
             Gleichgewicht. Jeder andere Schnitt integriert die Spannungen. $Z$ ist das Integral der Zugspannungen, $T$ \
             das der Drillmomente und $M_T$ das ganze Torsionsmoment. Die Indizes W und P stehen für Wandscheibe und \
             Platte. Die Vorzeichen sind die eines Stabs, der den Schnitt kreuzt und dessen lokale Achse $y$ vom ersten \
             zum zweiten Punkt des Schnitts zeigt. In einem lotrechten Schnitt durch eine Scheibe ist $V$ also positiv, \
             wo die Schubspannung $τ_xy$ negativ ist.",
        );
        let renamed = |values: &Components| -> Components {
            values
                .iter()
                .map(|(&key, &value)| (if key == "tension" { "Z" } else { key }, value))
                .collect()
        };
        let cuts: Vec<_> =
            results.cuts.iter().map(|(name, values)| (name, renamed(values))).collect();
        self.components(prose("Name"), cuts.iter().map(|(name, values)| (*name, values)));
    }
}
