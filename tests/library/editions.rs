//! The one list of editions, from which a test is made for each.

/// Makes a module `$name` with one test for each edition from `$first` on. In `$body`, the edition's
/// items are in scope and `RELEASE` is its release.
macro_rules! each_edition {
    ($(#[$attribute:meta])* $name:ident, $first:ident, $body:block) => {
        mod $name {
            #[allow(unused_imports, reason = "a test may need nothing from its file")]
            use super::*;

            each_edition!(@from $first, [$(#[$attribute])*] $body);
        }
    };
    (@from Phase2, $($test:tt)*) => { each_edition!(@one phase2 Phase2 then R96, $($test)*); };
    (@from R96, $($test:tt)*) => { each_edition!(@one r96 R96 then R97, $($test)*); };
    (@from R97, $($test:tt)*) => { each_edition!(@one r97 R97 then Rel5, $($test)*); };
    (@from Rel5, $($test:tt)*) => { each_edition!(@one rel5 Rel5 then Rel10, $($test)*); };
    (@from Rel10, $($test:tt)*) => { each_edition!(@one rel10 Rel10 then Rel18, $($test)*); };
    (@from Rel18, $($test:tt)*) => { each_edition!(@one rel18 Rel18 then End, $($test)*); };
    (@from End, $($test:tt)*) => {};
    (@one $module:ident $release:ident then $next:ident, [$(#[$attribute:meta])*] $body:block) => {
        #[test]
        $(#[$attribute])*
        #[allow(unused_imports, dead_code, reason = "a test may need only one of the two")]
        fn $module() {
            use gsmid::$module::*;
            const RELEASE: gsmid::generic::Release = gsmid::generic::Release::$release;
            $body
        }
        each_edition!(@from $next, [$(#[$attribute])*] $body);
    };
}

#[test]
fn the_list_ends_with_the_newest_release() {
    use gsmid::generic::Release::{self, *};
    assert_eq!(Release::ALL, [Phase2, R96, R97, Rel5, Rel10, Rel18], "add it to `each_edition`");
}
