import ctypes.util
import io
import subprocess
import sys

import pytest
from matplotlib.image import imread
from pytest import approx

from rf_exposure.report.plots.charts import Curve, Curves, Mark
from rf_exposure.report.plots.images import draw
from rf_exposure.report.plots.scales import log_scale
from rf_exposure.speed.library_search import import_without_search

FREES_EACH_FILE = """
import weakref
from rf_exposure.speed import collector

class Box:
    pass

with collector.off_until_exit():
    for _ in range(3):
        box = Box()
        box.parent = box
        left = weakref.ref(box)
        del box
        print(left() is None, end=" ")
        collector.tidy_up()
        print(left() is None)
"""


def test_with_the_collector_off_each_file_s_cycles_are_still_freed():
    done = subprocess.run([sys.executable, "-c", FREES_EACH_FILE], capture_output=True, text=True, check=True)
    assert done.stdout.splitlines() == ["False True", "False True", "False True"]


def test_the_search_for_libraries_is_put_back_after_a_failed_import():
    search = ctypes.util.find_library
    with pytest.raises(ModuleNotFoundError):
        import_without_search("no_such_module")
    assert ctypes.util.find_library is search


def test_a_log_scale_puts_each_tick_at_its_logarithm():
    positions, labels = zip(*log_scale([1, 10, 0], 5).ticks, strict=True)
    assert labels == ("1", "2", "5", "10")
    assert positions == approx((0, 0.30103, 0.69897, 1))


def blue_pixels(marks):
    chart = Curves("", "x", "y", [Curve("", [(1, 1), (1, 1000), (1000, 1000)])], marks)
    pixels = imread(io.BytesIO(draw({"plot": chart}, "docx", ())["plot"]))
    return (pixels[:, :, 2] - pixels[:, :, 0] > 0.18).sum()


def test_every_one_of_many_dots_is_drawn():
    """A dot of 4.8 pt at 250 dpi covers π × (2.4 × 250/72)² = 218 pixels."""
    places = [(2 * 1.5**column, 2 * 3**row) for column in range(14) for row in range(5)]
    marks = [Mark("", x, x, y) for x, y in places]
    assert blue_pixels(marks) - blue_pixels(marks[:1] * 70) == approx(69 * 218, rel=0.05)
