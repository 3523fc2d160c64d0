//! Runs generic code under each edition. A new release is registered here.

use crate::Release;

/// For each release that has it, a function that makes a `T`.
#[derive(Debug)]
pub(crate) struct ByRelease<T>([Option<fn() -> T>; Release::ALL.len()]);

impl<T> ByRelease<T> {
    pub const NONE: Self = Self([None; _]);

    /// Sets the function of one release.
    pub const fn with(mut self, release: Release, make: fn() -> T) -> Self {
        self.0[release as usize] = Some(make);
        self
    }

    /// Replaces the functions of those releases that `later` has.
    pub const fn then(mut self, later: Self) -> Self {
        let mut index = 0;
        while index < self.0.len() {
            if later.0[index].is_some() {
                self.0[index] = later.0[index];
            }
            index += 1;
        }
        self
    }

    pub fn has(&self, release: Release) -> bool {
        self.0[release as usize].is_some()
    }

    pub fn make(&self, release: Release) -> Option<T> {
        self.0[release as usize].map(|make| make())
    }
}

/// `since!(R97, apn)` has `apn::<E>` for R97 and for every later edition `E`.
macro_rules! since {
    (Phase2, $make:ident) => {
        since!(gsmid_phase2_4x::Phase2, $make, since!(R96, $make))
    };
    (R96, $make:ident) => {
        since!(gsmid_r96_5x::R96, $make, since!(R97, $make))
    };
    (R97, $make:ident) => {
        since!(gsmid_r97_6x::R97, $make, since!(Rel5, $make))
    };
    (Rel5, $make:ident) => {
        since!(gsmid_rel5::Rel5, $make, since!(Rel10, $make))
    };
    (Rel10, $make:ident) => {
        since!(gsmid_rel10::Rel10, $make, since!(Rel18, $make))
    };
    (Rel18, $make:ident) => {
        since!(gsmid_rel18::Rel18, $make, $crate::by_release::ByRelease::NONE)
    };
    ($edition:ty, $make:ident, $later:expr) => {
        $later.with(<$edition as gsmid_core::Edition>::RELEASE, $make::<$edition>)
    };
}

pub(crate) use since;

/// For what Rel-18 has in a type of its own, which is not generic.
pub(crate) const fn in_rel18<T>(make: fn() -> T) -> ByRelease<T> {
    ByRelease::NONE.with(Release::Rel18, make)
}
