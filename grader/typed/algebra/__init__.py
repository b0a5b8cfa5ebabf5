"""Typed arithmetic and formulas. Only `functions` is light; the rest brings in lark and numpy, so import it late."""
