//! The words and signs of a text. They serve to find statements, dialects and doubts; what a term
//! means is left to the notation itself.

/// What a token is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Word,
    /// A defined name that the notation cannot spell, such as `zero?`.
    Odd,
    Lambda,
    /// `->`, `=>` and their like.
    Arrow,
    /// `=`, `:=` and their like.
    Equals,
    /// A step in an exercise, such as `=b>`.
    Step,
    /// Any other character in its ASCII form, or 0 if it has none. A whole string is a `"`.
    Sign(u8),
    /// A part of a local definition, once `dialect` has found it.
    Local(Part),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// Its `=`.
    Defines,
    /// Its `=`, after a `rec`.
    Recurs,
    And,
    Where,
}

/// What stands before a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gap {
    None,
    Space,
    /// The start of a line, and so many spaces.
    Line(u8),
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'t> {
    /// As it was typed, or as a dialect is rewritten.
    pub text: &'t str,
    /// A large text has about a token for each byte, so they are kept small.
    pub offset: u32,
    pub kind: Kind,
    pub gap: Gap,
}

impl<'t> Token<'t> {
    pub fn start(&self) -> usize {
        self.offset as usize
    }

    /// Where it ends, unless it has been rewritten.
    pub fn end(&self) -> usize {
        self.start() + self.text.len()
    }

    /// Another token in its place.
    pub fn with(self, kind: Kind, text: &'t str) -> Self {
        Self { kind, text, ..self }
    }

    /// A sign in its place.
    pub fn with_sign(self, sign: &'static str) -> Self {
        self.with(Kind::Sign(sign.as_bytes()[0]), sign)
    }

    /// The indentation of its line, if it is the first there.
    pub fn indent(&self) -> Option<u8> {
        if let Gap::Line(indent) = self.gap { Some(indent) } else { None }
    }

    pub fn clings(&self) -> bool {
        self.gap == Gap::None
    }

    pub fn is_word(&self, word: &str) -> bool {
        self.kind == Kind::Word && self.text == word
    }

    pub fn is_name(&self) -> bool {
        self.kind == Kind::Odd
            || self.kind == Kind::Word && !matches!(self.text, "let" | "in" | "fail")
    }

    pub fn is_sign(&self, signs: &str) -> bool {
        matches!(self.kind, Kind::Sign(sign) if signs.as_bytes().contains(&sign))
    }

    pub fn begins_operand(&self) -> bool {
        matches!(self.kind, Kind::Word | Kind::Odd | Kind::Lambda) && self.text != "in"
            || self.is_sign("(<`")
    }

    pub fn ends_operand(&self) -> bool {
        self.is_name() || self.is_word("fail") || self.is_sign(")]>")
    }

    /// Whether it can be part of the patterns of a λ.
    pub fn is_in_pattern(&self) -> bool {
        self.is_name() || self.is_sign("<,>")
    }

    /// Whether no name holds it.
    pub fn parts_names(&self) -> bool {
        self.kind == Kind::Lambda || self.is_sign("()[]{},;\"`")
    }
}

/// The place of the first token after `at` that is no part of a pattern.
pub fn after_patterns(tokens: &[Token], at: usize) -> usize {
    at + 1 + tokens[at + 1..].iter().take_while(|it| it.is_in_pattern()).count()
}

/// Where the word that begins at `at` ends, if any run without spaces and brackets is a word.
pub fn after_word(tokens: &[Token], at: usize) -> usize {
    /// More than any name has, and a bound on the work for each place.
    const PARTS: usize = 32;
    match &tokens[at..] {
        [open, close, ..] if open.is_sign("[") && close.is_sign("]") && close.clings() => at + 2,
        [first, rest @ ..] if !first.parts_names() => {
            at + 1
                + rest.iter().take(PARTS).take_while(|it| it.clings() && !it.parts_names()).count()
        }
        _ => at,
    }
}

/// The text from the first of some tokens to the last, as it was typed.
pub fn spelling<'t>(text: &'t str, tokens: &[Token]) -> &'t str {
    &text[tokens[0].start()..tokens[tokens.len() - 1].end()]
}

