//! Text that is damaged without regard for its syntax.

use fastrand::Rng;

const SPLINTERS: [&str; 22] = [
    "\"",
    "\\",
    "/*",
    "*/",
    "//",
    "\n",
    "\r",
    "\0",
    ",",
    ";",
    "\t",
    "[",
    "}",
    "-",
    ".",
    "e999",
    "ä",
    "\u{feff}",
    "\u{202f}",
    "😀",
    "\\ud800",
    "99999999999999999999",
];

const TABLES: [&str; 4] = [
    "Knoten;x [mm];y in cm\r\n1;0;0\r\n2;1.250,5;3,5\r\n\r\n7;6000;400\r\n",
    "Members\nelement,start,end,type,section,hinges\n4,1,3,truss,,\n\"5\",2,4,frame,,start\n",
    "element\tqy\tqy end\tfrom\tto\taxes\tcase\n2\t-3\t-5\t1\t2,5\tlocal\tsnow\n",
    "2;10;-5;3;wind\n3;;2e3;;\n",
];

const TOKENS: [&str; 30] = [
    "0", "1", "9", "308", "1e308", "1.000", ",", ".", "e", "+", "-", "−", "*", "·", "/", "^", "**",
    "(", ")", "sqrt", "√", "tan", "90°", "π", "²", "⁻", " ", "\u{a0}", "=", "İ",
];

pub fn damaged(mut bytes: Vec<u8>, rng: &mut Rng) -> Vec<u8> {
    for _ in 0..rng.usize(1..4) {
        let start = rng.usize(..=bytes.len());
        let end = bytes.len().min(start + rng.usize(..8));
        match rng.u8(..12) {
            0 => bytes.truncate(start),
            1 => {
                bytes =
                    [0xff, 0xfe].into_iter().chain(bytes.iter().flat_map(|&b| [b, 0])).collect();
            }
            2 | 3 => bytes.insert(start, rng.u8(..)),
            4 | 5 => drop(bytes.drain(start..end)),
            6 => drop(bytes.splice(start..start, bytes[start..end].repeat(rng.usize(..200)))),
            _ => drop(bytes.splice(start..start, rng.choice(SPLINTERS).unwrap().bytes())),
        }
    }
    bytes
}

pub fn table(rng: &mut Rng) -> Vec<u8> {
    damaged(rng.choice(TABLES).unwrap().into(), rng)
}

pub fn expression(rng: &mut Rng) -> Vec<u8> {
    (0..rng.usize(..9)).flat_map(|_| rng.choice(TOKENS).unwrap().bytes()).collect()
}
