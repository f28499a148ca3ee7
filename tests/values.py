"""Reads the value of an expression in a test building, where no check shows it."""

import numpy as np

from auditor.engine.nodes import Run


class Values:
    def __init__(self, building):
        self.run = Run(building.submission())

    def of(self, expression, element):
        """For each row of the element, then for each direction or sense; not a number where it is not known."""
        with np.errstate(all="ignore"):
            bounds = expression.filled(self.run, expression.domain, expression.factors)
        rows = np.asarray(self.run[expression.domain].element == element)
        assert rows.any(), f"No {element}"
        return np.where(bounds.low == bounds.high, bounds.low, np.nan)[rows]
