"""The grid as a spreadsheet, in a real Chromium.

At 20 cm a sphere has 5026.5 cm², so 1 mW/cm² is an EIRP of 37.01 dBm. Above 1500 MHz that is the FCC's limit, and the
EU's from 2 GHz.
"""

import pytest
from support import SIMPLE

TWO_RADIOS = """\
device: {name: Radio}
distance: 20 cm
tune_up: 0 dB
transmitters:
  - name: A
    gain: 3 dBi
    modes:
      - {name: a1, frequency: [2412 MHz, 2462 MHz], power: 20 dBm, duty_cycle: {on_time: 1 ms, period: 10 ms}}
      - {name: a2, frequency: 2437 MHz, power: 50 mW, duty_cycle: [1/2, 20 %]}
  - name: B
    gain: 0 dBi
    modes:
      - {name: b1, frequency: 5500 MHz, power: 10 dBm}
"""
A1, A2, B1 = "transmitters.0.modes.0", "transmitters.0.modes.1", "transmitters.1.modes.0"
_CLIPPED = "inputs => inputs.filter((one) => one.scrollWidth > one.clientWidth).map((one) => one.value)"


def focused(bench):
    return bench.page.evaluate("document.activeElement.dataset.path")


def modes(bench):
    return [mode for transmitter in bench.case()["transmitters"] for mode in transmitter["modes"]]


def test_moving_typing_cancelling_and_undoing(bench):
    bench.open({"a.yaml": TWO_RADIOS})
    assert bench.result(A1) == ("13.00", "24.01", "pass")  # 20 dBm + 3 dBi − 10 dB
    bench.cell(f"{A1}.frequency").click()
    bench.keys("ArrowRight", "ArrowDown", "ArrowLeft", "ArrowUp", "ArrowRight")
    assert focused(bench) == f"{A1}.power"
    bench.keys(["8"], "ArrowDown")
    assert (modes(bench)[0]["power"], focused(bench)) == ("8 dBm", f"{A2}.power")
    assert bench.keys(["60"]) == "fail" and bench.result(A2) == ("53.00", "−15.99 Fail", "fail")
    assert bench.result(B1)[1:] == ("27.01 alone, sum fails", "fail")
    assert bench.keys("Escape") == "pass" and bench.cell(f"{A2}.power").input_value() == "50 mW"
    bench.keys("F2", "Home", "ArrowRight", ["1"], "Enter")
    assert modes(bench)[1]["power"] == "510 mW"
    bench.cell(f"{B1}.power").dblclick()
    bench.keys([".5"], "Enter")
    assert modes(bench)[2]["power"] == "10.5 dBm"

    bench.keys("Control+z", "Control+z", "Control+z")
    assert bench.page.input_value("#text") == TWO_RADIOS
    bench.keys("Control+y", "Control+Shift+z")
    assert [mode["power"] for mode in modes(bench)] == ["8 dBm", "510 mW", "10 dBm"]

    bench.page.get_by_label("Unit for Power").select_option("mW")
    assert [bench.cell(f"{row}.power").input_value() for row in (A1, A2)] == ["8 dBm", "510"]
    bench.type(f"{B1}.power", "8")
    assert [mode["power"] for mode in modes(bench)] == ["8 dBm", "510 mW", "8 mW"]
    bench.type(f"{B1}.name", "802.11ax HE160, beamforming on four antennas")
    assert bench.page.eval_on_selector_all("#grid input", _CLIPPED) == []


def test_a_range_is_copied_cut_filled_and_cleared_without_a_change_of_meaning(bench):
    bench.open({"a.yaml": TWO_RADIOS})
    bench.page.context.grant_permissions(["clipboard-read"])
    bench.cell(f"{A1}.name").click()
    bench.keys("Shift+ArrowDown", *["Shift+ArrowRight"] * 6, "Control+c")
    assert bench.page.evaluate("navigator.clipboard.readText()").splitlines() == [
        "a1\t2412 MHz; 2462 MHz\t20 dBm\t0 dB\t3 dBi\t20 cm\t1 ms / 10 ms",
        "a2\t2437 MHz\t50 mW\t0 dB\t3 dBi\t20 cm\t1/2 × 20 %",
    ]
    before = bench.case()
    bench.keys("Control+a", "Control+c", "Control+v")
    assert bench.case() == before
    bench.cell(f"{A1}.name").click()
    assert bench.keys("Control+v") == "pass" and "Nothing was pasted" in bench.page.inner_text("#notice")

    bench.cell(f"{A2}.name").click()
    bench.keys("Shift+End", "Control+c")
    bench.cell(f"{B1}.name").click()
    bench.keys("Control+v")
    assert bench.result(B1) == bench.result(A2) == ("9.99", "27.02", "pass")  # with A's 3 dBi, and not B's 0 dBi

    bench.cell(f"{A1}.power").click()
    bench.keys("Control+c")
    bench.cell(f"{A1}.gain").click()
    assert bench.keys("Control+v") == "error"  # 20 dBm is not taken as 20 dBi
    bench.keys("Control+z")

    bench.cell(f"{A1}.power").drag_to(bench.cell(f"{A2}.power"))
    bench.keys("Control+d")
    assert modes(bench)[1]["power"] == "20 dBm"
    bench.paste(f"{A1}.power", "12\r\n")
    assert [mode["power"] for mode in modes(bench)[:2]] == ["12 dBm", "12 dBm"]
    assert bench.keys("Control+x") == "error" and "power" not in modes(bench)[1]
    assert bench.keys("Control+v") == "pass" and modes(bench)[1]["power"] == "12 dBm"
    assert bench.keys("Delete") == "error" and "power" not in modes(bench)[0]


