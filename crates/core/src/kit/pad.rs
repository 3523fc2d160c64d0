//! Width and alignment for text that is written in pieces.

use core::fmt::{self, Alignment, Write};

/// Writes `text` as [`fmt::Formatter::pad`] would, but for a precision, and without a buffer.
pub fn pad(f: &mut fmt::Formatter<'_>, text: fmt::Arguments<'_>) -> fmt::Result {
    struct Count(usize);

    impl Write for Count {
        fn write_str(&mut self, piece: &str) -> fmt::Result {
            self.0 += piece.chars().count();
            Ok(())
        }
    }

    let Some(width) = f.width() else { return f.write_fmt(text) };
    let mut count = Count(0);
    count.write_fmt(text)?;
    let (spare, fill) = (width.saturating_sub(count.0), f.fill());
    let before = match f.align() {
        Some(Alignment::Right) => spare,
        Some(Alignment::Center) => spare / 2,
        Some(Alignment::Left) | None => 0,
    };
    (0..before).try_for_each(|_| f.write_char(fill))?;
    f.write_fmt(text)?;
    (before..spare).try_for_each(|_| f.write_char(fill))
}
