//! Files, tables, fields and links as people bring them.

use serde_json::{Value, json};
use stepfem::Model;
use stepfem::teaching::DecimalMark;
use stepfem::teaching::{self, Omitted};

use crate::{assert_close, clamp, default_case, example, line_of, read, solve, with};

const CLEAN: &str = r#"{"title": "Träger // 1", "sections": {"s": {"E": 2.1e8, "I": 0.0025}},
  "nodes": [{"id": 1, "x": 0}, {"id": 2, "x": 2.5}],
  "elements": [{"id": 1, "type": "beam", "nodes": [1, 2], "section": "s", "hinges": ["end"]}],
  "loads": [{"element": 1, "qy": [-1250, 0.125], "axes": "local", "dT_diff": 5}]}"#;

fn tree(model: &Model) -> Value {
    serde_json::from_str(&model.to_json()).unwrap()
}

#[test]
fn untidy_files_read_like_the_clean_one() {
    let clean = Model::from_json(CLEAN).unwrap().to_json();
    let texts = [
        CLEAN.replace('\n', " // it's \"so\", [\r\n"),
        CLEAN.replace("}]", "}, /* ä\n */ ]").replace("2]", "2,]"),
        CLEAN.replace("\"nodes", "\"Nodes").replace("\"E", "\"e").replace("dT_diff", "DT_DIFF"),
        CLEAN.replace("beam", "BEAM").replace("local", "Local").replace("\"end", "\"End"),
        CLEAN
            .replace("2.1e8", "\"2.1e8\"")
            .replace("0.125", "\"0.125\"")
            .replace("2.5}", "\" 2.500\"}"),
        CLEAN
            .replace("2.1e8", "\"2,1E8\"")
            .replace("0.125", "\"0,125\"")
            .replace("-1250", "\"−1.250,0\""),
        CLEAN
            .replace("2.1e8", "\"210 000 000\"")
            .replace("{\"title", "{\"$schema\": \"x\", \"title"),
        format!("\u{feff}{CLEAN}"),
        format!("```json\n{CLEAN}\n```"),
        format!("Here it is:\r\n\r\n~~~\r\n{CLEAN}\r\n~~~\r\nRun it:\n```sh\nstepfem\n```"),
        CLEAN.replace('\n', " // so\r"),
        CLEAN
            .replace("\"beam", "\" beam\u{a0}")
            .replace("\"axes", "\" axes ")
            .replace("end", "end "),
        CLEAN.replace("\"section\": \"s", "\"section\": \" s "),
        CLEAN
            .replace("\"x\": 0", "\"x\": 0, \"y\": null")
            .replace("\"axes", "\"case\": null, \"axes"),
        CLEAN
            .replace("\"E\"", "\"A\": null, \"E\"")
            .replace("\"loads", "\"springs\": null, \"loads"),
    ];
    let utf16 =
        |order: fn(u16) -> [u8; 2]| CLEAN.encode_utf16().flat_map(order).collect::<Vec<_>>();
    let latin = CLEAN.chars().map(|letter| letter as u8).collect();
    let files = texts.map(String::into_bytes).into_iter().chain([
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
        latin,
    ]);
    for file in files {
        let read = Model::from_bytes(&file).map(|model| model.to_json()).map_err(|e| e.to_string());
        assert_eq!(read.as_ref(), Ok(&clean), "{}", String::from_utf8_lossy(&file));
    }
}

