"""What the designer claims and reports of the seismic analysis, for the building as a whole."""

from auditor.submission.declaration import Column, Table

BUILDING_FIELDS: tuple[Column, ...] = ()
TABLES: tuple[Table, ...] = ()
