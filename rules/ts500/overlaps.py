"""The checks of TBDY and TS 500 that limit the same thing. TBDY comes first, as it governs where both are equal."""

_TBDY_AND_TS500 = (
    # Beams
    ("7.4.1.1/least-width 7.8.1/least-width 17.4.1.2/width", "7.3/least-width"),
    ("7.4.1.1/least-depth 7.8.1/least-depth 17.4.1.2/depth", "7.3/least-depth"),
    ("7.4.1.1/greatest-width 7.8.1/greatest-width", "7.3/greatest-width"),
    ("7.4.1.1/web-area 7.8.1/web-area", "7.3/web-area"),
    ("7.4.1.1/web-diameter 7.8.1/web-diameter", "7.3/web-diameter"),
    ("7.4.1.1/web-spacing 7.8.1/web-spacing", "7.3/web-spacing"),
    ("7.4.1.2/axial", "7.3/axial"),
    ("7.4.2.1/top-ratio 7.8.2/top-ratio 17.4.2.3/top-ratio", "7.3/least-at-support"),
    ("7.4.2.2/bar-diameter 7.8.2/bar-diameter", "7.3/bar-diameter"),
    (
        "7.4.2.4/top-at-support 7.4.2.4/bottom-at-support 7.8.2/top-at-support 7.8.2/bottom-at-support",
        "7.3/most-at-support 7.3/net-at-support",
    ),
    ("7.4.2.4/in-span 7.8.2/in-span", "7.3/most-in-span 7.3/net-in-span"),
    ("7.4.4/zone-length 7.8.4/zone-length", "8.1.6/end-length"),
    ("7.4.4/stirrup-spacing 7.8.4/stirrup-spacing", "8.1.6/end-spacing"),
    ("7.4.4/middle-spacing 7.8.4/middle-spacing 17.4.2.4/stirrup-spacing", "8.1.6/spacing"),
    ("7.4.4/middle-area 7.8.4/middle-area 17.4.2.4/stirrup-ratio", "8.1.5/least-stirrups"),
    (
        "7.4.5.2/end-zone 7.4.5.2/middle-zone 7.8.5.2/end-zone 7.8.5.2/middle-zone 7.6.8.2/end-zone "
        "7.6.8.2/middle-zone 17.6.6/resistance 17.6.6/gravity-at-support 17.6.6/gravity-in-middle",
        "8.1.4/beam",
    ),
    ("7.4.5.2/section 7.8.5.2/section 7.6.8.2/section 17.6.6/section", "8.1.5/beam-crushing"),
    # Columns
    ("7.3.1.1/least-size 7.7.1/least-size 17.4.1.1/short-side", "7.4.1/least-size"),
    ("7.3.1.2/axial-area 7.7.1/axial-area 17.7.2/column-axial", "7.4.1/axial"),
    ("7.3.2.1/least-steel 7.7.2/least-steel 17.4.2.1/steel-ratio", "7.4.1/least-steel"),
    ("7.3.2.1/most-steel 7.7.2/most-steel", "7.4.1/most-steel"),
    ("7.3.2.1/bar-diameter 7.7.2/bar-diameter", "7.4.1/bar-diameter"),
    ("7.3.2.1/bar-count 7.7.2/bar-count", "7.4.1/bar-count"),
    ("7.3.4.1/tie-diameter 7.3.4.2/tie-diameter 7.7.4.2/tie-diameter", "7.4.1/tie-diameter"),
    ("7.3.4.2/tie-spacing 7.7.4.2/tie-spacing 17.4.2.2/tie-spacing 17.4.2.2/tie-spacing-for-side", "7.4.1/tie-spacing"),
    ("7.3.4.1/leg-distance 7.3.4.2/leg-distance 7.7.4.2/leg-distance 17.4.2.2/leg-distance", "7.4.1/held-bars"),
    ("7.3.7.5/end-zone 7.3.7.5/middle-zone 7.7.5.2/middle-zone", "8.1.4/column"),
    ("7.3.7.5/section 7.7.5.2/section", "8.1.5/column-crushing"),
    # Walls
    ("7.6.1.2/thickness 17.4.1.3/thickness", "12.2/thickness"),
    ("17.4.1.3/basement-thickness", "12.2/basement-thickness"),
    ("7.6.3.1/vertical-ratio", "12.3/vertical"),
    ("7.6.3.1/vertical-spacing 7.6.3.1/horizontal-spacing", "12.3/spacing"),
    ("7.6.6.1/bending 7.10/bending", "7.1/wall"),
    ("7.6.7.2/friction", "8.1.7/friction"),
    ("7.6.7.2/section", "8.1.7/section"),
    # Slabs
    ("17.2.10/thickness", "11.2.2/least-thickness 11.2.2/thickness 11.4.2/thickness"),
    ("7.11.2/topping 17.2.10/topping", "11.3.2/topping 11.3.2/topping-for-gap"),
    # Anchorage
    ("17.2.18/anchorage", "9.1.2.1/length"),
    ("7.3.3.1/lap-length 7.7.3/lap-length 17.2.18/lap", "9.2.5.1/length 9.2.7/length"),
)

OVERLAPS = [
    [f"{code}-{check}" for code, checks in zip(("TBDY", "TS500"), group, strict=True) for check in checks.split()]
    for group in _TBDY_AND_TS500
]
