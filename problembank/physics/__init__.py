"""The laws of each topic as sympy expressions, each with its range and source."""
