//! The parser of the named notation. It keeps its own stack, so depth costs no recursion.

use std::collections::HashSet;

use super::SyntaxError;
use super::tokens::{Symbol, Token, Tokens, is_dotted};
use crate::{Pattern, PatternId, Terms, table_id};

table_id! {
    /// An entry of [`Tree::nodes`].
    NodeId
}

#[derive(Clone, Copy)]
pub(super) enum Node {
    Name(Symbol),
    Lam(PatternId, NodeId),
    App(NodeId, NodeId),
    Pair(NodeId, NodeId),
    Match(NodeId, PatternId, NodeId),
    /// The right side of a `let`: a fixed point if it names itself.
    Definition(PatternId, NodeId),
    Fail,
}

/// A term with its names unresolved. Children come before parents, and the root is last.
pub(super) struct Tree {
    pub(super) nodes: Vec<Node>,
    /// Holds the patterns alone.
    pub(super) patterns: Terms,
    /// For each pattern that is a variable, its name.
    symbols: Vec<Option<Symbol>>,
}

impl Tree {
    /// The names of a pattern, from left to right. Its parts stand together, and before it.
    pub(super) fn bound_by(&self, pattern: PatternId) -> impl Iterator<Item = Symbol> {
        let mut first = pattern;
        while let Pattern::Pair(left, _) = self.patterns[first] {
            first = left;
        }
        self.symbols[first.index()..=pattern.index()].iter().flatten().copied()
    }
}

/// What waits for the term being read.
enum Waiting {
    Parenthesis,
    First,
    Second(NodeId),
    Matched(NodeId, PatternId),
    Body(PatternId),
    Definition(Symbol),
    LetBody(PatternId, NodeId),
}

struct Parser<'t> {
    tokens: Tokens<'t>,
    tree: Tree,
    /// Each entry also holds the spine that was being read around it.
    stack: Vec<(Waiting, Option<NodeId>)>,
    spine: Option<NodeId>,
}

pub(super) fn parse(tokens: Tokens) -> Result<Tree, SyntaxError> {
    let names = tokens.ahead().iter().filter(|it| matches!(it.1, Token::Name(_))).count();
    let patterns = Terms { patterns: Vec::with_capacity(names), nodes: Vec::new() };
    let tree =
        Tree { nodes: Vec::with_capacity(2 * names), patterns, symbols: Vec::with_capacity(names) };
    let mut parser = Parser { tokens, tree, stack: Vec::with_capacity(names), spine: None };
    loop {
        while parser.extend_spine()? {}
        let term = parser.spine.ok_or_else(|| parser.tokens.expected("a term"))?;
        let Some((waiting, outer)) = parser.stack.pop() else { break };
        parser.spine = outer;
        parser.complete(waiting, term)?;
    }
    parser.tokens.expect_end("the end of the term").map(|()| parser.tree)
}

