"""ETABS text models (.e2k, .$et)."""
