from __future__ import annotations

from dataclasses import dataclass, field
from enum import StrEnum

__NAMESPACE__ = "http://www.EcoInvent.org/EcoSpold01"


@dataclass(slots=True, kw_only=True)
class Tallocation:
    """See the schema."""

    class Meta:
        name = "TAllocation"

    reference_to_input_output: list[int] = field(
        default_factory=list,
        metadata={
            "name": "referenceToInputOutput",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold01",
            "min_inclusive": 1,
        },
    )
    reference_to_co_product: int = field(
        metadata={
            "name": "referenceToCoProduct",
            "type": "Attribute",
            "min_inclusive": 1,
        }
    )
    allocation_method: int | None = field(
        default=None,
        metadata={
            "name": "allocationMethod",
            "type": "Attribute",
            "min_inclusive": -1,
            "max_inclusive": 2,
        },
    )
    fraction: float = field(
        metadata={
            "type": "Attribute",
        }
    )
    explanations: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
            "max_length": 32000,
        },
    )


@dataclass(slots=True, kw_only=True)
class TdataEntryBy:
    """See the schema."""

    class Meta:
        name = "TDataEntryBy"

    person: int = field(
        metadata={
            "type": "Attribute",
            "min_inclusive": 1,
        }
    )
    quality_network: int | None = field(
        default=None,
        metadata={
            "name": "qualityNetwork",
            "type": "Attribute",
        },
    )


@dataclass(slots=True, kw_only=True)
class Texchange:
    """See the schema."""

    class Meta:
        name = "TExchange"

    input_group: int | None = field(
        default=None,
        metadata={
            "name": "inputGroup",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold01",
            "min_inclusive": 1,
            "max_inclusive": 5,
        },
    )
    output_group: int | None = field(
        default=None,
        metadata={
            "name": "outputGroup",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold01",
            "min_inclusive": 0,
            "max_inclusive": 4,
        },
    )
    number: int = field(
        metadata={
            "type": "Attribute",
            "min_inclusive": 1,
        }
    )
    category: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
            "min_length": 0,
            "max_length": 255,
        },
    )
    sub_category: str | None = field(
        default=None,
        metadata={
            "name": "subCategory",
            "type": "Attribute",
            "min_length": 0,
            "max_length": 255,
        },
    )
    local_category: str | None = field(
        default=None,
        metadata={
            "name": "localCategory",
            "type": "Attribute",
            "min_length": 0,
            "max_length": 255,
        },
    )
    local_sub_category: str | None = field(
        default=None,
        metadata={
            "name": "localSubCategory",
            "type": "Attribute",
            "min_length": 0,
            "max_length": 255,
        },
    )
    casnumber: str | None = field(
        default=None,
        metadata={
            "name": "CASNumber",
            "type": "Attribute",
            "max_length": 12,
            "pattern": r"\d{2,7}-\d{2,2}-\d",
        },
    )
    name: str = field(
        metadata={
            "type": "Attribute",
            "max_length": 255,
        }
    )
    location: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
            "max_length": 7,
        },
    )
    unit: str = field(
        metadata={
            "type": "Attribute",
            "max_length": 20,
        }
    )
    mean_value: float = field(
        metadata={
            "name": "meanValue",
            "type": "Attribute",
        }
    )
    uncertainty_type: int | None = field(
        default=None,
        metadata={
            "name": "uncertaintyType",
            "type": "Attribute",
            "min_inclusive": 0,
            "max_inclusive": 4,
        },
    )
    standard_deviation95: float | None = field(
        default=None,
        metadata={
            "name": "standardDeviation95",
            "type": "Attribute",
        },
    )
    formula: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
            "max_length": 40,
        },
    )
    reference_to_source: int | None = field(
        default=None,
        metadata={
            "name": "referenceToSource",
            "type": "Attribute",
            "min_inclusive": 1,
        },
    )
    page_numbers: str | None = field(
        default=None,
        metadata={
            "name": "pageNumbers",
            "type": "Attribute",
            "max_length": 30,
        },
    )
    general_comment: str | None = field(
        default=None,
        metadata={
            "name": "generalComment",
            "type": "Attribute",
            "max_length": 32000,
        },
    )
    local_name: str | None = field(
        default=None,
        metadata={
            "name": "localName",
            "type": "Attribute",
            "max_length": 80,
        },
    )
    infrastructure_process: bool | None = field(
        default=None,
        metadata={
            "name": "infrastructureProcess",
            "type": "Attribute",
        },
    )
    min_value: float | None = field(
        default=None,
        metadata={
            "name": "minValue",
            "type": "Attribute",
        },
    )
    max_value: float | None = field(
        default=None,
        metadata={
            "name": "maxValue",
            "type": "Attribute",
        },
    )
    most_likely_value: float | None = field(
        default=None,
        metadata={
            "name": "mostLikelyValue",
            "type": "Attribute",
        },
    )


