//! Splits text into flat forms and hands out their atoms, with line numbers for errors.

use std::collections::VecDeque;

use lexpr::Value;
use lexpr::parse::{Parser, StrRead};

use super::FORM_ATOMS;
use crate::{DecodeError, Name};

pub(super) type Parsed<T> = Result<T, DecodeError>;

/// Checks the outline of each form before lexpr reads it: lexpr would recurse on quotation marks
/// and on long lists, and accepts much syntax that a second checker should not have to know.
struct Outline<'t> {
    text: &'t str,
    offset: usize,
}

impl Outline<'_> {
    fn fault(&self, offset: usize, expected: &str, found: String) -> DecodeError {
        let line = 1 + self.text.as_bytes()[..offset].iter().filter(|&&byte| byte == b'\n').count();
        DecodeError::Sexp { line, expected: expected.to_owned(), found }
    }

    fn unexpected(&self, expected: &str) -> DecodeError {
        let found = match self.text[self.offset..].chars().next() {
            Some(character) => format!("{character:?} (U+{:04X})", character as u32),
            None => "the end of the file".to_owned(),
        };
        self.fault(self.offset, expected, found)
    }

    fn peek(&self) -> Option<u8> {
        self.text.as_bytes().get(self.offset).copied()
    }

    fn skip_while(&mut self, skip: impl Fn(u8) -> bool) {
        while self.peek().is_some_and(&skip) {
            self.offset += 1;
        }
    }

    fn skip_blanks(&mut self) {
        loop {
            self.skip_while(is_blank);
            if self.peek() != Some(b';') {
                return;
            }
            self.skip_while(|byte| byte != b'\n');
        }
    }

    /// Passes one form and returns where it starts, or `None` at the end of the text.
    fn form(&mut self) -> Parsed<Option<usize>> {
        self.skip_blanks();
        let start = self.offset;
        match self.peek() {
            None => return Ok(None),
            Some(b'(') => self.offset += 1,
            Some(_) => return Err(self.unexpected("a form, which begins with (")),
        }
        for _ in 0..=FORM_ATOMS {
            self.skip_blanks();
            match self.peek() {
                Some(b')') => {
                    self.offset += 1;
                    return Ok(Some(start));
                }
                Some(b'0'..=b'9') => self.skip_while(|byte| byte.is_ascii_digit()),
                Some(b'a'..=b'z' | b'A'..=b'Z') => {
                    self.skip_while(|byte| byte.is_ascii_alphanumeric() || b"_-".contains(&byte));
                }
                Some(b'"') => {
                    self.offset += 1;
                    self.skip_while(|byte| !b"\"\\\n".contains(&byte));
                    if self.peek() != Some(b'"') {
                        return Err(self.unexpected("the \" that ends a name"));
                    }
                    self.offset += 1;
                }
                _ => return Err(self.unexpected("a symbol, a number, a string or )")),
            }
            if !self.peek().is_some_and(|byte| is_blank(byte) || byte == b')') {
                return Err(self.unexpected("a space or ) after an atom"));
            }
        }
        let expected = format!("at most {FORM_ATOMS} atoms in a form; go on with (and …)");
        Err(self.fault(start, &expected, "more".to_owned()))
    }
}

fn is_blank(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t' | b'\r' | b'\n')
}

/// A form whose keyword has been read.
struct Form {
    start: usize,
    keyword: Box<str>,
    rest: Value,
}

/// The forms of a text, with one form of lookahead.
pub(super) struct Forms<'t> {
    outline: Outline<'t>,
    parser: Parser<StrRead<'t>>,
    next: Option<Form>,
    start: usize,
    atoms: VecDeque<Value>,
}

impl<'t> Forms<'t> {
    pub(super) fn new(text: &'t str) -> Parsed<Self> {
        let (outline, parser) = (Outline { text, offset: 0 }, Parser::from_str(text));
        let mut forms = Self { outline, parser, next: None, start: 0, atoms: VecDeque::new() };
        forms.next = forms.parse()?;
        Ok(forms)
    }

