use monopage::all::*;

pub(crate) const MAX_MILLIVOLTS: u16 = 30_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Screen {
    Home,
    Settings,
}

/// How the user wants the panel driven. The main loop passes these on to the driver.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Display {
    /// Steps above or below the panel's own contrast.
    pub contrast_offset: i8,
    /// The backlight's brightness in percent.
    pub backlight: u8,
    /// Lit and dark are swapped.
    pub inverse: bool,
    /// The picture is turned by 180 degrees.
    pub flipped: bool,
    /// No key has come for a minute, and the user asked for sleep.
    pub asleep: bool,
}

impl Display {
    /// Passes the settings on to `panel`, whose next flush sends those that changed.
    pub fn apply<B, R>(self, panel: &mut Panel<B, R>) {
        panel.set_contrast(panel.profile().contrast().saturating_add_signed(self.contrast_offset));
        panel.set_inverse(self.inverse);
        panel.set_flipped(self.flipped);
        panel.set_asleep(self.asleep);
    }

    /// The backlight's duty cycle in percent.
    pub const fn backlight_duty(self) -> u8 {
        if self.asleep { 0 } else { self.backlight }
    }
}

/// Everything that the power supply knows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Psu {
    /// The panel's settings.
    pub display: Display,
    pub(crate) screen: Screen,
    pub(crate) notice: Notice,
    pub(crate) alert: Option<&'static str>,
    pub(crate) auto_sleep: bool,

    pub(crate) output: bool,
    pub(crate) set_millivolts: u16,
    pub(crate) limit_milliamps: u16,
    pub(crate) trip_enabled: bool,
    pub(crate) trip_millivolts: u16,
    pub(crate) load_ohms: u16,

    pub(crate) millivolts: u32,
    pub(crate) milliamps: u32,
    pub(crate) limiting: bool,
    pub(crate) uptime_seconds: u32,
}

impl Psu {
    /// The milliseconds between two measurements.
    pub const SAMPLE_MS: u32 = 256;

    /// The factory settings.
    pub const fn new() -> Self {
        Self {
            display: Display {
                contrast_offset: 0,
                backlight: 80,
                inverse: false,
                flipped: false,
                asleep: false,
            },
            screen: Screen::Home,
            notice: Notice::new(),
            alert: None,
            auto_sleep: false,
            output: true,
            set_millivolts: 12_000,
            limit_milliamps: 1_500,
            trip_enabled: false,
            trip_millivolts: 15_000,
            load_ohms: 15,
            millivolts: 0,
            milliamps: 0,
            limiting: false,
            uptime_seconds: 0,
        }
    }

    /// The milliseconds from `now` until the next measurement is due.
    pub const fn next_sample_in(now: u32) -> u32 {
        Self::SAMPLE_MS - now % Self::SAMPLE_MS
    }

    /// Takes the measurements. They depend only on the settings and on `now`, in milliseconds.
    pub fn measure(&mut self, now: u32) {
        if self.output && self.trip_enabled && self.set_millivolts > self.trip_millivolts {
            (self.output, self.alert) = (false, Some("Overvoltage!\nThe output is off."));
        }
        // The load drifts by a few percent, and the last digit flickers, as real ones do.
        let sample = now / Self::SAMPLE_MS;
        let drift = (sample % 64).abs_diff(32);
        let load_tenths = u32::from(self.load_ohms) * (968 + drift) / 100;
        let at_limit = u32::from(self.limit_milliamps) * load_tenths / 10;
        let noise = sample.wrapping_mul(0x9e37_79b9) >> 30;
        self.limiting = self.output && at_limit < self.set_millivolts.into();
        let regulated = at_limit.min(self.set_millivolts.into());
        self.millivolts = if self.output { regulated + noise } else { 0 };
        self.milliamps = if self.output { regulated * 10 / load_tenths.max(1) } else { 0 };
        self.uptime_seconds = now / 1_000;
    }

    pub(crate) fn deciwatts(&self) -> u32 {
        self.millivolts * self.milliamps / 100_000
    }

    pub(crate) fn load_percent(&self) -> u32 {
        self.milliamps * 100 / u32::from(self.limit_milliamps).max(1)
    }

    pub(crate) fn celsius(&self) -> u32 {
        24 + self.deciwatts() / 15
    }

    pub(crate) fn nudge_voltage(&mut self, millivolts: i16) {
        self.set_millivolts =
            self.set_millivolts.saturating_add_signed(millivolts).min(MAX_MILLIVOLTS);
    }

    pub(crate) fn switch_output(&mut self) {
        self.output = !self.output;
        self.notice.show(if self.output { "Output on" } else { "Output off" });
    }

    pub(crate) fn restore_defaults(&mut self) {
        *self = Self { notice: self.notice, output: false, ..Self::new() };
        self.notice.show("Defaults restored");
    }
}

impl Default for Psu {
    fn default() -> Self {
        Self::new()
    }
}