@dataclass(slots=True, kw_only=True)
class Tgeography:
    """See the schema."""

    class Meta:
        name = "TGeography"

    location: str = field(
        metadata={
            "type": "Attribute",
            "max_length": 7,
        }
    )
    text: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
            "max_length": 32000,
        },
    )


class TisocountryCode(StrEnum):
    AF = "AF"
    AL = "AL"
    DZ = "DZ"
    AS = "AS"
    AD = "AD"
    AO = "AO"
    AI = "AI"
    AQ = "AQ"
    AG = "AG"
    AR = "AR"
    AM = "AM"
    AW = "AW"
    AU = "AU"
    AT = "AT"
    AZ = "AZ"
    BS = "BS"
    BH = "BH"
    BD = "BD"
    BB = "BB"
    BY = "BY"
    BE = "BE"
    BZ = "BZ"
    BJ = "BJ"
    BM = "BM"
    BT = "BT"
    BO = "BO"
    BA = "BA"
    BW = "BW"
    BV = "BV"
    BR = "BR"
    IO = "IO"
    BN = "BN"
    BG = "BG"
    BF = "BF"
    BI = "BI"
    KH = "KH"
    CM = "CM"
    CA = "CA"
    CV = "CV"
    KY = "KY"
    CF = "CF"
    TD = "TD"
    CL = "CL"
    CN = "CN"
    CX = "CX"
    CC = "CC"
    CO = "CO"
    KM = "KM"
    CG = "CG"
    CK = "CK"
    CR = "CR"
    CI = "CI"
    HR = "HR"
    CU = "CU"
    CY = "CY"
    CZ = "CZ"
    DK = "DK"
    DJ = "DJ"
    DM = "DM"
    DO = "DO"
    TP = "TP"
    EC = "EC"
    EG = "EG"
    SV = "SV"
    GQ = "GQ"
    ER = "ER"
    EE = "EE"
    ET = "ET"
    FK = "FK"
    FO = "FO"
    FJ = "FJ"
    FI = "FI"
    FR = "FR"
    FX = "FX"
    GF = "GF"
    PF = "PF"
    TF = "TF"
    GA = "GA"
    GM = "GM"
    GE = "GE"
    DE = "DE"
    GH = "GH"
    GI = "GI"
    GR = "GR"
    GL = "GL"
    GD = "GD"
    GP = "GP"
    GU = "GU"
    GT = "GT"
    GN = "GN"
    GW = "GW"
    GY = "GY"
    HT = "HT"
    HM = "HM"
    HN = "HN"
    HK = "HK"
    HU = "HU"
    IS = "IS"
    IN = "IN"
    ID = "ID"
    IR = "IR"
    IQ = "IQ"
    IE = "IE"
    IL = "IL"
    IT = "IT"
    JM = "JM"
    JP = "JP"
    JO = "JO"
    KZ = "KZ"
    KE = "KE"
    KI = "KI"
    KP = "KP"
    KR = "KR"
    KW = "KW"
    KG = "KG"
    LA = "LA"
    LV = "LV"
    LB = "LB"
    LS = "LS"
    LR = "LR"
    LY = "LY"
    LI = "LI"
    LT = "LT"
    LU = "LU"
    MO = "MO"
    MK = "MK"
    MG = "MG"
    MW = "MW"
    MY = "MY"
    MV = "MV"
    ML = "ML"
    MT = "MT"
    MH = "MH"
    MQ = "MQ"
    MR = "MR"
    MU = "MU"
    YT = "YT"
    MX = "MX"
    FM = "FM"
    MD = "MD"
    MC = "MC"
    MN = "MN"
    MS = "MS"
    MA = "MA"
    MZ = "MZ"
    MM = "MM"
    NA = "NA"
    NR = "NR"
    NP = "NP"
    NL = "NL"
    AN = "AN"
    NC = "NC"
    NZ = "NZ"
    NI = "NI"
    NE = "NE"
    NG = "NG"
    NU = "NU"
    NF = "NF"
    MP = "MP"
    NO = "NO"
    OM = "OM"
    PK = "PK"
    PW = "PW"
    PA = "PA"
    PG = "PG"
    PY = "PY"
    PE = "PE"
    PH = "PH"
    PN = "PN"
    PL = "PL"
    PT = "PT"
    PR = "PR"
    QA = "QA"
    RE = "RE"
    RO = "RO"
    RU = "RU"
    RW = "RW"
    KN = "KN"
    LC = "LC"
    VC = "VC"
    WS = "WS"
    SM = "SM"
    ST = "ST"
    SA = "SA"
    SN = "SN"
    SC = "SC"
    SL = "SL"
    SG = "SG"
    SK = "SK"
    SI = "SI"
    SB = "SB"
    SO = "SO"
    ZA = "ZA"
    ES = "ES"
    LK = "LK"
    SH = "SH"
    PM = "PM"
    SD = "SD"
    SR = "SR"
    SJ = "SJ"
    SZ = "SZ"
    SE = "SE"
    CH = "CH"
    SY = "SY"
    TW = "TW"
    TJ = "TJ"
    TZ = "TZ"
    TH = "TH"
    TG = "TG"
    TK = "TK"
    TO = "TO"
    TT = "TT"
    TN = "TN"
    TR = "TR"
    TM = "TM"
    TC = "TC"
    TV = "TV"
    UG = "UG"
    UA = "UA"
    AE = "AE"
    GB = "GB"
    US = "US"
    UM = "UM"
    UY = "UY"
    UZ = "UZ"
    VU = "VU"
    VA = "VA"
    VE = "VE"
    VN = "VN"
    VG = "VG"
    VI = "VI"
    WF = "WF"
    EH = "EH"
    YE = "YE"
    CS = "CS"
    CD = "CD"
    ZM = "ZM"
    ZW = "ZW"


