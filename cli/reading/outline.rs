//! What the tokens of a term show of its structure: its binders, and its local definitions.

use std::collections::HashMap;
use std::ops::Range;

use super::source::Fault;
use super::spelling::letters;
use super::token::{Kind, Links, Part, Token, after_patterns};

/// The tokens of a term in the notation. They need not be well formed.
pub struct Outline<'t> {
    pub tokens: Vec<Token<'t>>,
    /// Beside brackets, it links a name to its binder, and a binder to its last use.
    links: Links,
    pub words: HashMap<&'t str, Word>,
    pub blocks: Vec<Block>,
}

/// How a text has a word.
#[derive(Default)]
pub struct Word {
    /// The places where it is an operand.
    uses: Vec<u32>,
    /// Whether a pattern binds it, and whether a local definition does.
    pub is_bound: bool,
    pub is_local: bool,
    /// Whether a space parts it from an argument.
    pub is_spaced: bool,
    /// Its binders around the place at hand.
    binders: Vec<u32>,
}

/// The definitions of a `where`, or of a `let` and those that follow its `in` directly.
#[derive(Default)]
pub struct Block {
    pub locals: Vec<Local>,
    /// For a `where`, the term before it.
    pub term: Option<Range<usize>>,
}

/// `name = body`
pub struct Local {
    pub places: Range<usize>,
    /// Whether `and` joins it to the one before.
    pub is_joined: bool,
    pub is_rec: bool,
    /// Whether its name is bound outside it.
    pub hides: bool,
}

/// A bracket or a `let` that is open.
#[derive(Clone, Copy, Default)]
struct Frame {
    /// How many names were bound outside it, and how many stay bound after its next separator.
    outside: u32,
    kept: u32,
    /// Where its term begins, after any leading binders.
    start: u32,
    block: Option<u32>,
}

impl Word {
    pub fn is_used(&self) -> bool {
        !self.uses.is_empty()
    }
}

impl<'t> Outline<'t> {
    /// `in_letters`, a word may also be a use of each of its letters.
    pub fn of(tokens: Vec<Token<'t>>, in_letters: bool) -> Result<Self, Fault> {
        let links = Links::of(&tokens);
        let mut outline = Self { tokens, links, words: HashMap::new(), blocks: Vec::new() };
        let (mut frame, mut outer, mut bound) = (Frame::default(), Vec::new(), Vec::new());
        let (mut at, mut last_let) = (0, None);
        while let Some(&token) = outline.tokens.get(at) {
            let mut next = at + 1;
            match token.kind {
                Kind::Lambda => {
                    let end = after_patterns(&outline.tokens, at);
                    let is_dotted = outline.tokens.get(end).is_some_and(|it| it.is_sign("."));
                    next = if is_dotted { end + 1 } else { outline.links.after(next).min(end) };
                    (at + 1..next).for_each(|it| _ = outline.bind(it, false, &mut bound));
                    frame.start = if frame.start == at as u32 { next as u32 } else { frame.start };
                }
                Kind::Sign(b'(' | b'<' | b'[') | Kind::Word if outline.partner(at) > Some(at) => {
                    let (count, mut block) = (bound.len() as u32, None);
                    if token.kind == Kind::Word {
                        let chained = last_let.filter(|&(end, _)| end == at);
                        block = Some(chained.map_or_else(|| outline.add_block(None), |it| it.1));
                    } else if token.is_sign("[") {
                        // A matching binds in the term before it, which has been passed.
                        next = after_patterns(&outline.tokens, at);
                        (at + 1..next).for_each(|it| _ = outline.bind(it, false, &mut bound));
                        outline.release(count, &mut bound);
                    }
                    outer.push(frame);
                    frame = Frame { outside: count, kept: count, start: next as u32, block };
                }
                Kind::Sign(b')' | b'>' | b']') | Kind::Word if outline.partner(at).is_some() => {
                    outline.end_local(frame, at);
                    let (inner, is_let) = (frame, token.kind == Kind::Word);
                    outline.release(if is_let { inner.kept } else { inner.outside }, &mut bound);
                    frame = outer.pop().unwrap_or_default();
                    if is_let {
                        last_let = inner.block.map(|block| (next, block));
                        let is_leading = outline.partner(at) == Some(frame.start as usize);
                        frame.start = if is_leading { next as u32 } else { frame.start };
                    }
                }
                Kind::Sign(b',' | b';') | Kind::Local(Part::And) => {
                    outline.end_local(frame, at);
                    outline.release(frame.kept, &mut bound);
                    frame.start = next as u32;
                }
                Kind::Local(Part::Where) if frame.block.is_some() => {
                    let cause = "this `where` may belong to one definition, or to them all";
                    return Err(Fault::new(token.start(), cause)
                        .hint("put it in parentheses with its term"));
                }
                Kind::Local(Part::Where) => {
                    frame.block = Some(outline.add_block(Some(frame.start as usize..at)))
                }
                _ if !token.is_name() => {}
                _ => match (outline.tokens.get(next).map(|it| it.kind), frame.block) {
                    (Some(Kind::Local(part @ (Part::Defines | Part::Recurs))), Some(block)) => {
                        let is_joined = outline.tokens[at - 1].kind == Kind::Local(Part::And);
                        let (hides, is_rec) =
                            (outline.bind(at, true, &mut bound), part == Part::Recurs);
                        let local = Local { places: at..at + 2, is_joined, is_rec, hides };
                        outline.blocks[block as usize].locals.push(local);
                        frame.kept = bound.len() as u32;
                    }
                    _ => outline.note_use(at, in_letters),
                },
            }
            at = next;
        }
        outline.end_local(frame, outline.tokens.len());
        Ok(outline)
    }

