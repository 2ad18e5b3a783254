//! Three of the text's symbols, with codes that clash, codes that cannot, and a choice of trees.

use crate::codec::{Alphabet, Bit, Code, CodeTable, SymbolId, SymbolKind, Tree, Weight, Weights};
use crate::lesson::huffman::encoder::EncoderState;
use crate::picture::tree::Nodes;
use crate::picture::{
    Area, Bead, Canvas, Gap, Labels, Line, Ribbon, Role, Shape, spread, width_of,
};
use crate::scene::{Forest, MainPicture, Scene, TreeFigure, caption};

pub struct ThreeSymbols {
    labels: Labels,
    /// The commonest first. A text with fewer than three symbols borrows some letters.
    symbols: [SymbolId; 3],
    borrowed: Vec<String>,
    /// The tree with the commonest symbol nearest the root, and the one with the rarest there.
    trees: [TreeFigure; 2],
}

/// The sizes of the small pictures.
#[derive(Clone, Copy)]
struct Zoom {
    tile: i32,
    rows: i32,
    /// How far a child is from its parent.
    across: i32,
    down: i32,
}

impl Zoom {
    fn of(canvas: &Canvas<'_>) -> Zoom {
        match canvas.height {
            _ if canvas.is_large() => Zoom {
                tile: 9,
                rows: 3,
                across: (canvas.width / 10).min(15),
                down: 8,
            },
            12.. if canvas.width >= 70 => Zoom {
                tile: 5,
                rows: 1,
                across: 9,
                down: 4,
            },
            _ => Zoom {
                tile: 3,
                rows: 1,
                across: 5,
                down: 2,
            },
        }
    }

    fn is_small(self) -> bool {
        self.tile == 3
    }

    /// The rows of the whole picture.
    fn height(self) -> i32 {
        if self.is_small() {
            6
        } else {
            2 * self.down + 2 * self.rows + 4
        }
    }

    fn edge(
        self,
        canvas: &mut Canvas<'_>,
        (x, y): (i32, i32),
        across: i32,
        digit: char,
        role: Role,
    ) -> (i32, i32) {
        let shape = Shape::Edge {
            role,
            digit: Some(digit),
            digit_row: 1 + self.rows / 2,
            forks: false,
        };
        canvas.add(Area::new(x, y, across, self.down), shape);
        (x + across, y + self.down)
    }

    fn node(self, canvas: &mut Canvas<'_>, (x, y): (i32, i32), label: Line) {
        let (role, width) = (label.0[0].role, self.tile.max(label.width() + 2));
        canvas.tile(
            Area::around(x, y - self.rows / 2, width, self.rows),
            role,
            vec![label],
        );
    }
}

impl ThreeSymbols {
    pub fn of(encoder: &EncoderState) -> ThreeSymbols {
        let (ranked, weight) = (&encoder.ranked, |symbol| encoder.input.weights.get(symbol));
        // The third is lighter than the first if any is, so that the two trees differ in cost.
        let third = ranked
            .iter()
            .skip(2)
            .find(|&&symbol| weight(symbol) < weight(ranked[0]))
            .or(ranked.get(2));
        let own: Vec<_> = ranked.iter().take(2).chain(third).copied().collect();
        let alphabet = &encoder.labels.alphabet;
        let mut spellings: Vec<_> = own
            .iter()
            .map(|&symbol| alphabet.spelling(symbol).to_vec())
            .collect();
        let spare = [b"x", b"y", b"z"]
            .map(|letter| letter.to_vec())
            .into_iter()
            .filter(|letter| !spellings.contains(letter));
        let spare: Vec<_> = spare.take(3 - own.len()).collect();
        spellings.extend(spare.iter().cloned());

        let alphabet = Alphabet::sorted(SymbolKind::Names, spellings.clone());
        let symbols = [0, 1, 2].map(|index| alphabet.find(&spellings[index]).unwrap_or_default());
        let labels = Labels::new(&alphabet, encoder.labels.charset);
        let labels = if spare.is_empty() {
            labels.coloured_like(&encoder.labels)
        } else {
            labels.coloured(symbols)
        };
        let weights: Weights = symbols
            .into_iter()
            .zip(own.into_iter().map(weight))
            .collect();
        let [first, second, third] = symbols;
        let trees = [[first, second, third], [third, second, first]].map(|order| {
            let codes = [
                &[Bit::Zero][..],
                &[Bit::One, Bit::Zero],
                &[Bit::One, Bit::One],
            ];
            let table: CodeTable = order
                .into_iter()
                .zip(codes.map(|bits| Code::from_bits(bits.iter().copied())))
                .collect();
            TreeFigure::new(
                Tree::from_codes(&table).unwrap_or_default(),
                labels.clone(),
                Some((&weights, encoder.input.scale)),
            )
        });
        let borrowed = symbols[3 - spare.len()..]
            .iter()
            .map(|&symbol| labels.quoted(symbol))
            .collect();
        ThreeSymbols {
            labels,
            symbols,
            borrowed,
            trees,
        }
    }