    fn parse(&mut self) -> Parsed<Option<Form>> {
        let Some(start) = self.outline.form()? else { return Ok(None) };
        let found = match self.parser.next_value() {
            Ok(Some(Value::Cons(list))) => match list.into_pair() {
                (Value::Symbol(keyword), rest) => return Ok(Some(Form { start, keyword, rest })),
                (other, _) => excerpt(&other),
            },
            Ok(_) => "()".to_owned(),
            Err(error) => error.to_string(),
        };
        Err(self.outline.fault(start, "a form that begins with a keyword", found))
    }

    /// The keyword of the next form, or "" at the end of the text.
    pub(super) fn peek(&self) -> &str {
        self.next.as_ref().map_or("", |form| &form.keyword)
    }

    /// Moves to the next form, joined with its continuations. The last must have been read whole.
    pub(super) fn open(&mut self) -> Parsed<()> {
        self.end_of_form()?;
        self.start = self.next.as_ref().map_or(self.start, |form| form.start);
        while let Some(Form { mut rest, .. }) = self.next.take() {
            while let Value::Cons(cell) = rest {
                let (atom, tail) = cell.into_pair();
                self.atoms.push_back(atom);
                rest = tail;
            }
            self.next = self.parse()?;
            if self.peek() != "and" {
                break;
            }
        }
        Ok(())
    }

    /// Moves to the next form if it has this keyword.
    pub(super) fn accept(&mut self, keyword: &str) -> Parsed<bool> {
        let accepted = self.peek() == keyword;
        if accepted {
            self.open()?;
        }
        Ok(accepted)
    }

    /// Moves to the next form, which must have this keyword.
    pub(super) fn expect(&mut self, keyword: &str) -> Parsed<()> {
        if self.accept(keyword)? {
            Ok(())
        } else {
            Err(self.wrong_form(&format!("({keyword} …)")))
        }
    }

    pub(super) fn expect_end_of_text(&mut self) -> Parsed<()> {
        self.end_of_form()?;
        if self.next.is_none() { Ok(()) } else { Err(self.wrong_form("no trailing data")) }
    }

    pub(super) fn wrong_form(&self, expected: &str) -> DecodeError {
        match &self.next {
            Some(form) => {
                self.outline.fault(form.start, expected, format!("({:.40} …)", form.keyword))
            }
            None => self.outline.unexpected(expected),
        }
    }

    fn end_of_form(&mut self) -> Parsed<()> {
        if self.has_atoms() { self.atom("the end of the form", |_| None) } else { Ok(()) }
    }

    pub(super) fn has_atoms(&self) -> bool {
        !self.atoms.is_empty()
    }

    /// Takes the next atom of the current form, which `read` must recognise.
    pub(super) fn atom<T>(
        &mut self,
        expected: &str,
        read: impl FnOnce(&Value) -> Option<T>,
    ) -> Parsed<T> {
        let atom = self.atoms.pop_front();
        atom.as_ref().and_then(read).ok_or_else(|| {
            let found = atom.as_ref().map_or("the end of the form".to_owned(), excerpt);
            self.outline.fault(self.start, expected, found)
        })
    }

    pub(super) fn number(&mut self) -> Parsed<u32> {
        self.atom("a number below 2^32", as_number)
    }

    /// Takes the number that an entry gives itself, which must be its position.
    pub(super) fn position(&mut self, position: usize) -> Parsed<()> {
        let is_position = |atom: &Value| (as_number(atom)? as usize == position).then_some(());
        self.atom(&format!("the number {position}"), is_position)
    }

    pub(super) fn name(&mut self) -> Parsed<Name> {
        self.atom("a name in double quotes", |atom| Name::new(atom.as_str()?).ok())
    }

    /// Takes one of some symbols, and returns it.
    pub(super) fn choice(
        &mut self,
        expected: &str,
        symbols: &[&'static str],
    ) -> Parsed<&'static str> {
        self.atom(expected, |atom| symbols.iter().copied().find(|&it| atom.as_symbol() == Some(it)))
    }
}

pub(super) fn as_number(atom: &Value) -> Option<u32> {
    atom.as_u64()?.try_into().ok()
}

fn excerpt(atom: &Value) -> String {
    atom.to_string().chars().take(40).flat_map(printable).collect()
}

fn printable(character: char) -> Vec<char> {
    if character == '"' { vec![character] } else { character.escape_debug().collect() }
}
