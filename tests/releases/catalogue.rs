//! The rules, the differences and the boundary values.

use std::fmt::Write;

use gsmid::compare::{
    ChangeType, Decoded, Input, Kind, Options, Release, Status, diff, rules, vectors,
};

#[test]
fn the_rules_of_each_release() {
    for &release in Release::ALL {
        let mut text = String::new();
        for rule in rules(release) {
            writeln!(
                text,
                "{} | {} | {} | {}",
                rule.kind(),
                rule.topic(),
                rule.text(),
                rule.clause()
            )
            .unwrap();
        }
        insta::assert_snapshot!(format!("rules_{release}"), text);
    }
}

#[test]
fn the_differences_between_neighbours() {
    for pair in Release::ALL.windows(2) {
        let mut text = String::new();
        for change in diff(pair[0], pair[1]) {
            let (from, to) = (change.from().unwrap_or("-"), change.to().unwrap_or("-"));
            let mark = if change.is_reconstructed() { " (reconstructed)" } else { "" };
            writeln!(
                text,
                "{} {} | {} | {from} -> {to}{mark}",
                change.change_type(),
                change.kind(),
                change.topic()
            )
            .unwrap();
        }
        insta::assert_snapshot!(format!("diff_{}_{}", pair[0], pair[1]), text);
    }
}

#[test]
fn a_diff_backwards_is_its_mirror() {
    for (&old, &new) in
        Release::ALL.iter().flat_map(|old| Release::ALL.iter().map(move |new| (old, new)))
    {
        let (forwards, backwards) = (diff(old, new), diff(new, old));
        assert_eq!((forwards.len(), forwards.is_empty()), (backwards.len(), old == new));
        for change in &forwards {
            let mirror = backwards
                .iter()
                .find(|other| (other.kind(), other.topic()) == (change.kind(), change.topic()))
                .unwrap();
            assert_eq!((mirror.from(), mirror.to()), (change.to(), change.from()));
            assert_eq!(
                change.change_type() == ChangeType::Added,
                mirror.change_type() == ChangeType::Removed
            );
        }
    }
}

/// A judge that reads a table of its edition, without a rule that states it, would fail here.
#[test]
fn releases_that_judge_a_kind_differently_have_a_change_for_it() {
    for pair in Release::ALL.windows(2) {
        let changes = diff(pair[0], pair[1]);
        for &kind in Kind::ALL {
            let differs = vectors(kind).iter().any(|text| {
                let explanation = Input::new(kind, text, Options::default()).explain(pair);
                !explanation.readings()[0].agrees_with(&explanation.readings()[1])
            });
            assert!(
                !differs || changes.iter().any(|change| change.kind() == kind),
                "{kind} in {pair:?}"
            );
        }
    }
}

#[test]
fn every_kind_has_a_valid_and_an_invalid_vector() {
    for &kind in Kind::ALL {
        let judge = |text| Input::new(kind, text, Options::default()).judge(Release::Rel5).status();
        let statuses: Vec<_> = vectors(kind).into_iter().map(judge).collect();
        assert!(statuses.contains(&Status::Valid) && statuses.contains(&Status::Invalid), "{kind}");
    }
}

#[test]
fn every_vector_decodes_from_its_octets_to_the_same_status() {
    let mut checked = 0;
    for (&kind, &release) in
        Kind::ALL.iter().flat_map(|kind| Release::ALL.iter().map(move |release| (kind, release)))
    {
        for (text, form) in
            vectors(kind).into_iter().flat_map(|text| kind.forms().map(move |form| (text, form)))
        {
            let input = Input::new(kind, text, Options::default());
            let Some(Ok(octets)) = input.encode(form, release) else { continue };
            let decoded = form.decode(&octets, Options::default());
            let Decoded::Identifier(again) = &decoded[0] else { panic!("{kind} {text} as {form}") };
            assert_eq!(
                again.judge(release).status(),
                input.judge(release).status(),
                "{kind} {text} as {form}"
            );
            assert_eq!(again.encode(form, release), Some(Ok(octets.clone())));
            checked += 1;
        }
    }
    assert!(checked > 400, "{checked}");
}