impl Parser<'_> {
    fn add(&mut self, node: Node) -> NodeId {
        self.tree.nodes.push(node);
        NodeId::at(self.tree.nodes.len() - 1)
    }

    fn attach(&mut self, operand: NodeId) {
        self.spine = Some(self.spine.map_or(operand, |spine| self.add(Node::App(spine, operand))));
    }

    fn attach_new(&mut self, node: Node) {
        let operand = self.add(node);
        self.attach(operand);
    }

    fn wait(&mut self, waiting: Waiting) {
        self.stack.push((waiting, self.spine.take()));
    }

    /// Reads an operand or the start of one. Returns false where the spine ends.
    fn extend_spine(&mut self) -> Result<bool, SyntaxError> {
        if let Some(name) = self.tokens.accept_symbol() {
            self.attach_new(Node::Name(name));
        } else if self.tokens.accept(&Token::Fail) {
            self.attach_new(Node::Fail);
        } else if self.tokens.accept_mark('(') {
            self.wait(Waiting::Parenthesis);
        } else if self.tokens.accept_mark('<') {
            self.wait(Waiting::First);
        } else if self.tokens.accept(&Token::Lambda) {
            self.binders()?;
        } else if self.tokens.accept(&Token::Let) {
            self.definition()?;
        } else if let Some(body) = self.spine
            && self.tokens.accept_mark('[')
        {
            let binder = self.pattern()?;
            self.tokens.expect_mark('/')?;
            self.spine = None;
            self.wait(Waiting::Matched(body, binder));
        } else {
            return Ok(false);
        }
        Ok(true)
    }

    fn complete(&mut self, waiting: Waiting, term: NodeId) -> Result<(), SyntaxError> {
        match waiting {
            Waiting::Parenthesis => {
                self.tokens.expect_mark(')')?;
                self.attach(term);
            }
            Waiting::First => {
                self.tokens.expect_mark(',')?;
                self.wait(Waiting::Second(term));
            }
            Waiting::Second(first) => {
                self.tokens.expect_mark('>')?;
                self.attach_new(Node::Pair(first, term));
            }
            Waiting::Matched(body, binder) => {
                self.tokens.expect_mark(']')?;
                self.attach_new(Node::Match(body, binder, term));
            }
            Waiting::Body(binder) => self.attach_new(Node::Lam(binder, term)),
            Waiting::Definition(name) => {
                let (inner, outer) = (self.variable(name), self.variable(name));
                let definition = self.add(Node::Definition(inner, term));
                self.wait(Waiting::LetBody(outer, definition));
                let separated = self.tokens.accept_mark(';');
                if !self.tokens.accept(&Token::In) {
                    return if separated {
                        self.definition()
                    } else {
                        Err(self.tokens.expected("`;` or `in`"))
                    };
                }
            }
            Waiting::LetBody(binder, definition) => {
                let function = self.add(Node::Lam(binder, term));
                self.attach_new(Node::App(function, definition));
            }
        }
        Ok(())
    }

    fn definition(&mut self) -> Result<(), SyntaxError> {
        let name =
            self.tokens.accept_symbol().ok_or_else(|| self.tokens.expected("a name to define"))?;
        self.tokens.expect_mark('=')?;
        self.wait(Waiting::Definition(name));
        Ok(())
    }

    /// Reads the patterns of a λ: all those before a dot, or just one if no dot follows them.
    fn binders(&mut self) -> Result<(), SyntaxError> {
        let dotted = is_dotted(self.tokens.ahead());
        loop {
            let binder = self.pattern()?;
            self.wait(Waiting::Body(binder));
            if !dotted || self.tokens.accept_mark('.') {
                return Ok(());
            }
        }
    }

    fn variable(&mut self, name: Symbol) -> PatternId {
        self.tree.symbols.push(Some(name));
        self.tree.patterns.push_pattern(Pattern::Var(Some(self.tokens.name(name).clone())))
    }

    fn pattern(&mut self) -> Result<PatternId, SyntaxError> {
        let mut seen = HashSet::new();
        // For each open pair, its first component once that is read.
        let mut open: Vec<Option<PatternId>> = Vec::new();
        loop {
            while self.tokens.accept_mark('<') {
                open.push(None);
            }
            let name =
                self.tokens.accept_symbol().ok_or_else(|| self.tokens.expected("a pattern"))?;
            if !open.is_empty() && !seen.insert(name) {
                let name = self.tokens.name(name);
                let error =
                    self.tokens.refuse_last(format!("the pattern repeats the name `{name}`"));
                return Err(error.hint("give each part of a pattern a name of its own"));
            }
            let mut pattern = self.variable(name);
            loop {
                match open.pop() {
                    None => return Ok(pattern),
                    Some(None) => break,
                    Some(Some(first)) => {
                        self.tokens.expect_mark('>')?;
                        self.tree.symbols.push(None);
                        pattern = self.tree.patterns.push_pattern(Pattern::Pair(first, pattern));
                    }
                }
            }
            self.tokens.expect_mark(',')?;
            open.push(Some(pattern));
        }
    }
}