/// The tokens with one space for each gap.
pub fn on_one_line(tokens: &[Token]) -> String {
    let mut text = String::with_capacity(
        tokens.iter().map(|it| it.text.len() + usize::from(!it.clings())).sum(),
    );
    for token in tokens {
        text.extend([if token.clings() || text.is_empty() { "" } else { " " }, token.text]);
    }
    text
}

/// For each token, another that belongs with it.
pub struct Links(Vec<u32>);

impl Links {
    /// Links each bracket, and each `let` or `in`, to its partner.
    pub fn of(tokens: &[Token]) -> Self {
        Self::of_lines(tokens, |_, _| false)
    }

    /// The same in a file, where what is open at the start of a line may never be closed. `ends`
    /// says whether the line at a place gives up an opener.
    pub fn of_lines(tokens: &[Token], ends: impl Fn(usize, &Token) -> bool) -> Self {
        let (mut links, mut open) = (Self(vec![u32::MAX; tokens.len()]), Vec::<u32>::new());
        for (at, token) in tokens.iter().enumerate() {
            let is_bracket = |it: &mut u32| tokens[*it as usize].kind != Kind::Word;
            let is_given_up =
                |it: &mut u32| token.gap == Gap::Line(0) && ends(at, &tokens[*it as usize]);
            while open.pop_if(is_given_up).is_some() {}
            let opener = match token.kind {
                Kind::Sign(b')' | b']' | b'}') => {
                    std::iter::from_fn(|| open.pop()).find(|&it| tokens[it as usize].is_sign("([{"))
                }
                Kind::Sign(b'>') => open.pop_if(|it| tokens[*it as usize].is_sign("<")),
                Kind::Word if token.text == "in" => open.pop_if(|it| !is_bracket(it)),
                _ => None,
            };
            if let Some(opener) = opener {
                links.set(opener as usize, at);
                links.set(at, opener as usize);
            } else if token.is_sign("([{<") || token.is_word("let") || token.is_word("letrec") {
                open.push(at as u32);
            }
        }
        links
    }

    pub fn get(&self, at: usize) -> Option<usize> {
        self.0.get(at).filter(|&&it| it != u32::MAX).map(|&it| it as usize)
    }

    pub fn set(&mut self, at: usize, to: usize) {
        self.0[at] = to as u32;
    }

    /// The place after a token, or after the whole of what it opens.
    pub fn after(&self, at: usize) -> usize {
        self.get(at).unwrap_or(at).max(at) + 1
    }

    /// The places from `at` up to `end` that are in no bracket.
    pub fn outermost(&self, at: usize, end: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(at), |&it| Some(self.after(it))).take_while(move |&it| it < end)
    }
}

/// Changes to a list of tokens, which keep the places of its tokens until they are all made.
#[derive(Default)]
pub struct Insertions<'t>(Vec<(usize, Token<'t>)>);

impl<'t> Insertions<'t> {
    pub fn before(&mut self, at: usize, token: Token<'t>) {
        self.as_typed(at, Token { gap: Gap::Space, ..token });
    }

    /// The same for a token that keeps its gap.
    pub fn as_typed(&mut self, at: usize, token: Token<'t>) {
        self.0.push((at, token));
    }

    /// Inserts the tokens without a second list, and removes those whose text is empty.
    pub fn apply(mut self, tokens: &mut Vec<Token<'t>>) {
        self.0.sort_by_key(|(at, _)| *at);
        let mut end = tokens.len();
        tokens.extend(self.0.iter().map(|(_, token)| token));
        for (earlier, &(at, token)) in self.0.iter().enumerate().rev() {
            tokens.copy_within(at..end, at + earlier + 1);
            (tokens[at + earlier], end) = (token, at);
        }
        let mut is_after_removal = false;
        tokens.retain_mut(|token| {
            if std::mem::replace(&mut is_after_removal, token.text.is_empty()) && token.clings() {
                token.gap = Gap::Space;
            }
            !token.text.is_empty()
        });
    }
}
