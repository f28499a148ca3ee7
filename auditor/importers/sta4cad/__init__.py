"""STA4CAD models (.st4)."""
