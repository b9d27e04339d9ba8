use std::cell::RefCell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

thread_local! {
    /// `Some` while this thread's panics are collected instead of printed.
    static CAUGHT: RefCell<Option<String>> = const { RefCell::new(None) };
}

/// Runs `run` and returns its panic's place and message. Shrinking repeats a panic hundreds of
/// times, so it is not printed; other threads' panics are.
pub fn catch_panic(run: impl FnOnce()) -> Result<(), String> {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let print = panic::take_hook();
        panic::set_hook(Box::new(move |panic| {
            if CAUGHT
                .with_borrow_mut(|caught| caught.as_mut().map(|text| *text = panic.to_string()))
                .is_none()
            {
                print(panic);
            }
        }));
    });
    CAUGHT.set(Some(String::new()));
    let outcome = panic::catch_unwind(AssertUnwindSafe(run));
    let message = CAUGHT.take().unwrap_or_default();
    outcome.map_err(|_| message)
}
