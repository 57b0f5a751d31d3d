//! Sets of decisions, by their level on the stack.

const WORDS: usize = 4;

/// Levels that do not fit are taken to be in every set, which costs jumps but loses no solution.
#[derive(Clone, Copy, Default)]
pub(super) struct Causes([u64; WORDS]);

impl Causes {
    #[inline]
    pub(super) fn insert(&mut self, level: usize) {
        match self.0.get_mut(level / 64) {
            Some(word) => *word |= 1 << (level % 64),
            // The causes of such a level are not tracked either.
            None => self.0 = [u64::MAX; WORDS],
        }
    }

    #[inline]
    pub(super) fn add(&mut self, other: Self) {
        self.0.iter_mut().zip(other.0).for_each(|(word, other)| *word |= other);
    }

    /// Puts a level in or leaves it out, if it fits.
    pub(super) fn set(&mut self, level: usize, member: bool) {
        if let Some(word) = self.0.get_mut(level / 64) {
            *word = *word & !(1 << (level % 64)) | u64::from(member) << (level % 64);
        }
    }

    /// How many levels are in both sets.
    pub(super) fn common(self, other: Self) -> u32 {
        self.0.iter().zip(other.0).map(|(word, other)| (word & other).count_ones()).sum()
    }

    /// Removes a level, and says whether it was there.
    pub(super) fn take(&mut self, level: usize) -> bool {
        let bit = 1 << (level % 64);
        self.0
            .get_mut(level / 64)
            .is_none_or(|word| std::mem::replace(word, *word & !bit) & bit != 0)
    }
}
