"""The functions that students may use."""

FUNCTIONS = {
    name: name
    for name in (
        "sqrt",
        "exp",
        "ln",
        "log",
        "log10",
        "abs",
        "sin",
        "cos",
        "tan",
        "sinh",
        "cosh",
        "tanh",
        "coth",
        "sech",
    )
} | {
    "log_e": "ln",
    "loge": "ln",
    "log_10": "log10",
    "tgh": "tanh",
    "csch": "csch",
    "cosech": "csch",
    "atan": "arctan",
    "arctan": "arctan",
    "asin": "arcsin",
    "arcsin": "arcsin",
    "acos": "arccos",
    "arccos": "arccos",
    "جذر": "sqrt",
    "√": "sqrt",
}
FUNCTION_NAME = "|".join(sorted(FUNCTIONS, key=len, reverse=True))