#[test]
fn what_is_ambiguous_is_refused_with_its_place() {
    for (text, words) in [
        (CLEAN.replace("2.5}", "\"1,000\"}"), "\"1,000\" in nodes[1].x is ambiguous"),
        (CLEAN.replace("-1250", "\"-1,250\""), "in loads[0].qy[0] is ambiguous"),
        (
            CLEAN.replace("2.1e8", "\"210.000\"").replace("2.5}", "\"2,5\"}"),
            "sections.s.E is ambiguous",
        ),
        (CLEAN.replace("2.5}", "\"2 5\"}"), "Found \"2 5\" in nodes[1].x"),
        (CLEAN.replace("2.5}", "\"inf\"}"), "Found \"inf\""),
        (CLEAN.replace("\"x\": 0", "\"x\": 0, \"X\": 1"), "nodes[0].X is given twice"),
        (CLEAN.replace("[1, 2]", "/* a\nb */ [1 2]"), "line 4"),
        (CLEAN.replace("[1, 2]", "[1,, 2]"), "line 3"),
        (format!("{CLEAN} /"), "line 4"),
        (format!("Try:\n```\n{}\n```", CLEAN.replace("[1, 2]", "[1 2]")), "line 5"),
        (format!("```\n{CLEAN}\n```\n```\n{CLEAN}\n```"), "second fenced block starts at line 7"),
        (CLEAN.replace("2.5}", "null}"), "nodes[1] is incomplete"),
        (CLEAN.replace("\"axes", "\"axis\": null, \"axes"), "\"axis\""),
    ] {
        let refusal = Model::from_json(&text).map(|model| model.to_json()).unwrap_err().to_string();
        assert!(refusal.contains(words), "{refusal}");
    }
}

#[test]
fn names_that_look_the_same_are_joined_and_others_stay_as_typed() {
    let cases = |names: [&str; 2]| {
        let loads = names.map(|case| json!({ "node": 2, "fy": 1, "case": case }));
        let results = solve(&line_of("beam", 1.0, 1, json!([clamp(1)]), json!(loads))).unwrap();
        results.cases.into_keys().collect::<Vec<_>>()
    };
    assert_eq!(cases(["G", "G "]), ["G"]);
    assert_eq!(cases(["Stu\u{308}tze\u{a0}1", "Stütze 1"]), ["Stütze 1"]);
    assert_eq!(cases(["G", "Q "]), ["G", "Q "]);
    let twins = json!({ "sections": { "s": { "k": 1 }, "s ": { "k": 2 } } });
    assert_eq!(tree(&read(&twins).unwrap())["sections"], twins["sections"]);
}

#[test]
fn a_name_with_a_comma_makes_no_number_ambiguous() {
    let model = json!({ "loads": [{ "node": 1, "fy": "1.250", "case": "1,1" }] });
    assert_eq!(tree(&read(&model).unwrap())["loads"][0]["fy"], 1.25);
}

#[test]
fn fields_take_what_people_type() {
    let root = 2f64.sqrt();
    for (text, value) in [
        ("2,5", 2.5),
        ("-.5", -0.5),
        ("2.1e8", 2.1e8),
        ("2,1·10^8", 2.1e8),
        ("2,1 × 10⁸", 2.1e8),
        ("8·10⁻⁵", 8e-5),
        ("1e-3+1", 1.001),
        ("3*sqrt(2)", 3.0 * root),
        ("3√2/2", 1.5 * root),
        ("−2^2", -4.0),
        ("2^3^2", 512.0),
        ("10 sin 30°", 5.0),
        ("cos(90)", 0.0),
        ("1 - 2 - 3", -4.0),
        ("0,3*0,5**3/12", 0.003125),
        ("2pi", std::f64::consts::TAU),
        ("12 500", 12500.0),
        ("=1/4", 0.25),
    ] {
        for mark in [DecimalMark::Point, DecimalMark::Comma] {
            assert_close(&[teaching::evaluate(text, mark).unwrap()], &[value]);
        }
    }
    assert_eq!(teaching::evaluate("1,125", DecimalMark::Comma).unwrap(), 1.125);
    assert_eq!(teaching::evaluate("1.125", DecimalMark::Point).unwrap(), 1.125);
    let nested = "(".repeat(100_000);
    for text in [
        "", "1,125", "1/0", "sqrt(-1)", "2 3", "(1", "1)", "5 kN", "1e999", "1..2", "tan 90",
        &nested,
    ] {
        assert!(teaching::evaluate(text, DecimalMark::Point).is_err(), "{text}");
    }
}