class TisolanguageCode(StrEnum):
    AB = "ab"
    AA = "aa"
    AF = "af"
    SQ = "sq"
    AM = "am"
    AR = "ar"
    HY = "hy"
    AS = "as"
    AY = "ay"
    AZ = "az"
    BA = "ba"
    EU = "eu"
    BN = "bn"
    DZ = "dz"
    BH = "bh"
    BI = "bi"
    BR = "br"
    BG = "bg"
    MY = "my"
    BE = "be"
    KM = "km"
    CA = "ca"
    ZH = "zh"
    CO = "co"
    HR = "hr"
    CS = "cs"
    DA = "da"
    NL = "nl"
    EN = "en"
    EO = "eo"
    ET = "et"
    FO = "fo"
    FA = "fa"
    FJ = "fj"
    FI = "fi"
    FR = "fr"
    FY = "fy"
    GL = "gl"
    KA = "ka"
    DE = "de"
    EL = "el"
    KL = "kl"
    GN = "gn"
    GU = "gu"
    HA = "ha"
    IW = "iw"
    HE = "he"
    HI = "hi"
    HU = "hu"
    IS = "is"
    IN = "in"
    ID = "id"
    IA = "ia"
    IE = "ie"
    IU = "iu"
    IK = "ik"
    GA = "ga"
    IT = "it"
    JA = "ja"
    JW = "jw"
    KN = "kn"
    KS = "ks"
    KK = "kk"
    RW = "rw"
    KY = "ky"
    RN = "rn"
    KO = "ko"
    KU = "ku"
    LO = "lo"
    LA = "la"
    LV = "lv"
    LN = "ln"
    LT = "lt"
    MK = "mk"
    MG = "mg"
    MS = "ms"
    ML = "ml"
    MT = "mt"
    GV = "gv"
    MI = "mi"
    MR = "mr"
    MO = "mo"
    MN = "mn"
    NA = "na"
    NE = "ne"
    NO = "no"
    OC = "oc"
    OR = "or"
    OM = "om"
    PS = "ps"
    PL = "pl"
    PT = "pt"
    PA = "pa"
    QU = "qu"
    RM = "rm"
    RO = "ro"
    RU = "ru"
    SM = "sm"
    SG = "sg"
    SA = "sa"
    GD = "gd"
    SR = "sr"
    SH = "sh"
    ST = "st"
    TN = "tn"
    SN = "sn"
    SD = "sd"
    SI = "si"
    SS = "ss"
    SK = "sk"
    SL = "sl"
    SO = "so"
    ES = "es"
    SU = "su"
    SW = "sw"
    SV = "sv"
    TL = "tl"
    TG = "tg"
    TA = "ta"
    TT = "tt"
    TE = "te"
    TH = "th"
    BO = "bo"
    TI = "ti"
    TO = "to"
    TS = "ts"
    TR = "tr"
    TK = "tk"
    TW = "tw"
    UG = "ug"
    UK = "uk"
    UR = "ur"
    UZ = "uz"
    VI = "vi"
    VO = "vo"
    CY = "cy"
    WO = "wo"
    XH = "xh"
    JI = "ji"
    YI = "yi"
    YO = "yo"
    ZU = "zu"


