//! Network slices.

use gsmid_core::Field;
use gsmid_rel18::{Rel18, SNssai};

use super::parts::{self, Structure};
use crate::Form;
use crate::assessor::describe;
use crate::by_release::in_rel18;
use crate::definition::Definition;
use crate::descriptor::{Descriptor, Generation, Privacy};
use crate::tidy::{Code, Notation, Spelling};

const SST: Code = Code::new("sst", "SST", &SNssai::SST);
const SD: Code = Code::new("sd", "SD", &SNssai::SD).spelled(Spelling::BitString);

pub static S_NSSAI: Descriptor = Descriptor::new(
    Field::SNssai,
    Generation::Nr,
    Notation::Codes,
    Privacy::Public,
    in_rel18(s_nssai),
)
.codes(&[SST, SD])
.names(&["nssai"])
.part_names(&[(Field::Sst, &["sst"]), (Field::Sd, &["sd"])]);

fn s_nssai() -> Definition {
    let assessor = describe(|slice: SNssai, reading| {
        reading.code(SST, slice.sst());
        match slice.sd() {
            Some(sd) => reading.code(SD, sd),
            None => reading,
        }
    })
    .decoder(Form::SNssai, |octets, slot| {
        let (slice, mapped) = SNssai::decode(octets)?;
        Ok(mapped.filter(|_| slot == 1).unwrap_or(slice))
    });
    let structure =
        Structure { example: "1-0x00002a", form: SNssai::FORM, limits: &[SNssai::SST, SNssai::SD] };
    parts::define::<Rel18>(&S_NSSAI, structure, assessor)
        .rule("no SD", "0xffffff says that there is none", SNssai::SD.clause, ["1", "1-0xfffffe"])
        .encoder(Form::SNssai, |text| Ok(text.parse::<SNssai>()?.encode(None).to_vec()))
}
