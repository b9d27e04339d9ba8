/// Text on a word boundary, which is copied in place rather than by linking `memcpy`.
#[repr(align(4))]
pub(crate) struct Buffer<const N: usize>(pub heapless::String<N, u8>);

impl<const N: usize> Buffer<N> {
    pub const fn new() -> Self {
        Self(heapless::String::new())
    }
}
