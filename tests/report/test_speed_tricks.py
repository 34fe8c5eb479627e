import ctypes.util
import io
import subprocess
import sys

import pytest
from matplotlib.image import imread
from pytest import approx
from support import SAMPLES

from rf_exposure.report.plots.charts import Curve, Curves, Mark
from rf_exposure.report.plots.drawing.images import draw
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


ON_A_SPARE_CORE = """
import multiprocessing, os
from rf_exposure.speed import spare_core
from rf_exposure.workers import spare

ours = os.getpid()
spare.cores = lambda: 2
spare._warm_up = None

def dies_elsewhere():
    return "here" if os.getpid() == ours else os._exit(1)

print(spare_core.run(os.getpid) == ours)
with spare.making_the_pdfs():
    print(spare_core.run(os.getpid) == ours)
    print(spare_core.run(dies_elsewhere))
    try:
        spare_core.run(divmod, 1, 0)
    except ZeroDivisionError:
        print("raised")
print(spare_core.run(os.getpid) == ours, multiprocessing.active_children())
"""


@pytest.mark.skipif(sys.platform != "linux", reason="Only Linux uses a spare core.")
def test_a_spare_core_takes_the_jobs_and_one_that_fails_there_is_done_here():
    run = subprocess.run([sys.executable, "-c", ON_A_SPARE_CORE], capture_output=True, text=True)
    assert (run.stdout.splitlines(), run.stderr) == (["True", "False", "here", "raised", "True []"], "")


def test_a_pdf_with_plots_does_not_load_matplotlib(tmp_path):
    program = "import sys, rf_exposure; rf_exposure.build_report(*sys.argv[1:]); print('matplotlib' in sys.modules)"
    run = subprocess.run([sys.executable, "-c", program, SAMPLES / "gateway.yaml", tmp_path], capture_output=True)
    assert run.stdout.split() == [b"False"]


def test_a_report_is_the_same_with_a_spare_core_and_without(tmp_path):
    for jobs in "12":
        command = ["build", SAMPLES / "gateway.yaml", "-j", jobs, "-o", tmp_path / jobs]
        subprocess.run([sys.executable, "-m", "rf_exposure", *command], capture_output=True, check=True)
    assert (tmp_path / "1/gateway.pdf").read_bytes() == (tmp_path / "2/gateway.pdf").read_bytes()
