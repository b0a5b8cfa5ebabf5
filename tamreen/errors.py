"""The error that ends a command with a message and exit code 1."""


class InputError(Exception):
    """Input that cannot be used. The message names the cause and the cure."""
