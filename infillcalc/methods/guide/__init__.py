"""The GeoHazards guide's checks. `strut`, `out_of_plane`, `column` and `joint` each work one member."""
