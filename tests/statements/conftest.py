import pytest
from report_page import Page
from support import results


@pytest.fixture
def report(tmp_path):
    def render(rules, *sources, **settings):
        return Page(results(rules, *sources, tune_up="0 dB", **settings), tmp_path)

    return render