@dataclass(slots=True, kw_only=True)
class TreferenceFunction:
    """See the schema."""

    class Meta:
        name = "TReferenceFunction"

    synonym: list[str] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold01",
            "max_length": 255,
        },
    )
    dataset_relates_to_product: bool = field(
        metadata={
            "name": "datasetRelatesToProduct",
            "type": "Attribute",
        }
    )
    name: str = field(
        metadata={
            "type": "Attribute",
            "max_length": 255,
        }
    )
    local_name: str = field(
        metadata={
            "name": "localName",
            "type": "Attribute",
            "max_length": 255,
        }
    )
    infrastructure_process: bool = field(
        metadata={
            "name": "infrastructureProcess",
            "type": "Attribute",
        }
    )
    amount: float = field(
        metadata={
            "type": "Attribute",
        }
    )
    unit: str = field(
        metadata={
            "type": "Attribute",
            "max_length": 20,
        }
    )
    category: str = field(
        metadata={
            "type": "Attribute",
            "min_length": 0,
            "max_length": 255,
        }
    )
    sub_category: str = field(
        metadata={
            "name": "subCategory",
            "type": "Attribute",
            "min_length": 0,
            "max_length": 255,
        }
    )
    local_category: str = field(
        metadata={
            "name": "localCategory",
            "type": "Attribute",
            "min_length": 0,
            "max_length": 255,
        }
    )
    local_sub_category: str = field(
        metadata={
            "name": "localSubCategory",
            "type": "Attribute",
            "min_length": 0,
            "max_length": 255,
        }
    )
    included_processes: str | None = field(
        default=None,
        metadata={
            "name": "includedProcesses",
            "type": "Attribute",
            "max_length": 32000,
        },
    )
    general_comment: str | None = field(
        default=None,
        metadata={
            "name": "generalComment",
            "type": "Attribute",
            "max_length": 32000,
        },
    )
    infrastructure_included: bool | None = field(
        default=None,
        metadata={
            "name": "infrastructureIncluded",
            "type": "Attribute",
        },
    )
    casnumber: str | None = field(
        default=None,
        metadata={
            "name": "CASNumber",
            "type": "Attribute",
            "max_length": 12,
            "pattern": r"\d{2,7}-\d{2,2}-\d",
        },
    )
    statistical_classification: str | None = field(
        default=None,
        metadata={
            "name": "statisticalClassification",
            "type": "Attribute",
            "pattern": r"\d{1,8}",
        },
    )
    formula: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
            "max_length": 40,
        },
    )


@dataclass(slots=True, kw_only=True)
class Trepresentativeness:
    """See the schema."""

    class Meta:
        name = "TRepresentativeness"

    percent: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
            "max_inclusive": "100.0",
            "pattern": r"\d{1,3}\.\d",
        },
    )
    production_volume: str | None = field(
        default=None,
        metadata={
            "name": "productionVolume",
            "type": "Attribute",
            "max_length": 32000,
        },
    )
    sampling_procedure: str | None = field(
        default=None,
        metadata={
            "name": "samplingProcedure",
            "type": "Attribute",
            "max_length": 32000,
        },
    )
    extrapolations: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
            "max_length": 32000,
        },
    )
    uncertainty_adjustments: str | None = field(
        default=None,
        metadata={
            "name": "uncertaintyAdjustments",
            "type": "Attribute",
            "max_length": 32000,
        },
    )


