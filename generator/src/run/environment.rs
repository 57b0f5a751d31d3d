//! Persistent environments with logarithmic lookup (Myers's random-access stacks).

/// An environment: a list of values, innermost first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Env(u32);

struct Cell<T> {
    value: Option<T>,
    length: u32,
    next: Env,
    jump: Env,
}

/// The arena that environments live in. Its first cell is the empty one.
pub(crate) struct Environments<T>(Vec<Cell<T>>);

impl<T> Default for Environments<T> {
    fn default() -> Self {
        Self(vec![Cell { value: None, length: 0, next: Env(0), jump: Env(0) }])
    }
}

impl<T: Copy> Environments<T> {
    #[inline]
    fn cell(&self, env: Env) -> &Cell<T> {
        &self.0[env.0 as usize]
    }

    /// How many cells have been made, for [`Self::truncate`].
    pub(crate) fn made(&self) -> usize {
        self.0.len() - 1
    }

    pub(crate) fn truncate(&mut self, made: usize) {
        self.0.truncate(made + 1);
    }

    #[inline]
    pub(crate) fn push(&mut self, next: Env, value: T) -> Env {
        let near = self.cell(next);
        let far = self.cell(near.jump);
        let equal_jumps = near.length - far.length == far.length - self.cell(far.jump).length;
        let cell = Cell {
            value: Some(value),
            length: near.length + 1,
            next,
            jump: if equal_jumps { far.jump } else { next },
        };
        self.0.push(cell);
        Env(self.made() as u32)
    }

    #[inline]
    pub(crate) fn get(&self, env: Env, index: u32) -> Option<T> {
        let mut cell = self.cell(env);
        let wanted = cell.length.checked_sub(index)?;
        while cell.length > wanted {
            let far = self.cell(cell.jump);
            cell = if far.length >= wanted { far } else { self.cell(cell.next) };
        }
        cell.value
    }
}
