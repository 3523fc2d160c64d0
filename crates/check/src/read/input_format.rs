//! The formats that `check` reads.

/// A format of a file. It prints as its name, such as `yaml`.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    strum::Display,
    strum::EnumString,
    strum::EnumMessage,
    strum::IntoStaticStr,
    strum::VariantNames,
)]
#[strum(serialize_all = "kebab-case", ascii_case_insensitive)]
#[non_exhaustive]
pub enum InputFormat {
    /// Rows with a comma, semicolon, tab or bar between the cells, or one value a line.
    #[strum(to_string = "csv", serialize = "tsv")]
    Csv,
    /// Columns that are lined up with spaces.
    Aligned,
    /// Tables with rules, as database clients and Markdown print them.
    Boxed,
    /// A SIM vendor's output file, whose line `var_out:` names the columns.
    Vendor,
    /// A dump of MySQL, PostgreSQL or SQLite.
    Sql,
    /// A workbook: xlsx, xlsb, xls or ods.
    Workbook,
    /// JSON or JSON lines.
    #[strum(to_string = "json", serialize = "jsonl")]
    Json,
    /// XML.
    Xml,
    /// YAML.
    Yaml,
    /// TOML.
    Toml,
    /// INI, or a `.env` file.
    #[strum(to_string = "ini", serialize = "env")]
    Ini,
    /// The format of libconfig, which OpenAirInterface and srsRAN use.
    Libconfig,
    /// The indented configuration of Osmocom's programs.
    Osmocom,
    /// A log or any other text, in which values are found by their labels.
    Log,
}

impl InputFormat {
    /// Whether its values stand under headers, and not under keys or labels.
    #[doc(hidden)]
    pub const fn has_headers(self) -> bool {
        matches!(
            self,
            Self::Csv | Self::Aligned | Self::Boxed | Self::Vendor | Self::Sql | Self::Workbook
        )
    }
}
