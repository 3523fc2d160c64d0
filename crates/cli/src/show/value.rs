//! `explain`, `decode` and `encode`: one value, from text or octets, or into octets.

use std::io::{self, Write};

use anyhow::{Result, anyhow, bail, ensure};
use gsmid_compare::internal::suggests;
use gsmid_compare::{Decoded, Explanation, Form, Input, Kind, Release};
use serde::Serialize;

use super::figure;
use crate::Exit;
use crate::args::{Decode, Encode, Explain, ValueFormat, parse_kind};
use crate::json::{self, Object, Text};
use crate::policy::Policy;
use crate::text::{DIM, escape, join, paint, titles, wrap};

pub fn explain(args: &Explain, out: &mut dyn Write) -> Result<Exit> {
    let (policy, options) = (Policy::new(&args.judging), args.judging.options());
    // A value that was pasted without quotes arrives in several words.
    let text = args.rest.join(" ");
    if args.rest.is_empty() || !args.first.starts_with(char::is_alphabetic) {
        ensure!(args.first.parse::<Kind>().is_err(), "give a value after '{}'", args.first);
        let text = join(std::iter::once(&args.first).chain(&args.rest), " ");
        return guess(&text, args, &policy, out);
    }
    let explanation =
        Input::new(parse_kind(&args.first)?, &text, options).explain(&policy.releases);
    print(out, &explanation, args.format)?;
    Ok(Exit::failing_if(policy.fails_any(&explanation)))
}

/// Shows the kinds that fit a value, the likely ones first.
fn guess(text: &str, args: &Explain, policy: &Policy, out: &mut dyn Write) -> Result<Exit> {
    let explain = |&kind| Input::new(kind, text, args.judging.options()).explain(&policy.releases);
    let fitting = Kind::ALL.iter().map(explain).filter(|explanation| explanation.value().is_some());
    let (mut likely, mut others): (Vec<_>, Vec<_>) =
        fitting.partition(|explanation| suggests(text, explanation.kind()));
    if likely.is_empty() && others.len() == 1 {
        likely.append(&mut others);
    }
    if likely.is_empty() && others.is_empty() {
        let advice = format!("no kind of identifier fits '{text}'; name a kind to see why");
        info(out, &advice, (), args.format)?;
        return Ok(Exit::Findings);
    }
    if args.format == ValueFormat::Json {
        likely.append(&mut others);
    }
    for (index, explanation) in likely.iter().enumerate() {
        separate(out, index, args.format)?;
        print(out, explanation, args.format)?;
    }
    if let Some(first) = others.first() {
        separate(out, likely.len(), args.format)?;
        let lead = if likely.is_empty() { "It could be: " } else { "It could also be: " };
        wrap(out, lead, &join(others.iter().map(Explanation::kind), ", "))?;
        let example =
            format!("Name the kind to see it, as in: gsmid explain {} VALUE", first.kind());
        writeln!(out, "{}", paint(DIM, example))?;
    }
    Ok(Exit::Pass)
}

pub fn decode(args: &Decode, out: &mut dyn Write) -> Result<Exit> {
    #[derive(Serialize)]
    struct Extra<'a> {
        form: &'a str,
        input: String,
        fields: Object<&'a str, u8>,
        malformed: bool,
    }

    let (policy, octets) = (Policy::new(&args.judging), parse_hex(&args.hex.join(" "))?);
    let extra = |fields, malformed| Extra {
        form: args.form.into(),
        input: hex::encode(&octets),
        fields,
        malformed,
    };
    let mut fails = false;
    for (index, item) in args.form.decode(&octets, args.judging.options()).into_iter().enumerate() {
        separate(out, index, args.format)?;
        match item {
            Decoded::Identifier(input) => {
                let explanation = input.explain(&policy.releases);
                fails |= policy.fails_any(&explanation);
                print(out, &explanation, args.format)?;
            }
            Decoded::Info(text, fields) => {
                info(out, &text, extra(Object::from_iter(fields), false), args.format)?;
            }
            Decoded::Malformed(error) => {
                fails = true;
                info(
                    out,
                    &format!("invalid: {error}"),
                    extra(Object::from_iter([]), true),
                    args.format,
                )?;
            }
            _ => {}
        }
    }
    Ok(Exit::failing_if(fails))
}

