//! A document as one web page to print. It has no script and fetches nothing.

use super::{Block, Document, Drawing, Line, Shape, Span, Symbol, Tile, is_numeric, visible};

pub fn write(document: &Document) -> String {
    let block = |block: &Block| match block {
        Block::Section(title) => format!("<h2>{}</h2>", escape(title)),
        Block::Subsection(title) => format!("<h3>{}</h3>", escape(title)),
        Block::Paragraph(spans) => format!("<p>{}</p>", line(spans)),
        Block::Table { heads, rows } => table(heads, rows),
        Block::Tile(tile) => matrix(tile),
        Block::Drawing(drawing) => figure(drawing),
    };
    format!(
        r#"<!doctype html>
<html lang="{language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>{title}</title>
<style>
{style}</style>
</head>
<body>
<h1>{title}</h1>
{body}
</body>
</html>
"#,
        language = escape(&document.language),
        title = escape(&document.title),
        style = include_str!("print.css"),
        body = document.blocks.iter().map(block).collect::<Vec<_>>().join("\n"),
    )
}

fn escape(text: &str) -> String {
    let text: String = visible(text).collect();
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

fn line(spans: &[Span]) -> String {
    spans.iter().map(span).collect()
}

fn span(span: &Span) -> String {
    match span {
        Span::Text(text) => escape(text),
        Span::Number(number) => number.unicode(),
        Span::Math(symbols) => symbols.iter().map(symbol).collect::<Vec<_>>().join("\u{202f}"),
    }
}

fn symbol(symbol: &Symbol) -> String {
    let tagged = |tag: &str, text: &str| match text {
        "" => String::new(),
        _ => format!("<{tag}>{}</{tag}>", escape(text)),
    };
    let letter = match (symbol.is_bold, symbol.letter.starts_with(char::is_alphabetic)) {
        (true, _) => tagged("b", &symbol.letter),
        (false, true) => tagged("i", &symbol.letter),
        (false, false) => escape(&symbol.letter),
    };
    let prime = if symbol.is_primed { "′" } else { "" };
    letter + prime + &tagged("sub", &symbol.index) + &tagged("sup", &symbol.power)
}

fn table(heads: &[Line], rows: &[Vec<Line>]) -> String {
    let numeric: Vec<bool> = (0..heads.len()).map(|j| is_numeric(rows, j)).collect();
    let row = |tag: &str, cells: &[Line]| {
        let cell = |(cell, &is_numeric): (&Line, &bool)| {
            let is_long = cell.iter().any(|span| span.width() > 20.0);
            let class = match (is_long, is_numeric) {
                (true, _) => " class=\"long\"",
                (_, true) => " class=\"number\"",
                _ => "",
            };
            format!("<{tag}{class}>{}</{tag}>", line(cell))
        };
        format!("<tr>{}</tr>\n", cells.iter().zip(&numeric).map(cell).collect::<String>())
    };
    let body: String = rows.iter().map(|cells| row("td", cells)).collect();
    format!(
        "<table class=\"list\"><thead>{}</thead><tbody>\n{body}</tbody></table>",
        row("th", heads)
    )
}

fn matrix(tile: &Tile) -> String {
    let mut html = match &tile.part {
        Some(part) => format!("<div class=\"matrix part\">{}<table>", escape(part)),
        None => "<div class=\"matrix\"><table>".to_owned(),
    };
    if !tile.column_heads.is_empty() {
        html += "<tr><td colspan=\"2\"></td>";
        html.extend(
            tile.column_heads.iter().map(|head| format!("<th scope=\"col\">{}</th>", span(head))),
        );
        html += "</tr>\n";
    }
    let count = tile.rows.len();
    let bracket = |side: &str| format!("<td class=\"{side}\" rowspan=\"{count}\"></td>");
    for (i, row) in tile.rows.iter().enumerate() {
        html += "<tr>";
        if i == 0 {
            let prefix = tile.prefix.iter().map(span).collect::<Vec<_>>().join(" ");
            html += &format!("<th rowspan=\"{count}\">{prefix}</th>{}", bracket("left"));
        }
        html.extend(row.iter().map(|entry| format!("<td>{}</td>", entry.unicode())));
        html.extend((i == 0).then(|| bracket("right")));
        html.extend(
            tile.row_heads.get(i).map(|head| format!("<th scope=\"row\">{}</th>", span(head))),
        );
        html += "</tr>\n";
    }
    html + "</table></div>"
}

fn figure(drawing: &Drawing) -> String {
    let [width, height] = drawing.size;
    let place = |[x, y]: [f64; 2]| [format!("{x:.1}"), format!("{:.1}", height - y)];
    let shape = |shape: &Shape| match shape {
        Shape::Stroke { ends, width } => {
            let [from, to] = ends.map(|end| place(end).join(" "));
            format!("<path d=\"M{from}L{to}\" stroke=\"#000\" stroke-width=\"{width}\"/>\n")
        }
        Shape::Dot { at, is_hollow } => {
            let [x, y] = place(*at);
            let look = if *is_hollow {
                r##"r="2.5" fill="#fff" stroke="#000" stroke-width="0.6""##
            } else {
                "r=\"2\""
            };
            format!("<circle cx=\"{x}\" cy=\"{y}\" {look}/>\n")
        }
        Shape::Label { at, text } => {
            let [x, y] = place(*at);
            format!("<text x=\"{x}\" y=\"{y}\" dy=\"3\">{}</text>\n", span(text))
        }
    };
    format!(
        "<figure><svg role=\"img\" aria-label=\"{caption}\" width=\"{width:.0}pt\" height=\"{height:.0}pt\" \
         viewBox=\"0 0 {width:.0} {height:.0}\">\n{}</svg><figcaption>{caption}</figcaption></figure>",
        drawing.shapes.iter().map(shape).collect::<String>(),
        caption = escape(&drawing.caption),
    )
}
