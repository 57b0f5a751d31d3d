//! Terms as people write them: definitions, dialects, and doubts about what was meant.
//!
//! None of this is in the kernel's dependencies. It ends in a plain `Subject`, in five stages.
//!
//! | stage | files |
//! |---|---|
//! | A text is cut into statements, each with the name that it defines. | `scan`, `odd`, `head`, `statements`, `roles` |
//! | Each statement is rewritten in the notation, and read on its own. | `parse`, `dialect`, `backticks`, `packed`, `outline`, `blocks`, `edits`, `hints` |
//! | So is each of its other readings. | `draft`, `shapes`, `letters` |
//! | The definitions that a term needs take the place of their names. | `library`, `scope`, `needs`, `link`, `share` |
//! | Each doubt among them becomes another term, whose answer is compared. | `written`, `doubt` |

mod backticks;
mod blocks;
mod body;
mod dialect;
mod doubt;
mod draft;
mod edits;
mod entries;
mod flags;
mod head;
mod hints;
mod letters;
mod library;
mod link;
mod needs;
mod odd;
mod outline;
mod packed;
mod parse;
mod reader;
mod roles;
mod scan;
mod scope;
mod shapes;
mod share;
mod source;
mod spelling;
mod statements;
mod syntax;
mod token;
mod written;

pub use doubt::{Caveats, Misread};
pub use entries::{Entry, is_library};
pub use flags::ReadingOptions;
pub use reader::Reader;
pub use scope::PRELUDE;
pub use source::Unread;
pub use spelling::as_written;
pub use syntax::SyntaxName;
pub use written::Written;
