//! Stacks that do not depend on the platform. Windows gives the main thread 1 MB, and Typst and Tera recurse as deep as their input nests.

use std::sync::Once;
use std::thread;

use crate::input::{Fault, Faults};

/// Only the pages that are used take up memory.
const SIZE: usize = 16 << 20;

/// For a thread with an ample stack.
pub fn builder() -> thread::Builder {
    thread::Builder::new().stack_size(SIZE)
}

/// Does `work` on a thread with an ample stack, and waits for it.
pub fn with_ample<T: Send>(work: impl FnOnce() -> Result<T, Faults> + Send) -> Result<T, Faults> {
    thread::scope(|scope| {
        let refused = |error| Fault::new("baybook", format!("it could not start a thread: {error}"), "allow it more memory or threads");
        let worker = builder().spawn_scoped(scope, work).map_err(refused)?;
        worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}

/// Starts Rayon's threads, on which Typst lays out pages, with ample stacks. It must come before any other use of Rayon.
pub fn start_pool() {
    static STARTED: Once = Once::new();
    // A program that uses this library may have started the pool already, and then its choice stands.
    STARTED.call_once(|| _ = rayon::ThreadPoolBuilder::new().stack_size(SIZE).build_global());
}
