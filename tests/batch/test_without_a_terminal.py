from pathlib import Path

from support import SIMPLE

from rf_exposure.batch.run import Request, run_batch, start_batch

REQUEST = Request(paths=[Path()], output=Path("out"), formats=["csv"])


def test_a_batch_prints_nothing_and_gives_each_outcome(folder, capsys):
    (folder / "b.yaml").write_text(SIMPLE.replace("20 dBm", "40 dBm"))
    (folder / "c.yaml").write_text("device: [")
    assert [outcome.verdict_text for outcome in run_batch(REQUEST)] == ["pass", "fail", "bad input"]
    assert {"a.csv", "b.csv", "c.json", "index.html"} <= {path.name for path in folder.glob("out/*")}
    assert capsys.readouterr() == ("", "")


def test_a_front_hears_of_each_case_that_is_built(folder):
    run_batch(REQUEST)
    (folder / "b.yaml").write_text(SIMPLE)
    batch = start_batch(REQUEST)
    heard = []
    batch.build(1, heard.append)
    assert [outcome.name for outcome in heard] == ["b.yaml"]
    assert [outcome.skipped for outcome in batch.outcomes] == [True, False]
