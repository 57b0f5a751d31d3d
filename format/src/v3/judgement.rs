//! The environment and the type of a claim.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use crate::{Digest, Name, Type, TypeId, Types};

/// `Γ ⊢ μ`, with the term left open.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Judgement {
    /// The types that the other fields cite, and those of the evidence.
    pub types: Types,
    /// `Γ`: a multiset for each of some distinct names. In a certificate these number the
    /// variables, and begin with the subject's.
    pub environment: Vec<(Name, TypeId)>,
    /// `μ`: a type or a multiset.
    pub ty: TypeId,
}

impl Judgement {
    /// A judgement from its parts.
    pub fn new(types: Types, environment: Vec<(Name, TypeId)>, ty: TypeId) -> Self {
        Self { types, environment, ty }
    }

    /// The same judgement, with an environment that begins with these names. One that it lacked
    /// gets `[]`, which is added to the table only if it is not there.
    #[must_use]
    pub fn beginning_with(mut self, names: &[Name]) -> Self {
        let mut given: HashMap<Name, TypeId> = self.environment.iter().cloned().collect();
        let (nothing, mut empty) = (Type::Multiset(Vec::new()), None);
        let mut environment = Vec::new();
        for name in names {
            let multiset = given.remove(name).unwrap_or_else(|| {
                *empty.get_or_insert_with(|| {
                    let known = self.types.0.iter().position(|ty| *ty == nothing);
                    known.map_or_else(|| self.types.push(nothing.clone()), TypeId::at)
                })
            });
            environment.push((name.clone(), multiset));
        }
        environment.extend(self.environment.into_iter().filter(|it| given.contains_key(&it.0)));
        Self { environment, ..self }
    }

    /// The variables whose multiset is not empty, in order of their names.
    pub fn typed_variables(&self) -> Vec<&(Name, TypeId)> {
        let is_typed = |it: &&(Name, TypeId)| self.types[it.1] != Type::Multiset(Vec::new());
        let mut typed = Vec::from_iter(self.environment.iter().filter(is_typed));
        typed.sort();
        typed
    }

    /// A digest that ignores order, sharing, the rest of the table and variables with no type.
    pub(super) fn digest(&self) -> Digest {
        let name = |name: &Name| Digest::of(name.as_str().as_bytes());
        let mut types: Vec<Digest> = Vec::with_capacity(self.types.0.len());
        for ty in &self.types.0 {
            let of = |part: &TypeId| types[part.index()];
            types.push(match ty {
                Type::Atom(atom) => Digest::of_node(b'a', &[name(atom)]),
                Type::Arrow(domain, range) => Digest::of_node(b'f', &[of(domain), of(range)]),
                Type::Product(left, right) => Digest::of_node(b't', &[of(left), of(right)]),
                Type::Multiset(elements) => {
                    let mut elements = Vec::from_iter(elements.iter().map(of));
                    elements.sort_unstable();
                    Digest::of_node(b'm', &elements)
                }
            });
        }
        let mut parts = vec![types[self.ty.index()]];
        for (variable, multiset) in self.typed_variables() {
            parts.extend([name(variable), types[multiset.index()]]);
        }
        Digest::of_node(b'J', &parts)
    }
}
