//! How the page and the program talk: a line of text in, and lines of `name value` out.
//!
//! To import or export a function takes `unsafe`, or wasm-bindgen, whose version would have to be
//! the same in a user's lock file and in `monopage-web`. So the page looks for [`PORT`] in memory by
//! its mark, as a debug probe does for RTT, and calls its functions through the module's table.

use std::cell::RefCell;
use std::fmt::Display;
use std::{hint, mem, panic};

#[repr(C)]
struct Port {
    /// `monopage-web` has it too. Its number changes with the requests and the replies.
    mark: [u8; 16],
    /// Has panics reported. The page calls it before `main`.
    open: extern "C" fn(),
    /// Makes room for a request of this many bytes, which the page then writes there.
    inbox: extern "C" fn(usize) -> *mut u8,
    /// Acts on that request.
    act: extern "C" fn(),
    /// What was said since the last call, up to a zero byte. It works after a panic too.
    collect: extern "C" fn() -> *const u8,
}

static PORT: Port = Port { mark: *b"\xffmonopage port 1", open, inbox, act, collect };

type Server = Box<dyn FnMut(&str)>;

thread_local! {
    static SERVER: RefCell<Option<Server>> = RefCell::default();
    /// The request, or the reply, that the page has the address of.
    static SHARED: RefCell<Vec<u8>> = RefCell::default();
    static SAID: RefCell<String> = RefCell::default();
}

/// Has `server` take the page's requests from now on.
pub(super) fn serve(server: impl FnMut(&str) + 'static) {
    // Nothing else names it, and it has to be linked.
    hint::black_box(&PORT);
    SERVER.set(Some(Box::new(server)));
}

/// Says each line of `value` under this name, so that no text can pass for another name.
pub(crate) fn say(name: &str, value: impl Display) {
    let value = value.to_string().replace('\0', "\u{fffd}");
    SAID.with_borrow_mut(|said| {
        said.extend(value.split('\n').flat_map(|line| [name, " ", line, "\n"]));
    });
}

/// Takes back what was said since the page last collected.
pub(super) fn unsay() {
    SAID.take();
}

/// What the page wrote to the inbox. Before `main`, that is the stored flash image.
pub(crate) fn received() -> Vec<u8> {
    SHARED.take()
}

extern "C" fn open() {
    panic::set_hook(Box::new(|panic| say("failure", format_args!("The program {panic}"))));
}

extern "C" fn inbox(length: usize) -> *mut u8 {
    SHARED.set(vec![0; length]);
    SHARED.with_borrow_mut(Vec::as_mut_ptr)
}

extern "C" fn act() {
    SERVER.with_borrow_mut(|server| match server {
        Some(server) => server(&String::from_utf8_lossy(&received())),
        None => say("failure", "The program's `main` ended without `Simulator::run`."),
    });
}

extern "C" fn collect() -> *const u8 {
    SHARED.set((SAID.with_borrow_mut(mem::take) + "\0").into_bytes());
    SHARED.with_borrow(Vec::as_ptr)
}
