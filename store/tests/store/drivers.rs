//! A driver that keeps count, and the three kinds of firmware that use one.

use embassy_futures::block_on;
use embedded_storage::nor_flash::{ErrorType, NorFlash, NorFlashErrorKind, ReadNorFlash};
use embedded_storage_async::nor_flash as waiting;
use monopage_store::{AsyncFlash, Flash};

use super::released;
use super::*;

pub type Outcome<T> = Result<T, NorFlashErrorKind>;

/// A chip that can be used blocking or async.
#[derive(Clone)]
pub struct Metered<C> {
    pub chip: C,
    pub reads: usize,
    pub bytes_read: usize,
    pub erases: usize,
    /// The bytes of each write and erase.
    pub steps: Vec<usize>,
    /// The lowest bit at this address always reads as this.
    pub stuck: Option<(u32, bool)>,
    /// A word that a power cut has touched without changing a bit, until its page is erased.
    pub touched: Option<(u32, Touched)>,
    /// Says which reads fail, by their number.
    pub fails: fn(usize) -> bool,
}

/// What a chip does with a second write of a word.
#[derive(Clone, Copy, Debug)]
pub enum Touched {
    Refuses,
    Garbles,
}

impl<C> Metered<C> {
    pub fn new(chip: C) -> Self {
        Self {
            chip,
            reads: 0,
            bytes_read: 0,
            erases: 0,
            steps: vec![],
            stuck: None,
            touched: None,
            fails: |_| false,
        }
    }
}

pub trait Chip: NorFlash<Error = NorFlashErrorKind> {}

impl<C: NorFlash<Error = NorFlashErrorKind>> Chip for C {}

impl<C: Chip> Metered<C> {
    pub fn storage(&mut self) -> Flash<&mut Self> {
        let end = self.chip.capacity() as u32;
        Flash::new(self, 0..end)
    }

    fn async_storage(&mut self) -> AsyncFlash<&mut Self> {
        let end = self.chip.capacity() as u32;
        AsyncFlash::new(self, 0..end)
    }
}

impl<C> ErrorType for Metered<C> {
    type Error = NorFlashErrorKind;
}

impl<C: Chip> ReadNorFlash for Metered<C> {
    const READ_SIZE: usize = C::READ_SIZE;

    fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Outcome<()> {
        (self.reads, self.bytes_read) = (self.reads + 1, self.bytes_read + bytes.len());
        if (self.fails)(self.reads) {
            return Err(NorFlashErrorKind::Other);
        }
        self.chip.read(offset, bytes)?;
        if let Some((address, bit)) = self.stuck
            && let Some(byte) = bytes.get_mut(address.wrapping_sub(offset) as usize)
        {
            *byte = *byte & !1 | u8::from(bit);
        }
        Ok(())
    }

    fn capacity(&self) -> usize {
        self.chip.capacity()
    }
}

impl<C: Chip> NorFlash for Metered<C> {
    const WRITE_SIZE: usize = C::WRITE_SIZE;
    const ERASE_SIZE: usize = C::ERASE_SIZE;

    fn erase(&mut self, from: u32, to: u32) -> Outcome<()> {
        self.erases += 1;
        self.steps.push((to - from) as usize);
        self.chip.erase(from, to)?;
        self.touched.take_if(|(address, _)| (from..to).contains(address));
        Ok(())
    }

    fn write(&mut self, offset: u32, bytes: &[u8]) -> Outcome<()> {
        let garbled = vec![0; bytes.len()];
        let bytes = match self.touched.filter(|&(address, _)| address == offset) {
            Some((_, Touched::Refuses)) => return Err(NorFlashErrorKind::Other),
            Some((_, Touched::Garbles)) => &garbled,
            None => bytes,
        };
        self.steps.push(bytes.len());
        self.chip.write(offset, bytes)
    }
}

impl<C: Chip> waiting::ReadNorFlash for Metered<C> {
    const READ_SIZE: usize = C::READ_SIZE;

