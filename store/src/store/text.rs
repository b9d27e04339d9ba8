use heapless::String;
use monopage_core::TextWriter;
use monopage_widgets::settings::Setting;
use monopage_widgets::settings::bytes::{decode, hash};

/// A setting's value at one moment. It holds more than a storage takes, so a text that was cut is
/// always too long to save.
pub(super) struct Text(String<255, u8>);

impl Text {
    pub const fn new() -> Self {
        Self(String::new())
    }

    pub fn read<S>(&mut self, setting: &dyn Setting<S>, state: &S) -> &str {
        self.0.clear();
        let mut out = TextWriter::new(&mut self.0);
        setting.get(state, &mut out);
        if out.is_cut() {
            while self.0.push(' ').is_ok() {}
        }
        &self.0
    }

    /// `None` if the bytes are not UTF-8.
    pub fn decode(&mut self, bytes: &[u8]) -> Option<&str> {
        self.0.clear();
        decode(bytes, &mut TextWriter::new(&mut self.0)).then_some(&self.0)
    }
}

/// Stands in for a value, to tell later whether it has changed.
#[inline(never)]
pub(super) fn fingerprint(text: &str) -> u32 {
    hash(text.bytes())
}

/// The fingerprint of a setting's present value.
#[inline(never)] // Inlined, each use would have a text of its own on the stack.
pub(super) fn present<S>(setting: &dyn Setting<S>, state: &S) -> u32 {
    let mut text = Text::new();
    fingerprint(text.read(setting, state))
}
