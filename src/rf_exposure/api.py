from rf_exposure.case.loader import load_case
from rf_exposure.evaluation.evaluate import evaluate

build_report = None
