//! Damages the point of `set voltage 1.8` on its way to a Pico, where it must never become 18 V.

use anyhow::{Result, ensure};

use super::rp2040::Pico;

/// The flags of the UART's data register: framing, parity, break and overrun.
const ERRORS: [u16; 4] = [1 << 8, 1 << 9, 1 << 10, 1 << 11];

const BURSTS: [&str; 3] =
    ["set voltage 1.8\r", "set voltage 1.8\r\nset voltage 7\r\n", "get limit\rset voltage 1.8\r"];

pub fn check(pico: &mut Pico) -> Result<()> {
    pico.expect("set voltage 5", "ok")?;
    for (burst, error) in BURSTS.into_iter().flat_map(|burst| ERRORS.map(|error| (burst, error))) {
        // Nothing is read during a script. The burst then waits in the driver's buffer, and the
        // error comes out behind it.
        pico.send("keys wait:20\r".bytes().map(u16::from))?;
        let mut reply = pico.listen(10)?;
        pico.send(damaged(burst, error))?;
        reply += &pico.listen(40)?;
        let expected = format!("ok\n{}", "error: noise\n".repeat(burst.matches('\r').count()));
        ensure!(reply == expected, "{burst:?} with the error {error:#x} is answered with\n{reply}");
        pico.expect("get voltage", "5.000\nok")?;
    }
    // Firmware that is waiting for a command takes each byte as it comes.
    pico.send(damaged(BURSTS[0], ERRORS[0]))?;
    let reply = pico.listen(20)?;
    ensure!(reply == "error: noise\n", "a damaged command is answered with\n{reply}");
    pico.expect("get voltage", "5.000\nok")?;
    pico.expect("set voltage 1.8", "ok")?;
    pico.expect("get voltage", "1.800\nok")
}

fn damaged(text: &str, error: u16) -> impl Iterator<Item = u16> {
    text.bytes().map(move |byte| u16::from(byte) | if byte == b'.' { error } else { 0 })
}