    fn quoted(&self) -> [String; 3] {
        self.symbols.map(|symbol| self.labels.quoted(symbol))
    }

    fn name(&self, index: usize) -> Line {
        self.labels.name(self.symbols[index])
    }

    /// Some of the three, each with a code. Returns the column after them.
    fn row(
        &self,
        canvas: &mut Canvas<'_>,
        y: i32,
        zoom: Zoom,
        entries: &[(usize, &str)],
        is_reading: bool,
    ) -> i32 {
        let bead = |at: usize| {
            let (index, code) = entries[at];
            let hue = self.labels.hue(self.symbols[index]);
            let (name, bits) = (self.name(index), Line::of(Role::Fill(hue), spread(code)));
            Bead::new(
                [name, bits],
                zoom.tile - 1,
                if is_reading {
                    Gap::UnlessColourDiffers(hue)
                } else {
                    Gap::Always
                },
            )
        };
        // Each reading has a ribbon name of its own, so that one is never animated into another.
        let name = if is_reading {
            ["short reading", "other reading", "long reading"][(entries.len() - 1).min(2)]
        } else {
            "tried"
        };
        let beads = Ribbon::new(name, entries.len(), bead)
            .tall(zoom.rows > 1)
            .line(canvas, y, 0);
        beads.last().map_or(0, |bead| bead.1.right())
    }

    /// The codes on the left, and under them a heading. Returns the row for what follows.
    fn codes(
        &self,
        canvas: &mut Canvas<'_>,
        zoom: Zoom,
        titles: [&str; 2],
        codes: [&str; 3],
    ) -> i32 {
        let air = i32::from(!zoom.is_small());
        canvas.text(0, 0, Line::strong(titles[0]));
        self.row(
            canvas,
            1 + air,
            zoom,
            &[(0, codes[0]), (1, codes[1]), (2, codes[2])],
            false,
        );
        let y = 2 + zoom.rows + 2 * air + zoom.rows / 2 * 2;
        canvas.text(0, y, Line::strong(titles[1]));
        y + 1 + air
    }

    /// The right half's heading. Returns where the root goes.
    fn root(canvas: &mut Canvas<'_>, zoom: Zoom, title: &str) -> (i32, i32) {
        let x = canvas.width * 7 / 10;
        if !zoom.is_small() {
            canvas.label(x, 0, Line::strong(title));
        }
        (
            x + i32::from(zoom.is_small()),
            if zoom.is_small() {
                0
            } else {
                2 + zoom.rows / 2
            },
        )
    }

