"""A small ETABS model, written for the tests: one bay of 6 x 4 m and two storeys, in kN and m."""

from auditor.importers import import_model

HEAD = """\
$ PROGRAM INFORMATION
  PROGRAM "ETABS" VERSION "21.0.0"
  UNITS "KN" "M" "C"
  TITLE2 "Çınar Apartmanı"
  STORY "K1" HEIGHT 3
  STORY "Zemin" HEIGHT 3
  STORY "Base" ELEV 0
  GRIDSYSTEM "G1" TYPE "CARTESIAN"
  GRID "G1" LABEL "A" DIR "X" COORD 0
  GRID "G1" LABEL "1" DIR "Y" COORD 4
  MATERIAL "C30" TYPE "Concrete" WEIGHTPERVOLUME 25
  MATERIAL "C30" FC 30000
  MATERIAL "C40" TYPE "Concrete" WEIGHTPERVOLUME 25 FC 40000
  MATERIAL "B420" TYPE "Rebar" FY 420000
  MATERIAL "S275" TYPE "Steel" WEIGHTPERVOLUME 78.5 FY 275000
  FRAMESECTION "S40x40" MATERIAL "C30" SHAPE "Concrete Rectangular" D 0.5 B 0.3
  FRAMESECTION "K ""30"", 50" MATERIAL "C30" SHAPE "Concrete Rectangular" D 0.5 B 0.3
  FRAMESECTION "HEA" MATERIAL "S275" SHAPE "Steel I/Wide Flange" D 0.2 B 0.2
  CONCRETESECTION "S40x40" LONGBARMATERIAL "B420" TYPE "Column" PATTERN "R-3-3" DESIGNCHECK "DESIGN" COVER 0.03
  CONCRETESECTION "S40x40" LONGBARAREA 0.000201
  CONCRETESECTION "K ""30"", 50" LONGBARMATERIAL "B420" TYPE "Beam"
  SHELLPROP "D12" PROPTYPE "Slab" MATERIAL "C30" SLABTYPE "Slab" SLABTHICKNESS 0.12
  SHELLPROP "P25" PROPTYPE "Wall" MATERIAL "C30" WALLTHICKNESS 0.25
  LOADPATTERN "G" TYPE "Dead" SELFWEIGHT 1
  LOADPATTERN "Q" TYPE "Live" SELFWEIGHT 0
  POINT "1" 0 0
  POINT "2" 6 0
  POINT "3" 6 4
  POINT "4" 0 4
  AREA "F1" FLOOR 4 "1" "2" "3" "4" 0 0 0 0
"""
BEAM = 'SECTION "K ""30"", 50"'
STOREYS = ("Zemin", "K1")


def model_text(*more):
    lines = [f'LINE "C{n}" COLUMN "{n}" "{n}" 1' for n in "1234"]
    lines += [f'LINE "B{n}" BEAM "{n}" "{n % 4 + 1}" 0' for n in (1, 2, 3, 4)]
    for storey in STOREYS:
        lines += [f'LINEASSIGN "C{n}" "{storey}" SECTION "S40x40"' for n in "1234"]
        lines += [f'LINEASSIGN "B{n}" "{storey}" {BEAM} RELEASE "TI"CARDINALPT 8' for n in "1234"]
        lines.append(f'AREAASSIGN "F1" "{storey}" SECTION "D12"')
        lines.append(f'AREALOAD "F1" "{storey}" TYPE "UNIFF" DIR "GRAV" LC "G" FVAL 1.5')
        lines.append(f'AREALOAD "F1" "{storey}" TYPE "UNIFF" DIR "GRAV" LC "Q" FVAL 2')
    return HEAD + "\n".join([*lines, *more, "$ LOG", '  LINE "free text', "END", "$ END OF MODEL FILE", ""])


def panel(name, start, end, top=0, bottom=3, how='SECTION "P25"'):
    """In the ground storey, between two depths below its floor."""
    corners = [(*start, bottom), (*end, bottom), (*end, top), (*start, top)]
    points = [f'POINT "{name}{n}" {x} {y} {depth}' for n, (x, y, depth) in enumerate(corners)]
    names = " ".join(f'"{name}{n}"' for n in range(4))
    return "\n".join([*points, f'AREA "{name}" PANEL 4 {names} 0 0 0 0', f'AREAASSIGN "{name}" "Zemin" {how}'])


def beam(name, start, end, how=BEAM):
    points = [f'POINT "{name}{n}" {x} {y}' for n, (x, y) in enumerate((start, end))]
    return "\n".join([*points, f'LINE "{name}" BEAM "{name}0" "{name}1" 0', f'LINEASSIGN "{name}" "Zemin" {how}'])


def import_text(folder, text, encoding="utf-8"):
    path = folder / "small.e2k"
    path.write_bytes(text.encode(encoding))
    return import_model(path)
