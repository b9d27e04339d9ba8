//! Key scripts, with messages for words that are wrong.

pub(crate) use monopage_protocol::script::Step;
use monopage_protocol::script::words;

pub(crate) const VALID_KEYS: &str = "up, down, left, right, select, back, next, previous, \
    f1 to f255, 0 to 9, point, minus, KEY+KEY, hold:KEY:MS, wait:MS, \
    and next2, previous2 and so on for further encoders";

/// Each repeat is played, so a hold of weeks would never end.
const LONGEST_HOLD_MS: u32 = 3_600_000;

pub(crate) fn parse(script: &str) -> Result<Vec<Step>, String> {
    words(script).map(parse_word).collect()
}

fn parse_word(word: &str) -> Result<Step, String> {
    let step = Step::parse(word);
    step.filter(|step| !matches!(step, Step::Hold(_, time) if *time > LONGEST_HOLD_MS)).ok_or_else(
        || match word.to_lowercase().split_once(':') {
            Some(("wait", _)) => {
                format!("`{word}` needs whole milliseconds up to {}, as in `wait:500`", u32::MAX)
            }
            Some(("hold", _)) => format!(
                "`{word}` needs a key and whole milliseconds up to {LONGEST_HOLD_MS}, as in \
                 `hold:up:1000`; the keys are {VALID_KEYS}"
            ),
            _ if word.bytes().all(|byte| byte.is_ascii_digit()) => {
                let digits: Vec<_> = word.chars().map(String::from).collect();
                format!("unknown key `{word}`; each digit is a word, as in `{}`", digits.join(" "))
            }
            _ => format!("unknown key `{word}`; the keys are {VALID_KEYS}"),
        },
    )
}

#[track_caller]
pub(crate) fn steps(script: &str) -> Vec<Step> {
    match parse(script) {
        Ok(steps) => steps,
        Err(complaint) => panic!("{complaint}"),
    }
}

pub(crate) fn to_text(steps: &[Step]) -> String {
    steps.iter().map(Step::to_string).collect::<Vec<_>>().join(" ")
}
