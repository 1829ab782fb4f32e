//! Faults of surfaces and their meshes.

use super::listed;
use crate::basics::Language;
use crate::diagnostic::{Cause, Diagnostic};

pub fn message(diagnostic: &Diagnostic, language: Language) -> Option<String> {
    speaking!(language);
    let [nodes, elements] =
        [&diagnostic.nodes, &diagnostic.elements].map(|ids| listed(ids, language));
    let plural = |count: usize| if count == 1 { "" } else { "s" };
    let (node_s, element_s) = (plural(diagnostic.nodes.len()), plural(diagnostic.elements.len()));
    Some(match &*diagnostic.cause {
        Cause::FoldedElement => say!(
            "Element {elements} is folded or flat: its det J changes sign or is zero. List its \
             corners in order around it, keep every angle below 180°, and keep mid-side nodes near \
             the middle.",
            "Element {elements} ist gefaltet oder flach: Sein det J wechselt das Vorzeichen oder \
             ist null. Nennen Sie die Ecken umlaufend, halten Sie jeden Winkel unter 180° und die \
             Seitenknoten nahe der Mitte.",
        ),
        Cause::NotARectangle => say!(
            "Element {elements} is a \"plate-bfs\", which must be a rectangle along the axes. \
             Use \"plate-mitc4\", which takes any quadrilateral.",
            "Element {elements} ist vom Typ \"plate-bfs\" und muss ein achsenparalleles Rechteck \
             sein. Verwenden Sie \"plate-mitc4\", das jedes Viereck erlaubt.",
        ),
        Cause::PoorShape { ratio, angle } => {
            let [ratio, angle] = [ratio, angle].map(|value| language.figure(*value));
            say!(
                "A poor shape costs accuracy in element{element_s} {elements}: side ratios reach \
                 1:{ratio} and angles {angle}°. Aim for 1:2 and 45° to 135°.",
                "Eine ungünstige Form kostet Genauigkeit in Element {elements}: Die \
                 Seitenverhältnisse reichen bis 1:{ratio}, die Winkel bis {angle}°. Streben Sie 1:2 \
                 und 45° bis 135° an.",
            )
        }
        Cause::HangingNodes => say!(
            "The meshes do not match: the edge of element{element_s} {elements} does not follow \
             node{node_s} {nodes}, so a gap can open. Give both sides the same divisions, the \
             same degree and exactly the same corners.",
            "Die Netze passen nicht zusammen: Der Rand von Element {elements} folgt Knoten {nodes} \
             nicht, dort kann ein Spalt aufgehen. Wählen Sie auf beiden Seiten dieselbe Teilung, \
             denselben Grad und genau dieselben Ecken.",
        ),
        Cause::NodeOnSurface => say!(
            "The meshes do not match: no force passes between node{node_s} {nodes} and \
             element{element_s} {elements} in the same place, since elements join only at their own \
             nodes. Divide the surface so that it has a node there.",
            "Die Netze passen nicht zusammen: Zwischen Knoten {nodes} und Element {elements} an \
             derselben Stelle geht keine Kraft über, denn Elemente schließen nur an ihren eigenen \
             Knoten an. Teilen Sie die Fläche so, dass sie dort einen Knoten hat.",
        ),
        Cause::PoissonOutOfRange { section, value } => {
            let value = language.figure(*value);
            say!(
                "Section \"{section}\" has nu = {value}. Give a value above −1 and up to 0.5, or \
                 below 0.5 in plane strain.",
                "Der Querschnitt \"{section}\" hat nu = {value}. Geben Sie einen Wert über −1 und \
                 bis 0,5 an, im ebenen Verzerrungszustand unter 0,5.",
            )
        }
        Cause::RegionMisfit { path, kind, has_area: true } => say!(
            "{path} is a line, but a \"{kind}\" covers an area. Give four corners or an outline.",
            "{path} ist eine Linie, doch \"{kind}\" bedeckt eine Fläche. \
             Geben Sie vier Ecken oder einen Umriss an.",
        ),
        Cause::RegionMisfit { path, kind, .. } => say!(
            "{path} is an area, but a \"{kind}\" lies along a line. Give two corners.",
            "{path} ist eine Fläche, doch \"{kind}\" liegt auf einer Linie. Geben Sie zwei Ecken an.",
        ),
        Cause::BadOutline { path } => say!(
            "{path} cannot be meshed: its outline or an opening crosses itself or another element, \
             or leaves no area. List the corners in order around it.",
            "{path} lässt sich nicht vernetzen: Der Umriss oder eine Öffnung schneidet sich selbst \
             oder ein anderes Element oder lässt keine Fläche. Nennen Sie die Ecken umlaufend.",
        ),
        Cause::SlopingOutline { path } => say!(
            "The outline of {path} is not level. Give its corners the same z, or describe a sloping face by four \"corners\".",
            "Der Umriss von {path} liegt nicht waagerecht. Geben Sie den Ecken dasselbe z oder beschreiben Sie eine geneigte Fläche mit vier \"corners\".",
        ),
        Cause::WarpedElement { fraction } => {
            let percent = language.figure((1e3 * fraction).ceil() / 10.0);
            say!(
                "Element {elements} is warped: its diagonals miss each other by {percent} % of their length, \
                 and a \"shell4\" takes 1 %. Put its corners in one plane, or use smaller elements.",
                "Element {elements} ist windschief: Seine Diagonalen verfehlen sich um {percent} % ihrer Länge, \
                 \"shell4\" erlaubt 1 %. Legen Sie die Ecken in eine Ebene oder verkleinern Sie die Elemente.",
            )
        }
        Cause::EdgesDiffer([a, b]) => say!(
            "A \"{a}\" and a \"{b}\" cannot share an edge, as elements {elements} do between nodes {nodes}. One \
             shapes it with curvatures or a slope that the other lacks, so a gap would open. Use one type on both sides.",
            "\"{a}\" und \"{b}\" können keinen Rand teilen, wie die Elemente {elements} zwischen den Knoten {nodes}. \
             Das eine formt ihn mit Krümmungen oder einer Neigung, die dem anderen fehlen, es klaffte also ein \
             Spalt. Verwenden Sie beiderseits denselben Typ.",
        ),
        Cause::RingJoined([a, b]) => say!(
            "A \"{a}\" and a \"{b}\" cannot share node {nodes}: for a ring it is a whole circle, and for the \
             other a point. Put them in separate models.",
            "\"{a}\" und \"{b}\" können Knoten {nodes} nicht teilen: Für einen Ring ist er ein ganzer Kreis, für das \
             andere Element ein Punkt. Trennen Sie die Modelle.",
        ),
        Cause::MomentCannotJump => say!(
            "At node {nodes}, two \"beam-mixed\" elements share one unknown M, so M cannot jump there. The node \
             takes no couple, clamp, rotational spring or other bending member. Make one of the two a \"beam\".",
            "An Knoten {nodes} teilen zwei Elemente \"beam-mixed\" eine Unbekannte M, die dort also nicht springen \
             kann. Der Knoten nimmt kein Moment, keine Einspannung, keine Drehfeder und keinen weiteren Biegestab \
             auf. Machen Sie eines der beiden zu \"beam\".",
        ),
        Cause::SeveralHeights { path, heights } => {
            let [lower, upper] = heights.map(|z| language.figure(z));
            say!(
                "{path} has surfaces at z = {lower} and at z = {upper} over it. Choose one by giving \
                 its points a third coordinate.",
                "Über {path} liegen Flächen bei z = {lower} und bei z = {upper}. Wählen Sie eine \
                 davon, indem Sie den Punkten eine dritte Koordinate geben.",
            )
        }
        Cause::NothingToHeat { path } => say!(
            "{path} heats nothing: no element there takes that kind of temperature. \"dT\" needs \
             elements that stretch, \"dT_diff\" ones that bend, and \"within\" must hold their centres.",
            "{path} erwärmt nichts: Kein Element dort nimmt diese Temperaturlast auf. \"dT\" braucht \
             dehnbare Elemente, \"dT_diff\" biegbare, und \"within\" muss ihre Mitten enthalten.",
        ),
        Cause::NothingToCut { path } => say!(
            "{path} passes through no element with an area. Check its two points.",
            "{path} geht durch kein Flächenelement. Prüfen Sie die beiden Punkte.",
        ),
        _ => return None,
    })
}
