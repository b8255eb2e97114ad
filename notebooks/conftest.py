# These need data that is not in the project; tests/test_fresco.py runs them where it is present.
collect_ignore = ["validation"]
