//! Prints types and multisets.

use super::{Printed, Printer};
use crate::{Type, TypeId, Types};

enum Task<'t> {
    Text(&'static str),
    Type(TypeId),
    /// The elements of a multiset that are still to come.
    Elements(&'t [TypeId]),
}

impl Printer {
    /// Prints a type or a multiset.
    pub fn ty(&self, types: &Types, ty: TypeId) -> Printed {
        let is_empty = |multiset: TypeId| matches!(&types[multiset], Type::Multiset(elements) if elements.is_empty());
        let mut text = String::new();
        let mut tasks = vec![Task::Type(ty)];
        while let Some(task) = tasks.pop() {
            if text.len() >= self.limit {
                return Printed { text: text + "…", cut: true, mark: None };
            }
            match task {
                Task::Text(piece) => text.push_str(piece),
                Task::Elements([]) => {}
                Task::Elements([only]) => tasks.push(Task::Type(*only)),
                Task::Elements([first, rest @ ..]) => {
                    tasks.extend([Task::Elements(rest), Task::Text(","), Task::Type(*first)]);
                }
                Task::Type(ty) => match &types[ty] {
                    Type::Atom(name) => text.push_str(name.as_str()),
                    Type::Product(left, right) if is_empty(*left) && is_empty(*right) => {
                        text.push('o')
                    }
                    Type::Product(left, right) => {
                        tasks.extend([
                            Task::Type(*right),
                            Task::Text(self.sign("*", "×")),
                            Task::Type(*left),
                        ]);
                    }
                    Type::Arrow(domain, range) => {
                        tasks.extend([
                            Task::Type(*range),
                            Task::Text(self.sign("->", "→")),
                            Task::Type(*domain),
                        ]);
                    }
                    Type::Multiset(elements) => {
                        tasks.extend([Task::Text("]"), Task::Elements(elements), Task::Text("[")])
                    }
                },
            }
        }
        Printed { text, cut: false, mark: None }
    }
}
