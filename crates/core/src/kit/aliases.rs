//! The aliases under which an edition exports the generic types, with their docs. What they say
//! holds in every release; an edition's front page says where it differs.

/// Exports the generic types of one capability under an edition. The first also takes the shapes
/// of its IMSI and its IMEI.
#[doc(hidden)]
#[macro_export]
macro_rules! aliases {
    ($edition:ty: Edition<$imsi:ident, $imei:ident>) => {
        $crate::aliases!(@shaped $edition, $imsi);
        $crate::aliases!(@shaped $edition, $imei);
        $crate::aliases! { @each $edition;
            /// Mobile network code. Its length is part of its value.
            Mnc => Mnc {
                /// assert_eq!("01".parse::<Mnc>()?.digits(), "01");
            }
            /// A network: MCC and MNC.
            Plmn => Plmn {
                /// const HOME: Plmn = Plmn::constant("001", "01");
                /// assert_eq!(HOME.encode(), [0x00, 0xf1, 0x10]);
            }
            /// The leading digits that the IMSIs of one HLR share.
            HlrId => HlrId {
                /// assert!("0010100".parse::<HlrId>()?.covers("001010000000042".parse()?));
            }
            /// Local mobile station identity: 32 bits that a VLR may hand to the HLR.
            Lmsi => Lmsi {
                /// assert_eq!(Lmsi::new(42)?.to_string(), "0x0000002a");
            }
            /// Location area identification: PLMN and LAC.
            Lai => Lai {
                /// assert_eq!("001-01-4660".parse::<Lai>()?.encode(), [0x00, 0xf1, 0x10, 0x12, 0x34]);
            }
            /// Cell global identification: LAI and CI.
            Cgi => Cgi {
                /// assert_eq!("001-01-4660-5".parse::<Cgi>()?.ci().get(), 5);
            }
            /// The first 14 digits of an IMEI and a software version, of which 99 is reserved.
            Imeisv => Imeisv {
                /// let imei: Imei = "351234567890132".parse()?;
                /// assert_eq!("3512345678901307".parse::<Imeisv>()?.equipment(), imei.equipment());
            }
            /// The Mobile Identity element of GSM 04.08.
            MobileIdentity => MobileIdentity {
                /// let identity = MobileIdentity::decode(b"\x09\x10\x10\x00\x00\x00\x00\x24")?;
                /// assert_eq!(identity, MobileIdentity::Imsi("001010000000042".parse()?));
            }
            /// The SIM file EF_LOCI: the last TMSI and location area.
            EfLoci => EfLoci {
                /// let file = EfLoci::decode(b"\x01\x23\x45\x67\x00\xf1\x10\xff\xfe\xff\x01")?;
                /// assert!(file.lai()?.is_reserved());
            }
            /// The SIM file EF_FPLMN: the forbidden networks.
            EfFplmn<'a> => EfFplmn {
                /// let file = EfFplmn::encode([Some("001-01".parse()?), None, None, None]);
                /// assert_eq!(EfFplmn::decode(file.as_flattened())?.slots().flatten().count(), 1);
            }
        }
    };
    ($edition:ty: Phase2Plus) => {
        $crate::aliases! { @each $edition;
            /// One voice group call or broadcast call: an area ID above a group ID.
            GroupCallRef => GroupCallRef {
                /// let call = GroupCallRef::new("50123".parse()?, "299".parse()?, GroupWidth::Digits(3))?;
                /// assert_eq!(call.to_string(), "50123299");
            }
            /// SCCP subsystem number.
            Ssn => Ssn {
                /// assert_eq!(Ssn::new(146).usage(), Some(SsnUse::Cap));
            }
        }
    };
    ($edition:ty: Gprs) => {
        $crate::aliases! { @each $edition;
            /// Temporary logical link identity, whose leading bits say how it came about.
            Tlli => Tlli {
                /// assert_eq!(Tlli::foreign("0xc0a1b2c3".parse()?).get(), 0x80a1_b2c3);
            }
            /// Routing area identification: LAI and RAC.
            Rai => Rai {
                /// assert_eq!("001-01-4660-5".parse::<Rai>()?.rac().get(), 5);
            }
            /// Access point name: a network identifier and perhaps an operator identifier.
            Apn => Apn {
                /// assert_eq!("lab.mnc001.mcc001.gprs".parse::<Apn>()?.network_id(), "lab");
            }
            /// The last labels of an APN, which name the network of its GGSN.
            ApnOperatorId => ApnOperatorId {
                /// let default = ApnOperatorId::default_for("001-01".parse()?);
                /// assert_eq!(default.as_str(), "mnc001.mcc001.gprs");
            }
            /// The SIM file EF_LOCIGPRS: the last P-TMSI and routing area.
            EfLociGprs => EfLociGprs {
                /// let octets = b"\xc0\xa1\xb2\xc3\xff\xff\xff\x00\xf1\x10\x12\x34\x05\x00";
                /// assert_eq!(EfLociGprs::decode(octets)?.rai()?.to_string(), "001-01-4660-5");
            }
        }
    };
    ($edition:ty: Rel5Plus) => {
        /// A PLMN and a number that is unique within it. Use it through [`RncId`], [`CnId`] or
        /// [`SnaId`]. Its methods are those of [the generic type](gsmid_core::GlobalId).
        pub type GlobalId<R> = $crate::GlobalId<$edition, R>;

        $crate::aliases! { @each $edition;
            /// Three octets with which an SGSN checks a P-TMSI; all ones means that there is none.
            PTmsiSignature => PTmsiSignature {
                /// assert_eq!(PTmsiSignature::new(0x2a)?.encode(), [0, 0, 0x2a]);
            }
            /// How many bits the NRI of a pool has: 0, for no NRI, to 10.
            NriLength => NriLength {
                /// assert!(NriLength::new(11).is_err());
            }
            /// Network resource identifier: the bits of a TMSI that name the node of a pool.
            Nri => Nri {
                /// assert_eq!(Nri::of(Tmsi::new(0x0123_4567)?, NriLength::new(8)?).get(), 0x23);
            }
            /// CTS mobile subscriber identity: a 2-bit type above a 20-bit significant part.
            Ctsmsi => Ctsmsi {
                /// assert_eq!(Ctsmsi::from_parts(CtsmsiType::AssignedIndividual, 42)?.get(), 0x20_002a);
            }
            /// Fixed part beacon identity: a 2-bit type above a 17-bit significant part.
            Fpbi => Fpbi {
                /// assert_eq!(Fpbi::from_parts(FpbiClass::B, 0x2a)?.training_sequence(), 2);
            }
            /// International fixed part equipment identity: TAC, FAC, serial number and version.
            Ifpei => Ifpei {
                /// assert_eq!("3512345678901307".parse::<Ifpei>()?.fac(), "56");
            }
            /// International fixed part subscription identity: MCC, CTS operator and own number.
            Ifpsi => Ifpsi {
                /// assert_eq!("001002000000042".parse::<Ifpsi>()?.con(), "002");
            }
            /// Localised service area identity: a 23-bit number above one bit of scope.
            LsaId => LsaId {
                /// assert_eq!(LsaId::from_parts(21, LsaScope::Universal)?.get(), 0x2b);
            }
            /// Service area identifier: a LAI and a 16-bit service area code.
            Sai => Sai {
                /// assert_eq!("001-01-4660-5".parse::<Sai>()?.sac(), 5);
            }
            /// Global RNC-Id: a PLMN and a number from 0 to 4095, or to 65535 from Rel-10.
            RncId => GlobalId {
                /// assert_eq!("001-01-4095".parse::<RncId>()?.code(), 4095);
            }
            /// Global CN-Id: a PLMN and a number from 0 to 4095.
            CnId => GlobalId {
                /// assert_eq!(CnId::new("001-01".parse()?, 7)?.to_string(), "001-01-7");
            }
            /// Shared network area identifier: a PLMN and a 16-bit code.
            SnaId => GlobalId {
                /// assert_eq!("001-01-65535".parse::<SnaId>()?.code(), 65_535);
            }
            /// The domain name of an IMS home network.
            ImsDomain<'a> => ImsDomain {
                /// assert_eq!(ImsDomain::parse("ims.example")?.derivation(), None);
            }
            /// Private user identity: a network access identifier, `user@realm`.
            Impi<'a> => Impi {
                /// assert_eq!(Impi::parse("user@ims.example")?.realm().as_str(), "ims.example");
            }
            /// Public user identity: a SIP URI or a tel URL.
            Impu<'a> => Impu {
                /// assert_eq!(Impu::parse("sip:user@ims.example")?.host(), Some("ims.example"));
            }
            /// The IMS identities that a mobile without an ISIM derives from its IMSI.
            DerivedIms => DerivedIms {
                /// let ims = DerivedIms::new("001010042".parse()?, MncLength::Two, ImsDomainForm::Late)?;
                /// assert_eq!(ims.domain().as_str(), "ims.mnc001.mcc001.3gppnetwork.org");
            }
            /// The DNS name of a routing area, an SGSN or an RNC.
            DnsName => DnsName {
                /// let name = DnsName::routing_area("001-01-4660-171".parse()?);
                /// assert_eq!(name.as_str(), "rac00AB.lac1234.mnc001.mcc001.gprs");
            }
        }
    };
    ($edition:ty: Rel10Plus) => {
        $crate::aliases! { @each $edition;
            /// Globally unique temporary identity: a PLMN, the group and code of an MME, and an M-TMSI.
            Guti => Guti {
                /// let guti: Guti = "001-01-32769-42-0xc1234567".parse()?;
                /// assert_eq!(guti.rai().to_string(), "001-01-32769-42");
            }
            /// The short form of a GUTI, with which a mobile is paged: MME code and M-TMSI.
            STmsi => STmsi {
                /// assert_eq!(STmsi::new(42, 0xc123_4567).to_string(), "42-0xc1234567");
            }
            /// Tracking area identity of LTE: a PLMN and a TAC, of which 0000 and FFFE are reserved.
            Tai => Tai {
                /// assert_eq!("001-01-4660".parse::<Tai>()?.tac(), 0x1234);
            }
            /// E-UTRAN cell global identification: a PLMN and an ECI of 28 bits.
            Ecgi => Ecgi {
                /// assert_eq!("001-01-105217".parse::<Ecgi>()?.eci(), 105_217);
            }
            /// Globally unique MME identifier: a PLMN, an MME group ID and an MME code.
            Gummei => Gummei {
                /// assert_eq!("001-01-32769-42".parse::<Gummei>()?.mme_code(), 42);
            }
            /// Global eNB ID: a PLMN and an ID of at most 28 bits.
            GlobalEnbId => GlobalEnbId {
                /// assert_eq!("001-01-411".parse::<GlobalEnbId>()?.enb_id(), 411);
            }
            /// Tracking area code of LTE: 16 bits, of which 0000 and FFFE are reserved.
            Tac => Tac {
                /// assert!(Tac::new(0xfffe).is_err());
            }
            /// E-UTRAN cell identity: 28 bits.
            Eci => Eci {
                /// let eci = Eci::new(105_217)?;
                /// assert_eq!((eci.macro_enb_id(), eci.local_cell()), (411, 1));
            }
            /// Closed subscriber group identity: 27 bits.
            CsgId => CsgId {
                /// assert!(CsgId::new(1 << 27).is_err());
            }
            /// Network access identifier: `user@realm`, with which a mobile names itself over WLAN.
            Nai => Nai {
                /// let nai: Nai = "0001010000000042@nai.epc.mnc001.mcc001.3gppnetwork.org".parse()?;
                /// assert_eq!((nai.form(), nai.imsi()), (NaiForm::Root, Some("001010000000042".parse()?)));
            }
            /// The EPS mobile identity element of TS 24.301: an IMSI, an IMEI or a GUTI.
            EpsMobileIdentity => EpsMobileIdentity {
                /// let identity = EpsMobileIdentity::decode(b"\xf6\x00\xf1\x10\x80\x01\x2a\xc1\x23\x45\x67")?;
                /// assert_eq!(identity, EpsMobileIdentity::Guti("001-01-32769-42-0xc1234567".parse()?));
            }
            /// The User Location Information element of GTPv2: the areas and the cell of a mobile.
            Uli<'a> => Uli {
                /// let uli = Uli::decode(b"\x08\x00\xf1\x10\x12\x34")?;
                /// assert_eq!((uli.tai(), uli.ecgi()), (Some("001-01-4660".parse()), None));
            }
        }
    };
    (@shaped $edition:ty, FixedMnc) => {
        $crate::aliases! { @each $edition;
            /// International mobile subscriber identity: 6 to 15 digits, of which the fourth and
            /// fifth are always the MNC. So `mnc()`, `plmn()`, `msin()` and `checked_add(steps)`
            /// take no length.
            Imsi => Imsi, FixedMnc {
                /// assert_eq!("310260000000042".parse::<Imsi>()?.plmn().to_string(), "310-26");
            }
        }
    };
    (@shaped $edition:ty, OpenMnc) => {
        $crate::aliases! { @each $edition;
            /// International mobile subscriber identity: 6 to 15 digits. They do not say how long the
            /// MNC is, so `mnc(length)`, `plmn(length)`, `msin(length)` and
            /// `checked_add(steps, length)` take an [`MncLength`].
            Imsi => Imsi, OpenMnc {
                /// let imsi: Imsi = "310260000000042".parse()?;
                /// assert_eq!(imsi.plmn(MncLength::Three)?.to_string(), "310-260");
            }
        }
    };
    (@shaped $edition:ty, TacFac) => {
        $crate::aliases! { @each $edition;
            /// International mobile equipment identity: a 6-digit `tac()`, a 2-digit `fac()`, a serial
            /// number and perhaps a spare digit. It is made by `new(tac, fac, snr)` or
            /// `from_number(tac, fac, number)`.
            Imei => Imei, TacFac {
                /// assert_eq!("351234567890130".parse::<Imei>()?.fac(), "56");
            }
        }
    };
    (@shaped $edition:ty, Tac8) => {
        $crate::aliases! { @each $edition;
            /// International mobile equipment identity: an 8-digit `tac()`, a serial number and
            /// perhaps a 15th digit. It is made by `new(tac, snr)` or `from_number(tac, number)`, and
            /// has no FAC.
            Imei => Imei, Tac8 {
                /// assert_eq!("351234567890130".parse::<Imei>()?.tac(), "35123456");
            }
        }
    };
    (@each $edition:ty; $(
        $(#[$summary:meta])*
        $name:ident $(<$life:lifetime>)? => $generic:ident $(, $shape:ident)? { $(#[$example:meta])* }
    )*) => {$(
        $(#[$summary])*
        ///
        #[doc = concat!(
            " Its methods are those of [the generic type](gsmid_core::", stringify!($generic), ")"
            $(, ", for any shape and for `", stringify!($shape), "`")?, "."
        )]
        ///
        /// ```
        #[doc = concat!(" # use ", env!("CARGO_CRATE_NAME"), "::*;")]
        $(#[$example])*
        /// # Ok::<(), Error>(())
        /// ```
        pub type $name $(<$life>)? = $crate::$name<$($life,)? $edition $(, $crate::internal::$shape)?>;
    )*};
}