fn parse_hex(text: &str) -> Result<Vec<u8>> {
    let groups = text.split(|c: char| c.is_whitespace() || ":,-".contains(c));
    let bare =
        groups.map(|group| group.strip_prefix("0x").or(group.strip_prefix("0X")).unwrap_or(group));
    let bare: Vec<_> = bare.collect();
    if let Some(stray) = bare.concat().chars().find(|c| !c.is_ascii_hexdigit()) {
        bail!("the octets are not hex: they have {stray:?}");
    }
    // Octets that lack their leading zero would otherwise run into their neighbours.
    let octets = bare.iter().map(|group| {
        hex::decode(group)
            .map_err(|_| anyhow!("'{group}' has an odd number of hex digits; an octet takes two"))
    });
    Ok(octets.collect::<Result<Vec<_>>>()?.concat())
}

/// A value's octets in one form, and the releases that can write them.
#[derive(Serialize)]
pub struct Encoding {
    pub form: Text<Form>,
    pub hex: String,
    releases: Vec<Text<Release>>,
}

impl Encoding {
    pub fn of(input: &Input, form: Form, releases: &[Release]) -> Option<Self> {
        let encode = |&release| Some((Text(release), input.encode(form, release)?.ok()?));
        let (releases, octets): (Vec<_>, Vec<_>) = releases.iter().filter_map(encode).unzip();
        Some(Self { form: Text(form), hex: hex::encode(octets.last()?), releases })
    }
}

pub fn encode(args: &Encode, out: &mut dyn Write) -> Result<Exit> {
    #[derive(Serialize)]
    struct Record<'a> {
        kind: &'a str,
        input: &'a str,
        value: Option<&'a str>,
        #[serde(flatten)]
        encoding: &'a Encoding,
    }

    let (kind, text, releases) =
        (args.kind, args.value.join(" "), args.judging.releases.selected());
    let wanted = kind.forms().filter(|&form| args.form.is_none_or(|wanted| wanted == form));
    let forms: Vec<_> = wanted.collect();
    if forms.is_empty() {
        match join(kind.forms(), ", ").as_str() {
            "" => {
                bail!("{kind} has no wire form of its own; `gsmid decode --help` lists the forms")
            }
            forms => bail!("{kind} does not have that form; it has: {forms}"),
        }
    }
    let input = Input::new(kind, &text, args.judging.options());
    let explanation = input.explain(&releases);
    let encodings: Vec<_> =
        forms.iter().filter_map(|&form| Encoding::of(&input, form, &releases)).collect();
    if encodings.is_empty() {
        print(out, &explanation, args.format)?;
        return Ok(Exit::Findings);
    }
    for encoding in &encodings {
        let Encoding { form: Text(form), hex, releases: able } = encoding;
        if args.format == ValueFormat::Json {
            let record =
                Record { kind: kind.into(), input: &text, value: explanation.value(), encoding };
            json::line(out, "encoding", record)?;
        } else if args.form.is_some() {
            writeln!(out, "{hex}")?;
        } else if able.len() == releases.len() {
            writeln!(out, "{form:16} {hex}")?;
        } else {
            let able = titles(able.iter().map(|release| release.0));
            writeln!(out, "{form:16} {hex}  {}", paint(DIM, format_args!("({able} only)")))?;
        }
    }
    Ok(Exit::Pass)
}

fn print(out: &mut dyn Write, explanation: &Explanation, format: ValueFormat) -> io::Result<()> {
    match format {
        ValueFormat::Table => figure::draw(out, explanation),
        ValueFormat::Json => json::identifier(out, explanation, ()),
    }
}

fn info(
    out: &mut dyn Write,
    text: &str,
    extra: impl Serialize,
    format: ValueFormat,
) -> io::Result<()> {
    #[derive(Serialize)]
    struct Info<'a, T> {
        text: &'a str,
        #[serde(flatten)]
        extra: T,
    }

    match format {
        ValueFormat::Table => wrap(out, "", &escape(text)),
        ValueFormat::Json => json::line(out, "info", Info { text, extra }),
    }
}

/// Puts a blank line before each item of a table but the first.
fn separate(out: &mut dyn Write, index: usize, format: ValueFormat) -> io::Result<()> {
    if index > 0 && format == ValueFormat::Table { writeln!(out) } else { Ok(()) }
}
