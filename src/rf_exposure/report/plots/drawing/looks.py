"""The inks of the plots. Lightness, dashes and words say all that colour says, so that a grey copy loses nothing."""

from rf_exposure.report.plots.drawing.canvas import INK, Look

BLUE, ALARM, QUIET = "#24557f", "#a3290f", "#555555"
LINE_PT = 9.0  # the height of a line of text

SHADE = Look(0, fill="#f8e3dc")
GRID = Look(1, line="#d9dde2", width_pt=0.4)
RULE = Look(2, line="#8a9099", width_pt=0.4)
BREAK = Look(5, fill="white")
LIMIT = Look(6, line=INK, width_pt=1.1)
