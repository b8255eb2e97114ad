"""A building's score by pushover: the order of its calculation, its verdict, its working and its drawings."""
