"""A small IFC model, written for the tests, in millimetres. Every solid is an outline in plan that is extruded up."""

from itertools import count

from auditor.importers import import_model


class Model:
    def __init__(self, schema="IFC4"):
        self.schema, self.lines, self.numbers = schema, [], count(1)
        self.axes = self.add(f"IFCAXIS2PLACEMENT3D({self.point(0, 0, 0)},$,$)")
        self.context = self.add(f"IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,{self.axes},$)")
        units = self.add(f"IFCUNITASSIGNMENT(({self.add('IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)')}))")
        self.add(f"IFCPROJECT({self.guid()},$,'Deneme',$,$,$,$,({self.context}),{units})")
        self.up = self.add("IFCDIRECTION((0.,0.,1.))")

    def add(self, text):
        self.lines.append(f"#{len(self.lines) + 1}={text};")
        return f"#{len(self.lines)}"

    def guid(self):
        return f"'{next(self.numbers):022}'"

    def point(self, *coordinates):
        return self.add(f"IFCCARTESIANPOINT(({','.join(f'{each:.3f}' for each in coordinates)}))")

    def at(self, z):
        return self.add(f"IFCLOCALPLACEMENT($,{self.add(f'IFCAXIS2PLACEMENT3D({self.point(0, 0, z)},$,$)')})")

    def level(self, name, z):
        self.add(f"IFCBUILDINGSTOREY({self.guid()},$,'{name}',$,$,{self.at(z)},$,$,.ELEMENT.,{z}.)")

    def solid(self, kind, tag, shape, bottom, top, material="Beton C30/37"):
        points = [self.point(*corner) for corner in shape.exterior.coords[:-1]]
        curve = self.add(f"IFCPOLYLINE(({','.join([*points, points[0]])}))")
        profile = self.add(f"IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{curve})")
        body = self.add(f"IFCEXTRUDEDAREASOLID({profile},{self.axes},{self.up},{top - bottom}.)")
        shapes = self.add(f"IFCSHAPEREPRESENTATION({self.context},'Body','SweptSolid',({body}))")
        product = self.add(f"IFCPRODUCTDEFINITIONSHAPE($,$,({shapes}))")
        last = ",$" if self.schema == "IFC4" or kind == "SLAB" else ""
        element = self.add(f"IFC{kind}({self.guid()},$,$,$,$,{self.at(bottom)},{product},'{tag}'{last})")
        if material:
            named = self.add(f"IFCMATERIAL('{material}'{',$,$' if self.schema == 'IFC4' else ''})")
            self.add(f"IFCRELASSOCIATESMATERIAL({self.guid()},$,$,$,({element}),{named})")

    def text(self):
        head = "FILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');"
        head = f"ISO-10303-21;\nHEADER;\n{head}\nFILE_SCHEMA(('{self.schema}'));\nENDSEC;\nDATA;"
        return "\n".join([head, *self.lines, "ENDSEC;", "END-ISO-10303-21;", ""])


def frame(schema="IFC4", material="Beton C30/37"):
    """Two storeys of one bay. Its columns are of one piece, and its beam runs from face to face under the slab."""
    from shapely import box

    model = Model(schema)
    for name, z in (("Zemin", 0), ("1. Kat", 3000), ("Cati", 6000)):
        model.level(name, z)
    for number, x in enumerate((0, 6000), 1):
        model.solid("COLUMN", f"S{number}", box(x - 150, -250, x + 150, 250), 0, 6000, material)
    for z in (3000, 6000):
        model.solid("BEAM", "K1", box(150, -125, 5850, 125), z - 500, z - 120, material)
        model.solid("SLAB", "D1", box(-150, -125, 6150, 1500), z - 120, z, material)
    return model


def import_text(folder, text):
    path = folder / "small.ifc"
    path.write_text(text, encoding="utf-8")
    return import_model(path)