    fn add_block(&mut self, term: Option<Range<usize>>) -> u32 {
        self.blocks.push(Block { locals: Vec::new(), term });
        self.blocks.len() as u32 - 1
    }

    fn end_local(&mut self, frame: Frame, at: usize) {
        let last = frame.block.and_then(|it| self.blocks[it as usize].locals.last_mut());
        if let Some(Local { places, .. }) = last.filter(|it| it.places.len() == 2) {
            places.end = at;
        }
    }

    /// Binds the name at a place, if there is one, and says whether it was bound already.
    fn bind(&mut self, at: usize, is_local: bool, bound: &mut Vec<u32>) -> bool {
        if !self.tokens[at].is_name() {
            return false;
        }
        let word = self.words.entry(self.tokens[at].text).or_default();
        (word.is_bound, word.is_local) = (word.is_bound || !is_local, word.is_local || is_local);
        word.binders.push(at as u32);
        bound.push(at as u32);
        word.binders.len() > 1
    }

    fn release(&mut self, kept: u32, bound: &mut Vec<u32>) {
        for at in bound.drain(bound.len().min(kept as usize)..) {
            self.words.entry(self.tokens[at as usize].text).or_default().binders.pop();
        }
    }

    fn note_use(&mut self, at: usize, in_letters: bool) {
        let text = self.tokens[at].text;
        for letter in letters(text).filter(|it| in_letters && it.len() < text.len()) {
            self.words.entry(letter).or_default().uses.push(at as u32);
        }
        let word = self.words.entry(text).or_default();
        word.uses.push(at as u32);
        word.is_spaced |=
            self.tokens.get(at + 1).is_some_and(|it| !it.clings() && it.begins_operand());
        if let Some(&binder) = word.binders.last() {
            self.links.set(at, binder as usize);
            self.links.set(binder as usize, at);
        }
    }

    /// The other half of a bracket, or of a `let … in`.
    pub fn partner(&self, at: usize) -> Option<usize> {
        let token = self.tokens.get(at)?;
        self.links.get(at).filter(|_| !token.is_name())
    }

    /// The place after an operand that is a name or a bracket.
    pub fn after(&self, at: usize) -> usize {
        self.partner(at).unwrap_or(at).max(at) + 1
    }

    /// For a name the λ or the `let` before it that binds it, and for a binder its last use.
    pub fn binding(&self, at: usize) -> Option<usize> {
        self.links.get(at)
    }

    /// The places in a range at which a word is an operand.
    pub fn uses(&self, word: &str, within: Range<usize>) -> &[u32] {
        let uses = self.words.get(word).map_or(&[][..], |it| &it.uses);
        let [start, end] =
            [within.start, within.end].map(|at| uses.partition_point(|&it| (it as usize) < at));
        &uses[start..end.max(start)]
    }
}