@dataclass(slots=True, kw_only=True)
class Tsource:
    """See the schema."""

    class Meta:
        name = "TSource"

    number: int = field(
        metadata={
            "type": "Attribute",
            "min_inclusive": 1,
        }
    )
    source_type: int | None = field(
        default=None,
        metadata={
            "name": "sourceType",
            "type": "Attribute",
            "min_inclusive": 0,
            "max_inclusive": 7,
        },
    )
    first_author: str = field(
        metadata={
            "name": "firstAuthor",
            "type": "Attribute",
            "max_length": 40,
        }
    )
    additional_authors: str | None = field(
        default=None,
        metadata={
            "name": "additionalAuthors",
            "type": "Attribute",
            "max_length": 255,
        },
    )
    year: str = field(
        metadata={
            "type": "Attribute",
            "pattern": r"xs:gYear",
        }
    )
    title: str = field(
        metadata={
            "type": "Attribute",
            "max_length": 32000,
        }
    )
    page_numbers: str | None = field(
        default=None,
        metadata={
            "name": "pageNumbers",
            "type": "Attribute",
            "max_length": 15,
        },
    )
    name_of_editors: str | None = field(
        default=None,
        metadata={
            "name": "nameOfEditors",
            "type": "Attribute",
            "max_length": 40,
        },
    )
    title_of_anthology: str | None = field(
        default=None,
        metadata={
            "name": "titleOfAnthology",
            "type": "Attribute",
            "max_length": 255,
        },
    )
    place_of_publications: str = field(
        metadata={
            "name": "placeOfPublications",
            "type": "Attribute",
            "max_length": 40,
        }
    )
    publisher: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
            "max_length": 40,
        },
    )
    journal: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
            "max_length": 40,
        },
    )
    volume_no: str | None = field(
        default=None,
        metadata={
            "name": "volumeNo",
            "type": "Attribute",
            "pattern": r"\d{1,3}",
        },
    )
    issue_no: str | None = field(
        default=None,
        metadata={
            "name": "issueNo",
            "type": "Attribute",
            "max_length": 40,
        },
    )
    text: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
            "max_length": 32000,
        },
    )


@dataclass(slots=True, kw_only=True)
class Ttechnology:
    """See the schema."""

    class Meta:
        name = "TTechnology"

    text: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
            "max_length": 32000,
        },
    )


@dataclass(slots=True, kw_only=True)
class TtimePeriod:
    """See the schema."""

    class Meta:
        name = "TTimePeriod"

    start_year: str | None = field(
        default=None,
        metadata={
            "name": "startYear",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold01",
            "pattern": r"xs:gYear",
        },
    )
    start_year_month: str | None = field(
        default=None,
        metadata={
            "name": "startYearMonth",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold01",
            "pattern": r"xs:gYearMonth",
        },
    )
    start_date: str | None = field(
        default=None,
        metadata={
            "name": "startDate",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold01",
            "pattern": r"xs:date",
        },
    )
    end_year: str | None = field(
        default=None,
        metadata={
            "name": "endYear",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold01",
            "pattern": r"xs:gYear",
        },
    )
    end_year_month: str | None = field(
        default=None,
        metadata={
            "name": "endYearMonth",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold01",
            "pattern": r"xs:gYearMonth",
        },
    )
    end_date: str | None = field(
        default=None,
        metadata={
            "name": "endDate",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold01",
            "pattern": r"xs:date",
        },
    )
    data_valid_for_entire_period: bool = field(
        metadata={
            "name": "dataValidForEntirePeriod",
            "type": "Attribute",
        }
    )
    text: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
            "max_length": 32000,
        },
    )