    async fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Outcome<()> {
        ReadNorFlash::read(self, offset, bytes)
    }

    fn capacity(&self) -> usize {
        self.chip.capacity()
    }
}

impl<C: Chip> waiting::NorFlash for Metered<C> {
    const WRITE_SIZE: usize = C::WRITE_SIZE;
    const ERASE_SIZE: usize = C::ERASE_SIZE;

    async fn erase(&mut self, from: u32, to: u32) -> Outcome<()> {
        embassy_futures::yield_now().await;
        NorFlash::erase(self, from, to)
    }

    async fn write(&mut self, offset: u32, bytes: &[u8]) -> Outcome<()> {
        embassy_futures::yield_now().await;
        NorFlash::write(self, offset, bytes)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Firmware {
    Blocking,
    Async,
    /// The release that was built on sequential-storage.
    Released,
}

impl Firmware {
    /// Returns whether it succeeded.
    pub fn write(self, flash: &mut Metered<impl Chip>, key: &SettingKey, value: &[u8]) -> bool {
        match self {
            Self::Blocking => block_on(flash.storage().write(key, value)).is_ok(),
            Self::Async => block_on(flash.async_storage().write(key, value)).is_ok(),
            Self::Released => block_on(released::write(flash, key, value)),
        }
    }

    /// All values at once, as a store loads them.
    pub fn load(self, flash: &mut Metered<impl Chip>, keys: &[SettingKey]) -> Result<Values, ()> {
        match self {
            Self::Blocking => block_on(load(flash.storage(), keys)).map_err(drop),
            Self::Async => block_on(load(flash.async_storage(), keys)).map_err(drop),
            Self::Released => {
                keys.iter().map(|key| block_on(released::read(flash, key)).map_err(drop)).collect()
            }
        }
    }

    pub fn clear(self, flash: &mut Metered<impl Chip>) -> bool {
        match self {
            Self::Async => block_on(flash.async_storage().clear()).is_ok(),
            _ => block_on(flash.storage().clear()).is_ok(),
        }
    }
}

pub type Values = Vec<Option<Vec<u8>>>;

async fn load<T: Storage>(mut storage: T, keys: &[SettingKey]) -> Result<Values, T::Error> {
    let (mut places, mut values, mut value) = (BTreeMap::new(), vec![], [0; MAX_VALUE]);
    storage.locate(&mut |id, place| _ = places.insert(id, place)).await?;
    for key in keys {
        let place = places.get(&key.id()).copied().unwrap_or(0);
        let length = storage.read_located(key, place, &mut value).await?;
        values.push(length.map(|length| value[..length].into()));
    }
    Ok(values)
}

/// Keys named `k0`, `k1` and so on.
pub fn key(number: usize) -> SettingKey {
    SettingKey::new(format!("k{number}").leak())
}

/// The state of a table of [`numbers`].
pub struct Bank(pub [u16; 256]);

impl Default for Bank {
    fn default() -> Self {
        Self([0; 256])
    }
}

/// A table of so many numbers under those keys.
pub fn numbers(count: usize) -> Items<Bank> {
    struct Cell(usize);

    impl Item<Bank> for Cell {
        fn label(&self) -> &'static str {
            ""
        }
    }

    impl Setting<Bank> for Cell {
        fn get(&self, bank: &Bank, out: &mut TextWriter<'_>) {
            out.number(bank.0[self.0], 0);
        }

        fn set(&self, bank: &mut Bank, text: &str, _: Origin<'_>) -> Result<bool, Refusal> {
            let number = text.parse().or(Err(Refusal::Malformed))?;
            Ok(std::mem::replace(&mut bank.0[self.0], number) != number)
        }
    }

    let item = |index| leak(Decorated::new(Cell(index)).saved(key(index).name()));
    (0..count).map(item).collect::<Vec<_>>().leak()
}
