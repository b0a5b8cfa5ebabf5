"""The commands: options in, calls to the application, results out."""
