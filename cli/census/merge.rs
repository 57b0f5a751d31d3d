//! Adds up shards, and notices any that is missing, doubled or from another census.

use std::collections::BTreeMap;
use std::path::PathBuf;

use super::row::{Counts, SizeCounts};
use super::shard::Shard;
use crate::options::LimitOptions;
use crate::{Failure, input, output};

/// The rows of the whole census.
pub(super) fn merge(files: &[PathBuf], limits: LimitOptions) -> Result<Vec<SizeCounts>, Failure> {
    let rows = read(files, limits)?;
    let Some((first_place, first)) = rows.first() else {
        return Err(Failure::Usage("the files hold no row of a census".to_owned()));
    };
    let (scope, shards, first_place) = (first.scope, first.shard.shards, first_place.clone());
    let enumeration = scope
        .enumeration()
        .map_err(|cause| Failure::Input { place: first_place.clone(), cause })?;
    let mut found: BTreeMap<(usize, u32), (String, Counts)> = BTreeMap::new();
    for (place, SizeCounts { size, counts, scope: its_scope, shard }) in rows {
        let cause = if (its_scope, shard.shards) != (scope, shards) {
            format!(
                "this is not the census of {first_place}: the calculus, the sizes or the number of shards differ"
            )
        } else if !(shard.exists()
            && scope.sizes().contains(&size)
            && counts.add_up()
            && counts.terms == shard.terms(enumeration.count(size)))
        {
            "the counts are not those of this shard and size".to_owned()
        } else if let Some((other, _)) = found.insert((size, shard.shard), (place.clone(), counts))
        {
            format!("shard {}/{shards} is doubled: size {size} is also at {other}", shard.shard)
        } else {
            continue;
        };
        return Err(Failure::Input { place, cause });
    }
    let whole = |size| {
        let counts = (1..=shards).try_fold(Counts::default(), |total, shard| {
            match found.remove(&(size, shard)) {
                Some((_, counts)) => Ok(total.plus(counts)),
                None => Err(Failure::Usage(format!(
                    "shard {shard}/{shards} is missing or unfinished: it has no row for size {size}"
                ))),
            }
        })?;
        Ok(SizeCounts::new(scope, Shard::WHOLE, size, counts))
    };
    scope.sizes().map(whole).collect()
}

/// Each row with its place.
fn read(files: &[PathBuf], limits: LimitOptions) -> Result<Vec<(String, SizeCounts)>, Failure> {
    let mut rows = Vec::new();
    for path in files {
        for (line, number) in
            input::text(path, limits)?.lines().zip(1..).filter(|(line, _)| !line.trim().is_empty())
        {
            let place = format!("{}, line {number}", output::place(path));
            let cause = |error: serde_json::Error| {
                format!("not a row of `census --json`: {}", output::plain(&error.to_string()))
            };
            let row = serde_json::from_str(line)
                .map_err(|error| Failure::Input { place: place.clone(), cause: cause(error) })?;
            rows.push((place, row));
        }
    }
    Ok(rows)
}
