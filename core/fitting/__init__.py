"""Fits straight pieces joined by parabolas to noisy samples.

A profile has that shape: grades and vertical curves. So has a road's heading: it is straight
along tangents and arcs, and a parabola along a clothoid. One fitter therefore serves both.
Here a *slope* is a grade or a curvature, and a *bend* is a vertical curve or a spiral.
"""
