"""Semnani, Rodgers and Burton, Conceptual Seismic Design Guidance for New Framed Infill Buildings, 2014."""

GUIDE = (
    "Semnani, Rodgers and Burton, Conceptual Seismic Design Guidance for New Framed Infill Buildings "
    "(GeoHazards International, 2014)"
)
