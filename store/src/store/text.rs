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

    /// Returns the value's fingerprint, which tells later whether it has changed.
    pub fn read<S>(&mut self, setting: &dyn Setting<S>, state: &S) -> u32 {
        self.0.clear();
        setting.get_stored(state, &mut TextWriter::new(&mut self.0));
        hash(&self.0)
    }

    pub fn as_bytes(&self) -> &[u8] {
        self.0.as_bytes()
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// Returns whether the bytes are UTF-8.
    pub fn decode(&mut self, bytes: &[u8]) -> bool {
        self.0.clear();
        decode(bytes, &mut TextWriter::new(&mut self.0))
    }
}