@dataclass(slots=True, kw_only=True)
class Tvalidation:
    """See the schema."""

    class Meta:
        name = "TValidation"

    proof_reading_details: str = field(
        metadata={
            "name": "proofReadingDetails",
            "type": "Attribute",
            "max_length": 32000,
        }
    )
    proof_reading_validator: int = field(
        metadata={
            "name": "proofReadingValidator",
            "type": "Attribute",
            "min_inclusive": 1,
        }
    )
    other_details: str | None = field(
        default=None,
        metadata={
            "name": "otherDetails",
            "type": "Attribute",
            "max_length": 32000,
        },
    )


@dataclass(slots=True, kw_only=True)
class TdataGeneratorAndPublication:
    """See the schema."""

    class Meta:
        name = "TDataGeneratorAndPublication"

    person: int = field(
        metadata={
            "type": "Attribute",
            "min_inclusive": 1,
        }
    )
    data_published_in: int | None = field(
        default=None,
        metadata={
            "name": "dataPublishedIn",
            "type": "Attribute",
            "min_inclusive": 0,
            "max_inclusive": 2,
        },
    )
    reference_to_published_source: int | None = field(
        default=None,
        metadata={
            "name": "referenceToPublishedSource",
            "type": "Attribute",
            "min_inclusive": 1,
        },
    )
    copyright: bool = field(
        metadata={
            "type": "Attribute",
        }
    )
    access_restricted_to: int | None = field(
        default=None,
        metadata={
            "name": "accessRestrictedTo",
            "type": "Attribute",
            "min_inclusive": 0,
            "max_inclusive": 3,
        },
    )
    company_code: str | None = field(
        default=None,
        metadata={
            "name": "companyCode",
            "type": "Attribute",
            "max_length": 7,
        },
    )
    country_code: TisocountryCode | None = field(
        default=None,
        metadata={
            "name": "countryCode",
            "type": "Attribute",
        },
    )
    page_numbers: str | None = field(
        default=None,
        metadata={
            "name": "pageNumbers",
            "type": "Attribute",
            "max_length": 30,
        },
    )


@dataclass(slots=True, kw_only=True)
class TdataSetInformation:
    """See the schema."""

    class Meta:
        name = "TDataSetInformation"

    type_value: int = field(
        metadata={
            "name": "type",
            "type": "Attribute",
            "min_inclusive": 0,
            "max_inclusive": 5,
        }
    )
    impact_assessment_result: bool = field(
        metadata={
            "name": "impactAssessmentResult",
            "type": "Attribute",
        }
    )
    timestamp: str = field(
        metadata={
            "type": "Attribute",
            "pattern": r"xs:dateTime",
        }
    )
    version: str = field(
        metadata={
            "type": "Attribute",
            "pattern": r"\d{1,2} ?\.?\d{0,2}",
        }
    )
    internal_version: str = field(
        metadata={
            "name": "internalVersion",
            "type": "Attribute",
            "pattern": r"\d{1,3}\.\d{1,2}",
        }
    )
    energy_values: int = field(
        metadata={
            "name": "energyValues",
            "type": "Attribute",
            "min_inclusive": 0,
            "max_inclusive": 2,
        }
    )
    language_code: TisolanguageCode | None = field(
        default=None,
        metadata={
            "name": "languageCode",
            "type": "Attribute",
        },
    )
    local_language_code: TisolanguageCode | None = field(
        default=None,
        metadata={
            "name": "localLanguageCode",
            "type": "Attribute",
        },
    )


@dataclass(slots=True, kw_only=True)
class TflowData:
    """See the schema."""

    class Meta:
        name = "TFlowData"

    exchange: list[Texchange] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold01",
            "min_occurs": 1,
        },
    )
    allocation: list[Tallocation] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold01",
        },
    )
    other_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class TmodellingAndValidation:
    """See the schema."""

    class Meta:
        name = "TModellingAndValidation"

    representativeness: Trepresentativeness | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold01",
        },
    )
    source: list[Tsource] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold01",
            "min_occurs": 1,
        },
    )
    validation: Tvalidation | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold01",
        },
    )
    other_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class Tperson:
    """See the schema."""

    class Meta:
        name = "TPerson"

    number: int = field(
        metadata={
            "type": "Attribute",
            "min_inclusive": 1,
        }
    )
    name: str = field(
        metadata={
            "type": "Attribute",
            "max_length": 40,
        }
    )
    address: str = field(
        metadata={
            "type": "Attribute",
            "max_length": 255,
        }
    )
    telephone: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
            "max_length": 40,
        },
    )
    telefax: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
            "max_length": 40,
        },
    )
    email: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
            "max_length": 80,
        },
    )
    company_code: str = field(
        metadata={
            "name": "companyCode",
            "type": "Attribute",
            "max_length": 7,
        }
    )
    country_code: TisocountryCode = field(
        metadata={
            "name": "countryCode",
            "type": "Attribute",
        }
    )


