"""The equivalent static load on a building: by the guide, with or without IS 1893, or by NZS 1170.5."""
