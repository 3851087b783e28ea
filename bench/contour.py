"""Prints the flat coordinates of a blob's outline, as OpenCV finds it, with about n points."""

import sys

import cv2
import numpy

radius = int(sys.argv[1]) // 3
y, x = numpy.mgrid[-2 * radius : 2 * radius, -2 * radius : 2 * radius]
angle = numpy.arctan2(y, x)
bumps = 0.2 * numpy.cos(2 * angle) + 0.1 * numpy.sin(3 * angle + 1) + 0.05 * numpy.cos(7 * angle)
mask = (numpy.hypot(x, y) < radius * (1 + bumps)).astype(numpy.uint8)
[contour], _ = cv2.findContours(mask, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)
print(contour.ravel().tolist())
