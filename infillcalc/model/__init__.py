"""A building, its members and their capacities."""
