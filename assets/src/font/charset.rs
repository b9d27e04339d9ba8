//! What the glyph numbers of a bitmap font mean.

use encoding_rs::Encoding;

/// The upper half of the IBM PC's code page, which encoding_rs does not have.
const CP437: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐\
    └┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u{a0}";

#[derive(Clone, Copy)]
pub(super) enum Charset {
    /// Code points up to this one.
    Unicode(u32),
    /// The bytes of an encoding. ISO 8859 leaves 0x80 to 0x9f to control codes, where code pages
    /// have letters.
    Bytes {
        encoding: &'static Encoding,
        is_iso: bool,
    },
    /// As in RFC 2319. The web's KOI8-U has Belarusian letters in place of two frame pieces.
    Koi8U,
    Cp437,
    /// JIS X 0201: nearly ASCII, and half-width katakana.
    HalfWidthJapanese,
    /// A row and a cell of a 94x94 national standard, which its EUC form stores with the top bits set.
    RowAndCell(&'static Encoding),
    /// JIS X 0212, whose rows and cells EUC-JP puts after a further byte.
    SupplementaryJapanese,
    /// A count through the four-byte sequences of GB 18030.
    FourByteChinese,
}

impl Charset {
    /// Nearly every encoding agrees on this much.
    pub const ASCII: Self = Self::Unicode(0x7f);

    /// By its X11 name, such as `microsoft-cp1251`, or by one of its names on the web.
    pub fn named(name: &str) -> Option<Self> {
        let name = name.trim().trim_end_matches('-').to_ascii_lowercase();
        let (registry, variant) = name.rsplit_once('-').unwrap_or((&name, ""));
        let labelled = |label: &str| {
            let encoding = Encoding::for_label_no_replacement(label.as_bytes())?;
            let is_iso = label.starts_with("iso");
            encoding.is_ascii_compatible().then_some(Self::Bytes { encoding, is_iso })
        };
        // A registry may end in the year of its standard, as in `gb2312.1980`.
        let standard = registry.split('.').next()?.replace(['-', '_'], "");
        match (standard.as_str(), variant) {
            ("iso10646" | "unicode" | "utf8", _) | ("iso", "10646") | ("utf", "8") => {
                Some(Self::Unicode(char::MAX.into()))
            }
            ("iso8859" | "latin", "1") | ("latin1", _) => Some(Self::Unicode(0xff)),
            ("iso646", "irv") | ("ascii", _) | (_, "ascii") => Some(Self::ASCII),
            ("fontspecific" | "sunolcursor" | "sunolglyph", _)
            | (_, "fontspecific" | "symbol" | "dingbats") => Some(Self::ASCII),
            ("iso8859", _) => labelled(&format!("iso-8859-{variant}")),
            ("koi8", "u") => Some(Self::Koi8U),
            ("cp437" | "ibm437", _) | (_, "cp437" | "437") => Some(Self::Cp437),
            ("rawin", "r") => labelled("windows-1251"),
            ("microsoft", "ansi" | "win3.1") => labelled("windows-1252"),
            ("apple", "roman") => labelled("macintosh"),
            ("apple", "cyrillic") => labelled("x-mac-cyrillic"),
            ("tis620", _) | (_, "cp874") => labelled("windows-874"),
            ("cp932" | "sjis" | "shiftjis", _) | (_, "cp932") => labelled("shift_jis"),
            ("cp936" | "gbk", _) | (_, "cp936") | ("gb18030", "0") => labelled("gb18030"),
            ("cp949", _) | (_, "cp949") => labelled("euc-kr"),
            ("cp950" | "big5" | "big5hkscs", _) | (_, "cp950") => labelled("big5"),
            ("gb18030", "1") => Some(Self::FourByteChinese),
            ("gb2312", _) => Some(Self::RowAndCell(encoding_rs::GBK)),
            ("jisx0201", _) => Some(Self::HalfWidthJapanese),
            ("jisx0208", _) => Some(Self::RowAndCell(encoding_rs::EUC_JP)),
            ("jisx0212", _) => Some(Self::SupplementaryJapanese),
            ("ksc5601" | "ksx1001", "" | "0" | "1") => Some(Self::RowAndCell(encoding_rs::EUC_KR)),
            ("microsoft" | "ibm" | "dos" | "windows", _) => {
                labelled(variant).or_else(|| labelled(&name))
            }
            (_, "0" | "1") => labelled(&name).or_else(|| labelled(registry)),
            _ => labelled(&name),
        }
    }

    pub fn character(self, code: u32) -> Option<char> {
        let bytes = code.to_be_bytes();
        let [.., high, low] = bytes;
        match (self, code) {
            (Self::Unicode(last), _) if code <= last => char::from_u32(code),
            (Self::Bytes { is_iso: true, .. }, 0x80..=0x9f) => None,
            (Self::Bytes { encoding, .. }, _) => {
                decode(encoding, &bytes[(code | 1).leading_zeros() as usize / 8..])
            }
            (Self::Koi8U, 0xae | 0xbe) => decode(encoding_rs::KOI8_R, &[low]),
            (Self::Koi8U, ..=0xff) => decode(encoding_rs::KOI8_U, &[low]),
            (Self::Cp437, ..0x80) | (Self::RowAndCell(_), 0x20..=0x7e) => Some(low.into()),
            (Self::Cp437, ..=0xff) => CP437.chars().nth(usize::from(low - 0x80)),
            (Self::HalfWidthJapanese, 0x5c) => Some('¥'),
            (Self::HalfWidthJapanese, 0x7e) => Some('‾'),
            (Self::HalfWidthJapanese, ..=0xff) => decode(encoding_rs::SHIFT_JIS, &[low]),
            (Self::RowAndCell(encoding), 0x100..=0xffff) => {
                decode(encoding, &[high | 0x80, low | 0x80])
            }
            (Self::SupplementaryJapanese, ..=0xffff) => {
                decode(encoding_rs::EUC_JP, &[0x8f, high | 0x80, low | 0x80])
            }
            (Self::FourByteChinese, ..=0xffff) => {
                let places = [
                    0x81 + code / 12_600,
                    0x30 + code / 1260 % 10,
                    0x81 + code / 10 % 126,
                    0x30 + code % 10,
                ];
                decode(encoding_rs::GB18030, &places.map(|place| place as u8))
            }
            _ => None,
        }
    }
}

fn decode(encoding: &'static Encoding, bytes: &[u8]) -> Option<char> {
    encoding.decode_without_bom_handling_and_without_replacement(bytes)?.parse().ok()
}
