//! The rows of a derivation as trees, broken into named pieces that each fit on a page.

use solvcert_generator::view::Row;

/// A piece of a text or an HTML derivation is at most this deep.
const DEPTH: usize = 24;

pub struct Forest {
    /// The premises of each row.
    pub premises: Vec<Vec<usize>>,
    /// The row that each piece begins with, in the order to show them.
    pub pieces: Vec<usize>,
    /// For a row that is set apart from its conclusion, the `n` of its name `Πn`.
    pub names: Vec<Option<usize>>,
}

impl Forest {
    /// `apart` is given the premises of each row, and says which rows to set apart. Their names
    /// go on from `named`, which counts them.
    pub fn new(
        rows: &[Row],
        named: &mut usize,
        apart: impl FnOnce(&[Vec<usize>]) -> Vec<bool>,
    ) -> Self {
        let (mut premises, mut roots) = (vec![Vec::new(); rows.len()], Vec::new());
        let mut ancestors: Vec<usize> = Vec::new();
        for (index, row) in rows.iter().enumerate() {
            ancestors.truncate(depth(row));
            ancestors.last().map_or(&mut roots, |&parent| &mut premises[parent]).push(index);
            ancestors.push(index);
        }
        let (apart, mut names) = (apart(&premises), vec![None; rows.len()]);
        let mut pieces = Vec::new();
        for (index, own) in premises.iter().enumerate() {
            pieces.extend(roots.binary_search(&index).is_ok().then_some(index));
            for &premise in own.iter().filter(|&&premise| apart[premise]) {
                *named += 1;
                names[premise] = Some(*named);
                pieces.push(premise);
            }
        }
        Self { premises, pieces, names }
    }

    /// Pieces for a format that indents each level.
    pub fn shallow(rows: &[Row], named: &mut usize) -> Self {
        Self::new(rows, named, |premises| {
            let rows = rows.iter().zip(premises);
            rows.map(|(row, own)| depth(row).is_multiple_of(DEPTH) && !own.is_empty()).collect()
        })
    }
}

fn depth(row: &Row) -> usize {
    let (Row::Step { depth, .. } | Row::Gap { depth, .. }) = row;
    *depth
}