fn pasted(table: &str) -> Result<Value, String> {
    let model = read(&example("two-bars")).unwrap();
    let merged = teaching::with_table(&model, table.as_bytes(), Omitted::Reset);
    merged.map(|model| tree(&model)).map_err(|refusal| refusal.to_string())
}

#[test]
fn tables_of_nodes_in_every_dress() {
    for table in [
        "node\tx\ty\n2\t4.5\t0\n4\t1.25\t-3\n",
        "Knotenkoordinaten;;\r\n\r\nKnoten-Nr.;X [m];Y [m];\r\n2;4,5;0;\r\n;;;\r\n4;1,250;-3;\r\n",
        "\u{feff}sep=,\nID,x (mm),y in cm,Remark\n2,4500,0,\"moved, again\"\n4,\"1250,0\",-300\n",
        "node;x;y\n2,00;4,50;0,00\n4,00;1,25;-3,00",
        "node;x;y\n2,00E+00;4,50E+00;0\n4E+00;1,25E+00;-3",
        "y;x;Nr\n0;4.5;2\n-3;1.250;4",
    ] {
        let nodes = &pasted(table).unwrap()["nodes"];
        assert_eq!(nodes.as_array().unwrap().len(), 4, "{table}");
        assert_eq!(nodes[1], json!({ "id": 2, "x": 4.5, "y": 0 }), "{table}");
        assert_eq!(nodes[3], json!({ "id": 4, "x": 1.25, "y": -3 }), "{table}");
    }
}

#[test]
fn tables_of_elements_and_loads() {
    let elements = pasted("Stab;von;bis;Typ;Gelenke\n7;1;3;Rahmen;Ende\n8;2;1;;").unwrap();
    let frame =
        json!({ "id": 7, "type": "frame", "nodes": [1, 3], "section": "steel", "hinges": ["end"] });
    assert_eq!(elements["elements"][2], frame);
    assert_eq!(elements["elements"][3]["type"], "truss");
    assert_eq!(pasted("start,end\n1,3").unwrap()["elements"][2]["id"], 3);

    let table = "Knoten\tStab\tF_x [N]\tqy\tqy Ende\tvon\tLastfall\n2\t\t1500\t0\t\t\tWind\n\t1\t0\t-2\t-4,5\t1\t";
    let loads = &pasted(table).unwrap()["loads"];
    assert_eq!(loads[1], json!({ "node": 2, "fx": 1.5, "case": "Wind" }));
    assert_eq!(loads[2], json!({ "element": 1, "qy": [-2, -4.5], "from": 1 }));
}

#[test]
fn a_bad_table_names_its_cell() {
    for (table, words) in [
        ("node\tx\ty\n\n1\t1,000\t0", "\"1,000\" in B3 is ambiguous"),
        ("node,x,y\n1,2,5,0", "Cell D2"),
        ("node;x;y\n1;two;0", "Found \"two\" in B2"),
        ("node;fy\nA;n/a", "Found \"n/a\" in B2"),
        ("node;x;y\n1;;0", "A2:C2 is incomplete"),
        ("node;x;y\n5;0;0\n5;1;0", "more than one node 5"),
        ("node;x;y;weight\n1;0;0;3", "column \"weight\""),
        ("node;x [kN];y\n1;0;0", "unit of the column"),
        ("1;2;3", "No table"),
        ("node;x;y", "No table"),
    ] {
        let refusal = pasted(table).unwrap_err();
        assert!(refusal.contains(words), "{refusal}");
    }
}

