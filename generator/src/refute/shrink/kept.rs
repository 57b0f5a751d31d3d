//! Drops items from a list, and numbers the rest anew.

pub(super) fn retain<T>(items: &mut Vec<T>, kept: &[bool]) {
    let mut kept = kept.iter();
    items.retain(|_| kept.next() == Some(&true));
}

/// The place of each item among those that are kept.
pub(super) fn places(kept: &[bool]) -> Vec<usize> {
    let count = |before: &mut usize, &is_kept: &bool| {
        Some(std::mem::replace(before, *before + usize::from(is_kept)))
    };
    kept.iter().scan(0, count).collect()
}
