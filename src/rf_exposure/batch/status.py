"""Exit statuses. Where several apply, the highest is returned."""

OK = 0
NOT_PASSED = 1
BAD_INPUT = 2
MACHINE = 3
INTERRUPTED = 130
