//! From tokens back to a text in the notation, with some of them rearranged.

use std::collections::BTreeMap;
use std::ops::Range;

use super::spelling::alias;
use super::token::{Gap, Kind, Token};

#[derive(Clone)]
pub enum Piece {
    Text(String),
    /// These tokens, with the edits that lie inside them.
    Tokens(Range<usize>),
}

impl From<&str> for Piece {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl From<Range<usize>> for Piece {
    fn from(places: Range<usize>) -> Self {
        Self::Tokens(places)
    }
}

/// What to write for some ranges of tokens. The ranges may nest.
#[derive(Clone, Default)]
pub struct Edits(BTreeMap<(usize, usize), Vec<Piece>>);

impl Edits {
    pub fn replace(&mut self, places: Range<usize>, pieces: impl Into<Vec<Piece>>) {
        self.0.insert((places.start, places.end), pieces.into());
    }

    pub fn enclose(&mut self, places: Range<usize>) {
        self.replace(places.clone(), ["(".into(), places.into(), ")".into()]);
    }

    /// Writes the tokens, and tells `placed` at which byte each begins.
    pub fn write(
        mut self,
        tokens: &[Token],
        keeps_lines: bool,
        mut placed: impl FnMut(usize, &Token),
    ) -> String {
        let (mut text, mut pending) = (String::new(), vec![Piece::Tokens(0..tokens.len())]);
        while let Some(piece) = pending.pop() {
            let places = match piece {
                Piece::Tokens(places) => places,
                Piece::Text(piece) => {
                    text.extend([" ", &piece, " "]);
                    continue;
                }
            };
            for at in places.clone() {
                let outermost =
                    self.0.range((at, at + 1)..=(at, places.end)).next_back().map(|it| *it.0);
                if let Some(((_, end), pieces)) = outermost.and_then(|it| self.0.remove_entry(&it))
                {
                    pending.push(Piece::Tokens(end..places.end));
                    pending.extend(pieces.into_iter().rev());
                    break;
                }
                let token = &tokens[at];
                let joins = token.kind == Kind::Word && at > 0 && tokens[at - 1].kind == Kind::Word;
                match token.gap {
                    Gap::Line(indent) if keeps_lines => {
                        text.push('\n');
                        text.extend(std::iter::repeat_n(' ', indent.into()));
                    }
                    Gap::None if token.kind != Kind::Odd && !joins => {}
                    _ => text.push(' '),
                }
                placed(text.len(), token);
                match token.kind {
                    Kind::Odd => text.extend([&alias(token.text), " "]),
                    _ => text.push_str(token.text),
                }
            }
        }
        text
    }
}
