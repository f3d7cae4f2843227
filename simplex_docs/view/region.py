"""A set of points in the plane, ready to be put into words."""

from collections.abc import Mapping

from simplex_docs.exact import Vector
from simplex_docs.records.graphical import Region
from simplex_docs.view.numbers import Writer


class RegionView:
    def __init__(self, region: Region, writer: Writer, letters: Mapping[Vector, str]) -> None:
        self.shape, self.has_corners = region.shape, bool(region.corners)
        self.points = [letters.get(point, "") + writer.vector(point) for point in region.points]
        self.directions = [writer.vector(step) for step in region.directions]
