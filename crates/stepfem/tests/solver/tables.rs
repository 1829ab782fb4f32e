//! Tables whose units, quotes or decimal marks could change a number unseen.

use serde_json::{Value, json};
use stepfem::teaching::DecimalMark;
use stepfem::teaching::{self, Omitted};

use crate::{assert_close, read};

fn metric() -> Value {
    json!({ "length": "m", "force": "kN" })
}

/// A model with these units and nothing but the table, and the warnings.
fn merged(units: &Value, table: &str) -> Result<(Value, Vec<String>), String> {
    let model = read(&json!({ "units": units })).unwrap();
    let merged = teaching::merged(&model, table.as_bytes(), Omitted::Reset, DecimalMark::Point)
        .map_err(|e| e.to_string())?;
    let warnings = merged.warnings.iter().map(ToString::to_string).collect();
    Ok((serde_json::from_str(&merged.model.to_json()).unwrap(), warnings))
}

fn loads(table: &str) -> Value {
    merged(&metric(), table).expect(table).0["loads"].clone()
}

#[test]
fn a_column_is_converted_however_the_units_are_spelt() {
    // By definition, a pound is 0.45359237 kg under 9.80665 m/s², and a foot is 0.3048 m.
    let (kip, foot) = (453.59237 * 9.80665, 0.3048);
    for (length, force, head, key, factor) in [
        ("m", "KN", "Fy [N]", "fy", 1e-3),
        ("m", " kilonewtons ", "Fy (MN)", "fy", 1e3),
        ("m", "kN", "Fy [mN]", "fy", 1e-6),
        ("m", "kN", "Fy_N", "fy", 1e-3),
        ("m", "kN", "Fy in KN", "fy", 1.0),
        ("ft", "kips", "Fy [N]", "fy", 1.0 / kip),
        ("feet", "kips", "Fy, lbs", "fy", 1e-3),
        ("m", "t", "Fy [t]", "fy", 1.0),
        ("meter", "kN", "M [Nmm]", "mz", 1e-6),
        ("M", "kN", "M [kN·cm]", "mz", 1e-2),
        ("m", "N", "M [ft-kip]", "mz", kip * foot),
        ("Metres", "kN", "qy [N/mm]", "qy", 1.0),
        ("m", "N", "qy [klf]", "qy", kip / foot),
    ] {
        let units = json!({ "length": length, "force": force });
        let place = if key == "qy" { "element" } else { "node" };
        let (model, warnings) = merged(&units, &format!("{place};{head}\n2;-5000")).expect(head);
        assert_close(&[model["loads"][0][key].as_f64().expect(head)], &[-5000.0 * factor]);
        assert!(warnings.is_empty(), "{head}");
    }
}

#[test]
fn a_temperature_is_converted_as_a_difference() {
    for (units, head, rise) in [
        (json!({ "temperature": "K" }), "dT [°F]", 10.0),
        (json!({ "temperature": "°F" }), "dT [°C]", 32.4),
        (json!({ "length": "ft" }), "dT [°F]", 18.0),
        (metric(), "dT [°C]", 18.0),
        (metric(), "dT [deg]", 18.0),
    ] {
        let (model, _) = merged(&units, &format!("element,{head}\n1,18")).expect(head);
        assert_close(&[model["loads"][0]["dT"].as_f64().unwrap()], &[rise]);
    }
}

#[test]
fn a_unit_that_cannot_be_converted_is_refused() {
    for (units, table, words) in [
        (json!({ "force": "t" }), "node,Fy [kN]\n2,1", "unit \"t\" is unknown"),
        (metric(), "node,Fy [mn]\n2,1", "unit of the column"),
        (metric(), "node,Fy [kg]\n2,1", "unit of the column"),
        (metric(), "node,M [mN]\n2,1", "unit of the column"),
        (metric(), "element,qy [kN/m²]\n2,1", "unit of the column"),
        (metric(), "element,dT [kN]\n2,1", "unit of the column"),
        (metric(), "element,dT [°F]\n2,1", "Add \"temperature\""),
        (metric(), "node,Fy [kN]\n,N\n2,1", "unit of the column"),
        (metric(), "node,Fy\n2,5 N", "Found \"5 N\" in B2"),
    ] {
        let refusal = merged(&units, table).expect_err(table);
        assert!(refusal.contains(words), "{refusal}");
    }
}

#[test]
fn a_model_without_units_takes_the_first_that_is_named_and_says_so() {
    let (model, warnings) = merged(&json!({}), "node,x [m],y [mm]\n1,2,500").unwrap();
    assert_eq!(model["nodes"][0], json!({ "id": 1, "x": 2, "y": 0.5 }));
    assert!(warnings.len() == 1 && warnings[0].contains("taken to be in m"), "{warnings:?}");
}

