"""One file a problem: `ch4_ex2.py` defines `ch4-ex2`."""
