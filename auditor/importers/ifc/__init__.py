"""IFC2X3 and IFC4 models, through IfcOpenShell."""