/// It uses every key that has a dimension in a frame.
fn laden() -> Value {
    let loads = json!([
        { "gravity": [0, -9.81] },
        { "at": [1.5, 0], "fy": -3, "mz": 2 },
        { "on": [[0.5, 0], [3, 0]], "qy": [-1, -2], "qx": 1 },
        { "element": 2, "dT": 9, "dT_diff": 5, "qy": 1, "from": 0.5, "distance": 1, "fx": 2 },
    ]);
    let mut model = line_of(
        "frame",
        4.0,
        2,
        json!([clamp(1), { "at": [2, 0], "uy": -0.01, "angle": 10 }]),
        loads,
    );
    model["units"] = json!({ "length": "m", "force": "kN" });
    model["springs"] =
        json!([{ "node": 3, "uy": 70, "rz": 50 }, { "on": [[0, 0], [1, 0]], "uy": 9, "rz": 4 }]);
    for (key, value) in [("GAs", 400.0), ("bedding", 7.0), ("h", 0.3), ("alpha", 1e-4)] {
        model["sections"]["s"][key] = json!(value);
    }
    model
}

fn essentials(model: &Value, [metre, kilonewton]: [f64; 2]) -> [f64; 4] {
    let results = default_case(model);
    let (tip, clamp) = (&results.displacements["3"], &results.reactions["1"]);
    [tip["uy"] / metre, tip["rz"], clamp["fx"] / kilonewton, clamp["mz"] / kilonewton / metre]
}

#[test]
fn other_units_describe_the_same_structure() {
    let model = read(&laden()).unwrap();
    let small = teaching::converted(&model, "mm", "N").unwrap();
    assert_close(&essentials(&tree(&small), [1e3, 1e3]), &essentials(&laden(), [1.0; 2]));
    assert_eq!(tree(&small)["sections"]["s"]["I"], 200_000_000_000u64);
    assert_eq!(teaching::converted(&small, "m", "kN").unwrap().to_json(), model.to_json());

    let spelt = with(laden(), "/units", json!({ "length": "meter", "force": "KN" }));
    let converted = teaching::converted(&read(&spelt).unwrap(), "mm", "N").unwrap();
    assert_eq!(converted.to_json(), small.to_json());

    let vast = read(&with(laden(), "/sections/s/I", json!(1e300))).unwrap();
    assert!(teaching::converted(&vast, "mm", "N").is_err());
}

#[test]
fn a_density_stays_per_the_mass_that_is_named() {
    let steel = with(laden(), "/sections/s/rho", json!(7850));
    let steel = with(steel, "/units", json!({ "length": "m", "force": "kN", "mass": "kg" }));
    for (length, force, density) in [("m", "N", 7850.0), ("mm", "N", 7.85e-6)] {
        let converted = tree(&teaching::converted(&read(&steel).unwrap(), length, force).unwrap());
        assert_eq!(converted["sections"]["s"]["rho"].as_f64(), Some(density));
        assert_eq!(converted["units"]["mass"], "kg");
    }
}

#[test]
fn any_round_of_units_brings_back_the_typed_numbers() {
    let units = [("mm", "N"), ("ft", "kip"), ("cm", "MN"), ("in", "lbf")];
    for hundredths in 1..300 {
        let typed = f64::from(37 * hundredths) / 100.0;
        let model = with(
            with(laden(), "/sections/s/I", json!(typed)),
            "/regions/0/corners/1/0",
            json!(typed),
        );
        let model = read(&model).unwrap();
        let round =
            units.iter().cycle().skip(hundredths as usize % 4).take(hundredths as usize % 7);
        let back = round.chain([&("m", "kN")]).fold(model.clone(), |model, (length, force)| {
            teaching::converted(&model, length, force).unwrap()
        });
        assert_eq!(back.to_json(), model.to_json());
    }
}