    pub fn clash(&self) -> Scene<'_> {
        let [first, second, third] = self.quoted();
        let paint = move |canvas: &mut Canvas<'_>| {
            let zoom = Zoom::of(canvas);
            canvas.sheet(zoom.height(), |canvas| {
                let titles = if zoom.is_small() {
                    ["Try these", "0 1 is either"]
                } else {
                    [
                        "Try tiny codes on three symbols",
                        "Then the bits 0 1 could mean",
                    ]
                };
                let y = self.codes(canvas, zoom, titles, ["0", "1", "01"]);
                let end = self.row(canvas, y, zoom, &[(0, "0"), (1, "1")], true) + 1;
                let gap = if zoom.is_small() { 3 } else { 5 };
                canvas.text(end + gap / 2 - 1, y + zoom.rows / 2, Line::plain("or"));
                self.row(
                    &mut canvas.part(Area::new(end + gap, 0, canvas.width, canvas.height)),
                    y,
                    zoom,
                    &[(2, "01")],
                    true,
                );

                let root = ThreeSymbols::root(canvas, zoom, "As paths: 0 is left, 1 is right");
                let zero = zoom.edge(canvas, root, -zoom.across, '0', Role::Plain);
                let one = zoom.edge(canvas, root, zoom.across, '1', Role::Plain);
                let beyond = zoom.edge(canvas, zero, zoom.across, '1', Role::Bad);
                zoom.node(canvas, root, Line::of(Role::Neutral, "start"));
                [zero, one, beyond]
                    .into_iter()
                    .enumerate()
                    .for_each(|(index, at)| zoom.node(canvas, at, self.name(index)));
                let [first, _, third] = self.quoted();
                if !zoom.is_small() {
                    let y = beyond.1 + zoom.rows / 2 + 2;
                    canvas.label(
                        root.0,
                        y,
                        Line::of(Role::Bad, format!("{first} lies on the way to {third}.")),
                    );
                    canvas.label(root.0, y + 1, Line::of(Role::Bad, "Stop there, or go on?"));
                }
            });
        };
        let why = match &self.borrowed[..] {
            [] => format!(
                "The bits are sent with no gaps between the codes. So whoever reads 0 1 cannot tell if it means {first} then {second}, or just {third}."
            ),
            borrowed => format!(
                "It takes three symbols to show this, so suppose the text had {} too. Bits are sent with no gaps, so 0 1 has two meanings.",
                borrowed.join(" and ")
            ),
        };
        Scene::new(
            MainPicture::free(0, paint),
            caption(
                format!(
                    "Short codes can clash: 0 is {first}, but it is also the start of {third}."
                ),
                why,
            ),
        )
    }

    /// The codes as paths, and then with the parts of the tree `named`.
    pub fn prefix(&self, named: bool) -> Scene<'_> {
        let paint = move |canvas: &mut Canvas<'_>| {
            let zoom = Zoom::of(canvas);
            canvas.sheet(zoom.height(), |canvas| {
                let titles = if zoom.is_small() {
                    ["Try these", "01011 is only"]
                } else {
                    ["Try these codes instead", "Now 0 1 0 1 1 can only mean"]
                };
                let y = self.codes(canvas, zoom, titles, ["0", "10", "11"]);
                self.row(canvas, y, zoom, &[(0, "0"), (1, "10"), (2, "11")], true);

                let root = ThreeSymbols::root(
                    canvas,
                    zoom,
                    if named {
                        "The paths make a tree"
                    } else {
                        "The same codes as paths"
                    },
                );
                let zero = zoom.edge(canvas, root, -zoom.across, '0', Role::Plain);
                let fork = zoom.edge(canvas, root, zoom.across, '1', Role::Plain);
                let [left, right] = [(-1, '0'), (1, '1')].map(|(side, digit)| {
                    zoom.edge(canvas, fork, side * zoom.across * 2 / 3, digit, Role::Plain)
                });
                zoom.node(
                    canvas,
                    root,
                    if named {
                        Line::of(Role::Active, "root")
                    } else {
                        Line::of(Role::Neutral, "start")
                    },
                );
                zoom.node(
                    canvas,
                    fork,
                    Line::of(
                        Role::Neutral,
                        if named && !zoom.is_small() {
                            "fork"
                        } else {
                            "•"
                        },
                    ),
                );
                for (index, (x, y)) in [zero, left, right].into_iter().enumerate() {
                    zoom.node(canvas, (x, y), self.name(index));
                    canvas.label(
                        x,
                        y + zoom.rows / 2 + 1,
                        if named {
                            Line::of(Role::Lit, "leaf")
                        } else {
                            Line::strong(["0", "10", "11"][index])
                        },
                    );
                }
                let word = if !named {
                    ""
                } else if zoom.is_small() {
                    "edge"
                } else {
                    "← edge"
                };
                let x = if zoom.is_small() {
                    fork.0 - width_of(word) - 1
                } else {
                    zero.0 + 2
                };
                canvas.text(x, root.1 + zoom.down / 2, Line::of(Role::Lit, word));
            });
        };
        let words = match named {
            false => caption(
                "Now no code is the start of another, so nothing can clash.",
                "A set of codes where none is the start, or prefix, of another is called a prefix code. With one, you always know where each symbol's bits end.",
            ),
            true => caption(
                "These paths are called a tree. Its root is at the top.",
                "To read a code, start at the root, and let each bit pick an edge to go down: 0 is left, 1 is right. Symbols sit only at the ends, the leaves.",
            ),
        };
        Scene::new(MainPicture::free(0, paint), words)
    }

    pub fn question<'a>(&'a self, encoder: &'a EncoderState) -> Scene<'a> {
        let terms = |figure: &TreeFigure| {
            let leaves = figure
                .tree
                .preorder(figure.tree.root)
                .filter(|&node| figure.tree.symbol(node).is_some());
            leaves
                .map(|leaf| {
                    (
                        figure.weight(leaf),
                        figure.code(leaf).len() as Weight,
                        figure.face(leaf.0).fill,
                    )
                })
                .collect::<Vec<_>>()
        };
        let costs = self.trees.each_ref().map(|figure| {
            terms(figure)
                .iter()
                .map(|(weight, length, _)| weight * length)
                .sum::<Weight>()
        });
        let paint = move |canvas: &mut Canvas<'_>| {
            let (half, roomy) = (canvas.width / 2, canvas.height >= 12);
            for (side, figure) in self.trees.iter().enumerate() {
                let mut canvas = canvas.part(Area::new(side as i32 * half, 0, half, canvas.height));
                let rows = canvas.height - if roomy { 4 } else { 1 };
                Forest {
                    sums: false,
                    ..Forest::whole(figure)
                }
                .paint(&mut canvas.part(Area::new(0, 0, half, rows)));
                let term = |(index, (weight, length, fill)): (usize, (Weight, Weight, Role))| {
                    Line::plain(if index > 0 { " + " } else { "" })
                        .and(fill, format!("{}×{length}", encoder.show(weight)))
                };
                let sum: Line = terms(figure).into_iter().enumerate().map(term).collect();
                let role = if costs[side] < costs[1 - side] {
                    Role::Good
                } else {
                    Role::Strong
                };
                let total = Line::of(
                    role,
                    if encoder.input.scale.is_whole() {
                        encoder.cost(costs[side])
                    } else {
                        encoder.show(costs[side])
                    },
                );
                let worked = sum.and(Role::Plain, " = ").then(total.clone());
                let is_worked = worked.width() < half;
                canvas.label(
                    half / 2,
                    rows + i32::from(roomy) * 2,
                    if is_worked { worked } else { total },
                );
                let legend = Line::faint(format!("{} × bits in its code", encoder.weight_noun()));
                if roomy && is_worked && legend.width() < half {
                    canvas.label(half / 2, rows + 1, legend);
                }
            }
        };
        let why = match (costs[0] < costs[1], encoder.ranked.len()) {
            (true, 4..) => {
                "Here are two trees for just three of the symbols. The one with the commonest nearest the root needs fewer bits. Huffman's method always finds the best tree."
            }
            (true, _) => {
                "Both of these are prefix codes, but the one with the commonest symbol nearest the root needs fewer bits. Huffman's method always finds the best tree."
            }
            (false, _) => {
                "For these three equally common symbols, both trees cost the same. In general trees differ a lot, and Huffman's method always finds the best."
            }
        };
        Scene::new(
            MainPicture::free(0, paint),
            caption(
                "Many trees give a prefix code. Which one makes the text shortest?",
                why,
            ),
        )
    }
}