#[test]
fn a_column_without_a_unit_beside_a_foreign_one_gets_a_warning() {
    let warnings = |table| merged(&metric(), table).expect(table).1;
    for (table, head, unit) in [
        ("element;qy [N/m];qy end\n1;-10000;-10000", "qy end", "N"),
        ("node;x;y\n-;mm;\n1;4000;3000", "y", "mm"),
        ("Loads in N\nnode;Fy\n2;-1000", "Fy", "N"),
        ("Units: kN, mm\nnode;Fy;M\n2;-1;500", "M", "mm"),
    ] {
        let [warning] = &warnings(table)[..] else { panic!("{table}") };
        assert!(warning.contains(&format!("\"{head}\" names no unit")), "{warning}");
        assert!(warning.contains(&format!("uses {unit} ")), "{warning}");
    }
    for table in [
        "node;x [mm];y\n1;4000;0",
        "node;x [m];y\n1;4;3",
        "element;Fy [N];distance\n1;-1000;2",
        "Loads in kN\nnode;Fy\n2;-1",
    ] {
        assert_eq!(warnings(table), [""; 0], "{table}");
    }
}

#[test]
fn a_row_above_the_heads_is_no_title() {
    let refusal = merged(&metric(), "2;0;-10\nnode;Fx;Fy\n2;0;-5").unwrap_err();
    assert!(refusal.contains("Line 1 looks like a row of data"), "{refusal}");
    assert_eq!(loads("Exercise;3\nnode;Fx;Fy\n2;0;-5"), json!([{ "node": 2, "fy": -5 }]));
}

#[test]
fn tables_of_loads_in_every_dress() {
    for table in [
        "node;Fy;case\n-;N;-\n2;-1500;G\n3;500;G",
        "node,Fy,case\n,[N],\n2,-1500,G\n3,500,G",
        "node\tFy [N]\tcase\n[-]\t(N)\t[-]\n2\t-1500\tG\n3\t500\tG",
        "The loads, as asked:\n\n```csv\nnode,Fy,case\n2,-1.5,G\n3,0.5,G\n```\nMore, if you like.",
        "~~~~~\nLoads\n~~~~~\nnode,Fy,case\n2,-1.5,G\n3,0.5,G",
        "| node | Fy | case |\n|---|--:|:-:|\n| 2 | -1,5 | G |\n| 3 | 0,5 | G |",
        " node , Fx , Fy , case \r 2 , null , -1.5 , \"G\"\r3\u{a0},–,0.5,G\u{200b}",
        "node,Fy,case,remark\n2,-1.5,G,\"a crane,\nat \"\"rest\"\"\"\n3,0.5,G,a 5\" pipe\n",
    ] {
        let load = |node, force| json!({ "node": node, "fy": force, "case": "G" });
        assert_eq!(loads(table), json!([load(2, -1.5), load(3, 0.5)]), "{table}");
    }
}

#[test]
fn an_open_quote_swallows_no_row() {
    for (table, line) in [
        ("node,Fy,remark\n2,-1,\"crane\n2,-2,snow\n2,-3,wind\n", 2),
        ("node,Fy,remark\n2,-1,\"crane\n2,-2,snow\n2,-3,\"wind\"\n", 2),
        ("node;Fy;remark\r\n2;-1;crane\r\n\r\n2;-2;\"\r\n2;-3;\"\r\n", 4),
        ("node,remark,Fx,Fy\n2,\"crane,1,2", 2),
        ("node\tFy\tcase\n2\t-1\t\"G\n2\t-2\tG", 2),
        ("node,Fy,\"remark\n2,-1,crane\n", 1),
        ("\"Loads\nnode,Fy\n2,-1\n", 1),
    ] {
        let refusal = merged(&metric(), table).expect_err(table);
        assert!(refusal.contains(&format!("quote in line {line} ")), "{table}: {refusal}");
    }
}

#[test]
fn only_numbers_decide_the_decimal_mark() {
    for table in [
        "node;Fy;case\n2;-1.250;1.1",
        "node;Fy;remark\n2;-1.250;0.5",
        "node;Fy\n2.1;-1.250",
        "node\tFy\tcase\n2\t-1,250\t1,1",
    ] {
        assert!(merged(&metric(), table).expect_err(table).contains("B2 is ambiguous"), "{table}");
    }
    for table in
        ["node;Fy;case\n2;-1,250;1.1", "node\tFy\n2,00\t-1,250", "node;Fx;Fy\n2;0.5;-1.250"]
    {
        assert_eq!(loads(table)[0]["fy"], -1.25, "{table}");
    }
}