def test_a_row_s_result_goes_at_once_and_a_redraw_keeps_the_cursor(bench):
    bench.open({"a.yaml": TWO_RADIOS})
    held = []
    bench.page.route("**/check", lambda route: held.append(route))
    bench.cell(f"{A1}.power").click()
    bench.page.keyboard.type("1")
    assert bench.result(B1) == ("", "", "")
    bench.page.evaluate("import('/static/views.js').then((views) => views.showWork())")
    bench.page.keyboard.type("7")
    while not held:
        bench.page.wait_for_timeout(20)
    held[0].continue_()
    bench.page.unroute("**/check")
    assert (focused(bench), bench.cell(f"{A1}.power").input_value()) == (f"{A1}.power", "17")


def test_a_paste_gains_no_credit_from_where_it_lands(bench):
    bench.open(
        {"a.yaml": TWO_RADIOS.replace("gain: 3 dBi", "gain: 3 dBi\n    cable_loss: 9 dB") + "simultaneous: none\n"}
    )
    bench.cell(f"{B1}.name").click()
    bench.keys("Shift+End", "Control+c")
    bench.cell(f"{A2}.name").click()
    assert bench.keys("Control+v") == "error" and "Cable loss: 9 dB" in bench.said()
    bench.keys("Control+z")
    assert bench.paste("transmitters.1.name", "B\tb1\t5500\t10\nC\tc1\t2412\t10\n") == "error"
    assert "no transmitters work at the same time. That now holds for C too." in bench.said()


def test_ctrl_z_leaves_a_dialog_s_text_alone(bench):
    bench.open({"a.yaml": SIMPLE})
    bench.type("distance", "30")
    bench.page.evaluate("document.body.insertAdjacentHTML('beforeend', '<dialog open><input></dialog>')")
    bench.page.locator("dialog[open] input").focus()
    bench.keys(["x"], "Control+z")
    assert (bench.page.input_value("dialog[open] input"), bench.case()["distance"]) == ("", "30 cm")


@pytest.mark.parametrize(
    ("path", "block", "verdict"),
    [
        ("name", "WLAN\tn Ant 1\t2412\t32\t0\t3\n\tn Ant 2\t2412\t32\t0\t3\n", "evaluation-required"),
        ("name", "A\t802.11b\t2412\t32\t0\t3\n\tLTE B2\t1880\t32\t0\t3\n", "evaluation-required"),
        ("name", "A\tModule 1\t2412\t32\t0\t3\n\tModule 2\t2412\t32\t0\t3\n", "evaluation-required"),
        ("frequency", "2412\t32\n1880\t32\n", "evaluation-required"),
        ("name", "WLAN\tb\t2412\t32\t0\t3\nLTE\tB2\t1880\t32\t0\t3\n", "fail"),
        ("power", "32\n32\n", "error"),
    ],
    ids=["chains", "radios as modes", "modules as modes", "radios with no names", "radios", "powers alone"],
)
def test_pasted_chains_and_radios_do_not_pass(path, block, verdict, bench):
    """Each row is 35 dBm, or 63 % of the limit."""
    bench.open({"a.yaml": SIMPLE})
    assert bench.paste(f"transmitters.0.{path}", block) == verdict
    assert bench.page.locator('#grid [data-state="pass"]').count() == 0


def test_a_notice_speaks_of_undo_only_until_the_next_edit(bench):
    bench.open({"a.yaml": TWO_RADIOS})
    bench.paste("transmitters.1.name", "C\tc1\t5500\t10")
    assert bench.page.inner_text("#notice") == "C has replaced B. Undo takes this back."
    bench.type(f"{A1}.power", "8")
    assert bench.page.inner_text("#notice") == "C has replaced B."