#[test]
fn listing_regions_and_places_changes_no_result() {
    let plain = tree(&teaching::explicit(&read(&laden()).unwrap()).unwrap());
    assert!(plain.get("regions").is_none() && !plain["loads"].to_string().contains("\"at\""));
    assert_close(&essentials(&plain, [1.0; 2]), &essentials(&laden(), [1.0; 2]));

    let bar = with(example("tapered-bar"), "/regions/0/divisions", json!([3]));
    let listed = tree(&teaching::explicit(&read(&bar).unwrap()).unwrap());
    let [a, b] =
        [&bar, &listed].map(|model| default_case(model).displacements.last().unwrap().1["ux"]);
    assert_close(&[a], &[b]);
}

#[test]
fn a_link_holds_the_whole_model_or_says_that_it_does_not() {
    let model = read(&laden()).unwrap();
    let link = teaching::to_link(&model).unwrap();
    assert_eq!(teaching::from_link(&link).unwrap().to_json(), model.to_json());
    for position in 2..link.len() {
        let swapped = if &link[position..=position] == "A" { "Q" } else { "A" };
        let mistyped = [&link[..position], swapped, &link[position + 1..]].concat();
        for damaged in [&link[..position], &mistyped] {
            let opened = teaching::from_link(damaged).map(|model| model.to_json());
            assert!(opened.is_err() || opened.unwrap() == model.to_json(), "{damaged}");
        }
    }
    assert!(teaching::from_link("2.abc").unwrap_err().to_string().contains("newer"));
    assert_eq!(teaching::from_link(&"1.A".repeat(20_000)).unwrap_err().code(), "too-large");
}

/// Packed by Python's zlib and base64. Links in this form must open for ever.
#[test]
fn a_link_of_version_1_opens() {
    assert_eq!(
        teaching::from_link("1.eNqrVipLLSrOzM9TsjLUUSrJLMlJVbJSCik6vCQ9tUipFgCttQsp")
            .unwrap()
            .title(),
        Some("Träger")
    );
    // Two million spaces.
    assert_eq!(
        teaching::from_link(include_str!("oversized-link.txt")).unwrap_err().code(),
        "too-large"
    );
}

#[test]
fn the_schema_knows_the_readers_keys() {
    let schema: Value =
        serde_json::from_str(include_str!("../../../../web/public/model.schema.json")).unwrap();
    let lists = [
        "nodes",
        "elements",
        "regions",
        "supports",
        "springs",
        "masses",
        "constraints",
        "loads",
        "probes",
        "cuts",
    ];
    let stray = json!({ "?": 0 });
    let parts = lists.map(|list| (json!({ list: [stray] }), &schema["properties"][list]["items"]));
    for (model, part) in parts.into_iter().chain([
        (stray.clone(), &schema),
        (json!({ "units": stray }), &schema["properties"]["units"]),
        (
            json!({ "sections": { "s": stray } }),
            &schema["properties"]["sections"]["additionalProperties"],
        ),
    ]) {
        let refusal = read(&model).unwrap_err().to_string();
        let mut known: Vec<_> =
            refusal.split_once("keys: ").unwrap().1.trim_end_matches('.').split(", ").collect();
        known.sort_unstable();
        assert_eq!(known, part["properties"].as_object().unwrap().keys().collect::<Vec<_>>());
    }
}

/// The schema's list is generated here, so that nobody keeps a second one by hand.
#[test]
fn the_schema_lists_the_registered_types() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../../web/public/model.schema.json");
    let schema = std::fs::read_to_string(path).unwrap().replace('\r', "");
    let opening = "\n    \"type\": {\n      \"enum\": [\n";
    let (before, rest) = schema.split_once(opening).unwrap();
    let (listed, after) = rest.split_once("\n      ]").unwrap();
    let lines = teaching::element_types().map(|(name, _)| format!("        \"{name}\""));
    let registered = lines.collect::<Vec<_>>().join(",\n");
    if listed != registered {
        std::fs::write(path, format!("{before}{opening}{registered}\n      ]{after}")).unwrap();
    }
    assert_eq!(listed, registered, "The schema was out of date, and is now rewritten. Commit it.");
}
