use heapless::String;
use monopage_core::TextWriter;
use monopage_widgets::settings::Setting;
use monopage_widgets::settings::walk::hash;

/// A setting's value at one moment. It holds more than a storage takes, so a text that was cut is
/// always too long to save.
pub(super) struct Text(String<255, u8>);

impl Text {
    pub const EMPTY: Self = Self(String::new());

    pub fn read<S>(&mut self, setting: &dyn Setting<S>, state: &S) -> &str {
        self.0.clear();
        let mut out = TextWriter::new(&mut self.0);
        setting.get(state, &mut out);
        if out.is_cut() {
            while self.0.push(' ').is_ok() {}
        }
        &self.0
    }
}

/// Stands in for a value, to tell later whether it has changed.
pub(super) fn fingerprint(text: &str) -> u32 {
    hash(text.bytes())
}
