//! Values in serde: their text, in every format.

#[cfg(feature = "serde")]
use core::fmt;

/// Reads a string, which `read` checks.
#[cfg(feature = "serde")]
pub fn deserialize<'de, T, Fault, D>(
    deserializer: D,
    read: fn(&str) -> Result<T, Fault>,
) -> Result<T, D::Error>
where
    Fault: fmt::Display,
    D: serde::Deserializer<'de>,
{
    struct Text<T, Fault>(fn(&str) -> Result<T, Fault>);

    impl<T, Fault: fmt::Display> serde::de::Visitor<'_> for Text<T, Fault> {
        type Value = T;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("an identifier as a string")
        }

        fn visit_str<E: serde::de::Error>(self, text: &str) -> Result<T, E> {
            (self.0)(text).map_err(E::custom)
        }
    }

    deserializer.deserialize_str(Text(read))
}

/// Stores a type as its text, in every format. It is read back by `FromStr`, or by the given function.
#[cfg(feature = "serde")]
#[doc(hidden)]
#[macro_export]
macro_rules! serde_as_text {
    ($name:ident) => {
        $crate::serde_as_text!($name, str::parse);
    };
    ($name:ident $(<$($param:ident: $bound:path),+>)?, $read:expr) => {
        impl$(<$($param: $bound),+>)? $crate::internal::serde::Serialize for $name$(<$($param),+>)? {
            fn serialize<S: $crate::internal::serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }

        impl<'de $($(, $param: $bound)+)?> $crate::internal::serde::Deserialize<'de> for $name$(<$($param),+>)? {
            fn deserialize<D: $crate::internal::serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                $crate::internal::deserialize(deserializer, $read)
            }
        }
    };
}

#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! serde_as_text {
    ($($ignored:tt)*) => {};
}
