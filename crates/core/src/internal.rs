//! What an edition is written with, and its rules are listed with. It is outside the stable
//! interface.

use core::marker::PhantomData;

pub use arrayvec::ArrayString;
#[cfg(feature = "serde")]
pub use serde;

pub use crate::areas::{Cn, GlobalRole, Rnc, Sna, plmn_from_ranap};
pub use crate::kit::tbcd::tbcd_holds_imeisv;
pub use crate::kit::*;
pub use crate::numbers::{NumberRole, unchecked_number};
pub use crate::wire::IdentityType;
use crate::*;

/// The limits that the identifiers of edition `E` are held to.
#[derive(Debug)]
pub struct Limits<E>(PhantomData<E>);

impl<E: Edition> Limits<E> {
    pub const IMSI: Limit = Imsi::<E>::LENGTH;
    pub const HLR_ID: Limit = HlrId::<E>::LENGTH;
    pub const TMSI: Limit = Tmsi::WIDTH;
    pub const TMSI_VALUES: Limit = Tmsi::RESERVED;
    pub const LMSI: Limit = Lmsi::<E>::WIDTH;
    pub const LMSI_VALUES: Limit = Lmsi::<E>::RESERVED;
    pub const NUMBER: Limit = Msisdn::LENGTH;
    pub const NUMBER_FORM: Limit = Msisdn::FORM;
    pub const SUBADDRESS: Limit = Subaddress::LENGTH;
    pub const DATA_NUMBER: Limit = DataNumber::LENGTH;
    pub const POINT_CODE: Limit = PointCode::RANGE;
    pub const MCC: Limit = Mcc::LENGTH;
    pub const MNC: Limit = Mnc::<E>::LENGTH;
    pub const LAI_MNC: Limit = Lai::<E>::MNC;
    pub const LAC: Limit = Lai::<E>::LAC;
    pub const LAC_VALUES: Limit = Lai::<E>::RESERVED_LAC;
    pub const DELETED_LAI: Limit = Lai::<E>::DELETED;
    pub const CI: Limit = Ci::RANGE;
    pub const BSIC: Limit = Bsic::RANGE;
    pub const ZONE_CODE: Limit = Rszi::ZC;
    pub const ZONE_PREFIX: Limit = Rszi::PREFIX;
    pub const IMEI: Limit = Imei::<E>::LENGTH;
    pub const IMEI_SENT: Limit = Imei::<E>::SENT;
    pub const IMEISV: Limit = Imeisv::<E>::LENGTH;
    pub const SVN_VALUES: Limit = Imeisv::<E>::RESERVED;
    pub const ITU_POINT_CODE_BITS: u32 = PointCode::ITU_BITS;
    /// What a SIM holds in a LAI or RAI that was never written.
    pub const BLANK_PLMN: Plmn<E> = Plmn::BLANK;
}

impl<E: Phase2Plus> Limits<E> {
    pub const GROUP_ID: Limit = GroupId::LENGTH;
    pub const GROUP_ID_IN_MAP: Limit = GroupId::IN_MAP;
    pub const GROUP_CALL_AREA_ID: Limit = GroupCallAreaId::LENGTH;
    pub const CALL_REFERENCE: Limit = GroupCallRef::<E>::LENGTH;
    pub const CALL_REFERENCE_ON_RADIO: Limit = GroupCallRef::<E>::RADIO;
    pub const SSN: Limit = Ssn::<E>::RANGE;
}

impl<E: Gprs> Limits<E> {
    pub const P_TMSI: Limit = PTmsi::WIDTH;
    pub const P_TMSI_VALUES: Limit = PTmsi::RESERVED;
    pub const TLLI: Limit = Tlli::<E>::WIDTH;
    pub const RAC: Limit = Rac::RANGE.cited(E::GPRS_CLAUSES.rac);
    pub const PDP_ADDRESS: Limit = PdpAddress::FORM;
    pub const GSN_ADDRESS: Limit = GsnAddress::FORM;
    pub const GSN_ADDRESS_HEADER: Limit = GsnAddress::HEADER;
    pub const APN: Limit = Apn::<E>::LENGTH;
    pub const APN_LABELS: Limit = Apn::<E>::LABELS;
    pub const APN_LABEL_LENGTH: Limit = Apn::<E>::LABEL_LENGTH;
    pub const NETWORK_ID: Limit = Apn::<E>::NETWORK_LENGTH;
    pub const NETWORK_ID_FORM: Limit = Apn::<E>::NETWORK_FORM;
    pub const OPERATOR_ID: Limit = ApnOperatorId::<E>::FORM;
}

impl<E: Rel5Plus> Limits<E> {
    pub const NRI_LENGTH: Limit = NriLength::<E>::RANGE;
    pub const SIGNATURE: Limit = PTmsiSignature::<E>::WIDTH;
    pub const SIGNATURE_VALUES: Limit = PTmsiSignature::<E>::RESERVED;
    pub const CTSMSI: Limit = Ctsmsi::<E>::WIDTH;
    pub const CTSMSI_VALUES: Limit = Ctsmsi::<E>::RESERVED;
    pub const FPBI: Limit = Fpbi::<E>::WIDTH;
    pub const FPBI_VALUES: Limit = Fpbi::<E>::RESERVED;
    pub const IFPEI: Limit = Ifpei::<E>::LENGTH;
    pub const IFPEI_VALUES: Limit = Ifpei::<E>::RESERVED;
    pub const IFPSI: Limit = Ifpsi::<E>::LENGTH;
    pub const LSA_ID: Limit = LsaId::<E>::WIDTH;
    pub const CN_DOMAIN_ID: Limit = CnDomainId::<E>::TEXT;
    pub const SAC: Limit = Sai::<E>::SAC;
    pub const IMS_DOMAIN: Limit = ImsDomain::<E>::LABELS;
    pub const IMS_DOMAIN_DERIVED: Limit = ImsDomain::<E>::DERIVED;
    pub const IMPI: Limit = Impi::<E>::FORM;
    pub const IMPU: Limit = Impu::<E>::FORM;
}