@dataclass(slots=True, kw_only=True)
class TadministrativeInformation:
    """See the schema."""

    class Meta:
        name = "TAdministrativeInformation"

    data_entry_by: TdataEntryBy = field(
        metadata={
            "name": "dataEntryBy",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold01",
        }
    )
    data_generator_and_publication: TdataGeneratorAndPublication = field(
        metadata={
            "name": "dataGeneratorAndPublication",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold01",
        }
    )
    person: list[Tperson] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold01",
            "min_occurs": 1,
        },
    )
    other_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class TprocessInformation:
    """See the schema."""

    class Meta:
        name = "TProcessInformation"

    reference_function: TreferenceFunction = field(
        metadata={
            "name": "referenceFunction",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold01",
        }
    )
    geography: Tgeography = field(
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold01",
        }
    )
    technology: Ttechnology = field(
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold01",
        }
    )
    time_period: TtimePeriod = field(
        metadata={
            "name": "timePeriod",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold01",
        }
    )
    data_set_information: TdataSetInformation = field(
        metadata={
            "name": "dataSetInformation",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold01",
        }
    )
    other_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class TmetaInformation:
    """See the schema."""

    class Meta:
        name = "TMetaInformation"

    process_information: TprocessInformation = field(
        metadata={
            "name": "processInformation",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold01",
        }
    )
    modelling_and_validation: TmodellingAndValidation = field(
        metadata={
            "name": "modellingAndValidation",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold01",
        }
    )
    administrative_information: TadministrativeInformation = field(
        metadata={
            "name": "administrativeInformation",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold01",
        }
    )
    other_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class Tdataset:
    """See the schema."""

    class Meta:
        name = "TDataset"

    meta_information: TmetaInformation = field(
        metadata={
            "name": "metaInformation",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold01",
        }
    )
    flow_data: list[TflowData] = field(
        default_factory=list,
        metadata={
            "name": "flowData",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold01",
            "min_occurs": 1,
        },
    )
    other_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##other",
        },
    )
    number: int = field(
        metadata={
            "type": "Attribute",
            "min_inclusive": 1,
        }
    )
    internal_schema_version: str | None = field(
        default=None,
        metadata={
            "name": "internalSchemaVersion",
            "type": "Attribute",
        },
    )
    generator: str = field(
        metadata={
            "type": "Attribute",
            "max_length": 255,
        }
    )
    timestamp: str = field(
        metadata={
            "type": "Attribute",
            "pattern": r"xs:dateTime",
        }
    )
    valid_company_codes: str | None = field(
        default=None,
        metadata={
            "name": "validCompanyCodes",
            "type": "Attribute",
        },
    )
    valid_regional_codes: str | None = field(
        default=None,
        metadata={
            "name": "validRegionalCodes",
            "type": "Attribute",
        },
    )
    valid_categories: str | None = field(
        default=None,
        metadata={
            "name": "validCategories",
            "type": "Attribute",
        },
    )
    valid_units: str | None = field(
        default=None,
        metadata={
            "name": "validUnits",
            "type": "Attribute",
        },
    )


@dataclass(slots=True, kw_only=True)
class TecoSpold:
    """See the schema."""

    class Meta:
        name = "TEcoSpold"

    dataset: list[Tdataset] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold01",
            "min_occurs": 1,
        },
    )
    other_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##other",
        },
    )
    validation_id: int | None = field(
        default=None,
        metadata={
            "name": "validationId",
            "type": "Attribute",
        },
    )
    validation_status: str | None = field(
        default=None,
        metadata={
            "name": "validationStatus",
            "type": "Attribute",
        },
    )


@dataclass(slots=True, kw_only=True)
class EcoSpold(TecoSpold):
    """See the schema."""

    class Meta:
        name = "ecoSpold"
        namespace = "http://www.EcoInvent.org/EcoSpold01"
