"""Exit statuses."""

DONE = 0
OF_VERDICT = {"pass": DONE, "fail": 1, "incomplete": 3}
BAD_INPUT = 2
INTERNAL_ERROR = 70
INTERRUPTED = 130
