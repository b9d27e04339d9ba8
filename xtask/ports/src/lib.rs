//! The manual's code for real serial drivers. It is checked, and never linked.

#![no_std]
#![expect(
    dead_code,
    reason = "a reader's firmware would call it, and none means that no block was found"
)]

include!(concat!(env!("OUT_DIR"), "/blocks.rs"));
