"""Ultimate strength of reinforced-concrete sections by strain compatibility. See docs/sections.md.

Everything is in N, mm and MPa, compression is positive, and a point is the complex number x + iy.
A section is bent so that its side towards +x is compressed, about its gross centroid.
"""
