"""Options that several commands share."""

from pathlib import Path

import click

PATH = click.Path(path_type=Path, readable=False)

bank_option = click.option(
    "--bank", "banks", multiple=True, type=PATH, metavar="DIR", help="A folder of your own problems; may be repeated."
)
language_option = click.option(
    "--lang", "language", type=click.Choice(["en", "ar"]), default="en", show_default=True, help="The language."
)
paper_language_option = click.option(
    "--lang", "language", type=click.Choice(["en", "ar", "both"]), default="en", show_default=True, help="The language."
)
seed_option = click.option("--seed", type=int, help="Which variant; the book's numbers without it.")
set_option = click.option(
    "--set", "settings", multiple=True, metavar="'L=8 cm'", help="Change a given; may be repeated."
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")
format_option = click.option(
    "--format", "file_format", type=click.Choice(["pdf", "html"]), default="pdf", help="HTML needs no Pango."
)
jobs_option = click.option("--jobs", type=click.IntRange(1), help="Processes to use; by default, one a core.")
