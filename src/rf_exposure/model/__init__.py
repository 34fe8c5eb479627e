"""A validated case, as frozen values in fixed units."""

from rf_exposure.model.case import FORMAT, Case, Device, Inputs, Transmitter, Waiver
from rf_exposure.model.claims import Claim, ClaimedSum, Printed
from rf_exposure.model.kinds import Basis, BodyPart, Compare, GivenAs, Method, Population, Verdict, worst_verdict
from rf_exposure.model.mode import Aperture, Band, Cap, Chain, Judgement, Measured, Mode, WirelessPower, chains_eirp_mw
from rf_exposure.model.settings import (
    SECTIONS,
    SUPPLIED_INPUTS,
    Confirmation,
    Image,
    Instrument,
    Lab,
    Party,
    Picture,
    ReportSettings,
    Revision,
    Signatory,
)
from rf_exposure.model.sources import PoweredSource, RadiatingSource, powered_source, radiating_source

__all__ = [
    "FORMAT",
    "SECTIONS",
    "SUPPLIED_INPUTS",
    "Aperture",
    "Band",
    "Basis",
    "BodyPart",
    "Cap",
    "Case",
    "Chain",
    "Claim",
    "ClaimedSum",
    "Compare",
    "Confirmation",
    "Device",
    "GivenAs",
    "Image",
    "Inputs",
    "Instrument",
    "Judgement",
    "Lab",
    "Measured",
    "Method",
    "Mode",
    "Party",
    "Picture",
    "Population",
    "PoweredSource",
    "Printed",
    "RadiatingSource",
    "ReportSettings",
    "Revision",
    "Signatory",
    "Transmitter",
    "Verdict",
    "Waiver",
    "WirelessPower",
    "chains_eirp_mw",
    "powered_source",
    "radiating_source",
    "worst_verdict",
]
