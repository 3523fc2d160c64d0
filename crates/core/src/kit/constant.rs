//! What the `constant` constructors refuse with. In a `const`, a panic stops the build.

use super::Error;

/// The value that passed its limit.
#[track_caller]
pub const fn must<T: Copy>(checked: Result<T, Error>) -> T {
    match checked {
        Ok(value) => value,
        Err(_) => panic!("this constant is malformed or reserved; parse it to learn why"),
    }
}

/// The value, unless there is a `reservation` of it.
pub const fn allocatable<T: Copy>(value: T, reservation: Option<Error>) -> Result<T, Error> {
    match reservation {
        Some(error) => Err(error),
        None => Ok(value),
    }
}
