"""The logo, templates and own problems that an assignment names, copied in so that its folder stands alone."""

import io
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from xml.etree import ElementTree

from tamreen.assignment import Assignment
from tamreen.errors import InputError
from tamreen.folder import Folder
from tamreen.rendering.document import SVG, Picture
from tamreen.storage import write_if_changed

_LOGO_PIXELS = (500, 220)  # 300 dpi at the size it is printed
_TEMPLATE_SUFFIXES = (".html", ".css")


def gather(assignment: Assignment, source: Path) -> dict[str, bytes]:
    """The copies' contents by their paths under `private/copies`."""
    copies: dict[str, bytes] = {}
    if assignment.logo:
        suffix, content = _logo(source.parent / assignment.logo, source)
        copies[f"logo{suffix}"] = content
    if assignment.templates:
        files = _files_in(source.parent / assignment.templates, "templates", source)
        copies |= {f"templates/{file.name}": file.read_bytes() for file in files if file.suffix in _TEMPLATE_SUFFIXES}
    for number, name in enumerate(assignment.bank, 1):
        files = _files_in(source.parent / name, "bank", source)
        copies |= {f"bank-{number}/{file.name}": file.read_bytes() for file in files if file.suffix == ".py"}
    return copies


def keep(folder: Folder, copies: dict[str, bytes]) -> None:
    for name, content in copies.items():
        write_if_changed(folder.copies / name, content)
    for file in list(folder.copies.rglob("*")):
        if file.is_file() and file.relative_to(folder.copies).as_posix() not in copies:
            file.unlink()


def kept_logo(folder: Folder) -> Picture | None:
    file = next(folder.copies.glob("logo.*"), None)
    return _picture(file.read_bytes(), file.suffix) if file else None


def kept_templates(folder: Folder) -> Path | None:
    place = folder.copies / "templates"
    return place.resolve() if place.is_dir() else None


@cache
def _picture(content: bytes, suffix: str) -> Picture:
    return Picture(content, {".svg": SVG, ".png": "image/png", ".jpg": "image/jpeg"}[suffix])


def _files_in(place: Path, key: str, source: Path) -> Iterable[Path]:
    if not place.is_dir():
        raise InputError(
            f"{source}, key {key}: the folder {place} does not exist. Paths start from the assignment file."
        )
    return sorted(file for file in place.iterdir() if file.is_file())


def _logo(file: Path, source: Path) -> tuple[str, bytes]:
    """Scaled down, or a photograph of a crest would weigh more than the rest of every sheet."""
    from PIL import Image, ImageOps

    try:
        if file.suffix.lower() == ".svg":
            ElementTree.fromstring(file.read_bytes())
            return ".svg", file.read_bytes()
        with Image.open(file) as opened:
            is_photograph, image = opened.format == "JPEG", ImageOps.exif_transpose(opened).convert("RGBA")
    except (OSError, ElementTree.ParseError, Image.DecompressionBombError) as error:
        cause = "is not a picture that can be read; use PNG, JPEG or SVG" if file.is_file() else "does not exist"
        raise InputError(f"{source}, key logo: {file} {cause}.") from error
    image.thumbnail(_LOGO_PIXELS)
    flat, scaled = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image).convert("RGB"), io.BytesIO()
    flat.save(scaled, "JPEG" if is_photograph else "PNG", quality=88)
    return ".jpg" if is_photograph else ".png", scaled.getvalue()
