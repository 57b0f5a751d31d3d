//! Parts of a census. The terms of each size are cut into chunks, which are dealt out in turn.

use std::ops::Range;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

/// Part of what a shard means: shards from releases that disagree on it would not add up.
const CHUNK: u64 = 2048;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Shard {
    pub(super) shard: u32,
    pub(super) shards: u32,
}

impl Shard {
    pub(super) const WHOLE: Self = Self { shard: 1, shards: 1 };

    pub(super) fn exists(self) -> bool {
        (1..=self.shards).contains(&self.shard)
    }

    /// This shard's ranks among `count` terms.
    pub(super) fn chunks(self, count: u64) -> impl Iterator<Item = Range<u64>> {
        let numbers =
            (u64::from(self.shard) - 1..count.div_ceil(CHUNK)).step_by(self.shards as usize);
        numbers.map(move |number| number * CHUNK..count.min((number * CHUNK).saturating_add(CHUNK)))
    }

    /// How many of `count` terms are this shard's.
    pub(super) fn terms(self, count: u64) -> u64 {
        let round = CHUNK * u64::from(self.shards);
        count / round * CHUNK
            + (count % round).saturating_sub(CHUNK * (u64::from(self.shard) - 1)).min(CHUNK)
    }
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let parse = |(shard, shards): (&str, &str)| {
            Some(Self { shard: shard.parse().ok()?, shards: shards.parse().ok()? })
        };
        text.split_once('/')
            .and_then(parse)
            .filter(|it| it.exists())
            .ok_or("expected I/N with I from 1 to N, such as 3/8")
    }
}
