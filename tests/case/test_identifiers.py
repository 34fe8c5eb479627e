"""The keys under `device` that the markets ask for."""

from dataclasses import replace

import pytest
from support import SIMPLE

from rf_exposure import InputError
from rf_exposure.case.fields import json_schema
from rf_exposure.case.loader import load_text
from rf_exposure.rules import registry


def device(keys):
    return load_text(SIMPLE.replace("name: Radio", f"name: Radio, {keys}")).device


@pytest.mark.parametrize("key", ["fcc_id", "ic", "pmn", "hvin", "fvin", "hmn"])
def test_a_released_identifier_is_both_a_field_and_an_identifier(key):
    given = device(f"{key}: 010")
    assert getattr(given, key) == given.identifier(key) == "010"
    assert replace(given, **{key: "X"}).identifier(key) == "X"
    assert device("model: M").identifier(key) == ""


def test_a_market_adds_a_key_of_the_device_with_no_other_edit(markets):
    with pytest.raises(InputError, match='"notified_body" is not a key of device'):
        device("notified_body: 0123")

    with (markets / "eu" / "market.yaml").open("a", encoding="utf-8") as file:
        file.write("identifiers:\n  notified_body: [Notified body, Its number.]\n")
    registry.forget()

    given = device("notified_body: 0123, ic: 1-A")
    assert (given.identifier("notified_body"), given.identifier("ic")) == ("0123", "1-A")
    assert given in {given}
    assert device("ic: 1-A").identifier("notified_body") == ""
    assert json_schema()["properties"]["device"]["properties"]["notified_body"]["description"] == "Its number."


def test_a_key_that_no_market_asks_for_is_refused(corrupt):
    corrupt("ised/market", lambda text: text.replace("  hmn:", "  host:"))
    with pytest.raises(InputError, match='"hmn" is not a key of device'):
        device("hmn: H")
