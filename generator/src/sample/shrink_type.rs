//! Smaller variants of a type: one entry gives way to a part of itself, or drops an element.

use solvcert_format::{Type, TypeId, Types};

/// Types or multisets that are smaller than one of a well-formed table, the boldest cuts first.
pub fn smaller_types(types: &Types, ty: TypeId) -> impl Iterator<Item = (Types, TypeId)> {
    let mut used = vec![false; types.0.len()];
    used[ty.index()] = true;
    let entries = (0..=ty.index()).rev().filter(move |&entry| {
        if used[entry] {
            children(&types.0[entry]).into_iter().for_each(|child| used[child.index()] = true);
        }
        used[entry]
    });
    entries.flat_map(move |entry| {
        replacements(types, &types.0[entry]).map(move |replacement| {
            let mut smaller = types.clone();
            smaller.0[entry] = replacement;
            (smaller, ty)
        })
    })
}

fn children(ty: &Type) -> Vec<TypeId> {
    match ty {
        Type::Atom(_) => Vec::new(),
        Type::Arrow(left, right) | Type::Product(left, right) => vec![*left, *right],
        Type::Multiset(elements) => elements.clone(),
    }
}

fn replacements<'t>(types: &'t Types, ty: &'t Type) -> Box<dyn Iterator<Item = Type> + 't> {
    if let Type::Multiset(elements) = ty {
        let without = |at| Type::Multiset([&elements[..at], &elements[at + 1..]].concat());
        return Box::new((0..elements.len()).map(without));
    }
    let parts = children(ty).into_iter().flat_map(|child| match &types[child] {
        Type::Multiset(elements) => elements.clone(),
        _ => vec![child],
    });
    Box::new(parts.map(|part| types[part].clone()))
}
