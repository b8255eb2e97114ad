"""A building's score by pushover: its members and walls as the analysis takes them, and what its limits are."""
