"""What the designer reports of the seismic analysis, storey by storey."""

from auditor.submission.declaration import Column, Table

BUILDING_FIELDS: tuple[Column, ...] = ()
STOREY_COLUMNS: tuple[Column, ...] = ()
TABLES: tuple[Table, ...] = ()