#[test]
fn a_table_names_a_case_as_the_model_spells_it() {
    let load = |case| json!({ "node": 2, "fy": 1, "case": case });
    let model = read(&json!({ "loads": [load("Stütze"), load("G ")] })).unwrap();
    let table = "node,Fy,case\n2,1,Stu\u{308}tze\n2,1,G\n2,1,Böe\n2,1,Bo\u{308}e";
    let merged = teaching::with_table(&model, table.as_bytes(), Omitted::Reset).unwrap().to_json();
    let cases = ["Stütze", "G ", "Stütze", "G ", "Böe", "Böe"];
    assert_eq!(serde_json::from_str::<Value>(&merged).unwrap()["loads"], json!(cases.map(load)));
}

#[test]
fn a_row_can_keep_what_the_table_has_no_column_for() {
    let model = read(&json!({
        "sections": { "a": { "E": 1 }, "b": { "E": 2 } },
        "nodes": [{ "id": 1, "x": 1, "y": 2 }],
        "elements": [
            { "id": 1, "type": "frame", "nodes": [1, 2], "section": "a", "hinges": ["end"] },
            { "id": 2, "type": "truss", "nodes": [2, 3], "section": "b" },
        ],
    }))
    .unwrap();
    let after = |table: &str, omitted| -> Value {
        let merged = teaching::with_table(&model, table.as_bytes(), omitted).unwrap();
        serde_json::from_str(&merged.to_json()).unwrap()
    };
    assert_eq!(after("node,x\n1,5", Omitted::Kept)["nodes"][0], json!({ "id": 1, "x": 5, "y": 2 }));
    assert_eq!(after("node,x\n1,5", Omitted::Reset)["nodes"][0]["y"], 0);
    assert_eq!(
        after("element,start,end\n1,3,4", Omitted::Kept)["elements"][0],
        json!({ "id": 1, "type": "frame", "nodes": [3, 4], "section": "a", "hinges": ["end"] })
    );
    assert_eq!(
        after("element,start,end,section,hinges\n1,3,4,b,", Omitted::Kept)["elements"][0],
        json!({ "id": 1, "type": "frame", "nodes": [3, 4], "section": "b" })
    );
}

#[test]
fn cells_without_heads_keep_their_places() {
    let numbers = |text: &str, mark| -> Value {
        let rows = teaching::bare_cells(text, mark).unwrap();
        rows.iter().map(|row| row.iter().map(|cell| cell.number).collect::<Value>()).collect()
    };
    let pairs = json!([[4.5, 0.0], [1.25, -3.0]]);
    for text in
        ["Nodes\n4,5\t0\r\n1,250\t-3\r\n", "4.5, 0\n1.25, -3", " 4.5  0\n1.25 -3", "4,5;0\n1,25;-3"]
    {
        assert_eq!(numbers(text, DecimalMark::Point), pairs, "{text}");
    }
    assert_eq!(numbers("4,5 0\n1,25 -3", DecimalMark::Comma), pairs);
    assert_eq!(numbers("4,5\n0,3", DecimalMark::Comma), json!([[4.5], [0.3]]));
    assert_eq!(numbers("4,5\n0,3", DecimalMark::Point), json!([[4.0, 5.0], [0.0, 3.0]]));
    assert_eq!(numbers("1\t\n\n\t2", DecimalMark::Point), json!([[1.0, null], [], [null, 2.0]]));
    assert_eq!(numbers("1\t\n2\t", DecimalMark::Point), json!([[1.0, null], [2.0, null]]));
    assert_eq!(numbers("node\tx\ty\n1\t2\t3", DecimalMark::Point), json!([]));
}

#[test]
fn a_head_with_a_direction_of_its_own_is_refused() {
    for head in ["Fy ↓", "-Fy", "−Fy [kN]", "Fy ↓ [kN]", "Fy [-kN]", "Fx ←", "M ↻", "Fy′", "Fy'"]
    {
        let refusal = merged(&metric(), &format!("node\t{head}\n2\t10")).expect_err(head);
        assert!(refusal.contains("a sign, an arrow or a prime"), "{refusal}");
    }
    for head in ["Fy ↑", "F-y", "Fy [-]", "'Fy'"] {
        assert_eq!(loads(&format!("node\t{head}\n2\t10"))[0]["fy"], 10.0, "{head}");
    }
}

#[test]
fn a_repeated_column_is_refused_although_one_cell_is_zero() {
    let refusal = merged(&metric(), "element\tqy\tqy\n1\t-3\t0").unwrap_err();
    assert!(refusal.contains("\"qy\" in C2 is given twice"), "{refusal}");
}

#[test]
fn a_column_of_thousands_is_not_split_at_its_commas() {
    let width = |text| teaching::bare_cells(text, DecimalMark::Point).unwrap()[0].len();
    assert_eq!(["12,500\n8,000", "750\n1,200", "4,5\n8,100"].map(width), [1, 1, 2]);
}
